// What a reload would cut off. The router asks, without pulling a scheduler into its bundle.
import { hasPage } from './environment.js'

/** A token for each scheduler that has tasks, and each lone call. Always empty on a server. */
export const unfinishedWork = new Set<symbol>()

export function markWork(token: symbol, isUnfinished: boolean): void {
  if (!isUnfinished) unfinishedWork.delete(token)
  else if (hasPage()) unfinishedWork.add(token)
}
