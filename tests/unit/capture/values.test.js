import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { fail, mount, startCapture } from '../support/app.js'

const hostile = () => new Proxy({}, new Proxy({}, { get: () => () => fail() }))
function revoked() {
  const { proxy, revoke } = Proxy.revocable([], {})
  revoke()
  return proxy
}
const withThrowingGetters = () =>
  Object.defineProperties(new Error('kept'), { stack: { get: () => fail() }, cause: { get: () => fail() } })

test.each([
  ['text', () => 'plain', { name: 'NonError', message: 'plain' }],
  ['undefined', () => undefined, { message: 'undefined' }],
  ['null', () => null, { message: 'null' }],
  ['a symbol', () => Symbol('s'), { message: 'Symbol(s)' }],
  ['a bigint', () => 10n, { message: '10' }],
  [
    'a plain object',
    () => ({ reason: 'quota', token: 'abc' }),
    { message: 'Object with keys: reason, token', details: { reason: 'quota', token: '[redacted]' } },
  ],
  ['an object with no prototype', () => Object.create(null), { name: 'Object', message: 'Object with no keys' }],
  ['an event', () => new Event('error'), { message: expect.stringContaining('"error" event') }],
  [
    'a DOMException',
    () => new DOMException('full', 'QuotaExceededError'),
    { name: 'QuotaExceededError', message: 'full' },
  ],
  [
    'an error from another realm',
    () => runInNewContext('new RangeError("far")'),
    { name: 'RangeError', message: 'far' },
  ],
  ['throwing getters', withThrowingGetters, { name: 'Error', message: 'kept' }],
  ['a proxy whose every trap throws', hostile, { message: '"[Unreadable]"' }],
  ['a revoked proxy', revoked, { message: '"[Unreadable]"' }],
  ['a lone surrogate', () => new Error('a\ud800b'), { message: 'a\ufffdb' }],
  ['a Response', () => new Response('', { status: 404 }), { kind: 'http', status: 404, retryable: false }],
  [
    'an axios error',
    () => Object.assign(new Error('x'), { response: { status: 503 } }),
    { status: 503, retryable: true },
  ],
  ['an ofetch error', () => Object.assign(new Error('x'), { name: 'FetchError', statusCode: 429 }), { status: 429 }],
])('%s gives a useful report, and can be context too', async (_, make, expected) => {
  const errors = await startCapture()
  errors.addBreadcrumb(make(), make())
  const report = await errors.capture(make(), { value: make() })
  expect(report).toMatchObject(expected)
  expect(JSON.parse(JSON.stringify(report))).toStrictEqual(report)
})

test('a report has frames, an id and its reference', async () => {
  const errors = await startCapture({ release: '1.2.3', environment: 'test' })
  const saveCart = () => new TypeError('boom')
  const report = await errors.capture(saveCart())
  expect(report).toMatchObject({
    kind: 'bug',
    source: 'manual',
    count: 1,
    release: '1.2.3',
    environment: 'test',
    firstSeen: Date.now(),
  })
  expect(report.frames[0]).toMatchObject({
    function: 'saveCart',
    file: expect.stringContaining('values.test.js'),
    inApp: true,
  })
  expect(report.id).toMatch(/^[0-9a-f]{32}$/)
  expect(report.reference).toBe(`${report.id.slice(0, 4)}-${report.id.slice(4, 8)}`)
})

test('causes include members of an AggregateError, and a cycle ends', async () => {
  const errors = await startCapture()
  const first = new Error('first')
  const all = new AggregateError([first, new Error('second', { cause: 'root' })], 'all')
  first.cause = all
  const { causes, truncated } = await errors.capture(all)
  expect(causes.map(({ message, parent }) => [message, parent])).toEqual([
    ['first', undefined],
    ['second', undefined],
    ['root', 1],
  ])
  expect(truncated).toBeUndefined()
})

test('an endless chain of causes is cut and marked', async () => {
  const errors = await startCapture()
  const endless = () => Object.defineProperty(new Error('again'), 'cause', { get: endless })
  const { causes, truncated } = await errors.capture(endless())
  expect([causes.length, truncated]).toEqual([8, true])
})

test('a huge message is cut and marked, and keeps its frames', async () => {
  const errors = await startCapture()
  const { message, frames } = await errors.capture(new Error('$& '.repeat(2_000_000)))
  expect(message).toBe(`${'$& '.repeat(700).slice(0, 2000)}…[cut]`)
  expect(frames[0].file).toContain('values.test.js')
})

test('context is bounded in depth, width and size, and is copied at the moment of capture', async () => {
  const errors = await startCapture()
  const context = {
    deep: [[[[['x']]]]],
    when: new Date(0),
    map: new Map([['password', 'x']]),
    wide: Array(1e6).fill(1),
  }
  context.self = context
  context.long = Array(40).fill('x'.repeat(5000))
  const answer = errors.capture('x', context)
  context.when = 'changed'
  const { context: kept } = await answer
  expect(kept).toMatchObject({
    deep: [[[['…[cut]']]]],
    when: '1970-01-01T00:00:00.000Z',
    map: [['password', '[redacted]']],
    self: '[Circular]',
  })
  expect([kept.wide.length, kept.wide.at(-1), kept.long.at(-1)]).toEqual([51, '…[cut]', '…[cut]'])
  expect(JSON.stringify(kept).length).toBeLessThan(8500)
})

test('neither props nor page content are collected from a component or an element', async () => {
  const errors = await startCapture()
  const { vm, element } = mount({ data: () => ({ name: 'private' }), template: '<p>{{ name }}</p>' })
  const report = await errors.capture(vm, { vm, inner: vm.$, element })
  expect(report.context).toEqual({ vm: '[Component]', inner: '[Component]', element: '[HTMLDivElement]' })
  expect([report.message, console.warn.mock.calls]).toEqual(['"[Component]"', []])
})

test('text survives the growth of the memory', async () => {
  const long = 'y'.repeat(5_000_000)
  const errors = await startCapture({ ignore: [long, 'hidden'] })
  expect(await errors.capture(new Error('hidden'))).toBeUndefined()
  expect((await errors.capture(new Error('y'.repeat(2000)))).message).toBe('y'.repeat(2000))
})
