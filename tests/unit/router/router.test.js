import { describe, expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { createMemoryHistory, createRouter, createWebHistory } from 'vue-router'
import { createTaskScheduler, useAsyncTask } from 'vue-ballast'
import { guardRouter, RouteErrorBoundary } from 'vue-ballast/router'
import { advance, deferred, fail, logged, mount, sleep, startCapture } from '../support/app.js'
import { fallbackSlot, mountGuarded } from '../support/boundary.js'

const page = (text) => ({ render: () => text })
const staleChunk = () =>
  fail(new TypeError(`Failed to fetch dynamically imported module: ${location.origin}/assets/a.js`))

async function setUp({
  options = { errorRoute: '/error' },
  history = createMemoryHistory(),
  errorPage = page('error'),
  first = '/',
} = {}) {
  const slow = deferred()
  const stale = vi.fn(async () => staleChunk())
  const router = createRouter({
    history,
    routes: [
      { path: '/', component: page('home') },
      { path: '/other', component: page('other') },
      { path: '/error', component: errorPage },
      { path: '/guarded', component: page(''), beforeEnter: () => fail() },
      { path: '/moved', redirect: '/guarded' },
      { path: '/detour', component: page(''), beforeEnter: () => '/other' },
      { path: '/refused', component: page(''), beforeEnter: () => false },
      { path: '/slow', component: () => slow.promise },
      { path: '/hung', component: () => new Promise(() => {}) },
      { path: '/stale', component: () => stale() },
    ],
  })
  const errors = await startCapture()
  const undo = guardRouter(router, errors, options)
  const ready = router.isReady()
  ready.catch(() => {})
  async function go(path) {
    router.push(path).catch(() => {})
    await advance()
    return router.currentRoute.value.fullPath
  }
  await go(first)
  return { router, errors, undo, go, slow, stale, ready }
}

test.each(['/guarded', '/moved'])(
  'a failure on the way to %s is logged, reported with both routes, and leads to errorRoute',
  async (path) => {
    const { go, errors } = await setUp()
    expect([await go(path), logged()]).toEqual(['/error', ['Navigation to /guarded failed:']])
    expect(errors.reports.value).toMatchObject([{ source: 'router', context: { to: '/guarded', from: '/' } }])
  },
)

test('errorRoute may be a function of the report, and without one the person stays put', async () => {
  const { go, errors } = await setUp({ options: { errorRoute: ({ report }) => `/error?ref=${report.reference}` } })
  expect(await go('/guarded')).toBe(`/error?ref=${errors.reports.value[0].reference}`)
  expect(await (await setUp({ options: {} })).go('/guarded')).toBe('/')
})

test('when the first navigation fails, isReady resolves at the error route, or else rejects', async () => {
  const { ready, router } = await setUp({ first: '/guarded' })
  await ready
  expect(router.currentRoute.value.path).toBe('/error')
  await expect((await setUp({ first: '/guarded', options: {} })).ready).rejects.toThrow('boom')
})

test('a failing error route does not loop, and is tried again next time', async () => {
  const errorPage = vi.fn(async () => fail('worse'))
  const { go } = await setUp({ errorPage: () => errorPage() })
  expect([await go('/guarded'), await go('/guarded'), errorPage.mock.calls.length]).toEqual(['/', '/', 2])
})

test('redirects and refused navigations are no errors', async () => {
  const { go, errors } = await setUp()
  expect([await go('/refused'), await go('/detour'), errors.errorCount.value]).toEqual(['/', '/other', 0])
})

test.each([
  ['/other', '/other'],
  ['/hung', '/'],
  ['/', '/'],
])('a navigation superseded by one to %s is reported, and moves nobody', async (next, end) => {
  const { go, slow, errors, router } = await setUp()
  await go('/slow')
  await go(next)
  slow.reject(new Error('late'))
  await advance()
  expect([router.currentRoute.value.path, errors.errorCount.value]).toEqual([end, 1])
})

test('it can be undone, and checks its arguments', async () => {
  const { go, undo, errors, router } = await setUp()
  undo()
  expect([await go('/guarded'), errors.errorCount.value]).toEqual(['/', 0])
  expect(() => guardRouter(router, {})).toThrow('errors must be')
  expect(() => guardRouter(router, errors, { errorRoute: 5 })).toThrow('errorRoute must be')
})

describe('a chunk that will not load', () => {
  function browser(answer = async () => ({ status: 404 })) {
    window.history.replaceState(null, '', '/')
    vi.stubGlobal('fetch', answer)
    return vi.spyOn(location, 'reload').mockImplementation(() => {})
  }

  test('reloads once at the destination, and again only after that has been reached', async () => {
    const reload = browser()
    await (await setUp({ history: createWebHistory() })).go('/stale?tab=2')
    expect([reload.mock.calls.length, location.pathname + location.search]).toEqual([1, '/stale?tab=2'])

    const reloaded = await setUp({ history: createWebHistory(), first: '/stale?tab=2' })
    expect([reloaded.router.currentRoute.value.path, reload.mock.calls.length]).toEqual(['/error', 1])
    reloaded.stale.mockResolvedValueOnce(page('fresh'))
    await reloaded.go('/stale?tab=2')
    reloaded.router.addRoute({ path: '/newer', component: async () => staleChunk() })
    await reloaded.go('/newer')
    expect(reload).toHaveBeenCalledTimes(2)
  })

  test.each([
    ['is on screen', () => {}, 0],
    ['is in a cached tab', ({ tab }) => (tab.value = 'Other'), 0],
    ['was in a tab that has been closed', ({ tab, include }) => ((tab.value = 'Other'), (include.value = [])), 1],
    ['has been deleted', ({ field }) => (field.value = ''), 1],
    ['is in a search box', () => {}, 1, 'search'],
    ['has been submitted', ({ field }) => field.form.dispatchEvent(new Event('submit')), 1],
  ])('when typed text %s', async (_, act, reloads, type = 'text') => {
    const reload = browser()
    const { go } = await setUp({ history: createWebHistory() })
    const state = { tab: ref('Draft'), include: ref(['Draft']) }
    const { find } = mount({
      components: { Draft: { name: 'Draft', template: '<div><form><input /></form></div>' }, Other: page('other') },
      setup: () => state,
      template: '<KeepAlive :include><component :is="tab" /></KeepAlive>',
    })
    const field = Object.assign(find('input'), { type, value: 'Dear Ann' })
    field.dispatchEvent(new Event('input', { bubbles: true }))
    act({ ...state, field })
    await advance()
    await go('/stale')
    expect(reload).toHaveBeenCalledTimes(reloads)
  })

  test.each([
    ['a task runs', (work) => createTaskScheduler().addTask(work)],
    ['a paused task waits', (work) => createTaskScheduler({ autoStart: false }).addTask(work)],
    ['a lone call runs', (work) => useAsyncTask(work).execute()],
  ])('does not reload while %s, unless the app says so', async (_, start) => {
    const reload = browser()
    start(() => sleep(60_000))
    expect([await (await setUp({ history: createWebHistory() })).go('/stale'), reload.mock.calls]).toEqual([
      '/error',
      [],
    ])
    const options = { reloadOnStaleChunk: (to) => to.path === '/stale' }
    await (await setUp({ history: createWebHistory(), options })).go('/stale')
    expect(reload).toHaveBeenCalledOnce()
  })

  test('reloads once the tasks have ended', async () => {
    const reload = browser()
    await Promise.all([createTaskScheduler().addTask(() => {}), useAsyncTask(() => {}).execute()])
    await (await setUp({ history: createWebHistory() })).go('/stale')
    expect(reload).toHaveBeenCalledOnce()
  })

  test('does not reload in a browser with no AbortSignal.timeout', async () => {
    const reload = browser()
    vi.spyOn(AbortSignal, 'timeout').mockImplementation(() => fail(new TypeError('not a function')))
    const { go } = await setUp({ history: createWebHistory() })
    expect([await go('/stale'), reload.mock.calls]).toEqual(['/error', []])
  })

  test.each([
    ['the network is down', async () => fail(), {}],
    ['the chunk’s server is down', async (url) => ({ status: url.endsWith('.js') ? 503 : 200 }), {}],
    ['it is turned off', undefined, { options: { errorRoute: '/error', reloadOnStaleChunk: false } }],
    ['the app says no', undefined, { options: { errorRoute: '/error', reloadOnStaleChunk: () => false } }],
    ['the address bar is not used', undefined, { history: createMemoryHistory() }],
  ])('does not reload when %s', async (_, answer, setting) => {
    const reload = browser(answer)
    const { go } = await setUp({ history: createWebHistory(), ...setting })
    expect([await go('/stale'), reload.mock.calls]).toEqual(['/error', []])
  })
})

test('RouteErrorBoundary finds a router that is under another key, as that of another copy of vue-router is', async () => {
  const router = createRouter({ history: createMemoryHistory(), routes: [{ path: '/:any*', component: page('') }] })
  await router.push('/')
  const Part = { setup: () => (router.currentRoute.value.path === '/' ? fail() : () => 'whole'), render: () => null }
  const app = mount(
    { components: { RouteErrorBoundary, Part }, template: '<RouteErrorBoundary><Part /></RouteErrorBoundary>' },
    { prepare: ({ config }) => (config.globalProperties.$router = router) },
  )
  await advance()
  expect(app.text()).toContain('Something went wrong')
  await router.push('/next')
  await advance()
  expect(app.text()).toBe('whole')
})

test('RouteErrorBoundary shows a page’s error, and clears on the next navigation', async () => {
  const routes = [
    { path: '/', component: page('home') },
    { path: '/bad', component: { render: () => fail() } },
  ]
  const router = createRouter({ history: createMemoryHistory(), routes })
  const onError = vi.fn()
  const template = `<RouteErrorBoundary ref="boundary" @error="onError"><RouterView />${fallbackSlot}</RouteErrorBoundary>`
  const app = await mountGuarded(template, { RouteErrorBoundary, onError }, { plugins: [router] })
  const after = async (path) => (await router.push(path), await advance(), [app.text(), app.vm.$refs.boundary.hasError])
  expect([await after('/bad'), await after('/')]).toEqual([
    ['caught boom', true],
    ['home', false],
  ])
  expect(onError).toHaveBeenCalledOnce()
})

test('inside RouterView’s slot, it shows #loading for each async page', async () => {
  const slowly = (finish) => ({ setup: () => sleep(100).then(finish), template: '<p>slow</p>' })
  const routes = [
    { path: '/', component: page('home') },
    { path: '/bad', component: slowly(() => fail()) },
    { path: '/slow', component: slowly(() => ({})) },
  ]
  const router = createRouter({ history: createMemoryHistory(), routes })
  const content = `<component :is="Component" /><template #loading>wait</template>${fallbackSlot}`
  const template = `<RouterView v-slot="{ Component }"><RouteErrorBoundary>${content}</RouteErrorBoundary></RouterView>`
  const app = await mountGuarded(template, { RouteErrorBoundary }, { plugins: [router] })
  const seen = [app.text()]
  for (const path of ['/bad', '/slow', '/']) {
    await router.push(path)
    for (const wait of [0, 100]) seen.push((await advance(wait), app.text()))
  }
  expect(seen).toEqual(['home', 'wait', 'caught boom', 'wait', 'slow', 'home', 'home'])
})
