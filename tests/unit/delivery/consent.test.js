import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { httpTransport } from 'vue-ballast'
import { advance, fail, logged, startCapture } from '../support/app.js'

const reportsIn = (send) => send.mock.calls.flatMap(([{ body }]) => JSON.parse(body).reports)

test('without consent the lists fill, and nothing from that time is ever stored or sent', async () => {
  const [enabled, send] = [ref(false), vi.fn()]
  const errors = await startCapture({ enabled, transport: { name: 'x', send } })
  errors.addBreadcrumb('private')
  const x = new Error('x')
  for (const error of [x, x, 'y']) await errors.capture(error)
  window.dispatchEvent(new Event('pagehide'))
  await advance(60_000)
  expect([await errors.flush(), errors.errorCount.value, localStorage.length]).toEqual([true, 3, 0])
  enabled.value = true
  await advance(60_000)
  expect(send).not.toHaveBeenCalled()
  expect((await errors.capture(x)).count).toBe(3)
  await advance(60_000)
  expect(reportsIn(send).map(({ message, count, breadcrumbs }) => [message, count, breadcrumbs])).toEqual([
    ['x', 1, undefined],
  ])
})

test('what waited when consent was withdrawn goes only when it is given again', async () => {
  const [enabled, send] = [ref(true), vi.fn(() => ({ status: 503 }))]
  const errors = await startCapture({ enabled: () => enabled.value, transport: { name: 'x', send } })
  for (const _ of [1, 2]) await errors.capture('x')
  await advance()
  enabled.value = false
  const stored = localStorage.length
  send.mockClear().mockImplementation(() => {})
  await errors.capture('x')
  await advance(600_000)
  expect([send.mock.calls.length, localStorage.length, await errors.flush()]).toEqual([0, stored, false])
  enabled.value = true
  await advance(1000)
  expect(reportsIn(send).map(({ count }) => count)).toEqual([1, 2])
})

test('async headers are awaited, and a stale token gets time to be renewed', async () => {
  let token = 'stale'
  vi.stubGlobal('fetch', async (_, { headers }) => ({ status: headers.get('Token') === 'fresh' ? 200 : 401 }))
  const errors = await startCapture({ transport: httpTransport('/a', { headers: async () => ({ Token: token }) }) })
  await errors.capture('x')
  await advance(5000)
  token = 'fresh'
  await advance(10_000)
  expect(errors.outbox.value).toMatchObject({ delivered: 1, refused: 0 })
})

test.each([
  [new TypeError('Invalid redirect value'), 0],
  [new TypeError('Failed to fetch'), 120_000],
])('a transport that keeps throwing %s is logged once', async (error, wait) => {
  await (await startCapture({ transport: { name: 'x', send: () => fail(error) } })).capture('x')
  for (const time of [wait, 600_000]) {
    await advance(time)
    expect(logged()).toEqual([expect.stringContaining(error.message)])
  }
})

test('a long X-Sentry-Rate-Limits is read whole', async () => {
  const limits = `${'5:transaction:organization, '.repeat(30)}3600:error:key`
  const send = vi.fn(() => new Response('', { status: 429, headers: { 'X-Sentry-Rate-Limits': limits } }))
  await (await startCapture({ transport: { name: 'x', format: 'sentry', send } })).capture('x')
  await advance(3_599_000)
  expect(send).toHaveBeenCalledOnce()
})
