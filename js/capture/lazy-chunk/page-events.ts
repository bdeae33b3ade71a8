export interface PageListeners {
  /** It may never show again. */
  onHidden(): void
  /** It is closing, or going into the back/forward cache. */
  onLeave(): void
  onReturn(): void
  onOnline(): void
  /** Another tab has changed this key, or with `null`, cleared them all. */
  onStorage(key: string | null): void
}

/** Gives a function that stops it. */
export function listenToPage({ onHidden, onLeave, onReturn, onOnline, onStorage }: PageListeners): () => void {
  const undoers: (() => void)[] = []
  let hasLeft = false
  function on(type: string, listener: (event: Event) => unknown, target: EventTarget = window): void {
    target.addEventListener(type, listener)
    undoers.push(() => target.removeEventListener(type, listener))
  }
  on('visibilitychange', () => document.visibilityState === 'hidden' && onHidden(), document)
  on('pagehide', () => {
    onLeave()
    if (!hasLeft) on('pageshow', onReturn)
    hasLeft = true
  })
  on('online', onOnline)
  on('storage', (event) => onStorage((event as StorageEvent).key))
  return () => undoers.forEach((undo) => undo())
}
