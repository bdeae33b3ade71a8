import { getCurrentInstance, inject, onScopeDispose, shallowRef } from 'vue'
import { NavigationFailureType, routerKey, type Router } from 'vue-router'
import { hasPage } from '../shared/environment.js'

/** `useRouter` finds nothing where the app has another copy of vue-router than ours, as Nuxt may under pnpm. */
export function useAppRouter(): Router {
  return inject(routerKey, null) ?? getCurrentInstance()!.appContext.config.globalProperties.$router
}

/**
 * Gives keys that change with each navigation. A link to the current route counts: to the router it is nothing, and to
 * a person "try again".
 */
export function useVisit(): () => unknown[] {
  const router = useAppRouter()
  const repeats = shallowRef(0)
  if (hasPage()) {
    const stop = router.afterEach((_to, _from, failure) => {
      if (Number(failure?.type) === NavigationFailureType.duplicated) repeats.value++
    })
    onScopeDispose(stop)
  }
  return () => [router.currentRoute.value, repeats.value]
}
