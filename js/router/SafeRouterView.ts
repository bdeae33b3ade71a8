import {
  defineComponent,
  getCurrentInstance,
  h,
  KeepAlive,
  shallowReactive,
  shallowRef,
  Suspense,
  toRaw,
  toRef,
  Transition,
  type Component,
  type KeepAliveProps,
  type PropType,
  type TransitionProps,
  type VNode,
} from 'vue'
import { RouterView, type RouteLocationNormalized } from 'vue-router'
import { boundaryProps, ErrorBoundary } from '../boundary/ErrorBoundary.js'
import { enclose } from '../boundary/slot-wrappers.js'
import type { ErrorBoundaryExposed, ErrorBoundaryProps, ErrorBoundarySlots, Pairing } from '../boundary/types.js'
import type { TypedComponent } from '../shared/component.js'
import { cachingName } from '../shared/vue-reads.js'
import { createOutIn } from './out-in.js'
import { useRepeatVisits } from './repeat-visits.js'

/** The props and events of `<SafeRouterView>`. */
export interface SafeRouterViewProps extends ErrorBoundaryProps {
  /**
   * After an error in an event handler, keeps the page mounted beside the fallback.
   * @default true
   */
  preserve?: boolean
  /** The name of a transition between pages, or `<Transition>`'s props. */
  transition?: string | TransitionProps
  /** Caches pages: true, or `<KeepAlive>`'s props. */
  keepAlive?: boolean | KeepAliveProps
  /** As for `<RouterView>`. */
  name?: string
  /** As for `<RouterView>`. */
  route?: RouteLocationNormalized
}

const frames = new WeakMap<object, Component>()

/** A component that stands for the page, so that `KeepAlive` and `Transition` tell pages apart as they do without us. */
function frameFor(page: Component): Component {
  const frame =
    frames.get(page) ??
    ({
      get name() {
        return cachingName(page)
      },
      isBallastPart: true,
      props: ['draw'],
      setup: (props: { draw: () => VNode }) => () => props.draw(),
    } as unknown as Component)
  frames.set(page, frame)
  return frame
}

/** `<RouterView>` with a boundary for each page, `Suspense`, and if asked, `Transition` and `KeepAlive`. */
export const SafeRouterView = /* @__PURE__ */ defineComponent({
  name: 'SafeRouterView',
  inheritAttrs: false,
  props: {
    .../* @__PURE__ */ boundaryProps(),
    preserve: { type: Boolean, default: true },
    transition: [String, Object] as PropType<string | TransitionProps>,
    keepAlive: [Boolean, Object] as PropType<boolean | KeepAliveProps>,
    name: String,
    route: Object as PropType<RouteLocationNormalized>,
  },
  emits: ['error', 'reset'],
  setup(props, { attrs, slots, emit, expose }) {
    const repeatVisits = useRepeatVisits()
    const outIn = createOutIn(() => typeof props.transition === 'object' && props.transition?.mode === 'out-in')
    const outer = shallowRef<ErrorBoundaryExposed>()
    const inner = shallowReactive(new Map<unknown, ErrorBoundaryExposed>())
    /** Keys the loading slot. Under one key, some versions of Vue take it for the last one, and throw. */
    let loads = 0
    const currentPage = shallowRef<unknown>()
    const both = (): (ErrorBoundaryExposed | undefined)[] => [inner.get(currentPage.value), outer.value]
    const failed = (): ErrorBoundaryExposed | undefined => both().find((boundary) => boundary?.hasError)
    const resetBoth = (): void => both().forEach((boundary) => boundary?.reset())
    const pairing = (takes: Pairing['takes']): Pairing => ({ takes, resetBoth })
    expose({ reset: resetBoth, error: toRef(() => failed()?.error), hasError: toRef(() => !!failed()) })

    function drawView({ Component: page, route }: { Component?: VNode; route: RouteLocationNormalized }): VNode {
      const { transition, keepAlive, preserve, name: _name, route: _route, resetKeys = [], ...rest } = props
      const shared = {
        ...rest,
        resetKeys: [route, repeatVisits.value, ...resetKeys],
        onError: (...given: unknown[]) => emit('error', ...given),
        onReset: () => emit('reset'),
      }
      const fallback = slots.fallback && { fallback: slots.fallback }
      currentPage.value = page?.type
      const isAdmitted = outIn.admits(page?.type, !!keepAlive && toRaw(inner).has(page?.type))

      const drawPage = (): VNode => {
        const { type } = page!
        outIn.control(getCurrentInstance())
        const ref = (boundary: unknown): unknown =>
          boundary ? inner.set(type, boundary as ErrorBoundaryExposed) : inner.delete(type)
        const own = { ...shared, ref, pairing: preserve ? pairing('the rest') : undefined }
        return h(ErrorBoundary as Component, own, { ...fallback, default: () => page })
      }
      const drawLoading = (): unknown => (outIn.mayShowLoading.value ? slots.loading?.() : undefined)
      const suspended = (): VNode =>
        h(
          Suspense,
          { timeout: slots.loading ? 0 : undefined, onResolve: () => loads++ },
          {
            default: () => (page && isAdmitted ? h(frameFor(page.type as Component), { draw: drawPage }) : h(Nothing)),
            fallback: () => enclose(drawLoading, loads),
          },
        )
      // Not as a slot: `Transition` would call that itself, and put its hooks on a copy.
      const cached = (): VNode =>
        keepAlive ? h(KeepAlive, keepAlive === true ? {} : keepAlive, [suspended()]) : suspended()
      const animated = (): VNode =>
        transition
          ? h(
              Transition,
              outIn.transitionProps(typeof transition === 'string' ? { name: transition } : transition),
              cached,
            )
          : cached()
      if (!preserve) return animated()
      const own = { ...shared, ref: outer, preserve, pairing: pairing('handlers') }
      return h(ErrorBoundary as Component, own, { ...fallback, default: animated })
    }

    return () => h(RouterView as Component, { ...attrs, name: props.name, route: props.route }, { default: drawView })
  },
}) as unknown as TypedComponent<SafeRouterViewProps, Omit<ErrorBoundarySlots, 'default'>, ErrorBoundaryExposed>

const Nothing: Component = { render: () => null }
