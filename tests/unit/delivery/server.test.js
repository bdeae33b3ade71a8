// @vitest-environment node
import { AsyncLocalStorage } from 'node:async_hooks'
import { expect, test, vi } from 'vitest'
import { createErrorCapture, httpTransport } from 'vue-ballast'
import { distinctWord } from '../../support/words.js'
import { advance, areCollected, logged, sleep, startCapture } from '../support/app.js'

test.each([
  ['holding', { status: 429, headers: new Headers({ 'Retry-After': '3600' }) }, 1],
  ['down', { status: 503 }, 12],
])("a server's captures spare a destination that is %s, and each sends only its own", async (name, refusal, most) => {
  const [sent, captures] = [[], []]
  let answer = refusal
  for (let user = 0; user < 300; user++) {
    const send = ({ body }) => (sent.push([user, JSON.parse(body).reports[0].context.user]), answer)
    const errors = await startCapture({ transport: { name, send } })
    await errors.capture('x', { user }, { fingerprint: `${user}` })
    errors.flush(0)
    captures.push(errors)
  }
  await advance(60_000)
  expect(sent.splice(0).length).toBeLessThanOrEqual(most)
  answer = undefined
  expect(captures.filter(({ outbox }) => outbox.value.pending)).toHaveLength(250)
  while (sent.length < 5) await vi.advanceTimersToNextTimerAsync()
  expect(sent.filter(([by, about]) => by !== about)).toEqual([])
})

test.each(['json', 'sentry'])('in the format %s, one common fault does not crowd the rare ones out', async (format) => {
  const [arrived, references] = [[], new Set()]
  let requests = 0
  async function send({ body }) {
    requests++
    await sleep(100)
    if (format === 'json') return void arrived.push(...JSON.parse(body).reports)
    const { tags, extra, user, exception } = JSON.parse(body.split('\n')[2])
    arrived.push({ reference: tags.reference, count: extra.count, user, message: exception.values[0].value })
  }
  const common = new Error('The database is down')
  for (let request = 0; request < 2000; request++) {
    const errors = createErrorCapture({ transport: { name: `busy ${format}`, format, send } })
    errors.setUser({ id: `${request}` })
    references.add((await errors.capture(request % 100 === 99 ? `Rare ${distinctWord(request)}` : common)).reference)
    errors.flush().then(errors.dispose)
    await advance(2)
  }
  await advance(2000)

  const counts = new Map(arrived.map(({ reference, count }) => [reference, count]))
  expect(new Set(counts.keys())).toEqual(references)
  expect([
    new Set(arrived.map(({ message }) => message)).size,
    [...counts.values()].reduce((sum, count) => sum + count),
  ]).toEqual([21, 2000])
  expect(arrived.flatMap(({ message, user }) => (message === common.message && user ? user.id : []))).toEqual([
    '0',
    '1',
    '2',
  ])
  expect(requests).toBeLessThanOrEqual(30)
})

test('the first three of a fault go whole again in the next hour', async () => {
  const [users, common] = [[], new Error('The database is down')]
  const send = ({ body }) => void users.push(...JSON.parse(body).reports.flatMap(({ user }) => user?.id ?? []))
  for (let request = 0; request < 10; request++) {
    const errors = await startCapture({ transport: { name: 'hourly', send } })
    errors.setUser({ id: `${request}` })
    await errors.capture(common)
    await advance(request === 4 ? 3_600_000 : 1000)
  }
  expect(users.join()).toBe('0,1,2,5,6,7')
})

test("foldAfter says how many go whole, and neither a count nor a query holds a request's values", async () => {
  const reports = []
  const send = ({ body }) => void reports.push(...JSON.parse(body).reports)
  const error = new Error('No /find?q=parcel', { cause: Object.assign(new Error('Refused'), { account: 'ann' }) })
  for (let request = 0; request < 4; request++) {
    await (await startCapture({ transport: { name: 'folding', send }, foldAfter: 1 })).capture(error)
  }
  await advance(5000)
  expect(reports.map(({ count, message, causes }) => [count, message, causes[0].details])).toEqual([
    [1, 'No /find?q=[redacted]', { account: 'ann' }],
    [3, 'No /find?q=[redacted]', undefined],
  ])
})

test('a path cannot be sent to, and that is logged', async () => {
  const errors = await startCapture({ transport: httpTransport('/api/errors') })
  await errors.capture('x')
  await advance(1000)
  expect([errors.outbox.value.refused, logged().concat(console.warn.mock.calls).join()]).toEqual([
    1,
    expect.stringContaining('absolute'),
  ])
})

test.each([
  [true, { delivered: 1, refused: 0 }],
  [false, { delivered: 0, refused: 1 }],
])('after a 401, with renewsCredentials: %s', async (renewsCredentials, outbox) => {
  const send = vi.fn().mockReturnValueOnce({ status: 401 })
  const errors = await startCapture({ transport: { name: `renews ${renewsCredentials}`, renewsCredentials, send } })
  await errors.capture('x')
  await advance(10_000)
  expect(errors.outbox.value).toMatchObject(outbox)
})

async function failRequests(name, count, send) {
  const [captures, common] = [[], new Error('The database is down')]
  while (captures.length < count) {
    const errors = createErrorCapture({ transport: { name, send } })
    await errors.capture(common)
    captures.push(errors)
    await advance(10)
  }
  return captures
}

const countsIn = (send) => send.mock.calls.flatMap(([{ body }]) => JSON.parse(body).reports.map(({ count }) => count))

test('the flush of the last request to be counted waits for the count', async () => {
  const send = vi.fn()
  const captures = await failRequests('last', 150, send)
  const flushing = captures
    .at(-1)
    .flush()
    .then((isDrained) => [isDrained, countsIn(send).at(-1)])
  await advance(1000)
  expect(await flushing).toEqual([true, 147])
})

test('where each request awaits its flush, none is held up for a count', async () => {
  const [common, waits] = [new Error('The database is down'), []]
  for (let request = 0; request < 40; request++) {
    const errors = createErrorCapture({ transport: { name: 'each', send() {} } })
    await errors.capture(common)
    const start = Date.now()
    let isFlushed = false
    errors.flush().then(() => (isFlushed = true))
    while (!isFlushed) await advance(10)
    waits.push(Date.now() - start)
  }
  expect(Math.max(...waits)).toBe(10)
})

test("a final flush sends every request's reports and the counts, without waiting out the backoff", async () => {
  const send = vi.fn(() => ({ status: 503 }))
  await failRequests('ending', 20, send)
  send.mockClear().mockImplementation(() => {})
  const errors = createErrorCapture({ preload: false, transport: { name: 'ending', send } })
  const flushing = errors.flush(400, { final: true })
  await advance(400)
  expect([await flushing, countsIn(send).sort()]).toEqual([true, [1, 1, 1, 17]])
})

test("a transport runs in its own request's context, whichever request's turn it follows", async () => {
  const [storage, seen] = [new AsyncLocalStorage(), []]
  for (let user = 0; user < 20; user++) {
    const send = () => (seen.push(storage.getStore() === user), sleep(50))
    await storage.run(user, () =>
      createErrorCapture({ transport: { name: 'context', send } }).capture(distinctWord(user)),
    )
  }
  await advance(1000)
  expect(seen).toEqual(Array(20).fill(true))
})

test('a request whose reports have gone is not held', async () => {
  vi.useRealTimers()
  async function failRequest() {
    const transport = { name: 'released', send() {} }
    const errors = createErrorCapture({ transport })
    await errors.capture('x')
    await errors.flush()
    return new WeakRef(transport)
  }
  expect(await areCollected([await failRequest()])).toBe(true)
})
