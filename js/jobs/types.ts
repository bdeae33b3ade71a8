import type { Ref } from 'vue'
import type { SchedulerOptions } from '../scheduler/types.js'
import type { TaskContext } from '../task/types.js'

/** What a handler is given for each attempt. */
export interface JobContext extends TaskContext {
  /** The same in every attempt, tab and visit. Send it as an `Idempotency-Key`. */
  readonly id: string
}

/** By a job's kind, the function that does it. */
export type JobHandlers = Record<string, (payload: never, context: JobContext) => unknown>

/** The options of `createJobQueue`. `online` follows the browser unless it is set. */
export interface JobQueueOptions<Handlers extends JobHandlers> extends Pick<
  SchedulerOptions,
  'concurrency' | 'rateLimit' | 'online' | 'timeout' | 'stallTimeout'
> {
  /** Names the storage. Tabs that give the same name share one queue. */
  name: string
  handlers: Handlers
  /** @default httpRetry({ retries: 10, idempotent: true }) */
  retry?: SchedulerOptions['retry']
  /** Called for a job that fails for good, in the tab that ran it, in place of logging and capturing its error. */
  onError?: (error: unknown, job: JobRow) => void
}

/** The settings of one job. */
export interface JobOptions {
  /** Marks jobs as versions of the same work; see `onDuplicate`. */
  key?: string
  /**
   * `queue` after the jobs with the same key, or `replace` them. One that is running is left to finish its attempt.
   * @default 'queue'
   */
  onDuplicate?: 'queue' | 'replace'
  /** Jobs of one group run one at a time, in order of adding. One that has failed holds up the rest. */
  group?: string
  /**
   * Higher runs first.
   * @default 0
   */
  priority?: number
  /**
   * Such as a file's bytes. It is on the job's row, for one bar over many jobs.
   * @default 1
   */
  size?: number
  /** Your own words for its row. They are in no report. */
  label?: string
}

/** A job that has been stored. */
export interface Job<Result> {
  readonly id: string
  /** Its result, in whichever tab it ran. It rejects if the job fails for good or is cancelled, and may be ignored. */
  readonly done: Promise<Result>
}

/** An unfinished or failed job. Each row is reactive by itself. */
export interface JobRow {
  readonly id: string
  readonly kind: string
  readonly label: string | undefined
  /** `retrying` is the wait between two attempts. */
  readonly state: 'waiting' | 'running' | 'retrying' | 'failed'
  /** The attempts that count so far, the running one included. */
  readonly attempt: number
  /** Of the running attempt, from 0 to 1. */
  readonly progress: number
  readonly size: number
  /** Why it has failed, or is retrying: a copy with the error's name, message and any `status`. */
  readonly error: (Error & { status?: number }) | undefined
  /** Milliseconds since 1970. */
  readonly addedAt: number
}

/** A queue of jobs that outlive the page. Its functions can be destructured. */
export interface JobQueue<Handlers extends JobHandlers> {
  /** Resolves once the job is stored. If it rejects, nothing has been added or replaced. */
  add: <Kind extends keyof Handlers & string>(
    kind: Kind,
    payload: Parameters<Handlers[Kind]>[0],
    options?: JobOptions,
  ) => Promise<Job<Awaited<ReturnType<Handlers[Kind]>>>>
  /** In order of adding, and the same in every tab. A job that succeeds or is cancelled leaves it. */
  readonly rows: Readonly<Ref<JobRow[]>>
  /** False where there is no storage, and jobs live only in memory. */
  readonly isDurable: Readonly<Ref<boolean>>
  /** Gives a failed job all its attempts again. False if there is no such job. */
  retry: (id: string) => Promise<boolean>
  /** Erases a job, and aborts its attempt. False if there is no such job. */
  cancel: (id: string) => Promise<boolean>
  /** Starts nothing more, in any open tab. It is not stored. */
  pause: () => void
  /** Undoes `pause`. */
  resume: () => void
  /** Cancels and erases everything, as at sign-out. */
  clear: () => Promise<void>
  /** Stops this tab's part, and erases nothing. */
  dispose: () => void
}
