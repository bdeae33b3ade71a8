import { onScopeDispose, shallowRef, type Ref } from 'vue'
import { isNavigationFailure, NavigationFailureType, useRouter } from 'vue-router'
import { hasPage } from '../shared/environment.js'

/** Counts the links followed to the current route. To the router they are nothing, and to a person "try again". */
export function useRepeatVisits(): Readonly<Ref<number>> {
  const visits = shallowRef(0)
  if (hasPage()) {
    const stop = useRouter().afterEach((_to, _from, failure) => {
      if (isNavigationFailure(failure, NavigationFailureType.duplicated)) visits.value++
    })
    onScopeDispose(stop)
  }
  return visits
}
