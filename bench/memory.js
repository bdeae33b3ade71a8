// Node only. Memory is the JavaScript heap and wasm's together.
import { effectScope, watchEffect } from 'vue'
import { createErrorCapture, createTaskScheduler, useAsyncTask } from '../dist/index.js'
import { errorNumbered } from './capture.js'
import { collectGarbage, confirm } from './measure.js'

/** @typedef {Promise<import('./measure.js').Result>} Pending */

async function bytesInUse() {
  await collectGarbage()
  const { heapUsed, external } = process.memoryUsage()
  return heapUsed + external
}

const task = async () => {}

/** It must come before anything that grows wasm's memory, which never shrinks. @returns {Pending} */
export async function bytesPerTask() {
  const { addTask, waitingTasks, dispose } = createTaskScheduler({ autoStart: false })
  const before = await bytesInUse()
  for (let count = 0; count < 100_000; count++) void addTask(task)
  const bytes = ((await bytesInUse()) - before) / 100_000
  confirm('Tasks waiting', waitingTasks.value, 100_000)
  dispose()
  return {
    title: 'Memory for each waiting task, its promise included',
    unit: 'bytes',
    values: { 'vue-ballast': bytes },
  }
}

/** @returns {Pending} */
export async function bytesPerAsyncTask() {
  const scope = effectScope()
  const before = await bytesInUse()
  const made = scope.run(() => Array.from({ length: 10_000 }, () => useAsyncTask(task)))
  const bytes = ((await bytesInUse()) - before) / 10_000
  confirm('Made', made?.length, 10_000)
  scope.stop()
  return { title: 'Memory for each useAsyncTask', unit: 'bytes', values: { 'vue-ballast': bytes } }
}

/** @param {string} title @param {() => Promise<unknown>} round @returns {Pending} */
async function growth(title, round) {
  const used = []
  for (let count = 0; count < 10; count++) used.push((await round(), await bytesInUse()))
  const [first = NaN, last = NaN] = [used[0], used.at(-1)]
  return { title, unit: 'kB', values: { 'growth from round 1 to 10': (last - first) / 1000 } }
}

export function fillAndDrain() {
  const { addTask, onIdle } = createTaskScheduler({ concurrency: 4 })
  return growth('Ten rounds of filling and draining 100,000 tasks', () => {
    for (let count = 0; count < 100_000; count++) void addTask(task)
    return onIdle()
  })
}

/** @returns {Promise<import('./measure.js').Result[]>} */
export async function millionCaptures() {
  const errors = createErrorCapture({ transport: { name: 'nowhere', send() {} } })
  const storm = errorNumbered(0)
  let [updates, made] = [0, 0]
  watchEffect(() => void (errors.reports.value, updates++))
  const result = await growth('Ten rounds of 100,000 captures, one in a hundred distinct', async () => {
    for (let count = 0; count < 100_000; count++) {
      await errors.capture(count % 100 ? storm : errorNumbered(++made))
      if (count % 1000 === 0) await new Promise(setImmediate)
    }
    await errors.flush()
  })
  confirm('Errors counted', errors.errorCount.value, 1_000_000)
  return [result, { title: 'Re-renders caused by that million', unit: 'times', values: { 'vue-ballast': updates } }]
}

/** @returns {Pending} */
export async function breadcrumbsFromLongTexts() {
  const errors = createErrorCapture()
  const before = await bytesInUse()
  for (let count = 0; count < 30; count++) {
    const text = Buffer.alloc(5e6, 97 + count).toString()
    errors.addBreadcrumb(count % 2 ? text : text.slice(0, 100))
  }
  const kilobytes = ((await bytesInUse()) - before) / 1000
  confirm('Breadcrumbs', (await errors.capture('x'))?.breadcrumbs?.length, 30)
  errors.dispose()
  return {
    title: 'Memory held by 30 breadcrumbs cut from 5 MB texts',
    unit: 'kB',
    values: { 'vue-ballast': kilobytes },
  }
}

/** A capture for each request, as on a server. @returns {Pending} */
export async function millionRequests() {
  const [transport, sizes] = [{ name: 'server', send() {} }, /** @type {number[]} */ ([])]
  for (let request = 1; request <= 1_000_000; request++) {
    const errors = createErrorCapture({ transport })
    errors.setUser({ id: `${request}` })
    await errors.capture(errorNumbered(request % 100 ? 0 : request))
    await errors.flush()
    errors.dispose()
    // A server's requests come in turns of the event loop, between which wasm objects are freed.
    if (request % 100 === 0) await new Promise(setImmediate)
    if (request % 200_000 === 0) sizes.push(await bytesInUse())
  }
  const growth = ((sizes.at(-1) ?? NaN) - (sizes[0] ?? NaN)) / 1000
  return {
    title: 'A million failing requests: growth after the first fifth',
    unit: 'kB',
    values: { 'vue-ballast': growth },
  }
}
