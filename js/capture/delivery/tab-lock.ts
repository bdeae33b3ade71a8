import { backgroundTimeout } from '../../shared/environment.js'

/** A tab that is stuck, say in a dialog, must not hold up the others for good. */
const longestWait = 30_000
/** Another tab's process hears of our erasing a moment later, and until then would send the same reports. */
const lingering = 100

/** Runs `work` while no other tab does. Without Web Locks it just runs: a double has the same id. */
export function inTurnWithTabs(name: string, work: () => Promise<void>): Promise<void> {
  return new Promise((resolve) => {
    let hasBegun = false
    const hold = async (): Promise<void> => {
      hasBegun = true
      resolve(await work())
      await new Promise<void>((release) => backgroundTimeout(release, lingering))
    }
    const request = async (): Promise<void> =>
      navigator.locks.request(name, { signal: AbortSignal.timeout(longestWait) }, hold)
    request().catch(() => resolve(hasBegun ? undefined : work()))
  })
}
