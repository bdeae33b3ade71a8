// The `out-in` mode around a `Suspense`, which has the most ways to go wrong.
import { expect, onTestFinished, test, vi } from 'vitest'
import { h } from 'vue'
import { advance, fail, isDevelopment, sleep } from '../support/app.js'
import { openRoutes, page } from '../support/routes.js'

const slow = (setup, time = 50) => ({ setup: () => sleep(time).then(setup), render: () => null })
const pages = {
  '/': page('home'),
  '/next': page('next'),
  '/slow': slow(() => () => h('p', 'slow'), 300),
  '/bad-slow': slow(() => fail()),
  '/bad': { render: () => fail() },
  '/brief': slow(() => () => h('p', 'brief')),
  '/item/:id': { template: '<p>{{ $route.params.id.toUpperCase() }}</p>' },
}
const outIn = "{ mode: 'out-in', duration: 100 }"
const slots = '<template #loading><u>wait</u></template><template #fallback><b>fallback</b></template>'
const safeView = (more = '') =>
  `<main>[<SafeRouterView :transition="${outIn}" ${more}>${slots}</SafeRouterView>]</main>`

/** What the screen holds from a navigation on, with each change listed once. */
async function film(app, path) {
  const frames = []
  await app.router.push(path)
  for (let time = 0; time < 800; time += 10) {
    await advance(10)
    if (app.text() !== frames.at(-1)) frames.push(app.text())
  }
  return frames
}

test.each(['', 'keep-alive'])('<SafeRouterView %s> shows one thing at a time, and in its place', async (more) => {
  const app = await openRoutes(safeView(more), pages)
  expect(await film(app, '/next')).toEqual(['[home]', '[next]'])
  expect(await film(app, '/slow')).toEqual(['[next]', '[wait]', '[slow]'])
  expect(await film(app, '/')).toEqual(['[slow]', '[home]'])
})

test.each([false, true])("the transition's hooks are called in order, with keep-alive %s", async (keepAlive) => {
  const calls = []
  const hooks = ['onBeforeLeave', 'onAfterLeave', 'onBeforeEnter', 'onAfterEnter']
  const listeners = hooks.map((name) => [name, (element) => calls.push(`${name} ${element.textContent}`)])
  const scope = { keepAlive, transition: { ...Object.fromEntries(listeners), mode: 'out-in', duration: 100 } }
  const app = await openRoutes('<SafeRouterView :transition :keep-alive />', pages, { scope })
  const swap = (from, to) => hooks.map((name) => `${name} ${name.endsWith('Leave') ? from : to}`)
  await film(app, '/next')
  await film(app, '/')
  // Under a `Suspense`, Vue starts a cached page's entrance twice.
  expect(calls.filter((call, index) => call !== calls[index - 1])).toEqual([
    ...swap('home', 'next'),
    ...swap('next', 'home'),
  ])
})

test('a page that was left while it loaded, and then failed, has its fallback ready', async () => {
  const app = await openRoutes(safeView('keep-alive'), pages)
  await app.router.push('/bad-slow')
  await advance(10)
  expect([(await film(app, '/next')).at(-1), (await film(app, '/bad-slow')).at(-1)]).toEqual(['[next]', '[fallback]'])
})

test('a failed async setup that the boundary has caught is no unhandled rejection', async () => {
  const onRejection = vi.fn()
  process.on('unhandledRejection', onRejection)
  onTestFinished(() => process.off('unhandledRejection', onRejection))
  const app = await openRoutes(safeView(), pages)
  await app.router.push('/bad-slow')
  await advance(10)
  expect([(await film(app, '/bad-slow?again')).at(-1), onRejection.mock.calls]).toEqual(['[fallback]', []])
})

/** Each step is a path, and how long the person stays. */
async function endOfWalk(transition, steps) {
  const app = await openRoutes(
    `<SafeRouterView :transition="${transition}" keep-alive>${slots}</SafeRouterView>`,
    pages,
  )
  for (const [path, stay] of steps) {
    await app.router.push(path)
    await advance(stay)
  }
  return app.text()
}

test('a failed async page that is tried twice, and left meanwhile, comes back with its fallback', async () => {
  const tries = [400, 10, 10].map((stay) => ['/bad-slow', stay])
  expect(await endOfWalk("{ mode: 'out-in', duration: 30 }", [...tries, ['/next', 10], ['/bad-slow', 400]])).toBe(
    'fallback',
  )
})

test('the loading slot may come back after its own exit was cut short', async () => {
  const steps = [
    ['/bad', 400],
    ['/bad-slow', 60],
    ['/brief', 400],
    ['/bad', 400],
  ]
  expect(await endOfWalk('{ duration: 30 }', steps)).toBe('fallback')
})

const stack = `<Transition v-bind="${outIn}"><KeepAlive><Suspense><component :is="Component" /></Suspense></KeepAlive></Transition>`
const handMade = `<RouteErrorBoundary><RouterView v-slot="{ Component }">${stack}</RouterView></RouteErrorBoundary>`

test('in a nesting of your own, a cached page that fails as it is left lets an async page in', async () => {
  const app = await openRoutes(handMade, pages)
  expect([(await film(app, '/item/a')).at(-1), (await film(app, '/slow')).at(-1)]).toEqual(['A', 'slow'])
})

test('there, an interrupted transition gets a warning in development, and one that ends gets none', async () => {
  const app = await openRoutes(handMade, pages)
  const warnings = () => console.warn.mock.calls.filter(([text]) => text.includes('Use <SafeRouterView>')).length
  await film(app, '/next')
  await app.router.push('/')
  await advance(10)
  expect(warnings()).toBe(0)
  await film(app, '/next')
  expect(warnings()).toBe(Number(isDevelopment))
})

test.each(['{ duration: 100 }', outIn])('with %s, a cached page may return while it is leaving', async (transition) => {
  const app = await openRoutes(`<SafeRouterView :transition="${transition}" keep-alive />`, pages)
  for (const path of ['/next', '/', '/next', '/']) {
    await app.router.push(path)
    await advance(40)
  }
  expect((await film(app, '/item/a')).at(-1)).toBe('A')
})
