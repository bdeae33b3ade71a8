import type { MaybeRefOrGetter, Ref } from 'vue'
import type { RetryOptions, TaskFunction, TaskOptions } from '../task/types.js'

/** At most `limit` starts in any `interval` milliseconds. A task with a `cost` counts as that many. */
export interface RateLimit {
  limit: number
  interval: number
}

/** The limits of one group, inside the scheduler's own. By default there are none. */
export interface GroupLimits {
  concurrency?: number
  rateLimit?: RateLimit
}

/** The settings of a scheduler. Times are milliseconds. */
export interface SchedulerOptions {
  /**
   * How many tasks may run at once; may be `Infinity`.
   * @default 1
   */
  concurrency?: MaybeRefOrGetter<number>
  /** A sliding-window limit on starts, retries included. */
  rateLimit?: MaybeRefOrGetter<RateLimit | undefined>
  /**
   * While false, nothing starts, and an attempt that fails costs no retry. VueUse's `useOnline()` fits.
   * @default true
   */
  online?: MaybeRefOrGetter<boolean>
  /** The limits of each `group` of tasks, such as a host's. A function is asked as each task is added. */
  groups?: GroupLimits | ((group: string) => GroupLimits | undefined)
  /**
   * If false, tasks wait for `run()`.
   * @default true
   */
  autoStart?: boolean
  /**
   * Past this many waiting tasks, `addTask` rejects with `QueueFullError`.
   * @default 1000000
   */
  maxWaiting?: number
  /** The default for tasks. */
  timeout?: number
  /** The default for tasks. */
  stallTimeout?: number
  /** The default for tasks. */
  retry?: number | RetryOptions
  /** Called for a task that finally fails, in place of logging and capturing its error. */
  onError?: (error: unknown, task: TaskInfo) => void
}

/** A task, as events and `onError` see it. */
export interface TaskInfo {
  /** Counts up from 1 within a scheduler. */
  readonly id: number
  readonly name: string | undefined
  readonly key: string | undefined
  readonly group: string | undefined
  readonly data: unknown
  readonly priority: number
  /** Attempts started so far. */
  readonly attempt: number
}

/** A step in a task's life. A task begins with `added`, as does a row's `retry()`, and ends in one of the last three. */
export type TaskEvent = { readonly task: TaskInfo } & (
  | { readonly type: 'added' }
  | { readonly type: 'started' }
  | { readonly type: 'retrying'; readonly error: unknown; readonly delay: number }
  | { readonly type: 'completed'; readonly result: unknown }
  | { readonly type: 'failed'; readonly error: unknown }
  | { readonly type: 'cancelled'; readonly reason: unknown }
)

/** A scheduler's state. Each ref is correct as soon as any call to the scheduler returns. */
export interface SchedulerState {
  /** Nothing runs and nothing waits. */
  readonly isIdle: Readonly<Ref<boolean>>
  /** A task's body is executing. */
  readonly isRunning: Readonly<Ref<boolean>>
  readonly isPaused: Readonly<Ref<boolean>>
  /** A task waits only for a rate limit or a hold: the scheduler's, or its group's. */
  readonly isRateLimited: Readonly<Ref<boolean>>
  /** Waiting, running, completed and failed tasks. Cancelled ones leave the total. */
  readonly totalTasks: Readonly<Ref<number>>
  /** Includes tasks in a delay or a backoff. */
  readonly waitingTasks: Readonly<Ref<number>>
  readonly runningTasks: Readonly<Ref<number>>
  /** Successes only. */
  readonly completedTasks: Readonly<Ref<number>>
  readonly failedTasks: Readonly<Ref<number>>
  readonly cancelledTasks: Readonly<Ref<number>>
  /** (completed + failed) / total; 0 when the total is 0. */
  readonly progress: Readonly<Ref<number>>
  /** From 0 to 1, by the tasks' `size` and their own progress. It goes back only for a retry or new work. */
  readonly workProgress: Readonly<Ref<number>>
}

/** A queue of async tasks. Its functions can be destructured. */
export interface Scheduler extends SchedulerState {
  /** Queues a task. The promise may be ignored: it never causes an unhandled rejection. */
  addTask: <T>(task: TaskFunction<T>, delayOrOptions?: number | TaskOptions) => Promise<T>
  /** With `autoStart: false`, works through the queue until it is idle. */
  run: () => void
  /** Starts nothing more. Running tasks finish. */
  pause: () => void
  /** Undoes `pause`. */
  resume: () => void
  /** Cancels waiting tasks. Running ones finish. */
  clearQueue: () => void
  /** Cancels waiting and running tasks. */
  cancelAll: () => void
  /** Cancels the task with this id, or all with this key, for all their callers. False if none is unfinished. */
  cancelTask: (idOrKey: number | string) => boolean
  /** Changes the priority of the task with this id, or of all with this key. False if none is unfinished. */
  setPriority: (idOrKey: number | string, priority: number) => boolean
  /** Forgets the finished tasks, so that `progress` starts again. */
  resetCounters: () => void
  /**
   * Resolves when fewer than `count` tasks wait, as after `dispose`. Several callers wake in order, as there is room.
   * A held group's tasks count only for a caller that has just added to that group.
   */
  onWaitingBelow: (count: number) => Promise<void>
  /** Resolves when nothing runs and nothing waits. */
  onIdle: () => Promise<void>
  /** Listens to every task's events. Returns a function that stops listening. */
  onTask: (listener: (event: TaskEvent) => void) => () => void
  /** Cancels everything. Later tasks reject with an `AbortError`. */
  dispose: () => void
}
