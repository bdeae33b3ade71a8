// Steering a queue that is at work.
import { expect, test, vi } from 'vitest'
import { reactive, ref, watch } from 'vue'
import { createTaskScheduler } from 'vue-ballast'
import { advance, deferred, fail, sleep } from '../support/app.js'
import { counters, never, timeline } from '../support/tasks.js'

test.each([
  [0, 1],
  [1, 0],
])('shared work goes on when caller %i leaves, and stops when caller %i does too', async (first, last) => {
  const scheduler = createTaskScheduler()
  const controllers = [new AbortController(), new AbortController()]
  let work
  const calls = controllers.map(({ signal }) =>
    scheduler.addTask((context) => ((work = context.signal), never()), { key: 'k', signal }),
  )
  controllers[first].abort('first')
  await expect(calls[first]).rejects.toBe('first')
  expect([work.aborted, counters(scheduler)]).toEqual([false, { total: 1, running: 1 }])
  controllers[last].abort('last')
  await expect(calls[last]).rejects.toBe('last')
  expect([work.reason, counters(scheduler)]).toEqual(['last', { cancelled: 1 }])
})

test('waiting work that its first caller has left still runs for the second', async () => {
  const { addTask, run } = createTaskScheduler({ autoStart: false })
  const controller = new AbortController()
  addTask(() => 'done', { key: 'k', signal: controller.signal })
  const second = addTask(never, { key: 'k' })
  controller.abort()
  run()
  expect(await second).toBe('done')
})

test('sharing raises a priority and never lowers it, and setPriority does both', async () => {
  const { addTask, run, setPriority, onIdle } = createTaskScheduler({ autoStart: false })
  const { instant, notes } = timeline()
  for (const key of 'abcd') addTask(instant(key), { key })
  addTask(never, { key: 'd', priority: 9 })
  addTask(never, { key: 'd', priority: -9 })
  expect([setPriority('a', -1), setPriority(3, 1), setPriority('z', 1), setPriority(77, 1)]).toEqual([
    true,
    true,
    false,
    false,
  ])
  run()
  await onIdle()
  expect(notes).toEqual(['d@0', 'c@0', 'b@0', 'a@0'])
  expect(() => setPriority(1, NaN)).toThrow('priority must be')
})

test('cancelTask takes an id or a key, and ends the work for all its callers', async () => {
  const scheduler = createTaskScheduler()
  const { addTask, cancelTask } = scheduler
  const calls = [
    addTask(never),
    ...['queue', 'queue', 'share'].map((onDuplicate) => addTask(never, { key: '1', onDuplicate })),
  ]
  expect([cancelTask('1'), cancelTask('1'), counters(scheduler)]).toEqual([
    true,
    false,
    { total: 1, running: 1, cancelled: 2 },
  ])
  expect([cancelTask(1), cancelTask(1)]).toEqual([true, false])
  for (const call of calls) await expect(call).rejects.toMatchObject({ name: 'AbortError' })
  expect(() => cancelTask()).toThrow('idOrKey must be')
})

test('resetCounters forgets only finished tasks', async () => {
  const scheduler = createTaskScheduler()
  await Promise.allSettled([scheduler.addTask(() => {}), scheduler.addTask(() => fail())])
  scheduler.addTask(never)
  scheduler.resetCounters()
  expect([counters(scheduler), scheduler.progress.value]).toEqual([{ total: 1, running: 1 }, 0])
})

test('onWaitingBelow keeps a producer just ahead, and lets it go on dispose', async () => {
  const { addTask, onWaitingBelow, waitingTasks, completedTasks, pause, dispose } = createTaskScheduler({
    concurrency: 2,
  })
  let most = 0
  for (let count = 0; count < 1000; count++) {
    await onWaitingBelow(5)
    addTask(async () => await Promise.all([1, 2].map(async () => await undefined)))
    most = Math.max(most, waitingTasks.value)
  }
  expect([most, completedTasks.value > 990]).toEqual([5, true])
  pause()
  addTask(never)
  const waiting = onWaitingBelow(1)
  dispose()
  await waiting
  expect(() => onWaitingBelow(0)).toThrow('count must be')
})

test.each([
  ['at once', () => 1000],
  ['from the body', () => sleep(20).then(() => 980)],
])('after a 429 whose wait is read %s, only the tasks in flight reach the server', async (_, delay) => {
  const holdQueue = ({ status }) => status === 429
  const { addTask, isRateLimited, completedTasks } = createTaskScheduler({
    concurrency: 4,
    retry: { retries: 2, delay, holdQueue },
  })
  const opensAt = performance.now() + 1000
  let refused = 0
  for (let count = 0; count < 40; count++) {
    const isRefused = () => count === 0 && performance.now() < opensAt
    addTask(
      () => (
        (refused += performance.now() < opensAt),
        sleep(10 + count).then(() => isRefused() && fail({ status: 429 }))
      ),
    )
  }
  await advance(1009)
  expect([refused, completedTasks.value, isRateLimited.value]).toEqual([4, 3, true])
  await advance(1000)
  expect([completedTasks.value, isRateLimited.value]).toEqual([40, false])
})

test.each(['cancelled', 'given up'])('a hold ends when its task is %s', async (way) => {
  const { addTask, cancelTask } = createTaskScheduler()
  const answer = deferred()
  addTask(() => fail(), { retry: { retries: 1, holdQueue: true, when: () => answer.promise } })
  const next = addTask(() => 'next')
  await advance()
  if (way === 'cancelled') cancelTask(1)
  else answer.resolve(false)
  expect(await next).toBe('next')
})

test('a retry whose turn comes after maxTime fails with its last error', async () => {
  const { addTask } = createTaskScheduler()
  const task = vi.fn(() => fail('last'))
  const late = addTask(task, { retry: { retries: 5, delay: 10, maxTime: 50 } })
  addTask(() => sleep(51))
  await advance(51)
  await expect(late).rejects.toBe('last')
  expect(task).toHaveBeenCalledOnce()
})

test('isRateLimited is true only while a task waits for the window', async () => {
  const { addTask, isRateLimited } = createTaskScheduler({ concurrency: 9, rateLimit: { limit: 1, interval: 100 } })
  const seen = []
  watch(isRateLimited, (flag) => seen.push(`${flag}`), { flush: 'sync' })
  addTask(never)
  expect(seen).toEqual([])
  addTask(never)
  await advance(100)
  expect(seen).toEqual(['true', 'false'])
})

test.each(['listener', 'watcher'])(
  'the rate limit and the timeout count from the call, after a slow %s',
  async (kind) => {
    const scheduler = createTaskScheduler({ concurrency: 9, timeout: 50, rateLimit: { limit: 1, interval: 100 } })
    const { lasting, notes } = timeline()
    let costs = [40]
    const dawdle = () => costs.splice(0).forEach((time) => vi.advanceTimersByTime(time))
    if (kind === 'listener') scheduler.onTask(({ type }) => type === 'started' && dawdle())
    else watch(scheduler.runningTasks, dawdle, { flush: 'sync' })
    for (const name of 'ab') scheduler.addTask(lasting(name, 45))
    await advance(200)
    expect([notes, counters(scheduler)]).toEqual([['a+@40', 'a-@85', 'b+@140', 'b-@185'], { total: 2, completed: 2 }])
  },
)

test('a rate limit that is widened still counts the earlier starts', async () => {
  const rateLimit = ref({ limit: 2, interval: 10 })
  const { addTask } = createTaskScheduler({ rateLimit })
  const { instant, notes } = timeline()
  for (const name of 'abc') await Promise.all([addTask(instant(name)), advance(100)])
  rateLimit.value = { limit: 3, interval: 1000 }
  for (const name of 'de') addTask(instant(name))
  await advance(1000)
  expect(notes).toEqual(['a@0', 'b@100', 'c@200', 'd@1000', 'e@1100'])
})

test('the context keeps its signal when it is spread or made reactive', () => {
  const { addTask, cancelAll } = createTaskScheduler({ concurrency: 2 })
  const signals = []
  for (const copy of [(context) => ({ ...context }), reactive])
    addTask((context) => (signals.push(copy(context).signal), never()))
  cancelAll()
  expect(signals.map((signal) => signal.aborted)).toEqual([true, true])
})

test.each([{ factor: 0.5 }, { maxTime: -1 }, { holdQueue: 'yes' }])('retry options %o are refused by name', (retry) =>
  expect(() => createTaskScheduler({ retry: { retries: 1, ...retry } })).toThrow(`retry.${Object.keys(retry)[0]}`),
)
