import { linkFinder } from '../shared/link.js'
import { callUser, literal, logError } from '../shared/safely.js'
import { isExpected } from './options.js'
import type { Task } from './task.js'
import type { SchedulerOptions, TaskEvent } from './types.js'

type Listener = (event: TaskEvent) => void

/** Those who hear about tasks: listeners, the console and the error capture. */
export class Audience {
  /** Each is boxed, so that one function can listen twice. */
  readonly #listeners = new Set<{ hear: Listener }>()
  readonly #unheard: TaskEvent[] = []
  readonly #findLink = linkFinder()
  readonly #onError: SchedulerOptions['onError']

  constructor(onError: SchedulerOptions['onError']) {
    this.#onError = onError
  }

  listen(hear: Listener): () => void {
    const listener = { hear }
    this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }

  /** False when an event for this task need not even be made. */
  follows(task: Task): boolean {
    return this.#listeners.size > 0 || task.settings?.name !== undefined
  }

  /** `first` runs once the event is in line: whatever it causes is heard after this event. */
  tell(event: TaskEvent, first?: () => void): void {
    if (event.task.name !== undefined && event.type !== 'added') {
      this.#findLink()?.trace('task', `${event.task.name}: ${event.type}`)
    }
    // An event that a listener causes waits its turn, so that all listeners hear the same order.
    const isNested = this.#unheard.push(event) > 1
    first?.()
    if (isNested) return
    for (const next of this.#unheard) {
      for (const listener of [...this.#listeners]) {
        if (this.#listeners.has(listener)) callUser('A task listener', () => listener.hear(next))
      }
    }
    this.#unheard.length = 0
  }

  reportFailure(task: Task, error: unknown): void {
    if (task.settings?.[isExpected]?.(error)) return
    const { info } = task
    if (this.#onError) return callUser('onError', () => this.#onError!(error, info))
    logError(literal(`${task.label} failed:`), error)
    void this.#findLink()?.report(error, 'task', { context: { task: info.name, attempts: info.attempt } })
  }
}
