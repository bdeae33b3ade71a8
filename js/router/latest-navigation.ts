import type { RouteLocationRaw, Router } from 'vue-router'
import { hasPage } from '../shared/environment.js'
import { attempt } from '../shared/safely.js'

/** The navigation that was asked for last. */
export interface Intention {
  /** Before any redirect. Undefined for the app's first navigation, which the router starts itself. */
  path?: string
  /** Asked for with the back or forward button. */
  isTraversal?: boolean
  /** We asked for it, to reach the error route. */
  isRescue?: boolean
  /** A chunk's failure that the app has kept from the router, by `preventDefault()` on `vite:preloadError`. */
  preloadError?: Event & { payload?: unknown }
}

/**
 * Follows what the person last asked for. A guard would not do: it never hears of a navigation that an
 * earlier guard fails or holds up.
 */
export function followIntentions(router: Router): { latest: Intention; stop(): void } {
  const { push, replace } = router
  const note = (to: RouteLocationRaw, isTraversal?: boolean): void => {
    follower.latest = { path: attempt(() => router.resolve(to).fullPath), isTraversal }
  }
  const wrapped: Pick<Router, 'push' | 'replace'> = {
    push: (to) => (note(to), push(to)),
    replace: (to) => (note(to), replace(to)),
  }
  Object.assign(router, wrapped)
  const stopListening = router.options.history.listen((to) => note(to, true))
  const notePreloadError = (event: Event): void => void (follower.latest.preloadError = event)
  if (hasPage()) window.addEventListener('vite:preloadError', notePreloadError)
  const follower = {
    latest: {} as Intention,
    stop(): void {
      stopListening()
      if (hasPage()) window.removeEventListener('vite:preloadError', notePreloadError)
      // Someone may have wrapped ours since.
      if (router.push === wrapped.push) Object.assign(router, { push, replace })
    },
  }
  return follower
}
