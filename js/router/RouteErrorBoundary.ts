import { ssrRender } from '#server-render'
import { defineComponent, getCurrentInstance, watch } from 'vue'
import { useRouter } from 'vue-router'
import { boundaryProps, setUpBoundary } from '../boundary/ErrorBoundary.js'
import type { ErrorBoundaryExposed, ErrorBoundaryProps, ErrorBoundarySlots } from '../boundary/types.js'
import type { TypedComponent } from '../shared/component.js'
import { warn } from '../shared/diagnostics.js'
import { isDevelopment } from '../shared/environment.js'
import { awaitsTransition } from '../shared/vue-reads.js'
import { useVisit } from './visits.js'

function warnOfInterruptedOutIn(): void {
  const self = getCurrentInstance()
  watch(useRouter().currentRoute, () => self && awaitsTransition(self.subTree) && warn('interruptedOutIn'))
}

/** An `ErrorBoundary` that resets on navigation. It goes around `<RouterView>`. */
export const RouteErrorBoundary = /* @__PURE__ */ defineComponent({
  name: 'RouteErrorBoundary',
  inheritAttrs: false,
  props: /* @__PURE__ */ boundaryProps(),
  emits: ['error', 'reset'],
  setup(props, context) {
    if (isDevelopment()) warnOfInterruptedOutIn()
    return setUpBoundary(props, context, useVisit())
  },
  ssrRender,
}) as unknown as TypedComponent<ErrorBoundaryProps, ErrorBoundarySlots, ErrorBoundaryExposed>
