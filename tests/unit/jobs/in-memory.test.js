// @vitest-environment node
// As on a server, with the virtual clock. tests/browser/jobs.test.js has storage and tabs.
import { expect, onTestFinished, test, vi } from 'vitest'
import { reactive, ref } from 'vue'
import { createJobQueue } from 'vue-ballast/jobs'
import { advance, fail, logged, sleep } from '../support/app.js'
import { never } from '../support/tasks.js'

function start(work, options) {
  const jobs = createJobQueue({ name: 'notes', handlers: { work }, ...options })
  onTestFinished(jobs.dispose)
  const rows = () => jobs.rows.value.map(({ label, state, attempt }) => `${label} ${state} ${attempt}`)
  return { ...jobs, rows, put: (label, more) => jobs.add('work', label, { label, ...more }) }
}

const busy = () => fail(new Response(null, { status: 503 }))

test('a job runs in memory, under one id in every attempt, and isDurable says so', async () => {
  const seen = []
  const { put, isDurable, rows } = start((text, { id, attempt }) =>
    seen.push([id, attempt]) < 3 ? busy() : `${text}!`,
  )
  const { id, done } = await put('hi')
  await advance(1000)
  expect([await done, seen, isDurable.value, rows()]).toEqual(['hi!', [1, 2, 3].map((n) => [id, n]), false, []])
})

test('by default even a POST gets ten retries, and a bug gets none', async () => {
  const lost = Object.assign(new Error('Network Error'), { config: { method: 'post' } })
  const { put, rows } = start((label) => fail(label === 'lost' ? lost : new TypeError('x')))
  const [{ done }] = [await put('lost'), await put('bug')]
  await advance(300_000)
  expect([rows(), logged()]).toEqual([['lost failed 11', 'bug failed 1'], Array(2).fill('Task "work" failed:')])
  await expect(done).rejects.toBe(lost)
})

test('a group and a key each keep their order through a backoff and a failure, while others pass', async () => {
  const ran = []
  const onError = vi.fn()
  const work = (label) => (ran.push(label), label === 'first' ? busy() : sleep(1))
  const { put, rows, cancel, retry } = start(work, { concurrency: 9, retry: 1, onError })
  const { id } = await put('first', { group: 'g', key: 'k' })
  for (const [label, more] of Object.entries({
    'same group': { group: 'g' },
    'same key': { key: 'k' },
    other: { group: 'k' },
  }))
    await put(label, more)
  await advance(1000)
  expect([ran, rows()]).toEqual([
    ['first', 'other', 'first'],
    ['first failed 2', 'same group waiting 0', 'same key waiting 0'],
  ])
  expect([onError.mock.calls, logged()]).toEqual([[[expect.any(Response), expect.objectContaining({ id })]], []])
  expect([await retry('none'), await cancel('none'), await cancel(id)]).toEqual([false, false, true])
  await advance(10)
  expect([ran.slice(3), rows()]).toEqual([['same group', 'same key'], []])
})

test('priorities, the rate limit and the timeout are the scheduler’s', async () => {
  const [origin, ran] = [Date.now(), []]
  const work = (label) => (ran.push(`${label}@${Date.now() - origin}`), never())
  const limits = { rateLimit: { limit: 1, interval: 100 }, timeout: 10, retry: 0, onError() {} }
  const { put, pause, resume } = start(work, limits)
  pause()
  await Promise.all([put('low'), put('high', { priority: 1 })])
  await advance()
  resume()
  await advance(200)
  expect(ran).toEqual(['high@0', 'low@100'])
})

test('cancel and dispose abort the attempt, in silence', async () => {
  const signals = []
  const { put, cancel, dispose } = start((_, { signal }) => (signals.push(signal), never()))
  const jobs = [await put('one'), await put('two')]
  await advance()
  await cancel(jobs[0].id)
  await advance()
  dispose()
  const errors = await Promise.all(jobs.map(({ done }) => done.catch(({ name }) => name)))
  expect([signals.map(({ aborted }) => aborted), errors, logged()]).toEqual([
    [true, true],
    ['AbortError', 'AbortError'],
    [],
  ])
  await expect(put('late')).rejects.toThrow('disposed')
})

test('refs and proxies are unwrapped at any depth, and cycles, maps and dates are kept', async () => {
  const note = reactive({ title: ref('a'), at: new Date(5), seen: new Set([reactive({ by: 1 })]) })
  const payload = { notes: [note], byId: new Map([[1, note]]), ...JSON.parse('{"__proto__":1}') }
  payload.self = payload
  const { add } = start((given) => given)
  const got = await (await add('work', payload)).done
  expect(got.notes).toEqual([{ title: 'a', at: new Date(5), seen: new Set([{ by: 1 }]) }])
  expect([got.self === got, got.byId.get(1) === got.notes[0], Object.hasOwn(got, '__proto__')]).toEqual([
    true,
    true,
    true,
  ])
})

test.each([
  [['work', { save() {} }], /payload cannot be stored: .*save.*could not be cloned/],
  [['toString', 1], 'kind must be one of work'],
  [['work', 1, { onDuplicate: 'share' }], 'onDuplicate'],
  [['work', 1, { group: 7 }], 'group'],
  [['work', 1, { size: -1 }], 'size'],
])('add(%j) is refused', async (given, message) => {
  const { add, rows } = start(never)
  await expect(add(...given)).rejects.toThrow(message)
  expect(rows()).toEqual([])
})

test.each([{ name: '' }, { handlers: { work: 1 } }, { concurrency: 0 }, { retry: -1 }, { online: 1 }])(
  'the options %j are refused',
  (options) => expect(() => start(never, options)).toThrow(Object.keys(options)[0]),
)
