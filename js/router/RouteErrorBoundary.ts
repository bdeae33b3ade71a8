import { ssrRender } from '#server-render'
import { defineComponent, getCurrentInstance, watch, type VNode } from 'vue'
import { Boundary } from '../boundary/Boundary.js'
import { boundaryProps } from '../boundary/ErrorBoundary.js'
import { surroundSlot } from '../boundary/surround-slot.js'
import type { ErrorBoundaryExposed, ErrorBoundaryProps, ErrorBoundarySlots } from '../boundary/types.js'
import { drawNothingInVapor, type TypedComponent } from '../shared/component.js'
import { warn } from '../shared/diagnostics.js'
import { isDevelopment } from '../shared/environment.js'
import { awaitsTransition } from '../shared/vue-reads.js'
import { enterWithoutWaiting } from '../shared/vue-writes.js'
import { FloatingNotice } from './FloatingNotice.js'
import { endNoticeAtNextTry } from './next-try.js'
import { useAppRouter, useVisit } from './visits.js'

function warnOfInterruptedOutIn(): void {
  const self = getCurrentInstance()
  watch(useAppRouter().currentRoute, () => self && awaitsTransition(self.subTree) && warn('interruptedOutIn'))
}

/** An `ErrorBoundary` that resets on navigation. It goes around `<RouterView>`. */
export const RouteErrorBoundary = /* @__PURE__ */ defineComponent({
  name: 'RouteErrorBoundary',
  inheritAttrs: false,
  props: /* @__PURE__ */ boundaryProps(),
  emits: ['error', 'reset'],
  setup(props, { slots, emit, expose }) {
    const self = getCurrentInstance()
    if (!self) return drawNothingInVapor('<RouteErrorBoundary>')
    if (isDevelopment()) warnOfInterruptedOutIn()
    const forPages = { visit: useVisit(), builtInNotice: FloatingNotice, onHiddenFailure: enterWithoutWaiting }
    const boundary = new Boundary(self, { props, slots, emit, ...forPages })
    // With a notice, the boundary draws the content and then that.
    endNoticeAtNextTry(
      () => boundary,
      ({ children }) => (children as [VNode])[0],
    )
    return surroundSlot(boundary, expose)
  },
  ssrRender,
}) as unknown as TypedComponent<ErrorBoundaryProps, ErrorBoundarySlots, ErrorBoundaryExposed>
