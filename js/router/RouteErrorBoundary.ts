import { defineComponent, getCurrentInstance, h, shallowRef, toRef, watch, type PropType } from 'vue'
import { useRouter } from 'vue-router'
import { ErrorBoundary } from '../boundary/ErrorBoundary.js'
import type { ErrorBoundaryExposed, ErrorBoundaryProps, ErrorBoundarySlots } from '../boundary/types.js'
import type { TypedComponent } from '../shared/component.js'
import { isDevelopment } from '../shared/environment.js'
import { awaitsTransition } from '../shared/vue-reads.js'
import { useRepeatVisits } from './repeat-visits.js'

function warnOfInterruptedOutIn(): void {
  const self = getCurrentInstance()
  watch(useRouter().currentRoute, () => {
    if (!self || !awaitsTransition(self.subTree)) return
    console.warn(
      '[vue-ballast] A navigation interrupted an `out-in` transition around <Suspense>, which Vue can leave blank. Use <SafeRouterView>.',
    )
  })
}

/** An `ErrorBoundary` that resets on navigation. It goes around `<RouterView>`. */
export const RouteErrorBoundary = /* @__PURE__ */ defineComponent({
  name: 'RouteErrorBoundary',
  props: { resetKeys: Array as PropType<readonly unknown[]> },
  setup(props, { slots, expose }) {
    const { currentRoute } = useRouter()
    const repeatVisits = useRepeatVisits()
    if (isDevelopment()) warnOfInterruptedOutIn()
    const boundary = shallowRef<ErrorBoundaryExposed>()
    expose({
      reset: () => boundary.value?.reset(),
      error: toRef(() => boundary.value?.error),
      hasError: toRef(() => !!boundary.value?.hasError),
    })
    // The other props and the listeners fall through.
    return () =>
      h(
        ErrorBoundary,
        { ref: boundary, resetKeys: [currentRoute.value, repeatVisits.value, ...(props.resetKeys ?? [])] },
        slots,
      )
  },
}) as unknown as TypedComponent<ErrorBoundaryProps, ErrorBoundarySlots, ErrorBoundaryExposed>
