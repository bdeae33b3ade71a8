// If the page closes before the chunk comes, a note of each error is all that is left. Nothing here can redact, so a
// note holds no free text. src/capture/keep/partial.rs reads it, and docs/delivery.md has its format.
import { pageStorage } from '../../shared/environment.js'
import { attempt } from '../../shared/safely.js'
import type { EarlyNote, Occurrence } from '../occurrence.js'
import { keysUnder, noteMark } from './outbox-prefix.js'

const mostNotes = 10
const mostFrames = 10
/** Only a script's: an inline one goes by the page's address. A query, and a URL's credentials, are left out. */
const framePlace = /((?:[\w-]+:\/\/[^\s/@]*)?\/[^\s?#(:]{0,200}\.(?:[cm]?[jt]sx?|vue))(?:[?#]\S*?)?(:\d+:\d+)\)?$/gm

/** Tells other tabs that this one will still send the error whole. Gives a function that lets go. */
function lock(key: string): () => void {
  let release!: () => void
  const released = new Promise<void>((resolve) => (release = () => resolve(removeEventListener('pagehide', release))))
  // A page that holds a lock is kept out of the back/forward cache.
  addEventListener('pagehide', release)
  void attempt(() => navigator.locks.request(key, () => released).catch(release))
  return release
}

export function leaveNote(
  prefix: string,
  { head, callStack = '', source, time }: Occurrence,
  release: string | undefined,
): EarlyNote | undefined {
  const disk = pageStorage()
  if (!disk) return undefined
  const { name, message = '', stack = callStack } = head
  const places = [...stack.replace(message, '').matchAll(framePlace)]
  const frames = places.slice(0, mostFrames).map(([, file, position]) => file! + position)
  // The core ignores most that `window` tells of with no frames, and could not know them from a note.
  if ((source === 'window' && frames.length === 0) || keysUnder(prefix + noteMark, disk).length >= mostNotes)
    return undefined
  const key = prefix + noteMark + Math.random()
  const note = { time, name: /^[A-Za-z]{0,40}(Error|Exception)$/.test(name) ? name : 'Error', source, release, frames }
  const text = JSON.stringify(note)
  return attempt(() => (disk.setItem(key, text), { key, text, release: lock(key) }))
}
