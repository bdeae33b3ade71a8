import fastq from 'fastq'
import pLimit from 'p-limit'
import PQueue from 'p-queue'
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

/** @returns {Promise<import('./measure.js').Result>} */
export async function scaling() {
  const { values } = await race('', { small: fill(100_000, ours), large: fill(1_000_000, ours) }, 5)
  const { small = NaN, large = NaN } = values
  const perTask = { '100,000 tasks': small * 10, '1,000,000 tasks': large }
  return { title: 'Time for each task', unit: 'ns', values: perTask, showsRatio: true }
}
