import { defineComponent, h, shallowRef, toRef, type PropType } from 'vue'
import { useRouter } from 'vue-router'
import { ErrorBoundary } from '../boundary/ErrorBoundary.js'
import type { ErrorBoundaryExposed, ErrorBoundaryProps, ErrorBoundarySlots } from '../boundary/types.js'
import type { TypedComponent } from '../shared/component.js'
import { useRepeatVisits } from './repeat-visits.js'

/** An `ErrorBoundary` that resets on navigation. It goes around `<RouterView>`. */
export const RouteErrorBoundary = /* @__PURE__ */ defineComponent({
  name: 'RouteErrorBoundary',
  props: { resetKeys: Array as PropType<readonly unknown[]> },
  setup(props, { slots, expose }) {
    const { currentRoute } = useRouter()
    const repeatVisits = useRepeatVisits()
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
