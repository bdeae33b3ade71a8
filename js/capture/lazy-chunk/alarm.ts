import { backgroundTimeout } from '../../shared/environment.js'

/** One timer, set for the soonest time that has been asked for. */
export class Alarm {
  #timer: number | undefined
  #deadline = Infinity

  constructor(private readonly ring: () => void) {}

  setWithin(wait: number): void {
    // Not by the system clock, which can be put back.
    const deadline = performance.now() + wait
    if (deadline >= this.#deadline) return
    this.clear()
    this.#deadline = deadline
    this.#timer = backgroundTimeout(() => {
      this.#deadline = Infinity
      this.ring()
    }, Math.ceil(wait))
  }

  clear(): void {
    clearTimeout(this.#timer)
    this.#deadline = Infinity
  }
}
