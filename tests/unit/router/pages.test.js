import { expect, test, vi } from 'vitest'
import { createRouter, createWebHistory } from 'vue-router'
import { withErrorBoundary } from 'vue-ballast'
import { guardRouter, SafeRouterView } from 'vue-ballast/router'
import { advance, fail, startCapture } from '../support/app.js'
import { fallbackSlot } from '../support/boundary.js'
import { openRoutes, page } from '../support/routes.js'

const Form = {
  name: 'OrderForm',
  methods: { save: () => fail({ status: 422 }) },
  template: '<div><input /><a @click="save" /></div>',
}

test("typed text survives a handler's 422, and another page's failure, and there is a way back", async () => {
  const app = await openRoutes('<SafeRouterView ref="view" :keep-alive="{ include: \'OrderForm\' }" class="page" />', {
    '/': Form,
    '/bad': { render: () => fail() },
  })
  app.find('.page input').value = 'draft'
  await app.click('a')
  expect([app.vm.$refs.view.hasError, app.find('button:last-of-type').textContent]).toEqual([true, 'Dismiss'])
  await app.click('button:last-of-type')
  expect([app.text(), await app.go('/bad'), await app.go('/')]).toEqual(['', expect.stringContaining('went wrong'), ''])
  expect([
    app.find('input').value,
    app.errors.reports.value[1].componentTrail.filter((name) => name === 'OrderForm'),
  ]).toEqual(['draft', ['OrderForm']])
})

test('it works nested, and with named views', async () => {
  const view = (name) => `<SafeRouterView name="${name}">${fallbackSlot}</SafeRouterView>`
  const component = { components: { SafeRouterView }, template: `<div>${view('default')} ${view('side')}</div>` }
  const children = [
    { path: '', components: { default: { setup: () => fail() }, side: page('side') } },
    { path: 'b', component: page('b') },
  ]
  const app = await openRoutes('<SafeRouterView />', { '/': { component, children } })
  expect([app.text(), await app.go('/b'), app.reported()]).toEqual(['caught boom side', 'b', ['boom']])
})

test.each(['RouteErrorBoundary><RouterView /></RouteErrorBoundary', 'SafeRouterView /'])(
  'with <%s>, a link to the failed route resets it',
  async (tag) => {
    const setup = vi.fn().mockImplementationOnce(() => fail())
    const app = await openRoutes(`<${tag}>`, { '/': { ...page('home'), setup: () => void setup() } })
    expect([app.text(), await app.go('/')]).toEqual([expect.stringContaining('went wrong'), 'home'])
  },
)

test('a hidden boundary waits until it is shown', async () => {
  const setup = vi.fn(() => fail())
  const template = `<RouterView v-slot="{ Component, route }"><KeepAlive><RouteErrorBoundary :key="route.path"><component :is="Component" /></RouteErrorBoundary></KeepAlive></RouterView>`
  const app = await openRoutes(template, { '/': { ...page(''), setup }, '/a': page('a'), '/b': page('b') })
  expect([await app.go('/a'), await app.go('/b'), setup.mock.calls.length]).toEqual(['a', 'b', 1])
  await app.go('/')
  expect(setup).toHaveBeenCalledTimes(2)
})

test("withErrorBoundary keeps a page's guards, with their this", async () => {
  const seen = []
  const Guarded = withErrorBoundary({
    ...page('guarded'),
    data: () => ({ own: 'mine' }),
    beforeRouteEnter: (to) => to.params.id !== 'no',
    beforeRouteUpdate(_to, _from, next) {
      next(void seen.push(this.own))
    },
    beforeRouteLeave() {
      return !seen.push(this.$data.own)
    },
  })
  const app = await openRoutes('<RouterView />', { '/': page('home'), '/g/:id': Guarded })
  const texts = [await app.go('/g/no'), await app.go('/g/1'), await app.go('/g/2'), await app.go('/')]
  expect([texts, seen]).toEqual([
    ['home', 'guarded', 'guarded', 'guarded'],
    ['mine', 'mine'],
  ])
})

test('a push() that fails in a handler leads to the error route, as a link does', async () => {
  const pages = { '/': page('home'), '/error': page('error'), '/x': { component: page(''), beforeEnter: () => fail() } }
  const template = `<ErrorBoundary><a @click="$router.push('/x')" /><RouterView /></ErrorBoundary>`
  const errors = await startCapture()
  const app = await openRoutes(template, pages, {
    prepare: (router) => guardRouter(router, errors, { errorRoute: '/error' }),
  })
  await app.click('a')
  expect([app.text(), errors.errorCount.value, app.reported()]).toEqual(['error', 1, []])
})

test('a deploy reloads though the app has prevented vite:preloadError', async () => {
  const reload = vi.spyOn(location, 'reload').mockImplementation(() => {})
  vi.stubGlobal('fetch', async () => ({ status: 404 }))
  const payload = new TypeError('Failed to fetch dynamically imported module: /a.js')
  window.addEventListener('vite:preloadError', (event) => event.preventDefault(), { once: true })
  const component = async () =>
    void window.dispatchEvent(Object.assign(new Event('vite:preloadError', { cancelable: true }), { payload }))
  const router = createRouter({
    history: createWebHistory(),
    routes: [
      { path: '/', component: page('') },
      { path: '/old', component },
    ],
  })
  const stop = guardRouter(router, await startCapture())
  await router.push('/')
  await router.push('/old').catch(() => {})
  await advance()
  stop()
  expect(reload).toHaveBeenCalledOnce()
})
