import { backgroundTimeout } from '../../shared/environment.js'

/** One timer. It may ring early, which spares a storm of errors from setting it again for each. */
export class Alarm {
  #timer: number | undefined
  #deadline = Infinity

  constructor(private readonly ring: () => void) {}

  setWithin(wait: number): void {
    const deadline = performance.now() + Math.max(wait, 0)
    if (deadline >= this.#deadline && wait < Infinity) return
    this.clear()
    this.#deadline = deadline
    if (wait < Infinity) this.#timer = backgroundTimeout(() => (this.clear(), this.ring()), Math.ceil(wait))
  }

  clear(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
    this.#deadline = Infinity
  }
}
