// The `out-in` mode, for `<SafeRouterView>`. Around a `Suspense`, Vue's own leaves the view blank when a navigation
// interrupts it, and puts a page after its siblings when that loads before the last has left. So `Transition` gets no
// mode, and the `Suspense` is kept in its fallback until nothing is leaving.
import {
  computed,
  mergeProps,
  nextTick,
  shallowReactive,
  shallowRef,
  toRaw,
  type ComponentInternalInstance,
  type Ref,
  type TransitionProps,
} from 'vue'
import { holdSuspense, type HeldSuspense } from '../shared/vue-writes.js'

export interface OutIn {
  /** What to give `<Transition>` in place of the user's props. */
  transitionProps(given: TransitionProps): TransitionProps
  /** Takes over the `Suspense` that this component is in. */
  control(instance: ComponentInternalInstance | null): void
  /**
   * Whether the `Suspense` may have this page yet. A cached one has nothing to load, so it waits for an empty view:
   * Vue forgets the hooks of a page that is passed over while it is held, and a cached one would come back without them.
   * In any mode it waits while something leaves, since some versions never remove a page that returns during its own exit.
   */
  admits(page: unknown, isCached: boolean): boolean
  /** False while something leaves, and once the page is ready. */
  mayShowLoading: Readonly<Ref<boolean>>
}

export function createOutIn(isWanted: () => boolean): OutIn {
  const leaving = shallowReactive(new Set<Element>())
  /** Set while the next page is ready, and waits for its turn. */
  const held = shallowRef<HeldSuspense>()
  /** Its fields are written while rendering. Only a new object renders again. */
  const pages = shallowRef<{ admitted?: unknown; waiting?: unknown }>({})

  /** Always a tick later: hooks are called in the middle of a patch, and the loading slot may have yet to leave. */
  async function enterIfClear(): Promise<void> {
    await nextTick()
    if (leaving.size > 0) return
    const suspense = held.value
    held.value = undefined
    suspense?.release()
    // Not in the same flush, or `KeepAlive` would cache the next page before it has loaded.
    await nextTick()
    if (leaving.size > 0 || !pages.value.waiting) return
    pages.value = { admitted: pages.value.waiting }
  }

  function admits(page: unknown, isCached: boolean): boolean {
    const isBusy = isWanted() || toRaw(leaving).size > 0
    const mustWait = isBusy && isCached && page !== pages.value.admitted
    pages.value.admitted = mustWait ? undefined : page
    pages.value.waiting = mustWait ? page : undefined
    if (mustWait) void enterIfClear()
    return !mustWait
  }

  function onLeft(element: Element): void {
    leaving.delete(element)
    void enterIfClear()
  }

  function onReady(suspense: HeldSuspense): void {
    held.value = suspense
    void enterIfClear()
  }

  const hooks = { onBeforeLeave: (it: Element) => leaving.add(it), onAfterLeave: onLeft, onLeaveCancelled: onLeft }
  return {
    transitionProps: (given) => mergeProps({ ...given, mode: isWanted() ? undefined : given.mode }, hooks),
    control: (instance) => holdSuspense(instance, isWanted, onReady),
    admits,
    mayShowLoading: computed(() => !isWanted() || (leaving.size === 0 && !held.value)),
  }
}
