import { expect, test, vi } from 'vitest'
import { nextTick, watch, watchEffect } from 'vue'
import { createTaskScheduler } from 'vue-ballast'
import { advance, areCollected, fail, sleep } from '../support/app.js'
import { seededRandom } from '../../support/random.js'
import { counters, never } from '../support/tasks.js'

test.each([1, 2, 3, 4, 5, 6, 7, 8])('user code may call back or throw at any moment (seed %i)', async (seed) => {
  const random = seededRandom(seed)
  const pick = (items) => items[Math.floor(random() * items.length)]
  const scheduler = createTaskScheduler({ concurrency: 3, onError: () => meddle() })
  const controllers = []
  const endings = new Map()
  const broken = []
  let [added, settled, budget] = [0, 0, 1500]

  function add() {
    const controller = new AbortController()
    controllers.push(controller)
    added++
    const task = ({ signal }) => {
      signal.addEventListener('abort', () => act())
      meddle()
      return pick([() => {}, () => sleep(5), never, () => fail()])()
    }
    const options = {
      signal: controller.signal,
      timeout: 20,
      delay: pick([0, 0, 3]),
      key: pick([undefined, 'a', 'b']),
      onDuplicate: pick(['share', 'replace', 'queue']),
      retry: { retries: 1, when: () => (meddle(), true), delay: () => (meddle(), 2) },
    }
    scheduler
      .addTask(task, options)
      .catch(() => {})
      .then(() => settled++)
  }
  function act() {
    const { total = 0, waiting = 0, running = 0, completed = 0, failed = 0 } = counters(scheduler)
    if (total !== waiting + running + completed + failed || running > 3) broken.push(counters(scheduler))
    if (budget-- <= 0 || random() < 0.6) return
    const { pause, resume, clearQueue, cancelAll } = scheduler
    pick([add, add, add, add, add, pause, resume, resume, clearQueue, cancelAll, () => pick(controllers)?.abort()])()
  }
  function meddle() {
    act()
    if (random() < 0.1) fail()
  }

  scheduler.onTask(meddle)
  scheduler.onTask(({ type, task }) => {
    const isEnd = ['completed', 'failed', 'cancelled'].includes(type)
    if (type !== 'added' && endings.get(task.id) !== false) broken.push(`${task.id} ${type}`)
    endings.set(task.id, isEnd)
  })
  watch([scheduler.waitingTasks, scheduler.runningTasks], meddle, { flush: 'sync' })
  while (budget > 0) {
    add()
    await advance(4)
  }
  scheduler.resume()
  await advance(60_000)
  expect(broken).toEqual([])
  expect([settled, scheduler.isIdle.value, vi.getTimerCount()]).toEqual([added, true, 0])
  expect(new Set(endings.values())).toEqual(new Set([true]))
})

test('addTask inside a watchEffect does not subscribe it to the counters', async () => {
  const { addTask, totalTasks, onIdle } = createTaskScheduler()
  const effect = vi.fn(() => void addTask(() => totalTasks.value))
  watchEffect(effect)
  await addTask(() => {})
  await onIdle()
  await nextTick()
  expect(effect).toHaveBeenCalledOnce()
})

test('a long chain of tasks that each add the next does not overflow the stack', async () => {
  const { addTask, onIdle, completedTasks } = createTaskScheduler({ concurrency: Infinity })
  const chain = (left) => addTask(() => void (left > 1 && chain(left - 1)))
  chain(20_000)
  await onIdle()
  expect(completedTasks.value).toBe(20_000)
})

test('a hundred thousand tasks can be cancelled at once', () => {
  const scheduler = createTaskScheduler()
  for (let count = 0; count < 100_000; count++) scheduler.addTask(never)
  scheduler.cancelAll()
  expect(counters(scheduler)).toEqual({ cancelled: 100_000 })
})

test('settled tasks and their results are released', async () => {
  vi.useRealTimers()
  const scheduler = createTaskScheduler({ onError() {} })
  const { signal } = new AbortController()
  const weakRefs = []
  const watched = (value) => (weakRefs.push(new WeakRef(value)), value)
  scheduler.addTask(
    watched(() => watched({})),
    { key: 'k', signal },
  )
  scheduler.addTask(watched(() => Promise.reject(watched({}))))
  await scheduler.onIdle()
  scheduler.addTask(never)
  expect([weakRefs.length, await areCollected(weakRefs)]).toEqual([4, true])
})

test.each([
  [{ delay: NaN }, RangeError, /delay must be a finite number, 0 or more; received NaN/],
  [-1, RangeError, /delay .* -1/],
  [{ startAfter: Infinity }, RangeError, /startAfter .* Infinity/],
  [{ timeout: 0 }, RangeError, /timeout .* 0/],
  [{ priority: '1' }, TypeError, /priority .* "1"/],
  [{ retry: 1.5 }, RangeError, /retry .* 1.5/],
  [{ retry: {} }, TypeError, /retry.retries/],
  [{ signal: {} }, TypeError, /signal must be an AbortSignal/],
  [{ key: 1 }, TypeError, /key .* 1/],
  [{ onDuplicate: 'drop' }, TypeError, /onDuplicate .* "drop"/],
  [null, TypeError, /task options .* null/],
])('task options %o are refused by name', (options, Kind, message) => {
  const scheduler = createTaskScheduler()
  expect(() => scheduler.addTask(never, options)).toThrow(Kind)
  expect(() => scheduler.addTask(never, options)).toThrow(message)
  expect(counters(scheduler)).toEqual({})
})

test.each([
  { concurrency: 0 },
  { concurrency: 1.5 },
  { maxWaiting: -1 },
  { rateLimit: { limit: 1 } },
  { autoStart: 1 },
])('scheduler options %o are refused by name', (options) =>
  expect(() => createTaskScheduler(options)).toThrow(Object.keys(options)[0]),
)

test('a promise in place of a task is refused, and an unknown option is a warning', () => {
  const { addTask } = createTaskScheduler({ concurency: 2 })
  expect(() => addTask(Promise.resolve())).toThrow('task must be a function')
  expect(console.warn.mock.calls).toEqual([[expect.stringContaining('"concurency"')]])
})
