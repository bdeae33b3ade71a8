import { Event } from '../../core/derived/capture.js'

/** Gives a function that stops it. */
export function listenToPage(prefix: string, tell: (event: Event) => void): () => void {
  const undoers: (() => void)[] = []
  let hasLeft = false
  function on(type: string, listener: EventListener, target: EventTarget = window): void {
    target.addEventListener(type, listener)
    undoers.push(() => target.removeEventListener(type, listener))
  }
  on('visibilitychange', () => document.visibilityState === 'hidden' && tell(Event.Hidden), document)
  on('pagehide', () => {
    tell(Event.Left)
    if (!hasLeft) on('pageshow', () => tell(Event.Returned))
    hasLeft = true
  })
  on('online', () => tell(Event.Online))
  // With no key, all have been cleared.
  on('storage', (event) => ((event as StorageEvent).key?.startsWith(prefix) ?? true) && tell(Event.StorageChanged))
  return () => undoers.forEach((undo) => undo())
}
