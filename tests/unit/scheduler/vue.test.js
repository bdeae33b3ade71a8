import { inspect, types } from 'node:util'
import { describe, expect, test, vi } from 'vitest'
import { effectScope, reactive, ref, watch } from 'vue'
import { createTaskScheduler, TaskScheduler, useAsyncTask, useTaskScheduler } from 'vue-ballast'
import { advance, fail, logged, mount, sleep } from '../support/app.js'
import { never } from '../support/tasks.js'

test('useTaskScheduler ends with its scope, and createTaskScheduler outlives it', () => {
  const scope = effectScope()
  const concurrency = ref(1)
  const schedulers = scope.run(() => [useTaskScheduler(), createTaskScheduler({ concurrency })])
  for (const { addTask } of [...schedulers, ...schedulers]) addTask(never)
  scope.stop()
  concurrency.value = 2
  expect(schedulers.map(({ runningTasks }) => runningTasks.value)).toEqual([0, 2])
})

test('a scheduler works inside reactive()', async () => {
  const store = reactive({ queue: createTaskScheduler() })
  expect(await store.queue.addTask(() => 7)).toBe(7)
  expect(store.queue.completedTasks).toBe(1)
})

test('<TaskScheduler> gives its slot and its ref the scheduler, with a live concurrency', async () => {
  const page = mount({
    components: { TaskScheduler },
    data: () => ({ concurrency: 1, never }),
    template: `<TaskScheduler ref="queue" :concurrency v-slot="{ addTask, runningTasks }">
      <button @click="void addTask(never)">{{ runningTasks }}</button></TaskScheduler>`,
  })
  await page.click()
  await page.click()
  expect([page.element.innerHTML, page.vm.$refs.queue.waitingTasks]).toEqual(['<button>1</button>', 1])
  page.vm.concurrency = 2
  await advance()
  expect(page.text()).toBe('2')
})

describe('useAsyncTask', () => {
  test('the latest call wins', async () => {
    const signals = []
    const search = useAsyncTask(({ signal }, text, time) => (signals.push(signal), sleep(time).then(() => text)))
    const calls = [search.execute('old', 100), search.execute('new', 10)]
    expect(search.isLoading.value).toBe(true)
    await advance(100)
    expect(await Promise.all(calls)).toEqual([undefined, 'new'])
    expect([search.data.value, search.isLoading.value, signals.map(({ aborted }) => aborted)]).toEqual([
      'new',
      false,
      [true, false],
    ])
  })

  test('a failure is set and rethrown, unless it is expected', async () => {
    const { execute, error, reset } = useAsyncTask((_, status) => fail({ status }), {
      expected: ({ status }) => status === 401,
    })
    expect(await execute(401)).toBeUndefined()
    expect([error.value, logged()]).toEqual([{ status: 401 }, []])
    await expect(execute(500)).rejects.toEqual({ status: 500 })
    expect([error.value, logged()]).toEqual([{ status: 500 }, ['Task failed:']])
    reset()
    expect(error.value).toBeUndefined()
  })

  test('cancel, a cleared queue and the end of the scope each resolve undefined', async () => {
    const [scope, scheduler] = [effectScope(), createTaskScheduler()]
    const task = scope.run(() => useAsyncTask(never, { scheduler }))
    for (const end of [task.cancel, scheduler.cancelAll, () => scope.stop()]) {
      const call = task.execute()
      end()
      expect([await call, task.isLoading.value, task.error.value]).toEqual([undefined, false, undefined])
    }
  })

  test('startAfter debounces', async () => {
    const fn = vi.fn()
    const { execute } = useAsyncTask((_, text) => fn(text), { startAfter: 300 })
    for (const text of ['v', 'vu', 'vue']) {
      execute(text)
      await advance(100)
    }
    await advance(200)
    expect(fn.mock.calls).toEqual([['vue']])
  })
})

test.each([
  ['resume()', ({ resume }) => resume()],
  ['another task’s end', ({ cancelTask }) => cancelTask('ahead')],
])('a task that %s starts inside a stranger’s scope keeps its watchers', (name, setGoing) => {
  const [scheduler, stranger, source, seen] = [createTaskScheduler(), effectScope(), ref(0), []]
  if (name === 'resume()') scheduler.pause()
  else scheduler.addTask(never, { key: 'ahead' })
  scheduler.addTask(() => watch(source, (value) => seen.push(value), { flush: 'sync' }))
  stranger.run(() => setGoing(scheduler))
  stranger.stop()
  source.value++
  expect(seen).toEqual([1])
})

test('a scheduler can be spread, copied and frozen like any object', () => {
  const copy = (scheduler) => Object.defineProperties({}, Object.getOwnPropertyDescriptors(scheduler))
  for (const take of [(scheduler) => ({ ...scheduler }), copy, Object.freeze]) {
    const { addTask, isIdle, runningTasks } = take(createTaskScheduler())
    addTask(never)
    expect([isIdle.value, runningTasks.value]).toEqual([false, 1])
  }
})

test('a scheduler is a plain object, whose refs the console can show', () => {
  const scheduler = createTaskScheduler()
  expect([types.isProxy(scheduler), inspect(scheduler, { depth: 0 })]).toEqual([
    false,
    expect.not.stringContaining('undefined'),
  ])
})
