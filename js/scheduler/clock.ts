import { longestTimeout } from '../shared/environment.js'

/** Real timers fire up to a millisecond early by `performance.now()`. */
const timerSlack = 2

/** A scheduler's time, which never goes back and ignores the system clock, and its one timer. */
export class Clock {
  /** `performance.now()` at the last reading. */
  raw = 0
  #offset = 0
  #deadline = Infinity
  #timer: number | undefined
  readonly #ring: () => void

  constructor(ring: () => void) {
    this.#ring = ring
  }

  now(): number {
    const raw = performance.now()
    // A test has swapped the clock.
    if (raw < this.raw) this.#offset += this.raw - raw
    this.raw = raw
    return raw + this.#offset
  }

  /** `Infinity` clears the timer. */
  ringAt(deadline: number, now: number): void {
    if (deadline === this.#deadline) return
    this.#deadline = deadline
    clearTimeout(this.#timer)
    if (deadline === Infinity) return
    // Rounding error must not add a millisecond, or take the wait to nothing.
    const wait = Math.min(Math.max(Math.ceil(deadline - now - 1e-6), 1), longestTimeout)
    this.#timer = setTimeout(() => {
      this.#deadline = Infinity
      const shortfall = Math.min(now + wait + 1e-6, deadline) - this.now()
      // Far short means that timers are faked and the clock is not. Then the timer is believed.
      const isBelieved = shortfall > timerSlack || shortfall < 1e-6 || hasFakeTimers()
      if (shortfall > 0 && isBelieved) this.#offset += shortfall + 1e-9
      this.#ring()
    }, wait)
  }
}

/** The fake timers of Vitest, Jest and Sinon all carry their clock. */
export function hasFakeTimers(): boolean {
  return 'clock' in setTimeout
}
