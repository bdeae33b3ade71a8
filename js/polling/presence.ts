import { getCurrentInstance, onActivated, onDeactivated, onMounted } from 'vue'

export interface Presence {
  /** Whether somebody may be looking, and there is a network. */
  isPresent(): boolean
  /** Once the component has mounted, so that it hydrates as the server has drawn it, or else at once. */
  start(): void
  stop(): void
}

export function followPresence(whileHidden: boolean, onStart: () => void, onChange: () => void): Presence {
  const listening = new AbortController()
  const { signal } = listening
  let isDeactivated = false

  function start(): void {
    if (signal.aborted) return
    document.addEventListener('visibilitychange', onChange, { signal })
    for (const type of ['online', 'offline']) window.addEventListener(type, onChange, { signal })
    onStart()
  }

  function setDeactivated(isNow: boolean): void {
    isDeactivated = isNow
    onChange()
  }

  const instance = getCurrentInstance()
  if (instance) {
    onActivated(() => setDeactivated(false))
    onDeactivated(() => setDeactivated(true))
  }
  return {
    isPresent: () =>
      !isDeactivated && navigator.onLine !== false && (whileHidden || document.visibilityState !== 'hidden'),
    stop: () => listening.abort(),
    start: () => (instance && !instance.isMounted ? onMounted(start) : start()),
  }
}
