import { ssrRender } from '#server-render'
import { defineComponent, getCurrentInstance, type Component, type PropType } from 'vue'
import { drawNothingInVapor, type TypedComponent } from '../shared/component.js'
import { enterWithoutWaiting } from '../shared/vue-writes.js'
import { Boundary } from './Boundary.js'
import { surroundSlot } from './surround-slot.js'
import type { ErrorBoundaryExposed, ErrorBoundaryProps, ErrorBoundarySlots, FallbackLabels } from './types.js'

/** @internal */
export const boundaryProps = () => ({
  fallback: [Object, Function] as PropType<Component>,
  resetKeys: Array,
  preserve: { type: [Boolean, String] as PropType<boolean | 'deep'>, default: undefined },
  notice: { type: [Boolean, Function] as PropType<ErrorBoundaryProps['notice']>, default: true },
  serverFallback: Boolean,
  when: Function as PropType<(error: unknown) => boolean>,
  showStack: { type: Boolean, default: undefined },
  labels: Object as PropType<FallbackLabels>,
})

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
