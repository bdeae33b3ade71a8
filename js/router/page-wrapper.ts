import { h, shallowRef, watch, type Component, type ComponentPublicInstance, type VNode } from 'vue'
import { innerKey } from '../boundary/stand-in.js'
import { routersRef } from '../shared/vue-reads.js'
import { boundaryFor } from './page-boundary.js'

/** What the ref on a page's boundary gives. For a functional page that is an element. */
type Mounted = { [innerKey]?: ComponentPublicInstance } | null | undefined

export interface PageWrapper {
  /** Puts `<RouterView>`'s page in its boundary. */
  wrap(page: VNode | undefined): VNode | undefined
  onLateMount(page: VNode): void
}

/**
 * The router still gets the page's own instance, for `next(vm)` and its guards, and none while the page has failed.
 *
 * A `Suspense` keeps the old page while the new one loads, and the router takes it for the new one. With `hidesOldPage`
 * it gets none meanwhile.
 */
export function usePageWrapper(hidesOldPage: boolean): PageWrapper {
  const mounted = shallowRef<Mounted>()
  const wanted = shallowRef<Component>()
  let latest: VNode | undefined

  function instanceForRouter(): unknown {
    const boundary = mounted.value
    if (!boundary || !(innerKey in boundary)) return boundary
    const instance = boundary[innerKey]
    // An async component stands between the boundary and what it has loaded.
    const isOld = hidesOldPage && ![instance?.$.type, instance?.$.parent?.type].some((type) => type === wanted.value)
    return isOld ? null : instance
  }

  watch(
    instanceForRouter,
    (instance) => {
      const ref = latest && routersRef(latest)
      if (ref) ref.value = instance
    },
    { flush: 'sync' },
  )

  return {
    wrap(page) {
      wanted.value = page?.type as Component | undefined
      if (!page) return undefined
      latest = page
      return h(boundaryFor(page.type as Component), { ...page.props, ref: mounted })
    },
    // Vue Router 5 reads its ref in this hook, which it has had from the boundary too early.
    onLateMount: (page) => (latest?.props?.onVnodeMounted as PageWrapper['onLateMount'] | undefined)?.(page),
  }
}
