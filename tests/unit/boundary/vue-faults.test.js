// One test for each write to a private part of Vue, named for the fault that it mends. Each fails without its write,
// on at least one of the three Vues.
import { expect, onTestFinished, test, vi } from 'vitest'
import { createSSRApp, h, ref, useId, version } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { defineLazyComponent, ErrorBoundary, useTaskScheduler } from 'vue-ballast'
import { advance, fail, isDevelopment, sleep, startCapture } from '../support/app.js'
import { fallbackSlot, mountGuarded } from '../support/boundary.js'
import { openRoutes, page } from '../support/routes.js'

const slow = (finish) => ({ setup: () => sleep(50).then(finish), render: () => h('p', 'slow') })
const serve = (template, Child) => renderToString(createSSRApp({ components: { ErrorBoundary, Child }, template }))

test('guardAsyncRoot: the update of a component whose root still loads waits on that, and rejects unhandled', async () => {
  const onRejection = vi.fn()
  process.on('unhandledRejection', onRejection)
  onTestFinished(() => process.off('unhandledRejection', onRejection))
  const template = `<SafeRouterView><template #default="{ Component }"><Suspense><component :is="Component" /></Suspense></template>${fallbackSlot}</SafeRouterView>`
  const app = await openRoutes(template, { '/': page('home'), '/bad': slow(() => fail()) })
  await app.router.push('/bad')
  await advance(10)
  expect([await app.go('/bad?again'), onRejection.mock.calls]).toEqual([expect.stringMatching(/caught boom$/), []])
})

test('refreshFirstNode: Vue loses the first node of a component across a Suspense, and cannot replace it', async () => {
  const isBroken = ref(false)
  const Child = { render: () => (isBroken.value ? fail() : h('p')) }
  const app = await mountGuarded(
    `<ErrorBoundary><Child /><template #loading>wait</template>${fallbackSlot}</ErrorBoundary>`,
    { Child },
  )
  isBroken.value = true
  await advance()
  expect(app.text()).toBe('caught boom')
})

test('enterWithoutWaiting: out-in waits for ever for a page that failed to render as it was left', async () => {
  const stack =
    '<Transition mode="out-in" :duration="30"><KeepAlive><Suspense><component :is="Component" /></Suspense></KeepAlive></Transition>'
  const app = await openRoutes(
    `<ErrorBoundary><RouterView v-slot="{ Component }">${stack}</RouterView></ErrorBoundary>`,
    {
      '/': { template: `<p>{{ $route.path === '/' ? 'home' : null.x }}</p>` },
      '/slow': slow(() => ({})),
    },
  )
  await app.go('/slow')
  await advance(300)
  expect(app.text()).toBe('slow')
})

test('holdSuspense: out-in around a Suspense puts a page in the wrong place, or none, when it is interrupted', async () => {
  const pages = { '/': page('home'), '/a': page('a'), '/b': page('b') }
  const app = await openRoutes(`[<SafeRouterView :transition="{ mode: 'out-in', duration: 300 }" />]`, pages)
  expect([await app.go('/a'), await app.go('/b'), await advance(600).then(app.text)]).toEqual([
    '[home]',
    '[home]',
    '[b]',
  ])
})

test('mountAfresh: KeepAlive brings a component whose setup() failed back as it was', async () => {
  // From now on, as in a Nuxt app, Vue hydrates any vnode that has an element.
  createSSRApp({})
  const Child = { setup: vi.fn(() => () => 'whole').mockImplementationOnce(() => fail()), render() {} }
  const app = await mountGuarded('<ErrorBoundary preserve="deep"><KeepAlive><Child /></KeepAlive></ErrorBoundary>', {
    Child,
  })
  await app.click('button')
  expect(app.text()).toBe('whole')
})

test("takeDirectives: a component's v-show does not reach an element inside its fragment, and Vue warns", async () => {
  const app = await mountGuarded('<ErrorBoundary preserve v-show="false"><p /></ErrorBoundary>')
  expect([app.find('p').style.display, console.warn.mock.calls]).toEqual(['none', []])
})

test("wrapAsyncHydration: after a failed load, the server's HTML stays with nothing behind it", async () => {
  const Lazy = defineLazyComponent({ loader: async () => fail(), errorComponent: page('failed') })
  expect((await mountGuarded('<Lazy />', { Lazy }, { html: '<p>served</p>', create: createSSRApp })).text()).toBe(
    'failed',
  )
})

test('onHotUpdate: a hot update reaches only mounted instances, and a failed one has gone', async () => {
  const Child = { __hmrId: 'faulty', render: () => fail() }
  const app = await mountGuarded(`<ErrorBoundary><Child />${fallbackSlot}</ErrorBoundary>`, { Child })
  globalThis.__VUE_HMR_RUNTIME__?.rerender('faulty', () => 'mended')
  await advance()
  expect(app.text()).toBe(isDevelopment ? 'mended' : 'caught boom')
})

test('failServerRender: a server carries on after an error that a hook has stopped', async () => {
  const app = createSSRApp({ render: () => h(() => fail()) }).use(await startCapture())
  app.config.throwUnhandledErrorInProduction = true
  await expect(renderToString(app)).rejects.toThrow('boom')

  const Child = { setup: async () => (await 0, await 0, await 0, fail()), render: () => null }
  const isRejected = await serve('<ErrorBoundary><Teleport to="a"><Child /></Teleport></ErrorBoundary>', Child).then(
    () => false,
    () => true,
  )
  // That version does not wait for a teleport's async content at all.
  expect(isRejected).toBe(version !== '3.5.13')
})

test('teleportBuffers: what failed content has teleported stays in the HTML', async () => {
  const context = {}
  const template =
    '<ErrorBoundary server-fallback><Teleport to="a">lost</Teleport><Child /></ErrorBoundary><Teleport to="b">kept</Teleport>'
  await renderToString(createSSRApp({ components: { ErrorBoundary, Child: () => fail() }, template }), context)
  expect(
    Object.values(context.teleports)
      .join('')
      .replace(/<!--.*?-->/g, ''),
  ).toBe('kept')
})

test("onServerRenderEnd: a server never stops a component's scope", async () => {
  let task
  await serve('<Child />', { setup: () => ((task = useTaskScheduler().addTask(() => {}, 1000)), () => null) })
  await expect(task).rejects.toMatchObject({ name: 'AbortError' })
})

test('setIdCounts: the ids after content that failed on the server shift, since the page does not make its ids', async () => {
  const seen = []
  const Field = { setup: () => ((id) => (seen.push(id), () => h('input', { id })))(useId()) }
  const template = '<main><ErrorBoundary server-fallback><Field /><Child /></ErrorBoundary><Field /></main>'
  const context = {}
  const html = await renderToString(
    createSSRApp({ components: { ErrorBoundary, Field, Child: () => fail() }, template }),
    context,
  )
  const served = seen.splice(0)
  await mountGuarded(template, { Field, Child: () => null }, { html, create: createSSRApp })
  expect([seen[0], new Set(seen).size, context.ballastFallbacks.map(String)]).toEqual([served[1], 2, ['Error: boom']])
})

test('with no failure, server-fallback changes no id', async () => {
  const Field = {
    setup: () =>
      (
        (id) => () =>
          h('input', { id })
      )(useId()),
  }
  const Late = { render: () => h(Field), serverPrefetch() {} }
  const idsWith = async (tag) => {
    const template = `<main><Field /><${tag} server-fallback><Field /><Late /></${tag}><Late /><Field /></main>`
    return (await renderToString(createSSRApp({ components: { ErrorBoundary, Field, Late }, template }))).match(
      /v-[\d-]+/g,
    )
  }
  expect([await idsWith('ErrorBoundary'), await idsWith('div')]).toEqual(
    Array(2).fill(['v-0', 'v-1', 'v-0-0', 'v-1-0', 'v-2']),
  )
})
