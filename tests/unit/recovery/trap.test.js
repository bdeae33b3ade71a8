// Runs on a build with the `test-trap` feature, whose cores really panic on a marked input.
import { expect, test, vi } from 'vitest'
import { createTaskScheduler } from 'vue-ballast'
import { advance, fail, logged, startCapture } from '../support/app.js'
import { never } from '../support/tasks.js'

const panicText = expect.stringContaining('trapped on purpose')

test('after a trap in the scheduler, no promise hangs, and it works on with its limits', async () => {
  const [scheduler, bystander] = [createTaskScheduler({ concurrency: 2 }), createTaskScheduler()]
  let signal
  const tasks = [scheduler.addTask((context) => (({ signal } = context), never())), scheduler.addTask(never, 100)]
  const [idle, other] = [scheduler.onIdle(), bystander.addTask(() => 'unharmed', 100)]
  tasks.push(scheduler.addTask(never, { priority: -666 }))
  for (const task of tasks) await expect(task).rejects.toThrow('The scheduler core failed')
  await idle
  await advance(100)
  expect([logged()[0], signal.aborted, await other]).toEqual([panicText, true, 'unharmed'])
  expect(scheduler.totalTasks.value).toBe(0)
  expect(await scheduler.addTask(() => 'again')).toBe('again')
  for (const _ of [1, 2, 3]) scheduler.addTask(never)
  expect(scheduler.runningTasks.value).toBe(2)
})

test('after a trap in capture, the call resolves, the outbox is whole, and later calls work', async () => {
  const send = vi.fn(() => fail())
  const errors = await startCapture({ transport: { name: 'x', send } })
  await errors.capture('before')
  expect(await errors.capture({ name: 'TrapOnPurpose' })).toBeUndefined()
  expect(logged()).toEqual([panicText, expect.stringContaining('The capture core failed')])
  await errors.capture('after')
  expect(errors.reports.value.map(({ message }) => message)).toEqual(['after'])
  send.mockClear().mockImplementation(() => {})
  expect(await errors.flush()).toBe(true)
  const sent = send.mock.calls.flatMap(([{ body }]) => JSON.parse(body).reports.map(({ message }) => message))
  expect(sent.sort()).toEqual(['after', 'before'])
})

test('after a trap in the delivery loop, a flush still ends and the report arrives', async () => {
  const send = vi.fn().mockReturnValueOnce({ status: 666 })
  const errors = await startCapture({ transport: { name: 'x', send } })
  await errors.capture('x')
  const flushing = errors.flush(60_000)
  await advance(10_000)
  expect([await flushing, logged()[0], send.mock.calls.length]).toEqual([true, panicText, 2])
  expect(send.mock.calls[1][0].body).toBe(send.mock.calls[0][0].body)
})
