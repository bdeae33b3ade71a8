// One tab at a time has the turn to run the jobs, by a Web Lock that is never stolen.
import { pageStorage } from '../shared/environment.js'
import { attempt, ignore } from '../shared/safely.js'

const mostMarks = 10

/** Calls `begin` when the turn comes, and gives a function that lets go, or stops waiting. With no name it comes at once. */
export function waitForTurn(name: string | undefined, begin: () => void): () => void {
  const wanted = new AbortController()
  const { signal } = wanted
  const over = new Promise((resolve) => (signal.onabort = resolve))
  const hold = (): unknown => (signal.aborted || begin(), over)
  // Where locks are refused, so is the storage that the tabs would share.
  if (name) navigator.locks.request(name, { signal }, hold).catch(hold)
  else Promise.resolve().then(hold).catch(ignore)
  return () => wanted.abort()
}

/**
 * The turns that ended in good order with attempts under way, as at a reload. Any other attempt that never ended has
 * crashed. This is in `localStorage`, since a page that is closing cannot count on IndexedDB.
 */
export function orderlyEnds(name: string): string[] {
  return attempt(() => pageStorage()?.getItem(name)?.split(' ')) ?? []
}

export function markOrderlyEnd(name: string, turn: string): void {
  attempt(() => pageStorage()?.setItem(name, [...orderlyEnds(name), turn].slice(-mostMarks).join(' ')))
}
