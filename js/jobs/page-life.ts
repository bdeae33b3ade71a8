// What happens to the page, and to its network.
import { shallowRef, type Ref } from 'vue'
import { hasPage } from '../shared/environment.js'

export interface PageListeners {
  /** It is closing, or entering the back/forward cache. */
  onHide(): void
  onFreeze(): void
  onReturn(): void
}

export interface PageLife {
  /** Reads the browser's state anew, since a request may fail before the event comes. */
  readOnline(): void
  readonly isOnline: Readonly<Ref<boolean>>
  stop(): void
}

export function followPage({ onHide, onFreeze, onReturn }: PageListeners): PageLife {
  const listening = new AbortController()
  const isOnline = shallowRef(true)
  const readOnline = (): void => void (isOnline.value = !hasPage() || navigator.onLine !== false)
  const wake = (): void => (readOnline(), onReturn())
  if (hasPage()) {
    const ofWindow = { online: readOnline, offline: readOnline, pagehide: onHide, pageshow: wake }
    for (const [type, listener] of Object.entries(ofWindow)) window.addEventListener(type, listener, listening)
    for (const [type, listener] of Object.entries({ freeze: onFreeze, resume: wake }))
      document.addEventListener(type, listener, listening)
  }
  readOnline()
  return { isOnline, readOnline, stop: () => listening.abort() }
}

/** Requests end just after `beforeunload`, and the page may take this much longer to go. */
const [justAfter, longestLeaving] = [1000, 10_000]

/**
 * Firefox and Safari end a page's requests with an error as soon as the person sets off for another. Such a failure is
 * held back, so that it costs no attempt unless the page turns out to stay.
 */
export async function unlessLeaving<T>(work: () => T): Promise<Awaited<T>> {
  if (!hasPage()) return await work()
  let setOffAt = -Infinity
  const setOff = (): void => void (setOffAt = performance.now())
  window.addEventListener('beforeunload', setOff)
  try {
    return await work()
  } catch (error) {
    if (performance.now() - setOffAt < justAfter) await new Promise((resolve) => setTimeout(resolve, longestLeaving))
    throw error
  } finally {
    window.removeEventListener('beforeunload', setOff)
  }
}
