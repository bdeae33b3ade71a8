import {
  Comment,
  Text,
  type AllowedComponentProps,
  type Component,
  type ComponentCustomProps,
  type ComponentPublicInstance,
  type VNode,
  type VNodeProps,
} from 'vue'
import { chunkWordings } from './failure-table.js'
import { warn } from './diagnostics.js'
import { isAsyncWrapper } from './vue-reads.js'

/** A component as templates see it. `defineComponent` cannot infer what `expose` exposes. */
export type TypedComponent<Props, Slots, Exposed> = new () => Omit<ComponentPublicInstance, '$props' | '$slots'> &
  Exposed & { $props: Props & VNodeProps & AllowedComponentProps & ComponentCustomProps; $slots: Slots }

/**
 * A lone node stays lone, so that `<Transition>`, attributes and scoped styles reach it. Text does not: in a
 * server's HTML it would run into the text beside it.
 */
export function unwrapSingle(nodes: VNode[] | undefined): VNode | VNode[] | undefined {
  const drawn = withoutComments(nodes)
  return drawn?.length === 1 && drawn[0]!.type !== Text ? drawn[0] : drawn
}

/** Drops the template's own comments, as a production build does. One that stands for a `v-if` keeps its place. */
export function withoutComments(nodes: VNode[] | undefined): VNode[] | undefined {
  return nodes?.filter(({ type, children }) => type !== Comment || !children || children === 'v-if')
}

/** What a component that needs the virtual DOM gives from `setup()` in a pure Vapor app: nothing, and why. */
export function drawNothingInVapor(name: string): never {
  warn('needsVaporInterop', name)
  return [] as never
}

/** Whether a load may have failed because a deploy has removed its chunk. */
export function mayNeedReload(message: string): boolean {
  const isSaid = (wording: string): boolean => wording.split('*').every((it) => message.toLowerCase().includes(it))
  return chunkWordings.some(isSaid) || message.includes("lazy loader's result")
}

export function reloadPage(): void {
  location.reload()
}

/** Leaves out the props that a component does not declare, which would otherwise land on its root element. */
export function declaredProps(component: Component, offered: Record<string, unknown>): Record<string, unknown> {
  const { props } = component as { props?: object }
  // These cannot say what they take.
  if (isAsyncWrapper(component) || (!props && typeof component === 'function')) return offered
  const names = Array.isArray(props) ? props : Object.keys(props ?? {})
  return Object.fromEntries(Object.entries(offered).filter(([name]) => names.includes(name)))
}
