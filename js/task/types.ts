type MaybePromise<T> = T | PromiseLike<T>

/** What a task is given for each attempt. */
export interface TaskContext {
  /** Aborted when the attempt times out or the task is cancelled. */
  readonly signal: AbortSignal
  /** Counts from 1. */
  readonly attempt: number
  /** Says how far this attempt has come, from 0 to 1: for `workProgress`, `useTaskList` and `stallTimeout`. */
  readonly progress: (fraction: number) => void
}

/** The work to do. It may be called again, if `retry` is set. */
export type TaskFunction<T> = (context: TaskContext) => T | PromiseLike<T>

/** When and how often a failed task is tried again. Times are milliseconds. */
export interface RetryOptions {
  /** Attempts after the first. */
  retries: number
  /**
   * The first wait; later ones grow by `factor`. A function's number is used as it is, which suits
   * `Retry-After`; if it gives no finite number, the usual backoff applies.
   * @default 250
   */
  delay?: number | ((error: unknown, attempt: number) => MaybePromise<number | undefined>)
  /**
   * Each wait is this many times the last.
   * @default 2
   */
  factor?: number
  /**
   * The longest that the growing wait gets.
   * @default 30000
   */
  maxDelay?: number
  /**
   * No attempt starts later than this after the first. The task then fails with its last error. One that has yet to
   * start fails with a `TimeoutError` behind a hold that is longer than this.
   */
  maxTime?: number
  /**
   * Shortens each wait by up to half, at random, so that clients do not retry in step.
   * @default true
   */
  jitter?: boolean
  /** Give false to give up on this error. The task keeps its slot while a promise is awaited. */
  when?: (error: unknown, attempt: number) => MaybePromise<boolean>
  /**
   * From the failure until the end of the wait, nothing else starts in this task's group, or with no group, in its
   * scheduler. That lasts even if the task ends sooner. For a 429.
   * @default false
   */
  holdQueue?: boolean | ((error: unknown) => boolean)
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
  /**
   * The attempt fails with a `TimeoutError` if its `progress()` has not risen for this long. Once that is 1, it may wait
   * ten times as long, and is then not repeated.
   */
  stallTimeout?: number
  /**
   * Its share of `workProgress`, such as a file's bytes.
   * @default 1
   */
  size?: number
  /**
   * What each start takes from the rate limits, such as tokens. One that can never fit is refused.
   * @default 1
   */
  cost?: number
  /** Such as a host or a tenant. The scheduler's `groups` option has each one's limits. */
  group?: string
  /** A number means `{ retries }`. It replaces the scheduler's default whole. */
  retry?: number | RetryOptions
  /** Cancels the task, which then rejects with the signal's reason. Shared work goes on for its other callers. */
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
  /** Your own, such as a `File`. It is on events and rows, and never in reports. */
  data?: unknown
}
