import type { AllowedComponentProps, Component, ComponentCustomProps, ComponentPublicInstance, VNodeProps } from 'vue'

/** A component as templates see it. `defineComponent` cannot infer what `expose` exposes. */
export type TypedComponent<Props, Slots, Exposed> = new () => Omit<ComponentPublicInstance, '$props' | '$slots'> &
  Exposed & { $props: Props & VNodeProps & AllowedComponentProps & ComponentCustomProps; $slots: Slots }

/** A lone node stays lone, so that `<Transition>`, attributes and scoped styles reach it. */
export function unwrapSingle<T>(nodes: T[] | undefined): T | T[] | undefined {
  return nodes?.length === 1 ? nodes[0] : nodes
}

/** Leaves out the props that a component does not declare, which would otherwise land on its root element. */
export function declaredProps(component: Component, offered: Record<string, unknown>): Record<string, unknown> {
  const { props, __asyncLoader } = component as { props?: object; __asyncLoader?: unknown }
  // These cannot say what they take.
  if (__asyncLoader || (!props && typeof component === 'function')) return offered
  const names = Array.isArray(props) ? props : Object.keys(props ?? {})
  return Object.fromEntries(Object.entries(offered).filter(([name]) => names.includes(name)))
}
