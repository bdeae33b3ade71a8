// The tables of docs/moving-over.md: each story is told with their calls and with ours, on a virtual clock.
import PQueue from 'p-queue'
import pRetry from 'p-retry'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { createTaskScheduler, httpRetry } from '../../dist/index.js'

beforeEach(() => {
  vi.useFakeTimers()
  vi.spyOn(console, 'error').mockImplementation(() => {})
})
afterEach(() => vi.useRealTimers())

const sleep = (time) => new Promise((resolve) => setTimeout(resolve, time))

/** What happened in a story, and when. */
async function tell(story) {
  const [origin, notes] = [Date.now(), []]
  const note = (text) => void notes.push(`${text}@${Date.now() - origin}`)
  story({
    note,
    work: (name) => () => (note(name), sleep(100)),
    failing: (error) => () => (note('try'), Promise.reject(error)),
  })
  await vi.advanceTimersByTimeAsync(60_000)
  return notes.join(' ')
}

const down = new Error('down')
const gaveUp = (note) => () => note('gave up')

test.each([
  [
    'priorities, pausing and a new concurrency',
    ({ work }) => {
      const queue = new PQueue({ concurrency: 1, autoStart: false })
      for (const [id, priority] of [
        ['a', 0],
        ['b', 1],
        ['c', 0],
        ['d', 0],
      ])
        queue.add(work(id), { id, priority })
      queue.setPriority('d', 2)
      queue.start()
      sleep(150).then(() => (queue.concurrency = 2))
    },
    ({ work }) => {
      const concurrency = ref(1)
      const { addTask, pause, resume, setPriority } = createTaskScheduler({ concurrency })
      pause()
      for (const [key, priority] of [
        ['a', 0],
        ['b', 1],
        ['c', 0],
        ['d', 0],
      ])
        addTask(work(key), { key, priority, onDuplicate: 'queue' })
      setPriority('d', 2)
      resume()
      sleep(150).then(() => (concurrency.value = 2))
    },
    'd@0 b@100 a@150 c@200',
  ],
  [
    'a rate limit, and waiting for the queue',
    ({ work, note }) => {
      const queue = new PQueue({ intervalCap: 2, interval: 1000 })
      for (const name of 'abc') queue.add(work(name))
      queue.onEmpty().then(() => note('empty'))
      queue.onIdle().then(() => note('idle'))
    },
    ({ work, note }) => {
      const { addTask, onWaitingBelow, onIdle } = createTaskScheduler({
        concurrency: Infinity,
        rateLimit: { limit: 2, interval: 1000 },
      })
      for (const name of 'abc') addTask(work(name))
      onWaitingBelow(1).then(() => note('empty'))
      onIdle().then(() => note('idle'))
    },
    'a@0 b@0 c@1000 empty@1000 idle@1100',
  ],
  [
    'a backoff',
    ({ failing, note }) => pRetry(failing(down), { retries: 3, maxTimeout: 3000 }).catch(gaveUp(note)),
    ({ failing, note }) => {
      const retry = { retries: 3, delay: 1000, maxDelay: 3000, jitter: false }
      createTaskScheduler({ retry }).addTask(failing(down)).catch(gaveUp(note))
    },
    'try@0 try@1000 try@3000 try@6000 gave up@6000',
  ],
  [
    'a rule for retrying',
    ({ failing, note }) =>
      pRetry(failing(down), { shouldRetry: ({ attemptNumber }) => attemptNumber < 2 }).catch(gaveUp(note)),
    ({ failing, note }) => {
      const retry = { retries: 10, delay: 1000, jitter: false, when: (_, attempt) => attempt < 2 }
      createTaskScheduler({ retry }).addTask(failing(down)).catch(gaveUp(note))
    },
    'try@0 try@1000 gave up@1000',
  ],
  [
    'a bug',
    ({ failing, note }) => pRetry(failing(new TypeError('x is not a function'))).catch(gaveUp(note)),
    ({ failing, note }) =>
      createTaskScheduler({ retry: httpRetry(3) })
        .addTask(failing(new TypeError('x is not a function')))
        .catch(gaveUp(note)),
    'try@0 gave up@0',
  ],
])('%s', async (_, theirs, ours, notes) => {
  expect([await tell(theirs), await tell(ours)]).toEqual([notes, notes])
})
