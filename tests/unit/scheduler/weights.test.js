import { expect, test } from 'vitest'
import { ref, watch } from 'vue'
import { createTaskScheduler, httpRetry, useTaskList } from 'vue-ballast'
import { advance, deferred, fail, sleep } from '../support/app.js'
import { never } from '../support/tasks.js'

const reaching =
  (fraction) =>
  ({ progress }) => (progress(fraction), never())

test('workProgress goes by size and by running tasks, where progress counts tasks', async () => {
  const { addTask, progress, workProgress } = createTaskScheduler({ concurrency: 5 })
  for (let count = 0; count < 4; count++) addTask(() => {}, { size: 10 })
  addTask(reaching(0.25), { size: 960 })
  await advance()
  expect([progress.value, workProgress.value]).toEqual([0.8, 0.28])
})

test('a task with no options moves it too, and a watcher sees each step', async () => {
  const { addTask, workProgress } = createTaskScheduler()
  const seen = []
  watch(workProgress, (value) => seen.push(value), { flush: 'sync' })
  addTask(async ({ progress }) => {
    for (const fraction of [0.5, 0.25, 0.9]) await sleep(1).then(() => progress(fraction))
  })
  await advance(10)
  expect(seen).toEqual([0.5, 0.9, 1])
})

test('it does not go back for a cancellation, and does for a retry', async () => {
  const { addTask, cancelTask, workProgress } = createTaskScheduler({ concurrency: 2 })
  const upload = deferred()
  addTask(reaching(0.5), { size: 100, key: 'first' })
  addTask(({ progress }) => (progress(0.25), upload.promise), { size: 200, retry: 1 })
  await advance()
  const seen = [workProgress.value]
  cancelTask('first')
  seen.push(workProgress.value)
  upload.reject(new Error('x'))
  await advance()
  expect([...seen, workProgress.value]).toEqual([1 / 3, 0.4, 0.2])
})

test("it starts again with resetCounters and a row's retry, and ends at 1 for empty files", async () => {
  const scheduler = createTaskScheduler({ onError() {} })
  const { addTask, resetCounters, workProgress } = scheduler
  const { tasks } = useTaskList(scheduler)
  let tries = 0
  addTask(() => {}, { size: 1 })
  addTask(() => (tries++ ? sleep(5) : fail()), { size: 3 })
  await advance()
  const seen = [workProgress.value]
  tasks.value[1].retry()
  seen.push(workProgress.value)
  await advance(5)
  resetCounters()
  seen.push(workProgress.value)
  await addTask(() => {}, { size: 0 })
  expect([...seen, workProgress.value]).toEqual([1, 0.25, 0, 1])
})

const rateLimit = { limit: 100, interval: 1000 }

test.each([
  ['the scheduler', { rateLimit }, {}],
  ['a group', { groups: { rateLimit } }, { group: 'api' }],
])(
  'starts take their cost from the rate limit of %s, and cheap ones do not pass a costly one',
  async (_, limits, more) => {
    const { addTask } = createTaskScheduler({ concurrency: 9, ...limits })
    const [origin, starts] = [Date.now(), []]
    for (const cost of [60, 30, 100, 1, 0.5]) addTask(() => starts.push([cost, Date.now() - origin]), { cost, ...more })
    expect(() => addTask(never, { cost: 101, ...more })).toThrow(
      'cost must be at most the rate limit of 100; received 101',
    )
    await advance(5000)
    expect(starts.join(' ')).toBe('60,0 30,0 100,1000 1,2000 0.5,2000')
  },
)

test('a task that a lowered limit can no longer hold still runs, alone in its window', async () => {
  const limit = ref(100)
  const { addTask, isIdle } = createTaskScheduler({ rateLimit: () => ({ limit: limit.value, interval: 1000 }) })
  for (const cost of [80, 80]) addTask(() => {}, { cost })
  limit.value = 10
  await advance(1000)
  expect(isIdle.value).toBe(true)
})

test.each(['size', 'cost'].flatMap((name) => [-1, NaN, Infinity, '1'].map((value) => [name, value])))(
  'a %s of %s is refused',
  (name, value) => expect(() => createTaskScheduler().addTask(never, { [name]: value })).toThrow(name),
)

const tooMany = (seconds) => () => fail(new Response(null, { status: 429, headers: { 'Retry-After': seconds } }))

test('behind a hold that is longer than its maxTime a task fails, and says why; others wait', async () => {
  const { addTask } = createTaskScheduler({ onError() {} })
  const limited = (maxTime) => addTask(() => 'ran', { retry: { retries: 1, maxTime } }).catch((error) => error)
  addTask(tooMany('60'), { retry: httpRetry(0) })
  const outcomes = [addTask(() => 'ran'), limited(59_000), limited(61_000)]
  await advance(30_000)
  outcomes.push(limited(29_000), limited(31_000))
  await advance(30_000)
  const held = { name: 'TimeoutError', message: expect.stringMatching(/held.*maxTime of \d9000 ms/) }
  expect(await Promise.all(outcomes)).toMatchObject(['ran', held, 'ran', held, 'ran'])
})

test('maxTime counts from the first attempt, even if that has failed offline', async () => {
  const online = ref(true)
  const { addTask } = createTaskScheduler({ online, onError() {} })
  let attempts = 0
  const work = () => (attempts++ || (online.value = false), fail())
  addTask(work, { retry: { retries: 99, maxTime: 1000, delay: 400, factor: 1, jitter: false } })
  await advance(900)
  online.value = true
  await advance(5000)
  expect(attempts).toBe(2)
})
