// The `done` promises of the jobs that this tab has added, wherever those run.
import { cancellation } from '../scheduler/task.js'
import { backgroundTimeout } from '../shared/environment.js'
import { remember } from '../shared/remember.js'
import { ignore } from '../shared/safely.js'

/** With no `result`, it was cancelled. */
export interface Outcome {
  result?: { value: unknown }
}

const mostRemembered = 100
/** The tab that has ended a job tells how at once, unless it is busy. */
const longestSilence = 5000

export class Outcomes {
  /** Of other tabs' jobs, for a tab that was in the back/forward cache. */
  readonly recent = new Map<string, Outcome>()
  readonly #awaited = new Map<string, { resolve(value: unknown): void; reject(error: unknown): void }>()

  get awaitedIds(): string[] {
    return [...this.#awaited.keys()]
  }

  expect(id: string): Promise<unknown> {
    const done = new Promise((resolve, reject) => this.#awaited.set(id, { resolve, reject }))
    done.catch(ignore)
    return done
  }

  end(id: string, outcome: Outcome): void {
    const waiter = this.#awaited.get(id)
    if (!waiter) return void remember(this.recent, id, outcome, mostRemembered)
    if (outcome.result) waiter.resolve(outcome.result.value)
    this.fail(id, outcome.result ? undefined : cancellation('job'))
  }

  fail(id: string, error: unknown): void {
    this.#awaited.get(id)?.reject(error)
    this.#awaited.delete(id)
  }

  /** Its record has gone, and word of why has yet to come. */
  miss(id: string): void {
    const giveUp = (): void => this.fail(id, new Error('[vue-ballast] The job has ended, and no tab can tell how'))
    if (this.#awaited.has(id)) backgroundTimeout(giveUp, longestSilence)
  }
}
