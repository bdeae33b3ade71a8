import {
  defineComponent,
  getCurrentInstance,
  h,
  nextTick,
  onScopeDispose,
  provide,
  proxyRefs,
  shallowRef,
  toRef,
  toRefs,
  type Component,
  type KeepAliveProps,
  type PropType,
  type Slots,
  type TransitionProps,
  type VNode,
} from 'vue'
import { RouterView, type RouteLocationNormalized, type RouteLocationNormalizedLoaded } from 'vue-router'
import { boundaryProps } from '../boundary/ErrorBoundary.js'
import { Exposed } from '../boundary/exposed.js'
import type { ErrorBoundaryExposed, ErrorBoundaryProps, ErrorBoundarySlots } from '../boundary/types.js'
import { drawNothingInVapor, type TypedComponent } from '../shared/component.js'
import { warn } from '../shared/diagnostics.js'
import { FloatingNotice } from './FloatingNotice.js'
import { endNoticeAtNextTry } from './next-try.js'
import { createSuspendedStack, drawStack, type StackProps } from './own-stack.js'
import { viewKey, type View } from './page-boundary.js'
import { usePageWrapper } from './page-wrapper.js'
import { useVisit } from './visits.js'

/** The props and events of `<SafeRouterView>`. */
export interface SafeRouterViewProps extends ErrorBoundaryProps, StackProps {
  /** As for a boundary. By default it is `'deep'`. */
  preserve?: boolean | 'deep'
  /**
   * Whether a view with no default slot puts its pages under a `Suspense`. If false, it is a plain `<RouterView>`.
   * @default true
   */
  suspense?: boolean
  /** As for `<RouterView>`. */
  name?: string
  /** As for `<RouterView>`. */
  route?: RouteLocationNormalized
}

interface ViewSlotProps {
  Component: VNode
  route: RouteLocationNormalizedLoaded
}

interface SafeRouterViewSlots extends Omit<ErrorBoundarySlots, 'default'> {
  /** As `<RouterView>`'s. `Component` is the page inside its boundary. */
  default?: (props: ViewSlotProps) => unknown
}

function warnOfUnused({ transition, keepAlive }: StackProps, slots: Slots): void {
  const reason = slots.default ? 'a default slot' : ':suspense="false"'
  if (slots.loading) warn('unusedByView', '#loading', reason)
  if (slots.default && (transition || keepAlive)) warn('unusedByView', '`transition` and `keep-alive`', reason)
}

/** `<RouterView>` with a boundary for each page. */
export const SafeRouterView = /* @__PURE__ */ defineComponent({
  name: 'SafeRouterView',
  inheritAttrs: false,
  props: {
    .../* @__PURE__ */ boundaryProps(),
    suspense: { type: Boolean, default: true },
    transition: [String, Object] as PropType<string | TransitionProps>,
    keepAlive: [Boolean, Object] as PropType<boolean | KeepAliveProps>,
    name: String,
    route: Object as PropType<RouteLocationNormalized>,
  },
  emits: ['error', 'reset'],
  setup(props, { attrs, slots, emit, expose }) {
    const self = getCurrentInstance()
    if (!self) return drawNothingInVapor('<SafeRouterView>')
    const suspended = props.suspense && !slots.default ? createSuspendedStack(self, props, slots) : undefined
    if (!suspended) warnOfUnused(props, slots)
    warn('unusablePreserve', props)
    warn('wrappedView', self)
    let spacer: Text | undefined
    onScopeDispose(() => void nextTick(() => spacer?.remove()))
    const visit = useVisit()
    const { wrap, onLateMount } = usePageWrapper(!!suspended)
    const view: View = {
      ...suspended,
      props: proxyRefs({ ...toRefs(props), preserve: toRef(() => props.preserve ?? 'deep') }),
      slots,
      emit,
      onLateMount,
      builtInNotice: FloatingNotice,
      spacer: () => (spacer ??= document.createTextNode('')),
      visit: () => [...visit(), props.route],
      current: shallowRef(),
    }
    provide(viewKey, view)
    expose(new Exposed(() => view.current.value))
    endNoticeAtNextTry(
      () => view.current.value,
      (root) => root,
    )

    function drawView({ Component, route }: ViewSlotProps): VNode | VNode[] | undefined {
      const page = wrap(Component)
      if (slots.default) return slots.default({ Component: page, route })
      return suspended ? suspended.draw(page) : drawStack(self!, props, () => page && h(page))
    }

    return () => h(RouterView as Component, { ...attrs, name: props.name, route: props.route }, { default: drawView })
  },
}) as unknown as TypedComponent<SafeRouterViewProps, SafeRouterViewSlots, ErrorBoundaryExposed>
