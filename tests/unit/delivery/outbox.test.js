import { expect, onTestFinished, test, vi } from 'vitest'
import { httpTransport } from 'vue-ballast'
import fixture from '../../fixtures/outbox-v1.json'
import { distinctWord } from '../../support/words.js'
import { advance, fail, logged, mount, sleep, startCapture } from '../support/app.js'

const storedKeys = () =>
  Array.from({ length: localStorage.length }, (_, at) => localStorage.key(at)).filter((key) => /:\w{32}$/.test(key))

/** A server that does what `answer` says; its default is to accept. */
function server(answer) {
  const state = { answer, requests: [], received: [] }
  state.transport = {
    name: 'test',
    async send(request) {
      const { reports } = JSON.parse(request.body)
      state.requests.push({ ...request, reports, stored: storedKeys().length })
      const response = await state.answer?.(request)
      if (!response) state.received.push(...reports)
      return response
    },
  }
  return state
}

test('a report is stored, redacted, before it is sent, and leaves once accepted', async () => {
  const { transport, requests } = server(
    () => void expect(localStorage.getItem(storedKeys()[0])).toContain('token=[redacted]'),
  )
  const errors = await startCapture({ transport })
  const report = await errors.capture('token=abc')
  expect(errors.outbox.value.pending).toBe(1)
  await advance()
  expect(requests).toMatchObject([{ reports: [report], stored: 1, keepalive: true }])
  expect([storedKeys(), errors.outbox.value]).toMatchObject([[], { pending: 0, delivered: 1 }])
})

test.each([
  ['throws', () => fail()],
  ['hangs', () => new Promise(() => {})],
  ['answers 503', () => ({ status: 503 })],
  ['answers 429', () => new Response('', { status: 429 })],
])('while the transport %s the report waits, keeps its id, and causes no other', async (_, answer) => {
  const collector = server(answer)
  const errors = await startCapture({ transport: collector.transport })
  mount({ template: '<p/>' }, { plugins: [errors] })
  const { id } = await errors.capture('x')
  const flushing = errors.flush(100)
  await advance(30_000)
  expect(await flushing).toBe(false)
  collector.answer = undefined
  await advance(70_000)
  expect(collector.requests.length).toBeGreaterThan(2)
  expect(new Set(collector.requests.flatMap(({ reports }) => reports.map((report) => report.id)))).toEqual(
    new Set([id]),
  )
  expect([collector.received.length, errors.errorCount.value, logged()]).toEqual([1, 1, []])
})

test('a hung request is aborted', async () => {
  const { transport, requests } = server(() => new Promise(() => {}))
  await (await startCapture({ transport })).capture('x')
  await advance(10_000)
  expect(requests[0].signal.reason.name).toBe('TimeoutError')
})

test.each([
  'Tue, 01 Jan 2030 00:02:00 GMT',
  'Tue, 01 Jan 2030 00:02:00',
  'Tue Jan  1 00:02:00 2030',
  'Tuesday, 01-Jan-30 00:02:00 GMT',
  'Tue, 01 Jan 2030 01:02:00 +0100',
  '2030-01-01T00:02:00',
  '1893456120',
  '1893456120000',
  '120',
])('Retry-After: %s holds even a flush back, in any time zone', async (header) => {
  vi.stubEnv('TZ', 'America/Los_Angeles')
  onTestFinished(vi.unstubAllEnvs)
  vi.setSystemTime(new Date('2030-01-01T00:00:00Z'))
  const collector = server(() => new Response('', { status: 503, headers: { 'Retry-After': header } }))
  const errors = await startCapture({ transport: collector.transport })
  await errors.capture('x')
  await advance()
  collector.answer = undefined
  const flushing = errors.flush(Infinity)
  await advance(119_999)
  expect(collector.requests).toHaveLength(1)
  await advance(1)
  expect(await flushing).toBe(true)
})

test('a clock that is put back lengthens neither a hold nor the wait for a count', async () => {
  const collector = server(() => new Response('', { status: 429, headers: { 'Retry-After': '30' } }))
  const errors = await startCapture({ transport: collector.transport })
  for (const _ of [1, 2]) await errors.capture('x')
  await advance(500)
  collector.answer = undefined
  vi.setSystemTime(Date.now() - 3_600_000)
  await advance(29_500)
  expect(collector.received.map(({ count }) => count)).toEqual([1, 2])
})

test('coming back online ends the backoff', async () => {
  const collector = server(() => fail())
  await (await startCapture({ transport: collector.transport })).capture('x')
  await advance(20_000)
  collector.answer = undefined
  window.dispatchEvent(new Event('online'))
  await advance()
  expect(collector.received).toHaveLength(1)
})

test('a refusal is logged with its cause and counted', async () => {
  const errors = await startCapture({ transport: server(() => new Response('wrong key', { status: 403 })).transport })
  const { id } = await errors.capture('x')
  expect(await errors.flush()).toBe(true)
  expect(logged()).toEqual([`[vue-ballast] The server refused error report ${id}: HTTP 403 wrong key`])
  expect(errors.outbox.value).toMatchObject({ refused: 1, delivered: 0 })
})

test('a storm of 100,000 repeats costs a handful of requests, and the server learns the count', async () => {
  const { transport, requests, received } = server()
  const errors = await startCapture({ transport })
  for (let second = 0; second < 20; second++) {
    for (let count = 0; count < 5000; count++) errors.capture('storm')
    await advance(1000)
  }
  await advance(60_000)
  expect(requests.length).toBeLessThanOrEqual(5)
  expect(received.at(-1)).toMatchObject({ count: 100_000, reference: received[0].reference })
  expect([new Set(received.map(({ id }) => id)).size, vi.getTimerCount()]).toEqual([received.length, 0])
})

test('a report is still sent after it is cleared from the list or pushed out of it', async () => {
  const { transport, received } = server()
  const errors = await startCapture({ transport, maxReports: 1 })
  for (const error of ['x', 'y']) errors.capture(error)
  errors.clearErrors()
  await errors.flush()
  expect(received.map(({ message }) => message)).toEqual(['x', 'y'])
})

test('when the page hides, reports and counts are stored at once and go with keepalive', async () => {
  const { transport, requests } = server()
  const errors = await startCapture({ transport })
  for (const _ of [1, 2]) errors.capture('x')
  window.dispatchEvent(new Event('pagehide'))
  expect(storedKeys()).toHaveLength(2)
  await undefined
  expect(requests).toMatchObject([{ keepalive: true, reports: [{ count: 1 }, { count: 2 }] }])
})

test('what overflows is counted, and the rest arrives', async () => {
  const { transport, received } = server()
  const errors = await startCapture({ transport })
  for (let count = 0; count < 260; count++) errors.capture(distinctWord(count))
  await errors.flush()
  expect([received.length, errors.outbox.value.overflowed, logged()]).toEqual([
    250,
    10,
    [expect.stringContaining('is full')],
  ])
})

test('a version 1 outbox from an earlier visit is delivered whole', async () => {
  const [[key, text]] = Object.entries(fixture)
  localStorage.setItem(key, text)
  vi.setSystemTime(JSON.parse(text).storedAt + 60_000)
  const fetch = vi.fn(async () => ({ status: 200 }))
  vi.stubGlobal('fetch', fetch)
  await startCapture({ transport: httpTransport('/api/errors') })
  expect(JSON.parse(fetch.mock.calls[0][1].body)).toEqual({ version: 1, reports: [JSON.parse(text).report] })
  expect(storedKeys()).toEqual([])
})

test("one destination never gets another's reports", async () => {
  await (await startCapture({ transport: { name: 'other', send: () => fail() } })).capture('x')
  const { transport, requests } = server()
  await startCapture({ transport })
  await advance(60_000)
  expect([requests, storedKeys().length]).toEqual([[], 1])
})

test.each([
  [
    'full',
    () => vi.stubGlobal('localStorage', { length: 0, getItem: () => null, setItem: () => fail(), removeItem() {} }),
  ],
  [
    'blocked',
    () => vi.stubGlobal('localStorage', new Proxy({}, { get: (_, key) => (key === 'clear' ? undefined : fail()) })),
  ],
  ['cleared', () => setTimeout(() => localStorage.clear(), 100)],
])('with the storage %s, delivery carries on in memory', async (_, spoil) => {
  spoil()
  const send = vi.fn(() => fail())
  const errors = await startCapture({ transport: { name: 'x', send } })
  await errors.capture('x')
  await advance(5000)
  send.mockImplementation(() => {})
  expect([await errors.flush(), errors.outbox.value.delivered]).toEqual([true, 1])
})

test('a transport may itself capture, and flush checks its timeout', async () => {
  const collector = server(() => void errors.capture('inside'))
  const errors = await startCapture({ transport: collector.transport })
  await errors.capture('x')
  await advance()
  expect(collector.received.map(({ message }) => message)).toEqual(['x', 'inside'])
  expect(() => errors.flush(-1)).toThrow('timeout must be')
})

test('a tab that holds the lock sends again without waiting for itself, and then lets go', async () => {
  let [queue, holders] = [Promise.resolve(), 0]
  const request = (_name, _options, hold) => (queue = queue.then(() => (holders++, hold())).then(() => holders--))
  vi.stubGlobal('navigator', { locks: { request } })
  const { transport, received } = server()
  const errors = await startCapture({ transport })
  for (const message of ['first', 'second']) {
    await errors.capture(message)
    await advance(1)
  }
  expect([received.length, holders]).toEqual([2, 1])
  await advance(100)
  expect(holders).toBe(0)
})

test('with storage nearly full, a large report does not keep small ones out', async () => {
  const disk = localStorage
  const setItem = (key, value) => (value.length > 2000 ? fail() : disk.setItem(key, value))
  vi.stubGlobal(
    'localStorage',
    new Proxy({}, { get: (_, key) => (key === 'setItem' ? setItem : (disk[key]?.bind?.(disk) ?? disk[key])) }),
  )
  const errors = await startCapture({ transport: server(() => fail()).transport })
  errors.capture('large', Object.fromEntries([...'abcdef'].map((key) => [key, 'word '.repeat(150)])))
  errors.capture('small')
  await advance()
  expect(storedKeys().map((key) => JSON.parse(disk.getItem(key)).report.message)).toEqual(['small'])
  expect(errors.outbox.value.pending).toBe(2)
})

const hang = () => new Promise(() => {})

test.each([
  { format: 'sentry', minutes: 30, answers: [hang], isResent: true },
  { format: 'sentry', minutes: 61, answers: [hang], isResent: false },
  { format: 'json', minutes: 61, answers: [hang], isResent: true },
  { format: 'sentry', minutes: 61, answers: [hang], onLine: false, isResent: true },
  { format: 'sentry', minutes: 61, answers: [fail, hang], isResent: true },
  { format: 'sentry', minutes: 61, answers: [() => sleep(1).then(fail)], isResent: true },
])('a report that left as the page closed: %o', async ({ format, minutes, answers, onLine = true, isResent }) => {
  vi.stubGlobal('navigator', { onLine })
  vi.stubGlobal(
    'Request',
    Object.assign(function () {}, { prototype: { keepalive: false } }),
  )
  const closing = await startCapture({ transport: { name: 'test', format, send: () => answers.shift()() } })
  await closing.capture('x')
  await advance()
  window.dispatchEvent(new Event('pagehide'))
  await advance(2)
  vi.clearAllTimers()

  vi.setSystemTime(Date.now() + minutes * 60_000)
  const send = vi.fn()
  await startCapture({ transport: { name: 'test', format, send } })
  await advance(1000)
  expect([send.mock.calls.length, storedKeys()]).toEqual([Number(isResent), []])
})
