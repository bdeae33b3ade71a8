import { refuse } from '../shared/validate.js'
import type { TaskFunction, TaskOptions } from './types.js'

/** All that is asked of a scheduler passed as an option, so one inside `reactive()` or a store fits too. */
export interface TaskQueue {
  addTask: <T>(task: TaskFunction<T>, delayOrOptions?: number | TaskOptions) => Promise<T>
}

/** @internal */
export function checkScheduler(scheduler: TaskQueue | undefined): void {
  if (scheduler !== undefined && typeof scheduler?.addTask !== 'function') refuse('scheduler', 'a scheduler', scheduler)
}
