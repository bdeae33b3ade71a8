import { ignore } from '../shared/safely.js'
import { isExpected, type TaskSettings } from './options.js'
import type { TaskContext, TaskFunction, TaskInfo } from './types.js'

/** One attempt. Its signal is made only if the task reads it: most never do, and it is costly. */
export class Attempt implements TaskContext {
  #controller: AbortController | undefined
  #abortion: [reason: unknown] | undefined

  constructor(readonly attempt: number) {}

  get signal(): AbortSignal {
    this.#controller ??= new AbortController()
    if (this.#abortion) this.#controller.abort(...this.#abortion)
    return this.#controller.signal
  }

  /** Static, to keep it off the object that users are given. */
  static abort(attempt: Attempt | undefined, reason: unknown): void {
    if (!attempt) return
    attempt.#abortion = [reason]
    attempt.#controller?.abort(reason)
  }
}

function holdsMoreThanPriority(settings: TaskSettings): boolean {
  const { delay, startAfter, timeout, retry, signal, key, name, [isExpected]: expects } = settings
  return (delay ?? startAfter ?? timeout ?? retry ?? signal ?? key ?? name ?? expects) !== undefined
}

/** The parts of a task that the core cannot hold. */
export class Task {
  /** Its place in the core, while it has one. */
  slot = -1
  id = 0
  attempts = 0
  /** The attempt whose result still counts. */
  current: Attempt | undefined
  /** The result, error or reason, from when the core is told until it gives the outcome. */
  value: unknown
  resolve!: (value: unknown) => void
  readonly priority: number
  /** Absent if they would say nothing: in a long queue they cost the most. */
  readonly settings: TaskSettings | undefined
  #reject!: (reason: unknown) => void
  readonly promise = new Promise<unknown>((resolve, reject) => {
    this.resolve = resolve
    this.#reject = reject
  })

  constructor(
    readonly body: TaskFunction<unknown>,
    settings: TaskSettings | undefined,
  ) {
    this.priority = settings?.priority ?? 0
    this.settings = settings && holdsMoreThanPriority(settings) ? settings : undefined
  }

  get info(): TaskInfo {
    const { name, key } = this.settings ?? {}
    return { id: this.id, name, key, priority: this.priority, attempt: this.attempts }
  }

  get label(): string {
    return this.settings?.name === undefined ? 'Task' : `Task "${this.settings.name}"`
  }

  reject(reason: unknown): void {
    // Marked as handled only now, so that a success costs no second promise.
    this.promise.catch(ignore)
    this.#reject(reason)
  }
}
