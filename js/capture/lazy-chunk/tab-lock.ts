import { backgroundTimeout } from '../../shared/environment.js'

/** A tab that is stuck, say in a dialog, must not hold up the others for good. */
const longestWait = 30_000
/** Another tab's process hears of our erasing a moment later, and until then would send the same reports. */
const lingering = 100

type Release = (() => void) | undefined

function acquire(name: string, signal: AbortSignal): Promise<Release> {
  return new Promise((resolve) => {
    // The lock may be granted just as the wait is given up.
    const hold = (): Promise<void> => new Promise((release) => (signal.aborted ? release() : resolve(release)))
    const request = async (): Promise<void> => navigator.locks.request(name, { signal }, hold)
    request().catch(() => resolve(undefined))
    signal.addEventListener('abort', () => resolve(undefined))
  })
}

/** Lets one tab send at a time. If the lock cannot be had the work just runs: a double has the same id. */
export class TabLock {
  /** From `pagehide` to `pageshow`. A page that holds or awaits a lock is kept out of the back/forward cache. */
  isAway = false
  #release: Release
  #waiting: AbortController | undefined
  #timer: number | undefined

  /** One call at a time. A call that comes while the lock lingers keeps it, and does not wait. */
  async inTurn(name: string, work: () => Promise<void>): Promise<void> {
    clearTimeout(this.#timer)
    if (!this.#release && !this.isAway) {
      const waiting = (this.#waiting = new AbortController())
      const giveUp = backgroundTimeout(() => waiting.abort(), longestWait)
      this.#release = await acquire(name, waiting.signal)
      clearTimeout(giveUp)
      if (this.isAway) this.#letGo()
    }
    await work().finally(() => (this.#timer = backgroundTimeout(() => this.#letGo(), lingering)))
  }

  leave(): void {
    this.isAway = true
    this.#waiting?.abort()
    this.#letGo()
  }

  #letGo(): void {
    this.#release?.()
    this.#release = undefined
  }
}
