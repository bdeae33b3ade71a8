// A page inside its boundary: one component that stands for the page, so that the app's `KeepAlive`, `Transition` and
// keys tell pages apart as they do without us. Its one root is the page, or what replaces that.
import { renderOnServer, ssrRender } from '#server-render'
import {
  computed,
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
import type { State } from '../boundary/boundary-state.js'
import { Boundary, type Owner } from '../boundary/Boundary.js'
import { Drawing } from '../boundary/drawing.js'
import { followServerFallback } from '../boundary/server-marker.js'
import { cacheOnceNamed, forwardTo, showOptions } from '../boundary/stand-in.js'
import { followsBlank, optionsOf } from '../shared/vue-reads.js'
import { enterWithoutWaiting } from '../shared/vue-writes.js'
import { drawBesidePage } from './beside-page.js'
import { followPage } from './page-lifecycle.js'

/** What a view gives its pages' boundaries. */
export interface View extends Owner {
  /** The view's one empty node, which stands between a page and what is drawn beside it. */
  spacer(): Text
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
  const drawing = new Drawing(boundary, () => h(page, { ...attrs, ...lifecycleProps() }, slots))
  drawBesidePage(drawing, view.spacer)
  onDeactivated(() => boundary.kept?.forgetHandler())
  if (view.props.serverFallback) followServerFallback(boundary)
  renderOnServer?.(boundary, (state) => drawing.root(state), drawing)

  // What is drawn beside the page must not make it render again.
  const rootState = computed<State>((last) => {
    const state = boundary.shown.value
    const isContent = ({ kind }: State): boolean => kind.startsWith('content')
    return last && isContent(last) && isContent(state) && last.generation === state.generation ? last : state
  })
  return () => {
    view.onRender?.(self)
    if (followsBlank(self)) enterWithoutWaiting(self)
    return drawing.root(rootState.value)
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
