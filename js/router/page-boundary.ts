// A page inside its boundary: one component that stands for the page, so that the app's `KeepAlive`, `Transition` and
// keys tell pages apart as they do without us. Its one root is the page, or the fallback.
import { renderOnServer, ssrRender } from '#server-render'
import {
  computed,
  Fragment,
  getCurrentInstance,
  h,
  inject,
  onActivated,
  onDeactivated,
  onUnmounted,
  shallowRef,
  type Component,
  type ComponentInternalInstance,
  type InjectionKey,
  type SetupContext,
  type ShallowRef,
  type VNode,
} from 'vue'
import type { Failure } from '../boundary/boundary-state.js'
import { Boundary, type Owner } from '../boundary/Boundary.js'
import { failureNodes } from '../boundary/draw-failure.js'
import { mendRoot } from '../boundary/mends.js'
import { placeOf } from '../boundary/places.js'
import { followServerFallback } from '../boundary/server-marker.js'
import { checkpoint, enclose } from '../boundary/slot-wrappers.js'
import { cacheOnceNamed, forwardTo, showOptions } from '../boundary/stand-in.js'
import { optionsOf } from '../shared/vue-reads.js'
import type { Actions } from './next-try.js'
import { followPage } from './page-lifecycle.js'
import { usePageNotice } from './page-notice.js'

/** What a view gives its pages' boundaries. */
export interface View extends Owner, Actions {
  /** The boundary of the page on screen. */
  readonly current: ShallowRef<Boundary | undefined>
  /** A page has mounted after its boundary. */
  onLateMount(page: VNode): void
  /** Called at each render of a page's boundary. */
  onRender?(self: ComponentInternalInstance): void
}

export const viewKey: InjectionKey<View> = Symbol()

function markAsCurrent({ current }: View, boundary: Boundary): void {
  const come = (): void => void (current.value = boundary)
  const go = (): void => void (current.value === boundary && (current.value = undefined))
  come()
  onActivated(come)
  onDeactivated(go)
  onUnmounted(go)
}

function setUp(page: Component, { attrs, slots, expose }: SetupContext): () => VNode {
  const self = getCurrentInstance()!
  const view = inject(viewKey)!
  const boundary = new Boundary(self, view)
  const inner = shallowRef<object | null>()
  const lifecycleProps = followPage(self, inner, view.onLateMount)
  expose(forwardTo(inner, []))
  cacheOnceNamed(page, inner)
  markAsCurrent(view, boundary)
  usePageNotice(boundary, view)

  function drawPage(generation: number): VNode {
    const vnode = h(page, { ...attrs, ...lifecycleProps() }, slots)
    return generation ? checkpoint(generation, () => (boundary.side = 'content'), vnode) : vnode
  }

  function drawFallback(failure: Failure, place = placeOf(self)): VNode {
    const nodes = enclose(() => failureNodes(boundary, failure, false, place))
    return checkpoint(`${failure.hasBrokenFallback}`, () => (boundary.side = 'fallback'), nodes)
  }

  if (view.props.serverFallback) followServerFallback(boundary)
  renderOnServer?.(boundary, () => drawPage(0), drawFallback)

  // Not the whole state, since a notice must not make the page render again.
  const generation = computed(() => boundary.shown.value.generation)
  const replacement = computed(() => {
    const { kind, failure } = boundary.shown.value
    return kind === 'hydrating' ? kind : kind === 'fallback' && failure
  })
  let wasReplaced = false
  return () => {
    view.onRender?.(self)
    mendRoot(self, wasReplaced !== !!replacement.value)
    wasReplaced = !!replacement.value
    if (replacement.value === 'hydrating') return h(Fragment, { key: 'server' }, [])
    return replacement.value ? drawFallback(replacement.value) : drawPage(generation.value)
  }
}

const boundaries = new WeakMap<Component, Component>()

function createBoundary(page: Component): Component {
  const own = { isBallastPart: true, inheritAttrs: false }
  const boundary = { ...own, ssrRender, setup: (_props: unknown, context: SetupContext) => setUp(page, context) }
  if (typeof optionsOf(page) !== 'function') return showOptions(boundary, page)
  // `KeepAlive` does not cache a function, nor what it draws.
  const asFunction = (_props: unknown, { attrs, slots }: Omit<SetupContext, 'expose'>): VNode =>
    h(boundary, attrs, slots)
  return showOptions(Object.assign(asFunction, own), page)
}

/** Always the same one for a page. It must be drawn inside a view. */
export function boundaryFor(page: Component): Component {
  if (!boundaries.has(page)) boundaries.set(page, createBoundary(page))
  return boundaries.get(page)!
}
