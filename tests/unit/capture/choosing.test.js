// The options by which a team decides what is sent.
import { expect, test, vi } from 'vitest'
import { createErrorCapture, traceActions } from 'vue-ballast'
import { advance, fail, logged, mount, startCapture } from '../support/app.js'

const thrownIn = (...files) =>
  Object.assign(new Error('x'), { stack: files.map((file) => `at f (https://${file}/a.js:1:2)`).join('\n') })

function collector(format) {
  const bodies = []
  return { bodies, transport: { name: 'collector', format, send: ({ body }) => void bodies.push(body) } }
}

test('allowUrls wants one frame in such a file, and lets an error with no frames pass', async () => {
  const errors = await startCapture({ allowUrls: ['shop.test', /cdn\d\.test/g] })
  const given = [thrownIn('ads.test'), thrownIn('ads.test', 'shop.test'), thrownIn('cdn1.test'), thrownIn('cdn2.test')]
  given.push(Object.assign(new Error('x'), { stack: 'Error: x' }))
  expect((await Promise.all(given.map((it) => errors.capture(it)))).map(Boolean)).toEqual([
    false,
    true,
    true,
    true,
    true,
  ])
})

test.each([
  ['one whose allowUrls match', { allowUrls: ['shop.test'] }, [0, 0, 0, 2]],
  ['the same, after ignoreUrls', { ignoreUrls: ['chat.test'] }, [0, 0, 0, 2]],
  ['none, if the first takes it', {}, [2, 0, 0, 0]],
  ['none, if the first ignores its message', { ignore: ['x'] }, [0, 0, 0, 0]],
  ['none, if beforeSend drops it', { beforeSend: () => null }, [0, 0, 0, 0]],
])('among several captures, an uncaught error goes on to %s', async (_, first, counts) => {
  const captures = []
  for (const options of [first, {}, { allowUrls: ['ads.test'] }, { allowUrls: ['chat.test'] }]) {
    captures.push(await startCapture(options))
    mount({ template: '<p/>' }, { plugins: captures.slice(-1) })
  }
  dispatchEvent(new ErrorEvent('error', { error: thrownIn('chat.test') }))
  dispatchEvent(Object.assign(new Event('unhandledrejection'), { reason: thrownIn('chat.test') }))
  await advance()
  expect(captures.map(({ errorCount }) => errorCount.value)).toEqual(counts)
})

test('an error that sampleRate leaves out makes no report or note, and no work for the chunk', async () => {
  const errors = createErrorCapture({ sampleRate: 0.3, preload: false, transport: collector().transport })
  vi.spyOn(Math, 'random').mockReturnValue(0.3)
  expect([await errors.capture('x'), localStorage.length, vi.getTimerCount()]).toEqual([undefined, 0, 0])
  vi.spyOn(Math, 'random').mockReturnValue(0.29)
  expect((await errors.capture('x')).count).toBe(1)
  errors.dispose()
})

test.each([true, false])('foldAfter sends so many whole, and then a count; core loaded: %s', async (isLoaded) => {
  const { bodies, transport } = collector()
  const errors = await (isLoaded ? startCapture : createErrorCapture)({ transport, foldAfter: 3 })
  const error = new Error('x')
  await Promise.all([1, 2, 3, 4, 5].map((turn) => errors.capture(error, { turn })))
  await advance(5000)
  errors.dispose()
  const sent = bodies.flatMap((body) => JSON.parse(body).reports)
  expect(sent.map(({ count, context }) => `${count}:${context.turn}`)).toEqual(['1:1', '2:2', '3:3', '5:3'])
  expect(['id', 'reference'].map((name) => new Set(sent.map((it) => it[name])).size)).toEqual([4, 1])
})

test.each([0, 2, 100])('maxBreadcrumbs keeps the last %d, across errors', async (maxBreadcrumbs) => {
  const errors = await startCapture({ maxBreadcrumbs })
  const messages = Array.from({ length: 150 }, (_, at) => `${at}`)
  for (const message of messages) await (errors.addBreadcrumb(message), message === '120' && errors.capture('first'))
  const { breadcrumbs = [] } = await errors.capture('second')
  expect(breadcrumbs.map(({ message }) => message)).toEqual(messages.slice(150 - maxBreadcrumbs))
})

test("beforeBreadcrumb changes, replaces or drops a breadcrumb, and never the app's data", async () => {
  const edits = {
    change: (crumb) => void Object.assign(crumb.data, { card: undefined, token: 'added' }),
    replace: () => ({ message: 'other' }),
    drop: () => null,
    throw: () => fail(),
    nest: () => errors.addBreadcrumb('nest'),
  }
  const errors = await startCapture({ beforeBreadcrumb: (crumb) => edits[crumb.message](crumb) })
  const data = { card: 7 }
  for (const message of Object.keys(edits)) errors.addBreadcrumb({ message, category: 'shop', data })
  const { breadcrumbs } = await errors.capture('x')
  expect(breadcrumbs.map(({ category, message, data }) => [category, message, data])).toEqual([
    ['shop', 'change', { token: '[redacted]' }],
    ['shop', 'other', undefined],
    ['shop', 'nest', { card: 7 }],
  ])
  expect([data, logged()]).toEqual([{ card: 7 }, ['[vue-ballast] beforeBreadcrumb threw:']])
})

test('an address or an action that beforeBreadcrumb drops leaves no trace', async () => {
  const errors = await startCapture({ beforeBreadcrumb: ({ message }) => (/clinic/.test(message) ? null : undefined) })
  mount({ template: '<p/>' }, { plugins: [errors] })
  for (const path of ['/clinic', '/home']) history.pushState(null, '', path)
  const $onAction = (hear) => ['save', 'save', 'clinic'].forEach((name) => hear({ name }))
  traceActions(errors)({ store: { $id: 'cart', $onAction } })
  const report = await errors.capture('x')
  expect(JSON.stringify(report)).not.toContain('clinic')
  expect(report.breadcrumbs.at(-1)).toMatchObject({ message: 'cart.save', data: { count: 2 } })
})

test.each([
  ['sentry', undefined, 'production', 'production'],
  ['sentry', undefined, 'development', 'development'],
  ['sentry', 'staging', 'production', 'staging'],
  ['json', undefined, 'production', undefined],
])('in the format %s, the environment %s of a %s build is %s', async (format, environment, build, expected) => {
  vi.stubEnv('NODE_ENV', build)
  const { bodies, transport } = collector(format)
  const errors = await startCapture({ transport, environment }).finally(vi.unstubAllEnvs)
  await errors.capture('x')
  await advance()
  expect(/"environment":"(\w+)"/.exec(bodies[0])?.[1]).toBe(expected)
})

test("what in-app browsers and mail scanners inject is ignored, but not an app's own Android bridge", async () => {
  const errors = await startCapture()
  const bridge = (file) => ({ message: 'Error invoking post: Java object is gone', stack: `at f (${file}:1:2)` })
  const injected = [
    new ReferenceError("Can't find variable: _AutofillCallbackHandler"),
    'Object Not Found Matching Id:3, MethodName:update, ParamCount:4',
    new TypeError("undefined is not an object (evaluating 'window.__firefox__.reader')"),
    bridge('iabjs://navigation_performance_logger_android'),
    bridge('https://shop.test/cart'),
  ]
  for (const error of injected) expect(await errors.capture(error)).toBeUndefined()
  expect(await errors.capture(bridge('https://shop.test/app.js'))).toBeDefined()
})

test("causes keep their own fields, redacted and cut, also in Sentry's format", async () => {
  const { bodies, transport } = collector('sentry')
  const errors = await startCapture({ transport })
  const cause = Object.assign(new RangeError('Full'), { code: 'E7', token: 'x', rows: 'y'.repeat(5000) })
  const { causes } = await errors.capture(new Error('No save', { cause }))
  await advance()
  expect(causes[0].details).toEqual({ code: 'E7', token: '[redacted]', rows: expect.stringMatching(/^y{800,1000}…/) })
  const { causeDetails } = JSON.parse(bodies[0].split('\n')[2]).extra
  expect(causeDetails).toEqual([{ name: 'RangeError', details: causes[0].details }])
})
