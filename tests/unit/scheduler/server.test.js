// @vitest-environment node
import { AsyncLocalStorage } from 'node:async_hooks'
import { expect, test, vi } from 'vitest'
import { createSSRApp, effectScope, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { createTaskScheduler, useAsyncTask, useTaskScheduler } from 'vue-ballast'
import { advance, fail, startCapture } from '../support/app.js'
import { never } from '../support/tasks.js'

const request = new AsyncLocalStorage()
const users = Array.from({ length: 20 }, (_, index) => `user ${index}`)
const render = (setup, plugin = () => {}) => renderToString(createSSRApp({ setup }).use(plugin))

test.each(['its own', 'a shared'])('with %s scheduler, each of 20 pages at once sees its own request', async (kind) => {
  vi.useRealTimers()
  let now = performance.now()
  vi.spyOn(performance, 'now').mockImplementation(() => now)
  const shared = createTaskScheduler()
  async function setup() {
    const { addTask } = kind === 'a shared' ? shared : useTaskScheduler()
    addTask(() => void (now += 5))
    const user = await addTask(() => request.getStore())
    return () => user
  }
  expect(await Promise.all(users.map((user) => request.run(user, () => render(setup))))).toEqual(users)
})

test('retries, callbacks, listeners and reports run as the request that added the task', async () => {
  const seen = []
  const note = (what, user) => void seen.push([what, user === request.getStore()])
  const { addTask, onTask, cancelAll } = createTaskScheduler({
    concurrency: 3,
    onError: (_, { data }) => note('onError', data),
  })
  onTask(({ type, task }) => note(type, task.data))
  for (const user of users) {
    const retry = {
      retries: 1,
      when: () => (note('when', user), true),
      delay: () => note('delay', user),
      holdQueue: () => note('hold', user),
    }
    const task = ({ signal }) => (
      note('body', user),
      signal.addEventListener('abort', () => note('abort', user)),
      never()
    )
    request.run(user, () => addTask(task, { timeout: 100, retry, data: user }))
  }
  await advance(1000)
  cancelAll()
  expect(seen.filter(([, isOwn]) => !isOwn)).toEqual([])
  expect([...new Set(seen.map(([what]) => what))].sort().join()).toBe(
    'abort,added,body,cancelled,delay,failed,hold,onError,retrying,started,when',
  )
})

test('a shared scheduler reports a failure to the capture of the request that added it', async () => {
  const captures = [await startCapture(), await startCapture()]
  const { addTask } = createTaskScheduler()
  await Promise.all(captures.map((errors, index) => render(() => (addTask(() => fail('ab'[index])), () => ''), errors)))
  await advance()
  expect(captures.map(({ reports }) => reports.value.map(({ message }) => message))).toEqual([['a'], ['b']])
})

test.each([
  ['useTaskScheduler', (task) => useTaskScheduler({ retry: Infinity }).addTask(task)],
  ['useAsyncTask', (task) => useAsyncTask(task, { retry: Infinity }).execute()],
  [
    'useAsyncTask in a scope of the component',
    (task) => effectScope().run(() => useAsyncTask(task, { retry: 9 }).execute()),
  ],
])('%s ends with the render', async (_, start) => {
  const task = vi.fn(() => fail())
  await render(() => (start(task), () => ''))
  await advance(60_000)
  expect([task.mock.calls.length, vi.getTimerCount()]).toEqual([1, 0])
})

test('a scheduler that one render makes for all outlives it, with live limits', async () => {
  const concurrency = ref(1)
  let schedulers
  await render(() => {
    schedulers = [createTaskScheduler({ concurrency }), effectScope(true).run(() => useTaskScheduler({ concurrency }))]
    return () => ''
  })
  concurrency.value = 2
  for (const { addTask } of [...schedulers, ...schedulers]) addTask(never)
  expect(schedulers.map(({ runningTasks }) => runningTasks.value)).toEqual([2, 2])
})
