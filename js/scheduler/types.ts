import type { MaybeRefOrGetter, Ref } from 'vue'

/** What a task is given for each attempt. */
export interface TaskContext {
  /** Aborted when the attempt times out or the task is cancelled. */
  readonly signal: AbortSignal
  /** Counts from 1. */
  readonly attempt: number
}

/** The work to do. It may be called again, if `retry` is set. */
export type TaskFunction<T> = (context: TaskContext) => T | PromiseLike<T>

/** When and how often a failed task is tried again. Times are milliseconds. */
export interface RetryOptions {
  /** Attempts after the first. */
  retries: number
  /**
   * The first wait; later ones double. A function's number is used as it is, which suits
   * `Retry-After`; if it gives no finite number, the usual backoff applies.
   * @default 250
   */
  delay?: number | ((error: unknown, attempt: number) => number | undefined)
  /**
   * The longest that the doubling wait gets.
   * @default 30000
   */
  maxDelay?: number
  /**
   * Shortens each wait by up to half, at random, so that clients do not retry in step.
   * @default true
   */
  jitter?: boolean
  /** Return false to give up on this error. */
  when?: (error: unknown, attempt: number) => boolean
}

/** The settings of one task. Times are milliseconds. */
export interface TaskOptions {
  /**
   * Waited once the task's turn comes. It holds its slot meanwhile, so order is kept.
   * @default 0
   */
  delay?: number
  /**
   * Waited from `addTask`. Other tasks pass it meanwhile.
   * @default 0
   */
  startAfter?: number
  /**
   * Higher runs first; equal ones run in order of adding.
   * @default 0
   */
  priority?: number
  /** The limit on each attempt, from its start. Past it, the attempt fails with a `TimeoutError`. */
  timeout?: number
  /** A number means `{ retries }`. It replaces the scheduler's default whole. */
  retry?: number | RetryOptions
  /** Cancels the task, which then rejects with the signal's reason. */
  signal?: AbortSignal
  /** Marks tasks as the same work; see `onDuplicate`. */
  key?: string
  /**
   * When an unfinished task has the same key: `share` its outcome, `replace` it, or `queue` after it.
   * @default 'share'
   */
  onDuplicate?: 'share' | 'replace' | 'queue'
  /** Shown in logs, events, reports and breadcrumbs. */
  name?: string
}

/** At most `limit` starts in any `interval` milliseconds. */
export interface RateLimit {
  limit: number
  interval: number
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
  readonly priority: number
  /** Attempts started so far. */
  readonly attempt: number
}

/** A step in a task's life. Each task has one `added`, and ends in one of the last three. */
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
  /** Resolves when nothing runs and nothing waits. */
  onIdle: () => Promise<void>
  /** Listens to every task's events. Returns a function that stops listening. */
  onTask: (listener: (event: TaskEvent) => void) => () => void
  /** Cancels everything. Later tasks reject with an `AbortError`. */
  dispose: () => void
}
