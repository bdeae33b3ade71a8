import fastq from 'fastq'
import pLimit from 'p-limit'
import PQueue from 'p-queue'
import pRetry from 'p-retry'
import { nextTick, ref, watch } from 'vue'
import { useTaskScheduler } from '../dist/index.js'
import { confirm, race } from './measure.js'

const concurrency = 4

/** @typedef {(task: () => Promise<void>, index: number) => Promise<unknown>} Add */

/** Adds empty async tasks in one loop, and waits for every promise. @param {number} count @param {() => Add} create */
function fill(count, create) {
  return async () => {
    const add = create()
    let ran = 0
    const task = async () => void ran++
    const promises = new Array(count)
    for (let index = 0; index < count; index++) promises[index] = add(task, index)
    await Promise.all(promises)
    confirm('Tasks run', ran, count)
  }
}

/** @type {() => Add} */
function ours() {
  const { addTask } = useTaskScheduler({ concurrency })
  return (task) => addTask(task)
}

/** Stands for a progress bar. Gives a function that says what it showed last. @param {import('vue').Ref<number>} progress */
function showOnScreen(progress) {
  let shown = 0
  const stop = watch(progress, (value) => (shown = value))
  return async () => {
    await nextTick()
    stop()
    return shown
  }
}

/** As `fill`, with the progress on screen. @param {number} count @param {() => [Add, import('vue').Ref<number>]} create */
function fillWatched(count, create) {
  return async () => {
    const [add, progress] = create()
    const lastShown = showOnScreen(progress)
    await fill(count, () => add)()
    confirm('Progress shown', await lastShown(), 1)
  }
}

export function realisticTasks() {
  const [count, timeout, retries] = [20_000, 10_000, 2]
  /** @param {() => Promise<void>} task @param {AbortSignal | undefined} signal */
  const run = (task, signal) => (confirm('Aborted', signal?.aborted, false), task())
  return race('20,000 tasks with retry, timeout, the signal read and progress watched', {
    'vue-ballast': fillWatched(count, () => {
      const { addTask, progress } = useTaskScheduler({ concurrency, timeout, retry: retries })
      return [(task) => addTask(({ signal }) => run(task, signal)), progress]
    }),
    'p-queue with p-retry': fillWatched(count, () => {
      const [queue, progress] = [new PQueue({ concurrency, timeout }), ref(0)]
      let done = 0
      queue.addEventListener('completed', () => (progress.value = ++done / count))
      /** @type {Add} */
      const add = (task) => queue.add(({ signal }) => pRetry(() => run(task, signal), { retries, signal }))
      return [add, progress]
    }),
  })
}

export function watchedTasks() {
  const count = 20_000
  return race('20,000 plain tasks, with progress watched', {
    'vue-ballast': fillWatched(count, () => {
      const { addTask, progress } = useTaskScheduler({ concurrency })
      return [(task) => addTask(task), progress]
    }),
    'fastq and a ref': fillWatched(count, () => {
      const progress = ref(0)
      let done = 0
      const queue = fastq.promise(async (/** @type {() => Promise<void>} */ task) => {
        await task()
        progress.value = ++done / count
      }, concurrency)
      return [(task) => queue.push(task), progress]
    }),
  })
}

export function awaitedTasks() {
  const oneByOne = (/** @type {() => Add} */ create) => async () => {
    const add = create()
    let ran = 0
    const task = async () => void ran++
    for (let index = 0; index < 20_000; index++) await add(task, index)
    confirm('Tasks run', ran, 20_000)
  }
  return race('20,000 tasks, each awaited before the next is added', {
    'vue-ballast': oneByOne(ours),
    'p-limit': oneByOne(() => {
      const limit = pLimit(concurrency)
      return (task) => limit(task)
    }),
  })
}

export function plainTasks() {
  return race('100,000 empty async tasks at concurrency 4', {
    'vue-ballast': fill(100_000, ours),
    'p-queue': fill(100_000, () => {
      const queue = new PQueue({ concurrency })
      return (task) => queue.add(task)
    }),
    'p-limit': fill(100_000, () => {
      const limit = pLimit(concurrency)
      return (task) => limit(task)
    }),
    fastq: fill(100_000, () => {
      const queue = fastq.promise((/** @type {() => Promise<void>} */ task) => task(), concurrency)
      return (task) => queue.push(task)
    }),
  })
}

export function prioritisedTasks() {
  const priorityOf = (/** @type {number} */ index) => (index * 7919) % 1000
  const contenders = {
    'vue-ballast': fill(100_000, () => {
      const { addTask } = useTaskScheduler({ concurrency })
      return (task, index) => addTask(task, { priority: priorityOf(index) })
    }),
    'p-queue': fill(100_000, () => {
      const queue = new PQueue({ concurrency })
      return (task, index) => queue.add(task, { priority: priorityOf(index) })
    }),
  }
  return race('The same, with priorities spread over 1,000 values', contenders, 5)
}

/**
 * The time for each of `count`, and of ten times as many.
 * @param {string} title @param {number} count @param {(count: number) => () => Promise<unknown>} prepare
 * @returns {Promise<import('./measure.js').Result>}
 */
async function scale(title, count, prepare) {
  const { values } = await race('', { small: prepare(count), large: prepare(10 * count) }, 5)
  const { small = NaN, large = NaN } = values
  const each = { [`of ${count}`]: (small * 1e6) / count, [`of ${10 * count}`]: (large * 1e5) / count }
  return { title, unit: 'ns', values: each, showsRatio: true }
}

/** A hundred tasks to a group, which come in a row, so that most find their group full. @type {() => Add} */
function grouped() {
  const { addTask } = useTaskScheduler({ concurrency, groups: { concurrency: 1 } })
  return (task, index) => addTask(task, { group: `host ${Math.floor(index / 100)}` })
}

/** @type {() => Add} */
function produced() {
  const { addTask, onWaitingBelow } = useTaskScheduler({ concurrency, maxWaiting: 10 })
  return (task) => onWaitingBelow(10).then(() => addTask(task))
}

export async function scaling() {
  return [
    await scale('Time for each task', 100_000, (count) => fill(count, ours)),
    await scale('Time for each task, in groups of 100', 100_000, (count) => fill(count, grouped)),
    await scale('Time for each producer that waits for room', 10_000, (count) => fill(count, produced)),
  ]
}
