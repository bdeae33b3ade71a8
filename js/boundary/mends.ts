// Where a boundary in the middle of Vue's `Suspense` and `Transition` meets faults of theirs.
import { setTransitionHooks, type ComponentInternalInstance, type TransitionHooks } from 'vue'
import { isUnderSuspense } from '../shared/vue-reads.js'
import { guardAsyncRoot, refreshFirstNode, rightAfterPatch } from '../shared/vue-writes.js'

/** Vue adds and removes an element at once when its transition is `persisted`. */
const atOnce = { persisted: true, clone: () => atOnce } as unknown as TransitionHooks

/**
 * Call it in each render of a component of ours. It does nothing unless the root is a `Suspense` or awaits an async
 * `setup()`, or `isSwap` says that the content gives way to the fallback, or back.
 */
export function mendRoot(self: ComponentInternalInstance, isSwap?: boolean): void {
  refreshFirstNode(self)
  if (isUnderSuspense(self)) rightAfterPatch(() => guardAsyncRoot(self))
  // A transition around the boundary is for its coming and going, and would mix up the two sides of our own swap.
  if (isSwap && self.vnode.transition) setTransitionHooks(self.subTree, atOnce)
}
