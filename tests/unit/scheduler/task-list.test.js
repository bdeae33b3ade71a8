import { expect, test, vi } from 'vitest'
import { effectScope, h, reactive, watch } from 'vue'
import { createTaskScheduler, useTaskList } from 'vue-ballast'
import { advance, fail, mount, sleep } from '../support/app.js'
import { counters, never } from '../support/tasks.js'

const summary = ({ tasks }) => tasks.value.map(({ name, state, progress }) => `${name} ${state} ${progress}`)

test('rows follow their tasks, those from before the list included', async () => {
  const scheduler = createTaskScheduler({ retry: { retries: 1, delay: 100, jitter: false } })
  const file = new Blob()
  const upload = ({ attempt, progress }) => (
    attempt === 1 && progress(0.5),
    sleep(10).then(() => attempt > 1 || fail('busy'))
  )
  scheduler.addTask(upload, { name: 'a', data: file })
  const list = useTaskList(reactive(scheduler))
  scheduler.addTask(() => sleep(10), { name: 'b' })
  expect([summary(list), list.tasks.value[0].data === file]).toEqual([['a running 0.5', 'b waiting 0'], true])
  await advance(10)
  expect([summary(list), list.tasks.value[0].error]).toEqual([['a retrying 0', 'b running 0'], 'busy'])
  await advance(100)
  expect(summary(list)).toEqual(['a running 0', 'b completed 1'])
  await advance(10)
  expect(list.tasks.value[0]).toMatchObject({ state: 'completed', progress: 1, attempt: 2, error: undefined })
})

test('a failed or cancelled row is tried again in place, once, and is counted once', async () => {
  const scheduler = createTaskScheduler()
  const list = useTaskList(scheduler)
  const [work, controller] = [vi.fn().mockRejectedValueOnce('down'), new AbortController()]
  scheduler.addTask(work, { name: 'a' })
  scheduler.addTask(work, { name: 'b', signal: controller.signal })
  scheduler.addTask(work, { name: 'c' })
  const rows = list.tasks.value
  controller.abort()
  rows[2].cancel()
  await advance()
  expect(summary(list)).toEqual(['a failed 0', 'b cancelled 0', 'c cancelled 0'])
  for (const row of [...rows, ...rows]) row.retry()
  scheduler.setPriority(rows[2].id, 5)
  await advance()
  expect([list.tasks.value === rows, rows[2].priority, work.mock.calls.length]).toEqual([true, 5, 4])
  expect([summary(list), counters(scheduler)]).toEqual([
    ['a completed 1', 'b completed 1', 'c completed 1'],
    { total: 3, completed: 3 },
  ])
})

test('a retry that finds no room leaves the row failed, and says why', async () => {
  const scheduler = createTaskScheduler({ maxWaiting: 0 })
  const { tasks } = useTaskList(scheduler)
  await scheduler.addTask(() => fail()).catch(() => {})
  scheduler.addTask(never)
  tasks.value[0].retry()
  await advance()
  expect([tasks.value[0].state, tasks.value[0].error.name, scheduler.failedTasks.value]).toEqual([
    'failed',
    'QueueFullError',
    1,
  ])
})

test('finished rows are bounded and can be cleared, and the list ends with its scope', async () => {
  const [scheduler, scope] = [createTaskScheduler({ concurrency: 2 }), effectScope()]
  const list = scope.run(() => useTaskList(scheduler, { keep: 2 }))
  scheduler.addTask(never, { name: 'slow' })
  for (const name of 'abc') await scheduler.addTask(() => {}, { name })
  expect(summary(list)).toEqual(['slow running 0', 'b completed 1', 'c completed 1'])
  list.clearFinished()
  scope.stop()
  scheduler.addTask(never)
  expect(summary(list)).toEqual(['slow running 0'])
})

test('among 10,000 rows, one task’s progress touches only its own', () => {
  const scheduler = createTaskScheduler()
  const { tasks } = useTaskList(scheduler)
  let report
  for (let count = 0; count < 10_000; count++) scheduler.addTask(({ progress }) => ((report = progress), never()))
  const heard = []
  watch(tasks, () => heard.push('list'), { flush: 'sync' })
  for (const row of tasks.value)
    watch(
      () => ({ ...row }),
      ({ id, progress }) => heard.push(`${id} ${progress}`),
      { flush: 'sync' },
    )
  for (const fraction of [0.25, NaN, 7, -1]) report(fraction)
  expect(heard).toEqual(['1 0.25', '1 1', '1 0'])
  expect(() => report('50%')).toThrow('progress must be')
})

test('among 500 uploads a failed row stays, and rows that stay are not drawn again', async () => {
  const scheduler = createTaskScheduler()
  const { tasks } = useTaskList(scheduler)
  let draws = 0
  const Row = { props: ['task'], setup: (props) => () => (draws++, h('p', props.task.state)) }
  const page = mount({
    render: () =>
      h(
        'div',
        tasks.value.map((task) => h(Row, { task, key: task.id })),
      ),
  })
  for (let count = 0; count < 500; count++) scheduler.addTask(() => sleep(10).then(() => count > 0 || fail()))
  scheduler.cancelTask(2)
  await advance(5000)
  expect(page.text()).toBe(`failedcancelled${'completed'.repeat(98)}`)
  // Waiting, running and finished.
  expect(draws).toBeLessThanOrEqual(3 * 500)
})

test('a row that is tried again does not wait its startAfter again', async () => {
  const [scheduler, work] = [createTaskScheduler(), vi.fn(() => fail())]
  const { tasks } = useTaskList(scheduler)
  scheduler.addTask(work, { startAfter: 1000 })
  await advance(1000)
  tasks.value[0].retry()
  expect(work).toHaveBeenCalledTimes(2)
})

test('its arguments are checked', () => {
  expect(() => useTaskList({})).toThrow('scheduler must be')
  expect(() => useTaskList(createTaskScheduler(), { keep: -1 })).toThrow('keep must be')
})
