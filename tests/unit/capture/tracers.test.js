import { expect, onTestFinished, test, vi } from 'vitest'
import { createSSRApp, h } from 'vue'
import { traceActions, traceConsole, traceRequests } from 'vue-ballast'
import { advance, fail, mount, startCapture } from '../support/app.js'

const crumbs = async (errors) => (await errors.capture(new Error('Last'))).breadcrumbs ?? []

test('console calls leave breadcrumbs with no objects in them, and the listed ones are reports', async () => {
  const errors = await startCapture()
  const original = console.error
  const stop = traceConsole(errors, { capture: ['error'] })
  console.warn('%cSaved %s in %dms', 'color: red', 'token=abc', 5, { motto: 'hunter22' })
  console.error('Hydration completed but contains mismatches.')
  await advance()
  stop()
  expect([console.error, original.mock.calls.length]).toEqual([original, 1])
  expect(errors.reports.value).toMatchObject([
    { source: 'console', message: 'Hydration completed but contains mismatches.' },
  ])
  expect(errors.reports.value[0].frames[0].file).toContain('tracers.test.js')
  expect((await crumbs(errors))[0]).toMatchObject({
    category: 'console',
    level: 'warning',
    message: 'Saved token=[redacted] in 5ms [Object]',
  })
  expect(() => traceConsole(errors, { capture: ['log'] })).toThrow('capture must be')
})

test('what the package or the app logs of a reported error is not counted again', async () => {
  const errors = await startCapture({ beforeSend: () => console.error('In a hook') })
  onTestFinished(traceConsole(errors, { capture: ['error', 'warn'] }))
  const template = `<ErrorBoundary>{{ fail('text') }}</ErrorBoundary><a @click="fail()" />`
  await mount({ setup: () => ({ fail }), template }, { plugins: [errors] }).click('a')
  const error = new Error('Both')
  console.error('Could not save:', error)
  await errors.capture(error)
  await advance()
  expect(
    errors.reports.value
      .map(({ message, count }) => `${message}×${count}`)
      .filter((text) => !text.includes('hook'))
      .sort(),
  ).toEqual(['Both×1', 'boom×1', 'text×1'])
})

test('repeated actions are folded, and ignored ones leave nothing', async () => {
  const errors = await startCapture()
  let act
  traceActions(errors, { ignore: ['ui.poll', /hover/] })({
    store: { $id: 'ui', $onAction: (listener) => (act = (name) => listener({ name })) },
  })
  errors.addBreadcrumb('First')
  for (let round = 0; round < 50; round++) ['scroll', 'resize', 'poll', 'hoverRow'].forEach(act)
  errors.addBreadcrumb('Between')
  act('scroll')
  expect((await crumbs(errors)).map(({ message, data }) => [message, data?.count])).toEqual([
    ['First', undefined],
    ['ui.scroll', 50],
    ['ui.resize', 50],
    ['Between', undefined],
    ['ui.scroll', undefined],
  ])
})

test("trace headers go only to the URLs listed, never replace the app's own, and name the report's trace", async () => {
  const errors = await startCapture()
  const fetch = vi.fn(async () => new Response())
  vi.stubGlobal('fetch', fetch)
  onTestFinished(
    traceRequests(errors, { propagateTo: ['/api/', 'https://pay.test', 'cdn.test', /^https:\/\/\w+\.eu\.test\//] }),
  )
  const headersOf = async (...call) => (await globalThis.fetch(...call), new Headers(fetch.mock.lastCall[1]?.headers))
  const urls = [
    '/api/a',
    'https://pay.test/x',
    'https://cdn.test/x',
    'https://a.eu.test/',
    '/other',
    'https://evil.test/api/',
    'https://pay.test.evil.test/',
    'https://evil.test/?cdn.test',
  ]
  const traced = []
  for (const url of urls) traced.push((await headersOf(url)).has('traceparent'))
  expect(traced).toEqual([true, true, true, true, false, false, false, false])

  const init = { headers: { Accept: 'a' } }
  const headers = await headersOf('/api/a', init)
  const [, id, span] = /^00-([0-9a-f]{32})-([0-9a-f]{16})-01$/.exec(headers.get('traceparent'))
  expect([headers.get('sentry-trace'), headers.get('accept'), init]).toEqual([
    `${id}-${span}`,
    'a',
    { headers: { Accept: 'a' } },
  ])
  expect((await errors.capture(new Error('One'))).traceId).toBe(id)

  const own = `00-${'a'.repeat(32)}-${'b'.repeat(16)}-00`
  expect(
    (await headersOf(new Request('https://pay.test/', { headers: { traceparent: own } }))).get('traceparent'),
  ).toBe(own)
  expect((await errors.capture(new Error('Two'))).traceId).toBe('a'.repeat(32))
})

test('after a navigation, the next request starts a new trace', async () => {
  const fetch = vi.fn(async () => new Response())
  vi.stubGlobal('fetch', fetch)
  onTestFinished(traceRequests(await startCapture(), { propagateTo: ['/api/'] }))
  const ids = []
  for (const path of ['/cart', '/cart', '/pay']) {
    history.replaceState(null, '', path)
    await globalThis.fetch('/api/a')
    ids.push(new Headers(fetch.mock.lastCall[1].headers).get('sentry-trace').slice(0, 32))
  }
  expect([ids[0] === ids[1], ids[1] === ids[2]]).toEqual([true, false])
})

const [traceId, spanId] = ['a'.repeat(32), 'b'.repeat(16)]

test.each([
  [{ 'sentry-trace': `${traceId}-${spanId}-0` }, 1, 'traceparent', `00-${traceId}-${spanId}-00`],
  [{ 'sentry-trace': `${traceId}-${spanId}-1` }, 0, 'traceparent', `00-${traceId}-${spanId}-01`],
  [{ 'sentry-trace': `${traceId}-${spanId}` }, 0, 'traceparent', `00-${traceId}-${spanId}-00`],
  [{ traceparent: `00-${traceId}-${spanId}-02` }, 1, 'sentry-trace', `${traceId}-${spanId}-0`],
])("the app's decision in %j stands, with a sampleRate of %d", async (headers, sampleRate, name, value) => {
  const fetch = vi.fn(async () => new Response())
  vi.stubGlobal('fetch', fetch)
  onTestFinished(traceRequests(await startCapture(), { propagateTo: ['/api/'], sampleRate }))
  await globalThis.fetch('/api/a', { headers })
  expect(new Headers(fetch.mock.lastCall[1].headers).get(name)).toBe(value)
})

test('sampleRate decides once for each trace', async () => {
  const fetch = vi.fn(async () => new Response())
  vi.stubGlobal('fetch', fetch)
  onTestFinished(traceRequests(await startCapture(), { propagateTo: ['/api/'], sampleRate: 0.25 }))
  const random = vi.spyOn(Math, 'random')
  for (const [path, chance] of Object.entries({ '/a': 0.2, '/b': 0.3 })) {
    history.replaceState(null, '', path)
    for (const value of [chance, 0.5 - chance]) await (random.mockReturnValue(value), globalThis.fetch('/api/a'))
  }
  expect(fetch.mock.calls.map(([, { headers }]) => headers.get('traceparent').at(-1)).join('')).toBe('1100')
})

test('a hydration mismatch is reported', async () => {
  const errors = await startCapture()
  onTestFinished(traceConsole(errors, { capture: ['error'] }))
  mount({ render: () => h('p', 'page') }, { html: '<p>server</p>', create: createSSRApp, plugins: [errors] })
  await advance()
  expect(errors.reports.value).toMatchObject([{ source: 'console', message: expect.stringContaining('mismatches') }])
})
