import { onScopeDispose, shallowRef } from 'vue'
import { isNavigationFailure, NavigationFailureType, useRouter } from 'vue-router'
import { hasPage } from '../shared/environment.js'

/**
 * Gives keys that change with each navigation. A link to the current route counts: to the router it is nothing, and to
 * a person "try again".
 */
export function useVisit(): () => unknown[] {
  const router = useRouter()
  const repeats = shallowRef(0)
  if (hasPage()) {
    const stop = router.afterEach((_to, _from, failure) => {
      if (isNavigationFailure(failure, NavigationFailureType.duplicated)) repeats.value++
    })
    onScopeDispose(stop)
  }
  return () => [router.currentRoute.value, repeats.value]
}
