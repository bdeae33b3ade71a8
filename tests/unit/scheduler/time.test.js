import { expect, test, vi } from 'vitest'
import { createTaskScheduler } from 'vue-ballast'
import { advance } from '../support/app.js'

const realImmediate = setImmediate
async function realTurns() {
  for (let turn = 0; turn < 5; turn++) await new Promise(realImmediate)
}

async function expectStartAt(time, options, meanwhile) {
  const task = vi.fn()
  createTaskScheduler().addTask(task, options)
  meanwhile?.()
  await advance(time - 1)
  expect(task).not.toHaveBeenCalled()
  await advance(1)
  expect(task).toHaveBeenCalled()
}

test('a wait over 2^31 ms does not fire early', () => expectStartAt(2 ** 32 + 5, { startAfter: 2 ** 32 + 5 }))

test('a fractional wait rounds up', () => expectStartAt(11, 10.2))

test.each([-1e9, 1e9])('moving the system clock by %i moves no wait', (shift) =>
  expectStartAt(1000, 1000, () => vi.setSystemTime(Date.now() + shift)),
)

test('waits work when only setTimeout is faked', () => {
  vi.useRealTimers()
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  return expectStartAt(5000, 5000)
})

test("tasks that end in time share one timer, and a later one's timeout is still on time", async () => {
  // Without its `clock`, the fake passes for the real one.
  delete setTimeout.clock
  const timers = vi.spyOn(globalThis, 'setTimeout')
  const { addTask } = createTaskScheduler({ concurrency: 2, timeout: 1000, onError() {} })
  const [ends, onFailure] = [[], vi.fn()]
  for (let count = 0; count < 4; count++) addTask(() => new Promise((end) => ends.push(end))).catch(onFailure)
  for (let count = 0; count < 3; count++) {
    vi.advanceTimersByTime(100)
    ends[count]()
    await realTurns()
  }
  const timersSet = timers.mock.calls.length
  timers.mockRestore()
  expect(timersSet).toBe(1)
  await advance(899)
  expect(onFailure).not.toHaveBeenCalled()
  await advance(1)
  await realTurns()
  expect(onFailure.mock.calls).toMatchObject([[{ name: 'TimeoutError' }]])
})

test('an idle scheduler holds no timer', async () => {
  const { addTask } = createTaskScheduler({ timeout: 1000, rateLimit: { limit: 1, interval: 1000 } })
  await addTask(() => {})
  expect(vi.getTimerCount()).toBe(0)
})

test.each(['queued', 'awaited one by one'])('tasks %s give the event loop a turn after 5 ms of work', async (way) => {
  vi.useRealTimers()
  let now = performance.now()
  vi.spyOn(performance, 'now').mockImplementation(() => now)
  const { addTask, onIdle } = createTaskScheduler()
  let [sinceTurn, longest, isDone] = [0, 0, false]
  const noteTurn = () => ((sinceTurn = 0), isDone || setImmediate(noteTurn))
  noteTurn()
  const work = () => (now++, (longest = Math.max(longest, ++sinceTurn)))
  for (let count = 0; count < 200; count++) {
    const task = addTask(work)
    if (way !== 'queued') await task
  }
  await onIdle()
  isDone = true
  expect(longest).toBeLessThanOrEqual(12)
})

test('under fake timers, long work needs no real turn', async () => {
  const { addTask, completedTasks } = createTaskScheduler()
  for (let count = 0; count < 20; count++) addTask(() => void vi.advanceTimersByTime(10))
  for (let tick = 0; tick < 100; tick++) await undefined
  expect(completedTasks.value).toBe(20)
})
