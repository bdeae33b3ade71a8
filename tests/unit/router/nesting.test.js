// Walks nestings of Vue's components and ours through healthy and failing pages.
import { expect, test } from 'vitest'
import { h, ref, version } from 'vue'
import { createMemoryHistory, createRouter, useRoute } from 'vue-router'
import { withErrorBoundary } from 'vue-ballast'
import { RouteErrorBoundary, SafeRouterView } from 'vue-ballast/router'
import { seededRandom } from '../../support/random.js'
import { advance, fail, sleep } from '../support/app.js'
import { mountGuarded } from '../support/boundary.js'

const isOtherVue = !!process.env.VUE_VERSION
const shows = (text) => () => h('p', text)
const pages = {
  one: { render: shows('one') },
  two: { render: shows('two') },
  wrapped: withErrorBoundary({ render: shows('wrapped') }),
  'item/a': {
    setup: () =>
      (
        (route) => () =>
          h('p', `item/${route.params.id.toLowerCase()}`)
      )(useRoute()),
  },
  'bad-setup': { setup: () => fail(), render: shows('never') },
  'bad-render': { render: () => fail() },
  'bad-mount': { mounted: () => fail(), render: shows('never') },
  slow: { setup: () => sleep(50).then(() => shows('slow')) },
  'bad-slow': { setup: () => sleep(50).then(() => fail()), render: shows('never') },
}

const fallback = '<template #fallback><b>fall</b><i>back</i></template>'
const transitions = [undefined, { duration: 30 }, { duration: 30, mode: 'out-in' }]
const wrap = (isOn, tag, attributes, inner) => (isOn ? `<${tag} ${attributes}>${inner}</${tag}>` : inner)

/** The order of Vue's own three is the one that its docs require. */
function* nestings() {
  for (const transition of transitions) {
    for (const keepAlive of [false, true]) {
      for (const preserve of [false, true]) {
        const own = `:preserve="${preserve}"`
        for (const loading of ['', '<template #loading><u>wait</u></template>']) {
          yield [
            `<SafeRouterView :transition="transition" :keep-alive="${keepAlive}" ${own}>${fallback}${loading}</SafeRouterView>`,
            transition,
            true,
          ]
        }
        for (const hasSuspense of [false, true]) {
          const stack = (page) =>
            wrap(
              transition,
              'Transition',
              'v-bind="transition"',
              wrap(keepAlive, 'KeepAlive', '', wrap(hasSuspense, 'Suspense', '', page)),
            )
          const guard = (inner, more = '') =>
            `<RouteErrorBoundary ${own} ${more}>${inner}${fallback}</RouteErrorBoundary>`
          const view = (inner) =>
            `<RouterView v-slot="{ Component, route }"><template v-if="Component">${inner}</template></RouterView>`
          const page = '<component :is="Component" />'
          yield [guard(view(stack(page))), transition, hasSuspense]
          yield [view(guard(stack(page))), transition, hasSuspense]
          if (!preserve || !transition) yield [view(stack(guard(page, ':key="route.path"'))), transition, hasSuspense]
        }
      }
    }
  }
}

test.each([...nestings()].map((nesting, seed) => [...nesting, seed]))(
  '%s with %j',
  async (template, transition, allowsAsync, seed) => {
    const random = seededRandom(seed)
    const routes = Object.entries(pages).map(([path, component]) => ({
      path: `/${path.replace('/a', '/:id')}`,
      component,
    }))
    const router = createRouter({ history: createMemoryHistory(), routes })
    await router.push('/one')
    const scope = { RouteErrorBoundary, SafeRouterView, transition: ref(transition) }
    const app = await mountGuarded(`<main>[${template}]</main>`, scope, { plugins: [router] })
    const names = Object.keys(pages).filter((name) => allowsAsync || !name.includes('slow'))
    const isHandMade = !template.includes('SafeRouterView')
    const usesVuesOutIn = isHandMade && !!transition?.mode
    // Vue's own `out-in` does not survive being interrupted, even with no boundary. In some versions, neither does any
    // transition of a cached page.
    const isFragile = usesVuesOutIn || (isHandMade && !!transition && template.includes('KeepAlive') && isOtherVue)
    const walk = []
    while (walk.length < 40) {
      const name = names[Math.floor(random() * names.length)]
      walk.push(name)
      await router.push(`/${name}`)
      // People click again before a page has loaded, or a transition has ended.
      if (random() < 0.4 && !isFragile) {
        const wait = [0, 10, 40, 60][Math.floor(random() * 4)]
        walk.push(`(${wait} ms)`)
        await advance(wait)
        continue
      }
      await advance(400)
      // That version of Vue itself puts a Suspense's next page after its siblings, in `out-in` mode.
      const text = version === '3.5.13' && usesVuesOutIn ? `${app.text().replace(']', '')}]` : app.text()
      expect(text, walk.join(' ')).toBe(name.startsWith('bad') ? '[fallback]' : `[${name}]`)
    }
  },
)
