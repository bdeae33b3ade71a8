// The early notes that `first-load/early-notes` stores. Each is sent by its own page, or else by one other.
import { pageStorage } from '../../shared/environment.js'
import { attempt } from '../../shared/safely.js'
import { keysUnder, noteMark } from '../first-load/outbox-prefix.js'
import type { EarlyNote } from '../occurrence.js'
import { epochKey } from './outbox-storage.js'

function takeOut(key: string): string | null | undefined {
  const text = attempt(() => localStorage.getItem(key))
  attempt(() => localStorage.removeItem(key))
  return text
}

/** Erases this page's own note. Gives its text if another page has sent it already. */
export function settleNote(prefix: string, { key, text, release }: EarlyNote): string | undefined {
  const isGone = !takeOut(key)
  release()
  // That page has stored a report, and so the epoch. Without one, the app has cleared the storage.
  return isGone && attempt(() => localStorage.getItem(prefix + epochKey)) ? text : undefined
}

/** Takes the notes of pages that have gone: one that is still open holds a lock on each. Nothing if there are none. */
export function adoptNotes(prefix: string, own: string[], adopt: (note: string) => void): Promise<unknown> | undefined {
  const keys = keysUnder(prefix + noteMark, pageStorage()).map((rest) => prefix + noteMark + rest)
  const takings = keys
    .filter((key) => !own.includes(key))
    .map((key) => {
      const take = (isFree: unknown): unknown => isFree && adopt(takeOut(key) ?? '')
      const inTurn = async (): Promise<unknown> => navigator.locks.request(key, { ifAvailable: true }, take)
      return inTurn().catch(take)
    })
  return takings.length > 0 ? Promise.all(takings) : undefined
}
