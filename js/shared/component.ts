import type { AllowedComponentProps, ComponentCustomProps, ComponentPublicInstance, VNodeProps } from 'vue'

/** A component as templates see it. `defineComponent` cannot infer what `expose` exposes. */
export type TypedComponent<Props, Slots, Exposed> = new () => Omit<ComponentPublicInstance, '$props' | '$slots'> &
  Exposed & { $props: Props & VNodeProps & AllowedComponentProps & ComponentCustomProps; $slots: Slots }

/** A lone node stays lone, so that `<Transition>`, attributes and scoped styles reach it. */
export function unwrapSingle<T>(nodes: T[] | undefined): T | T[] | undefined {
  return nodes?.length === 1 ? nodes[0] : nodes
}
