import { expect, test, vi } from 'vitest'
import { createTaskScheduler } from 'vue-ballast'
import { advance, deferred, fail, logged } from '../support/app.js'
import { counters, never, timeline } from '../support/tasks.js'

test.each([undefined, null, 0, '', false, NaN])('%s is an ordinary result and an ordinary rejection', async (value) => {
  const scheduler = createTaskScheduler()
  const outcomes = await Promise.allSettled([
    scheduler.addTask(() => value),
    scheduler.addTask(() => Promise.reject(value)),
    scheduler.addTask(() => {
      throw value
    }),
  ])
  const rejected = { status: 'rejected', reason: value }
  expect(outcomes).toStrictEqual([{ status: 'fulfilled', value }, rejected, rejected])
  expect(counters(scheduler)).toEqual({ total: 3, completed: 1, failed: 2 })
})

test('retries double up to maxDelay, hold no slot, and log only the final failure', async () => {
  const { addTask } = createTaskScheduler()
  const { failing, instant, notes } = timeline()
  addTask(failing('a'), { retry: { retries: 3, maxDelay: 600, jitter: false }, name: '100%s' })
  addTask(instant('b'))
  await advance(5000)
  expect(notes).toEqual(['a@0', 'b@0', 'a@250', 'a@750', 'a@1350'])
  expect(logged()).toEqual(['Task "100%%s" failed:'])
})

test("a delay function's number is used as it is, and `when` can give up", async () => {
  const { addTask } = createTaskScheduler({ retry: 99 })
  const { failing, notes } = timeline()
  addTask(failing('a'), {
    retry: { retries: 9, delay: (_, attempt) => attempt * 40_000, when: (_, attempt) => attempt < 3 },
  })
  await advance(1e6)
  expect(notes).toEqual(['a@0', 'a@40000', 'a@120000'])
})

test('each attempt passes the rate limit again', async () => {
  const { addTask } = createTaskScheduler({ rateLimit: { limit: 1, interval: 1000 }, retry: 1 })
  const { failing, notes } = timeline()
  addTask(failing('a'))
  await advance(1000)
  expect(notes).toEqual(['a@0', 'a@1000'])
})

test('a timeout aborts the signal and frees the slot, and a late result is ignored', async () => {
  const scheduler = createTaskScheduler({ timeout: 100 })
  const late = deferred()
  let context
  const slow = scheduler.addTask((given) => ((context = given), late.promise), 50)
  const next = scheduler.addTask(() => 'next')
  await advance(149)
  expect(context.signal.aborted).toBe(false)
  await advance(1)
  late.resolve()
  await expect(slow).rejects.toBe(context.signal.reason)
  expect([context.signal.reason.name, await next]).toEqual(['TimeoutError', 'next'])
  expect(counters(scheduler)).toEqual({ total: 2, completed: 1, failed: 1 })
})

test('onError replaces the log', async () => {
  const onError = vi.fn()
  const error = new Error('boom')
  createTaskScheduler({ onError }).addTask(() => fail(error), { name: 'save' })
  await advance()
  expect(onError.mock.calls).toEqual([[error, { id: 1, name: 'save', key: undefined, priority: 0, attempt: 1 }]])
  expect(logged()).toEqual([])
})

test('a signal cancels a task in any state with its reason, and starts none of the others on it', async () => {
  const scheduler = createTaskScheduler({ concurrency: 2 })
  const controller = new AbortController()
  const { signal } = controller
  const waiting = vi.fn()
  let running
  const tasks = [scheduler.addTask(() => fail(), { signal, retry: 1 })]
  await advance()
  tasks.push(
    scheduler.addTask((context) => ((running = context), never()), { signal }),
    scheduler.addTask(waiting, { signal, delay: 10 }),
    scheduler.addTask(waiting, { signal }),
  )
  controller.abort('left')
  tasks.push(scheduler.addTask(waiting, { signal }))
  for (const task of tasks) await expect(task).rejects.toBe('left')
  expect([running.signal.reason, waiting.mock.calls, logged(), vi.getTimerCount()]).toEqual(['left', [], [], 0])
  expect(counters(scheduler)).toEqual({ cancelled: 4 })
})

test("cancelling a task that only shares another's outcome leaves that one running", async () => {
  const { addTask } = createTaskScheduler()
  const [work, controller] = [deferred(), new AbortController()]
  const first = addTask(() => work.promise, { key: 'k' })
  const second = addTask(never, { key: 'k', signal: controller.signal })
  controller.abort('left')
  work.resolve('done')
  await expect(second).rejects.toBe('left')
  expect(await first).toBe('done')
})

test('many tasks share one listener on a signal, and it does not outlive them', async () => {
  const { addTask, onIdle } = createTaskScheduler()
  const { signal } = new AbortController()
  const [add, remove] = ['addEventListener', 'removeEventListener'].map((name) => vi.spyOn(signal, name))
  for (let count = 0; count < 100; count++) addTask(() => {}, { signal })
  await onIdle()
  expect(add).toHaveBeenCalledOnce()
  expect(remove.mock.calls).toEqual(add.mock.calls)
})

test('cancelAll ends running tasks too, and after dispose new ones reject', async () => {
  const scheduler = createTaskScheduler()
  const tasks = [scheduler.addTask(never), scheduler.addTask(never)]
  const idle = scheduler.onIdle()
  scheduler.cancelAll()
  await idle
  tasks.push(scheduler.addTask(never))
  scheduler.dispose()
  tasks.push(scheduler.addTask(never))
  for (const task of tasks) await expect(task).rejects.toMatchObject({ name: 'AbortError' })
})

test('events tell each step', async () => {
  const { addTask, onTask, clearQueue } = createTaskScheduler()
  const heard = []
  const stop = onTask(({ type, task }) => heard.push(`${task.name} ${type}`))
  addTask(({ attempt }) => attempt > 1 || fail(), { name: 'a', retry: 1 })
  addTask(never, { name: 'b' })
  clearQueue()
  await advance(250)
  addTask(() => fail(), { name: 'c' })
  await advance()
  stop()
  addTask(never)
  expect(heard.join()).toBe(
    'a added,a started,b added,b cancelled,a retrying,a started,a completed,c added,c started,c failed',
  )
})
