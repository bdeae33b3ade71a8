import { schedulerLoader } from '../dist/core/scheduler.js'
import { useTaskScheduler } from '../dist/index.js'

/** @type {Record<string, () => unknown>} */
export const firstCalls = {
  'instantiating the core': () => schedulerLoader.get(),
  'all of useTaskScheduler()': () => useTaskScheduler(),
}

/** @param {string} name */
export function timeFirst(name) {
  const start = performance.now()
  const result = firstCalls[name]?.()
  const time = performance.now() - start
  if (!result) throw new Error(`"${name}" gave nothing`)
  return time
}
