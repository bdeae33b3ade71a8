import { longestTimeout } from '../shared/environment.js'

/** Real timers fire up to a millisecond early by `performance.now()`. */
const timerSlack = 2
/** In a browser, reading the clock takes longer than an empty task does. */
const readingsSkipped = 3
const fastPace = 0.15

/** A scheduler's time, which never goes back and ignores the system clock, and its one timer. */
export class DeadlineClock {
  /** `performance.now()` at the last reading. */
  raw = -Infinity
  #offset = 0
  #readingsToSkip = 0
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

  /** Good enough for sharing the event loop. While calls come fast, most get the last reading again. */
  roughly(): number {
    if (this.#readingsToSkip-- > 0) return this.raw + this.#offset
    const last = this.raw
    const now = this.now()
    this.#readingsToSkip = this.raw - last < fastPace ? readingsSkipped : 0
    return now
  }

  /** `Infinity` clears the timer. */
  ringAt(deadline: number, now: number): void {
    if (deadline === this.#deadline) return
    // With timeouts, each task that ends puts the deadline off. Ringing early costs less than a new timer each time,
    // but a test may step from one fake timer to the next.
    if (deadline > this.#deadline && deadline !== Infinity && !hasFakeTimers()) return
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
