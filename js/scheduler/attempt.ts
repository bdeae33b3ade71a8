import { refuse } from '../shared/validate.js'
import type { TaskContext } from '../task/types.js'

type PartialContext = { -readonly [Key in keyof TaskContext]: TaskContext[Key] | undefined }

/** What an attempt knows of its task. */
interface Attempted {
  readonly attempts: number
  readonly current: object | undefined
}

/**
 * One attempt at a task, and the handler of the proxy that the task gets as its context.
 *
 * A signal is costly and most tasks never look, so it is made when first read. A getter on a class would
 * be lost in `{ ...context }`, and one on each object is slow to define.
 */
export class Attempt<Task extends Attempted> implements ProxyHandler<PartialContext> {
  progress = 0
  /** It has failed, and whatever it does now is ignored. */
  hasFailed = false
  /** What the task's function has given. */
  result: Promise<unknown> | undefined
  #controller: AbortController | undefined
  readonly #task: Task
  readonly #onProgress: (task: Task) => void

  constructor(task: Task, onProgress: (task: Task) => void) {
    this.#task = task
    this.#onProgress = onProgress
  }

  get hasReadSignal(): boolean {
    return !!this.#controller
  }

  createContext(): TaskContext {
    const context: PartialContext = { signal: undefined, attempt: this.#task.attempts, progress: undefined }
    return new Proxy(context, this) as TaskContext
  }

  get(context: PartialContext, key: keyof TaskContext): unknown {
    if (key === 'signal') return (context.signal ??= (this.#controller ??= new AbortController()).signal)
    if (key === 'progress') return (context.progress ??= (fraction) => this.#setProgress(fraction))
    return context[key]
  }

  abort(reason: unknown): void {
    ;(this.#controller ??= new AbortController()).abort(reason)
  }

  #setProgress(fraction: number): void {
    if (typeof fraction !== 'number') refuse('progress', 'a number from 0 to 1', fraction)
    // `loaded / total` is NaN for an empty file.
    if (this.#task.current !== this || this.hasFailed || Number.isNaN(fraction)) return
    this.progress = Math.min(Math.max(fraction, 0), 1)
    this.#onProgress(this.#task)
  }
}
