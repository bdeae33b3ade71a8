// The fallback or notice beside a page that stays. It is a small tree of its own: as a second root of the page or the
// view, it would take away the single root that the app's `Transition`, `v-show` and scoped styles need.
import {
  computed,
  ErrorCodes,
  h,
  handleError,
  onActivated,
  onDeactivated,
  onErrorCaptured,
  onMounted,
  render,
  shallowRef,
  watch,
  type Component,
} from 'vue'
import { afterTransition } from '../boundary/boundary-state.js'
import type { Drawing } from '../boundary/drawing.js'
import { contextBelow, isHeldBySuspense, isOffScreen, isUnderSuspense, lastNode } from '../shared/vue-reads.js'

function treeFor(drawing: Drawing): Component {
  const { boundary } = drawing
  return {
    isBallastPart: true,
    setup() {
      onErrorCaptured((error, ...origin) => {
        // This tree has no parent, so an outer boundary is reached from the page's.
        if (boundary.capture(error, ...origin) !== false)
          handleError(error, boundary.self, ErrorCodes.VNODE_HOOK, false)
        return false
      })
      return () => {
        const state = boundary.shown.value
        return state.failure && state.kind !== 'fallback' && drawing.failure(state)
      }
    },
  }
}

/** Call it in the `setup()` of a page's boundary. `spacer` gives one empty node that lasts as long as the view. */
export function drawBesidePage(drawing: Drawing, spacer: () => Text): void {
  const { self, shown } = drawing.boundary
  // Vue moves a page out of a `Suspense`, and into a cache, without what stands beside it.
  const isInPlace = shallowRef(false)
  const isHeld = (): boolean => isHeldBySuspense(self) && !isOffScreen(self)
  const arrive = (): void => afterTransition(isHeld, () => (isInPlace.value = !isHeld() && !isOffScreen(self)))
  onMounted(arrive)
  onActivated(arrive)
  onDeactivated(() => (isInPlace.value = false))
  watch(
    // Vue 3.6 cleans up each time that a getter runs, even if it gives the same.
    computed(() => isInPlace.value && shown.value.kind.startsWith('contentAnd')),
    (isShown, _, onCleanup) => {
      if (!isShown) return
      const holder = document.createDocumentFragment() as unknown as Element
      render(Object.assign(h(treeFor(drawing)), { appContext: contextBelow(self) }), holder)
      // Vue holds on to the node after a page as it replaces that, and a `Suspense` may do so for good.
      const anchor = isUnderSuspense(self) ? spacer() : document.createTextNode('')
      const end = lastNode(self.subTree)
      if (end?.nextSibling !== anchor) end?.after(anchor)
      anchor.after(holder)
      onCleanup(() => {
        render(null, holder)
        if (!isUnderSuspense(self)) queueMicrotask(() => anchor.remove())
      })
    },
    { flush: 'post' },
  )
}
