import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { createTaskScheduler, QueueFullError } from 'vue-ballast'
import { advance, fail, logged, sleep } from '../support/app.js'
import { counters, never, timeline } from '../support/tasks.js'

function addSuccessFailureSuccess({ addTask }) {
  return [() => sleep(100), () => sleep(100).then(() => fail()), () => sleep(100)].map((task) => addTask(task))
}

test('a 1000 ms task, then a 500 ms task, finish in that order', async () => {
  const { addTask } = createTaskScheduler()
  const { lasting, notes } = timeline()
  addTask(lasting('a', 1000))
  addTask(lasting('b', 500))
  await advance(1500)
  expect(notes).toEqual(['a+@0', 'a-@1000', 'b+@1000', 'b-@1500'])
})

test('a task with delay 2000 starts at 2000 and not before, and a later one waits its turn', async () => {
  const { addTask, isRunning, isIdle } = createTaskScheduler()
  const { instant, notes } = timeline()
  addTask(instant('a'), 2000)
  addTask(instant('b'))
  await advance(1999)
  expect([notes, isRunning.value, isIdle.value]).toEqual([[], false, false])
  await advance(1)
  expect(notes).toEqual(['a@2000', 'b@2000'])
})

test('success, failure, success ends idle with 2 completed of 3 and one log line', async () => {
  const scheduler = createTaskScheduler()
  addSuccessFailureSuccess(scheduler)
  await advance(300)
  expect(counters(scheduler)).toEqual({ total: 3, completed: 2, failed: 1 })
  expect([scheduler.isIdle.value, scheduler.progress.value, logged()]).toEqual([true, 1, ['Task failed:']])
})

test('clearQueue straight after adding lets only the first finish', async () => {
  const scheduler = createTaskScheduler()
  const [, second] = addSuccessFailureSuccess(scheduler)
  scheduler.clearQueue()
  await advance(300)
  expect(counters(scheduler)).toEqual({ total: 1, completed: 1, cancelled: 2 })
  await expect(second).rejects.toMatchObject({ name: 'AbortError' })
  expect(logged()).toEqual([])
})

test('a task starts inside addTask, and the counters are right when it returns', () => {
  const scheduler = createTaskScheduler()
  const task = vi.fn(never)
  expect([counters(scheduler), scheduler.progress.value]).toEqual([{}, 0])
  scheduler.addTask(task)
  scheduler.addTask(task)
  expect(task.mock.calls.map(([{ attempt }]) => attempt)).toEqual([1])
  expect(counters(scheduler)).toEqual({ total: 2, running: 1, waiting: 1 })
})

test('higher priority goes first, and others pass a task with startAfter', async () => {
  const { addTask, run } = createTaskScheduler({ autoStart: false })
  const { instant, notes } = timeline()
  addTask(instant('late'), { startAfter: 50, priority: 9 })
  for (const [name, priority] of Object.entries({ a: 0, b: 0.5, c: -Infinity, d: 0.5, e: Infinity })) {
    addTask(instant(name), { priority })
  }
  run()
  await advance(50)
  expect(notes).toEqual(['e@0', 'b@0', 'd@0', 'a@0', 'c@0', 'late@50'])
})

test('without autoStart, run works until idle, and does nothing while empty or paused', async () => {
  const scheduler = createTaskScheduler({ autoStart: false })
  scheduler.run()
  scheduler.addTask(() => void scheduler.addTask(() => {}))
  scheduler.pause()
  scheduler.run()
  scheduler.resume()
  await advance()
  expect(counters(scheduler)).toEqual({ total: 1, waiting: 1 })
  scheduler.run()
  await scheduler.onIdle()
  scheduler.addTask(() => {})
  expect(counters(scheduler)).toEqual({ total: 3, completed: 2, waiting: 1 })
})

test('pause lets running tasks finish and starts no more', async () => {
  const { addTask, pause, resume, isPaused } = createTaskScheduler()
  const { lasting, notes } = timeline()
  addTask(lasting('a', 10))
  addTask(lasting('b', 10))
  pause()
  await advance(100)
  expect(isPaused.value).toBe(true)
  resume()
  expect(notes).toEqual(['a+@0', 'a-@10', 'b+@100'])
})

test('concurrency is live, and a bad value leaves the last good one', () => {
  const concurrency = ref(1)
  const { addTask, runningTasks } = createTaskScheduler({ concurrency })
  for (let count = 0; count < 9; count++) addTask(never)
  const running = [3, 0, Infinity].map((value) => ((concurrency.value = value), runningTasks.value))
  expect(running).toEqual([3, 3, 9])
  expect(logged()).toEqual([expect.stringContaining('concurrency must be')])
})

test('the rate limit is a live sliding window, and a cancelled task spends none of it', async () => {
  const rateLimit = ref({ limit: 2, interval: 100 })
  const { addTask } = createTaskScheduler({ concurrency: Infinity, rateLimit })
  const { instant, notes } = timeline()
  const controller = new AbortController()
  addTask(instant('a'))
  await advance(60)
  addTask(instant('b'))
  addTask(instant('x'), { signal: controller.signal })
  for (const name of 'cdef') addTask(instant(name))
  controller.abort()
  await advance(110)
  rateLimit.value = undefined
  expect(notes).toEqual(['a@0', 'b@60', 'c@100', 'd@160', 'e@170', 'f@170'])
})

test('past maxWaiting, addTask rejects and changes nothing', async () => {
  const scheduler = createTaskScheduler({ maxWaiting: 1 })
  scheduler.addTask(never)
  scheduler.addTask(never)
  await expect(scheduler.addTask(never)).rejects.toBeInstanceOf(QueueFullError)
  expect(counters(scheduler)).toEqual({ total: 2, running: 1, waiting: 1 })
})

test('a key shares, replaces or queues', async () => {
  const { addTask } = createTaskScheduler({ concurrency: 9 })
  const { lasting, notes } = timeline()
  const shared = [1, 2].map((value) => addTask(() => sleep(5).then(() => value), { key: 's' }))
  const replaced = addTask(never, { key: 'r' })
  addTask(lasting('r', 1), { key: 'r', onDuplicate: 'replace' })
  for (const name of 'ab') addTask(lasting(name, 10), { key: 'q', onDuplicate: 'queue' })
  await advance(20)
  expect(await Promise.all(shared)).toEqual([1, 1])
  await expect(replaced).rejects.toMatchObject({ name: 'AbortError' })
  expect(notes).toEqual(['r+@0', 'a+@0', 'r-@1', 'a-@10', 'b+@10', 'b-@20'])
})

test('keys that differ only in lone surrogates stay apart', async () => {
  const { addTask } = createTaskScheduler()
  const keys = ['\ud800', '\ud801', '', '__proto__']
  expect(await Promise.all(keys.map((key) => addTask(() => key, { key })))).toEqual(keys)
})
