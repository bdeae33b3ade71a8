import { runInContext } from '../shared/async-context.js'
import { linkFinder } from '../shared/link.js'
import { callUser } from '../shared/safely.js'
import { reportFailure, traceStep } from '../task/failures.js'
import { isExpected } from '../task/options.js'
import type { Task } from './task.js'
import type { SchedulerOptions, TaskEvent } from './types.js'

export interface TaskListener {
  onEvent(event: TaskEvent, task: Task): void
  /** Its progress or its priority is new. */
  onChange?(task: Task): void
}

/** Tells of tasks: to listeners, the console and the error capture. */
export class TaskEvents {
  /** Replaced and never changed, so that it can be walked while listeners come and go. */
  #listeners: readonly TaskListener[] = []
  #unheard: [TaskEvent, Task][] | undefined
  readonly #findLink = linkFinder()
  readonly #onError: SchedulerOptions['onError']

  constructor(onError: SchedulerOptions['onError']) {
    this.#onError = onError
  }

  listen(listener: TaskListener): () => void {
    this.#listeners = [...this.#listeners, listener]
    return () => void (this.#listeners = this.#listeners.filter((other) => other !== listener))
  }

  /** False when an event for this task need not even be made. */
  follows(task: Task): boolean {
    return this.#listeners.length > 0 || task.settings?.name !== undefined
  }

  /** `first` runs once the event is in line: whatever it causes is heard after this event. */
  tell(task: Task, event: TaskEvent, first?: () => void): void {
    if (event.type !== 'added') traceStep(task.link ?? this.#findLink(), event.task.name, event.type)
    // An event that a listener causes waits its turn, so that all listeners hear the same order.
    const unheard = (this.#unheard ??= [])
    const isNested = unheard.push([event, task]) > 1
    first?.()
    if (isNested) return
    for (const [next, itsTask] of unheard) runInContext(itsTask.context, () => this.#tellListeners(next, itsTask))
    this.#unheard = undefined
  }

  tellChange(task: Task): void {
    for (const listener of this.#listeners) callUser('A watcher', () => listener.onChange?.(task))
  }

  /** Each caller is asked whether it expected this, since that is also how it learns that this is no cancellation. */
  reportFailure(task: Task, error: unknown): void {
    const surprised = task.waitingCallers.filter((caller) => !caller.settings?.[isExpected]?.(error))
    const [caller] = surprised
    if (!caller) return
    const { info } = task
    runInContext(caller.context, () => {
      if (this.#onError) callUser('onError', () => this.#onError!(error, info))
      else reportFailure(caller.link ?? this.#findLink(), error, info.name, info.attempt)
    })
  }

  #tellListeners(event: TaskEvent, task: Task): void {
    for (const listener of this.#listeners) {
      if (this.#listeners.includes(listener)) callUser('A task listener', () => listener.onEvent(event, task))
    }
  }
}
