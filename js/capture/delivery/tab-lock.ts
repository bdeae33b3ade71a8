import { backgroundTimeout } from '../../shared/environment.js'

/** A tab that is stuck, say in a dialog, must not hold up the others for good. */
const longestWait = 30_000
/** Another tab's process hears of our erasing a moment later, and until then would send the same reports. */
const lingering = 100

type Release = (() => void) | undefined

function acquire(name: string): Promise<Release> {
  return new Promise((resolve) => {
    const hold = (): Promise<void> => new Promise((release) => resolve(release))
    const request = async (): Promise<void> =>
      navigator.locks.request(name, { signal: AbortSignal.timeout(longestWait) }, hold)
    request().catch(() => resolve(undefined))
  })
}

/** Lets one tab send at a time. If the lock cannot be had the work just runs: a double has the same id. */
export class TabLock {
  #release: Release
  #timer: number | undefined

  /** One call at a time. A call that comes while the lock lingers keeps it, and does not wait. */
  async inTurn(name: string, work: () => Promise<void>): Promise<void> {
    clearTimeout(this.#timer)
    this.#release ??= await acquire(name)
    await work().finally(() => {
      this.#timer = backgroundTimeout(() => {
        this.#release?.()
        this.#release = undefined
      }, lingering)
    })
  }
}
