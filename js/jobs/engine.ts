// The scheduler that a queue's jobs run on. It lasts from one turn to the next, and so do its rate limit and holds.
import { shallowReactive, shallowRef, toValue } from 'vue'
import type { CoreSupervisor } from '../scheduler/core-supervisor.js'
import { createTaskScheduler, getSupervisor } from '../scheduler/createTaskScheduler.js'
import { readLimits } from '../scheduler/options.js'
import type { Scheduler } from '../scheduler/types.js'
import { httpRetry } from '../task/httpRetry.js'
import { readRetry, type RetrySettings } from '../task/options.js'
import type { PageLife } from './page-life.js'
import type { JobHandlers, JobQueueOptions } from './types.js'

export class Engine {
  readonly scheduler: Scheduler
  readonly retry: RetrySettings
  /** False until the turn has been prepared. */
  readonly isReady = shallowRef(false)
  /** The jobs that may have crashed the page. While there are any, jobs run one at a time. */
  readonly suspects = shallowReactive(new Set<string>())
  readonly readOnline: () => void
  readonly #isOnline: () => boolean

  constructor(options: JobQueueOptions<JobHandlers>, page: () => PageLife | undefined) {
    const { concurrency, rateLimit, online, timeout, stallTimeout, retry } = options
    readLimits(1, undefined, toValue(online))
    this.retry = readRetry(retry) ?? httpRetry({ retries: 10, idempotent: true })
    this.readOnline = () => page()?.readOnline()
    this.#isOnline = () => toValue(online) ?? page()?.isOnline.value ?? true
    this.scheduler = createTaskScheduler({
      ...{ rateLimit, timeout, stallTimeout },
      concurrency: () => (this.suspects.size > 0 ? 1 : (toValue(concurrency) ?? 1)),
      online: () => this.isReady.value && this.#isOnline(),
    })
  }

  get isOnline(): boolean {
    return this.#isOnline()
  }

  /** It could start a job, and has none to start. */
  get isAtRest(): boolean {
    const { isRunning, isPaused, isRateLimited } = this.scheduler
    return this.isOnline && !(isRunning.value || isPaused.value || isRateLimited.value)
  }

  holdFor(wait: number): void {
    ;(this.scheduler as Scheduler & { [getSupervisor](): CoreSupervisor })[getSupervisor]().holdFor(wait)
  }

  reset(): void {
    this.isReady.value = false
    this.scheduler.cancelAll()
    this.suspects.clear()
  }
}
