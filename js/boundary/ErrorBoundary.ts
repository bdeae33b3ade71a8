import { renderOnServer, ssrRender } from '#server-render'
import { defineComponent, getCurrentInstance, type Component, type PropType, type VNode } from 'vue'
import { drawNothingInVapor, type TypedComponent } from '../shared/component.js'
import { warn } from '../shared/diagnostics.js'
import { enterWithoutWaiting } from '../shared/vue-writes.js'
import { healthy } from './boundary-state.js'
import { Boundary } from './Boundary.js'
import { Drawing } from './drawing.js'
import { Exposed } from './exposed.js'
import { followServerFallback } from './server-marker.js'
import type { ErrorBoundaryExposed, ErrorBoundaryProps, ErrorBoundarySlots, FallbackLabels } from './types.js'

/** @internal */
export const boundaryProps = () => ({
  fallback: [Object, Function] as PropType<Component>,
  resetKeys: Array,
  preserve: { type: [Boolean, String] as PropType<boolean | 'deep'>, default: undefined },
  serverFallback: Boolean,
  when: Function as PropType<(error: unknown) => boolean>,
  showStack: { type: Boolean, default: undefined },
  labels: Object as PropType<FallbackLabels>,
})

/** @internal The rest of the `setup()` of a boundary around its slot. */
export function surroundSlot(boundary: Boundary, expose: (exposed: object) => void): () => VNode {
  const { props } = boundary.owner
  warn('unusablePreserve', props, boundary.self)
  const drawing = new Drawing(boundary)
  if (props.serverFallback) followServerFallback(boundary)
  renderOnServer?.(
    boundary,
    () => drawing.root(healthy),
    (failure, place) => drawing.failure(failure, 0, false, place),
  )
  expose(new Exposed(() => boundary))
  return () => drawing.root(boundary.shown.value)
}

/** Shows a fallback in place of content that throws, and leaves the rest of the page working. */
export const ErrorBoundary = /* @__PURE__ */ defineComponent({
  name: 'ErrorBoundary',
  inheritAttrs: false,
  props: /* @__PURE__ */ boundaryProps(),
  emits: ['error', 'reset'],
  setup(props, { slots, emit, expose }) {
    const self = getCurrentInstance()
    if (!self) return drawNothingInVapor('<ErrorBoundary>')
    return surroundSlot(new Boundary(self, { props, slots, emit, onHiddenFailure: enterWithoutWaiting }), expose)
  },
  ssrRender,
}) as unknown as TypedComponent<ErrorBoundaryProps, ErrorBoundarySlots, ErrorBoundaryExposed>
