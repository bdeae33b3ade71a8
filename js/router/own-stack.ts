// The `Transition`, `KeepAlive` and `Suspense` of a view that has no slot.
import {
  h,
  KeepAlive,
  Suspense,
  Transition,
  type ComponentInternalInstance,
  type KeepAliveProps,
  type Slots,
  type TransitionProps,
  type VNode,
} from 'vue'
import { enclose } from '../boundary/slot-wrappers.js'
import { enterWithoutWaiting } from '../shared/vue-writes.js'
import { createOutIn } from './out-in.js'
import type { View } from './page-boundary.js'

export interface StackProps {
  /** The name of a transition between pages, or `<Transition>`'s props. */
  transition?: string | TransitionProps
  /** Caches pages: true, or `<KeepAlive>`'s props. */
  keepAlive?: boolean | KeepAliveProps
}

const Nothing = { name: 'BallastNothing', render: () => null }

/** Our empty view must not take a page's place under `max`. */
function withoutNothing(keepAlive: StackProps['keepAlive']): StackProps['keepAlive'] {
  if (typeof keepAlive !== 'object' || !keepAlive?.max) return keepAlive
  return { ...keepAlive, exclude: [keepAlive.exclude ?? [], Nothing.name].flat() }
}

/** Vue's own two, around `inner`. */
export function drawStack(
  { vnode }: ComponentInternalInstance,
  { transition, keepAlive }: StackProps,
  inner: () => VNode | undefined,
  adjust = (given: TransitionProps) => given,
): VNode | undefined {
  // Not as a slot: `Transition` would call that itself, and put its hooks on a copy.
  const cached = (): VNode | undefined =>
    keepAlive ? h(KeepAlive, keepAlive === true ? {} : keepAlive, [inner()]) : inner()
  // One that comes and goes by route stays in place meanwhile, or all inside it would be mounted afresh.
  if (!transition && !('transition' in (vnode.props ?? {}))) return cached()
  const given = typeof transition === 'string' ? { name: transition } : transition
  return h(Transition, adjust(transition ? given! : { css: false }), cached)
}

export interface SuspendedStack extends Pick<View, 'onRender' | 'onHiddenFailure'> {
  draw(page: VNode | undefined): VNode | undefined
}

/** The stack with a `Suspense`, which needs mends to survive an interrupted navigation. */
export function createSuspendedStack(self: ComponentInternalInstance, props: StackProps, slots: Slots): SuspendedStack {
  const outIn = createOutIn(() => typeof props.transition === 'object' && props.transition?.mode === 'out-in')
  const mounted = new WeakMap<object, ComponentInternalInstance>()
  /** Keys the loading slot. Under one key, some versions of Vue take it for the last one, and throw. */
  let loads = 0
  const drawLoading = (): VNode[] | undefined => (outIn.mayShowLoading.value ? slots.loading?.() : undefined)

  return {
    onHiddenFailure: enterWithoutWaiting,
    onRender(boundary) {
      mounted.set(boundary.type, boundary)
      outIn.control(boundary)
    },
    draw(page) {
      const isCached = !!props.keepAlive && mounted.get(page?.type as object)?.isUnmounted === false
      const isAdmitted = outIn.admits(page?.type, isCached)
      const suspended = (): VNode =>
        h(
          Suspense,
          { timeout: slots.loading ? 0 : undefined, onResolve: () => loads++ },
          {
            default: () => (page && isAdmitted ? h(page) : h(Nothing)),
            fallback: () => enclose(() => drawLoading(), loads),
          },
        )
      return drawStack(self, { ...props, keepAlive: withoutNothing(props.keepAlive) }, suspended, outIn.transitionProps)
    },
  }
}
