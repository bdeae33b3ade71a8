import type { Component } from 'vue'
import type { TaskQueue } from '../task/task-queue.js'
import { runSingle } from '../task/run-single.js'
import { isExpected, type TaskSettings } from '../task/options.js'
import type { TaskFunction } from '../task/types.js'
import { ignore } from '../shared/safely.js'

/** One load, with its retries, and those who wait for it. */
interface Round {
  promise: Promise<void>
  controller: AbortController
  waiting: number
  /** Whom its failure has been reported to. */
  told: Set<unknown>
}

/** The one load behind all instances of a lazy component. */
export class SharedLoad {
  isLoaded = false
  #request: Promise<Component> | undefined
  #round: Round | undefined
  #prefetching: Promise<void> | undefined

  constructor(
    private readonly fetchComponent: () => Promise<Component>,
    private readonly adopt: (component: Component) => Promise<unknown>,
    private readonly settings: TaskSettings,
    private readonly scheduler: TaskQueue | undefined,
  ) {}

  /** Waits for the load, starting one if need be. When the last has left, its retries stop. */
  join(): Pick<Round, 'promise' | 'told'> & { leave(): void } {
    const round = (this.#round ??= this.#begin())
    round.waiting++
    const leave = (): void => {
      if (--round.waiting > 0) return
      if (this.#round === round) this.#round = undefined
      round.controller.abort()
    }
    return { promise: round.promise, told: round.told, leave }
  }

  prefetch(): Promise<void> {
    // The task only starts the request. Holding a slot, it could keep a component on screen waiting.
    const start = () => ({ request: this.isLoaded ? undefined : this.#share() })
    return (this.#prefetching ??= this.#queue(start, { priority: -Infinity })
      .then(async ({ request }) => request && this.#finish(await request))
      .catch(() => void (this.#prefetching = undefined)))
  }

  #begin(): Round {
    const controller = new AbortController()
    const attempt: TaskFunction<Component> = ({ signal }) => {
      const request = this.#share()
      signal.addEventListener('abort', () => controller.signal.aborted || this.#outlast(request))
      return request
    }
    const promise = this.#queue(attempt, { ...this.settings, priority: Infinity, signal: controller.signal })
      .then((component) => this.#finish(component))
      .finally(() => this.#round?.controller === controller && (this.#round = undefined))
    promise.catch(ignore)
    return { promise, controller, waiting: 0, told: new Set() }
  }

  #queue<T>(task: TaskFunction<T>, settings: TaskSettings): Promise<T> {
    const quiet: TaskSettings = { ...settings, [isExpected]: () => true }
    return this.scheduler ? this.scheduler.addTask(task, quiet) : runSingle(task, settings)
  }

  #share(): Promise<Component> {
    const request = (this.#request ??= this.fetchComponent())
    request.catch(() => this.#forget(request))
    return request
  }

  /** After a timeout, the next attempt must not wait for the same request. If that still arrives, it is as good. */
  #outlast(request: Promise<Component>): void {
    this.#forget(request)
    request.then((component) => this.#finish(component)).then(() => this.#round?.controller.abort(), ignore)
  }

  #forget(request: Promise<Component>): void {
    if (this.#request === request) this.#request = undefined
  }

  async #finish(component: Component): Promise<void> {
    await this.adopt(component)
    this.isLoaded = true
  }
}
