import type { SchedulerCore } from '../core/generated/scheduler.js'
import { setGroup } from './core-crossing.js'
import type { Limits } from './options.js'

/** The numbers by which one core knows groups. A group is forgotten as soon as the core can do without it. */
export class GroupIndex {
  readonly #numbers = new Map<string, number>()
  readonly #free: number[] = []
  readonly #core: SchedulerCore
  #sweepAt = 0

  constructor(core: SchedulerCore) {
    this.#core = core
  }

  /** `limits` are those of a group that is new. */
  numberOf(name: string, limits: Limits, now: number): number {
    if (!this.#numbers.has(name)) {
      // An empty group stays for its rate limit or hold, and an idle scheduler has no timer to clear it by.
      if (this.#numbers.size >= this.#sweepAt) {
        for (const other of this.#numbers.keys()) this.dropIfSpent(other, now)
        this.#sweepAt = 2 * this.#numbers.size
      }
      const number = this.#free.pop() ?? this.#numbers.size
      this.#numbers.set(name, number)
      setGroup(this.#core, number, limits)
    }
    return this.#numbers.get(name)!
  }

  find(name: string): number | undefined {
    return this.#numbers.get(name)
  }

  dropIfSpent(name: string, now: number): void {
    const number = this.#numbers.get(name)
    if (number === undefined || !this.#core.dropGroup(now, number)) return
    this.#numbers.delete(name)
    this.#free.push(number)
  }
}
