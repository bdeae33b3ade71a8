// One seeded app, which can be run with `<RouterView>` or with ours, and which logs all that an app can observe.
import { vi } from 'vitest'
import { createApp, createSSRApp, defineAsyncComponent, h, reactive } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { createMemoryHistory, createRouter, onBeforeRouteLeave, RouterView, useRouter } from 'vue-router'
import { seededRandom } from '../../../support/random.js'
import { advance, fail, mount, sleep } from '../../support/app.js'

const hooks = [
  'beforeMount',
  'mounted',
  'beforeUpdate',
  'updated',
  'activated',
  'deactivated',
  'beforeUnmount',
  'unmounted',
]
const wrap = (isOn, tag, attributes, inner) => (isOn ? `<${tag} ${attributes}>${inner}</${tag}>` : inner)

export function chooseStack(seed, hasSlot) {
  const random = seededRandom(seed)
  const pick = (...options) => options[Math.floor(random() * options.length)]
  const stack = {
    hasSlot,
    transition: pick(undefined, { duration: 30 }, { duration: 30, mode: 'out-in' }, { duration: 30, mode: 'in-out' }),
    keepAlive: pick(undefined, {}, { max: 2 }, { include: ['One', 'Item', 'Parent', 'Slow'] }),
    key: hasSlot ? pick('', ':key="route.fullPath"', ':key="route.path"') : '',
    hasIf: hasSlot && pick(false, true),
    hasSuspense: hasSlot && pick(false, false, true),
    isHydrated: pick(false, false, true),
  }
  // `v-if` gives every page the same key, which breaks plain Vue's cache.
  if (stack.hasIf && stack.keepAlive) stack.key ||= ':key="route.path"'
  // On the other Vues, so does this mode.
  if (process.env.VUE_VERSION && stack.transition?.mode === 'in-out') stack.keepAlive = undefined
  const paths = [
    '/one',
    '/two',
    '/one?tab=2',
    '/item/a',
    '/item/b',
    '/parent/left',
    '/parent/right',
    '/widget',
    '/moved',
    '/function',
  ]
  if (stack.hasSuspense) paths.push('/slow', '/slow')
  return { stack, paths, pick }
}

export function viewTemplate(
  { hasSlot, transition, keepAlive, key = '', hasIf, hasSuspense },
  isOurs,
  name = 'default',
) {
  if (isOurs && !hasSlot) {
    const own = [transition && ':transition="state.transition"', keepAlive && ':keep-alive="state.keepAlive"']
    return `<View name="${name}" class="page" :suspense="false" ${own.filter(Boolean).join(' ')} />`
  }
  const own = hasSlot ? `ref="page" @vue:updated="note('vnode updated')"` : ''
  let inner = `<component :is="Component" ${key} ${own} ${hasIf ? 'v-if="state.isShown"' : ''} />`
  inner = wrap(hasSuspense, 'Suspense', '', inner)
  inner = wrap(keepAlive, 'KeepAlive', 'v-bind="state.keepAlive"', inner)
  inner = wrap(transition, 'Transition', 'v-bind="state.transition"', inner)
  return `<View name="${name}" class="page" v-slot="{ Component, route }">${inner}</View>`
}

function createPages(log, faults, shell) {
  let instances = 0
  const page = (name, { inside = '', ...more } = {}) => ({
    name,
    ...shell,
    props: ['id'],
    data: () => ({ serial: ++instances, clicks: 0 }),
    ...Object.fromEntries(
      hooks.map((hook) => [
        hook,
        function () {
          log.push(`${name}#${this.serial} ${hook}`)
        },
      ]),
    ),
    beforeRouteEnter: (_to, _from, next) =>
      next((vm) => log.push(`${name} next(${vm.$options.name}#${vm.serial}, ${vm === vm.$.proxy})`)),
    beforeRouteUpdate() {
      log.push(`${name}#${this?.serial} routeUpdate`)
    },
    beforeRouteLeave() {
      log.push(`${name}#${this?.serial} routeLeave`)
    },
    template: `<section>${name}#{{ serial }} {{ id }} <a @click="clicks++">{{ clicks }}</a>${inside}</section>`,
    ...more,
  })
  const Widget = defineAsyncComponent(() => sleep(20).then(() => ({ template: '<i>widget</i>' })))
  const failing = (how) => () => void (faults.isOn && fail(new Error(how)))
  return {
    page,
    routes: [
      {
        path: '/one',
        component: page('One', {
          setup: (...given) => (onBeforeRouteLeave(() => void log.push('leave hook')), shell.setup(...given)),
        }),
      },
      { path: '/two', components: { default: page('Two'), side: page('Side') } },
      { path: '/item/:id', component: page('Item'), props: true },
      { path: '/widget', component: page('Lazy', { inside: '<Widget />', components: { Widget } }) },
      { path: '/moved', component: page('Moved', { setup: () => void useRouter().replace('/two') }) },
      {
        path: '/function',
        component: () =>
          Promise.resolve({
            __esModule: true,
            default: Object.assign(() => h('div', [h(Counter)]), { displayName: 'Function' }),
          }),
      },
      { path: '/slow', component: page('Slow', { setup: () => sleep(50).then(() => ({})) }) },
      { path: '/bad-setup', component: page('One', { setup: failing('setup') }) },
      {
        path: '/bad-render',
        component: page('One', { methods: { check: failing('render') }, inside: '{{ check() }}' }),
      },
      { path: '/bad-slow', component: page('Slow', { setup: () => sleep(50).then(failing('slow')) }) },
    ],
  }
  function Counter() {
    return h((Counter.page ??= page('Inner')))
  }
}

/** `View` is `RouterView`, or ours. While `faults.isOn`, the pages under `/bad-` throw. */
export async function openApp(stack, View, faults = {}) {
  const log = []
  const isOurs = View !== RouterView
  const transitionHooks = ['onBeforeEnter', 'onAfterEnter', 'onBeforeLeave', 'onAfterLeave'].map((name) => [
    name,
    (element) => log.push(`${name} ${element.textContent}`),
  ])
  const state = reactive({
    isShown: true,
    keepAlive: structuredClone(stack.keepAlive),
    transition: { ...stack.transition, ...Object.fromEntries(transitionHooks) },
  })
  const shell = { components: { View }, setup: () => ({ state, note: (text) => log.push(text) }) }

  async function prepare() {
    const { page, routes } = createPages(log, faults, shell)
    const children = [
      { path: 'left', component: page('Left') },
      { path: 'right', component: page('Right') },
    ]
    routes.push({
      path: '/parent',
      component: page('Parent', { inside: viewTemplate({ ...stack, hasSuspense: false }, isOurs) }),
      children,
    })
    const router = createRouter({ history: createMemoryHistory(), routes })
    await router.push('/one')
    const side = viewTemplate({ hasSlot: stack.hasSlot }, isOurs, 'side').replace('ref="page"', '')
    return {
      router,
      root: {
        ...shell,
        __scopeId: 'data-v-1',
        template: `<main>[${viewTemplate(stack, isOurs)}]</main><aside>${side}</aside>`,
      },
    }
  }

  // A transition's classes change by the frame, so each run starts on one.
  vi.advanceTimersToNextFrame()
  let html = ''
  if (stack.isHydrated) {
    const server = await prepare()
    log.push((html = await renderToString(createSSRApp(server.root).use(server.router))))
  }
  const { router, root } = await prepare()
  const prepareApp = (app) => (app.config.errorHandler = (error) => log.push(`error ${error.message}`))
  const app = mount(root, { html, plugins: [router], create: html ? createSSRApp : createApp, prepare: prepareApp })
  await advance(100)
  return { ...app, log, router, state }
}
