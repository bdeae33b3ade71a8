import { currentAsyncContext } from '../shared/async-context.js'
import type { CaptureLink } from '../shared/link.js'
import { ignore } from '../shared/safely.js'
import { cancellations } from '../shared/vue-errors.js'
import { isExpected, type TaskSettings } from '../task/options.js'
import type { TaskFunction } from '../task/types.js'
import type { Attempt } from './attempt.js'
import type { Limits } from './options.js'
import type { TaskInfo } from './types.js'

export function cancellation(of: 'task' | 'job' = 'task'): DOMException {
  const error = new DOMException(`The ${of} was cancelled`, 'AbortError')
  cancellations.add(error)
  return error
}

function holdsMoreThanPriority(settings: TaskSettings): boolean {
  const { delay, startAfter, timeout, stallTimeout, size, cost, retry, signal, key, group, name, data } = settings
  const timing = delay ?? startAfter ?? timeout ?? stallTimeout ?? retry
  return (timing ?? size ?? cost ?? signal ?? key ?? group ?? name ?? settings[isExpected] ?? data) !== undefined
}

/** One call of `addTask`: the parts of a task that the core cannot hold. */
export class Task {
  /** Its place in the core, or that of the task whose outcome it shares, while there is one. */
  slot = -1
  id = 0
  attempts = 0
  priority: number
  /** The attempt that runs, or whose failure the retry callbacks are looking at. */
  current: Attempt<Task> | undefined
  /** The result or the reason for cancelling, from when the core is told until it gives the outcome. */
  value: unknown
  resolve!: (value: unknown) => void
  /** Absent if they would say nothing: in a long queue they cost the most. */
  readonly settings: TaskSettings | undefined
  /** The request that added it, on a server. All of the task's user code runs in this. */
  readonly context = currentAsyncContext()
  #reject!: (reason: unknown) => void
  readonly promise = new Promise<unknown>((resolve, reject) => {
    this.resolve = resolve
    this.#reject = reject
  })

  // These are rare, and take no room until they are set.
  /** Of its last attempt. */
  declare error?: unknown
  /** Once it is shared: those who still wait for its outcome, itself among them until it leaves. */
  declare callers?: Set<Task>
  /** The capture of the request that added it. */
  declare link?: CaptureLink
  /** Those of its group, when it was added. */
  declare groupLimits?: Limits
  /** It was cancelled before there was a core to tell. */
  declare isCancelled?: boolean

  constructor(
    readonly body: TaskFunction<unknown>,
    settings: TaskSettings | undefined,
  ) {
    this.priority = settings?.priority ?? 0
    this.settings = settings && holdsMoreThanPriority(settings) ? settings : undefined
  }

  get info(): TaskInfo {
    const { name, key, group, data } = this.settings ?? {}
    return { id: this.id, name, key, group, data, priority: this.priority, attempt: this.attempts }
  }

  get waitingCallers(): Task[] {
    return this.callers ? [...this.callers] : [this]
  }

  reject(reason: unknown): void {
    // Marked as handled only now, so that a success costs no second promise.
    this.promise.catch(ignore)
    this.#reject(reason)
  }
}
