import {
  defineComponent,
  getCurrentInstance,
  h,
  inject,
  onErrorCaptured,
  provide,
  shallowRef,
  toRaw,
  toRef,
  watch,
  type Component,
  type ComponentInternalInstance,
  type PropType,
  type ShallowRef,
  type VNode,
} from 'vue'
import type { ErrorReport } from '../core/generated/capture.js'
import { declaredProps, type TypedComponent } from '../shared/component.js'
import { linkKey } from '../shared/link.js'
import { attempt } from '../shared/safely.js'
import { componentTrail, isEchoOfSetup, readablePhase } from '../shared/vue-errors.js'
import { failServerRender } from '../shared/vue-internals.js'
import { logCaught, tellAppHandler } from './announce.js'
import { BuiltInFallback } from './BuiltInFallback.js'
import { checkpoint, enclose, suspend } from './Part.js'
import {
  boundaryKey,
  type ErrorBoundaryExposed,
  type ErrorBoundaryProps,
  type ErrorBoundarySlots,
  type FallbackLabels,
} from './types.js'

/** More resets than this in a second are a loop, such as a fallback that resets as it mounts. */
const mostResets = 25

interface Failure {
  error: unknown
  report: ShallowRef<ErrorReport | undefined>
  keepsContent: boolean
  hasBrokenFallback?: boolean
}

type Internals = ComponentInternalInstance & { scope: { active: boolean }; suspense: unknown }

/** A page that `<KeepAlive>` hides still renders, and would come back blank; so `top` ends the search for those. */
function isOffScreen(instance: ComponentInternalInstance | null | undefined, top: unknown): boolean {
  if (!instance || instance === top) return false
  return instance.isDeactivated || !(instance as Internals).scope.active || isOffScreen(instance.parent, top)
}

/** Shows a fallback in place of content that throws, and leaves the rest of the page working. */
export const ErrorBoundary = /* @__PURE__ */ defineComponent({
  name: 'ErrorBoundary',
  props: {
    fallback: [Object, Function] as PropType<Component>,
    resetKeys: Array,
    preserve: Boolean,
    when: Function,
    showStack: { type: Boolean, default: undefined },
    labels: Object as PropType<FallbackLabels>,
  },
  emits: ['error', 'reset'],
  setup(props, { slots, emit, expose }) {
    const self = getCurrentInstance() as Internals
    const { app } = self.appContext
    const link = inject(linkKey, null)
    const hasOuterBoundary = inject(boundaryKey, null)
    /** Changes at once, while `state` may follow later. */
    let failure: Failure | undefined
    const state = shallowRef<{ failure?: Failure; generation: number }>({ generation: 0 })
    let generation = 0
    let wasRendered = false
    let origin: 'content' | 'fallback' | undefined
    let resetTimes: number[] = []
    let lastFocused: Element | null | undefined

    /** A failed render takes its elements away before the boundary renders, so both moments count. */
    function noteFocus(): void {
      const page = globalThis.document as Document | undefined
      if (page?.activeElement !== page?.body) lastFocused = page?.activeElement
    }

    function show(next: Failure | undefined): void {
      noteFocus()
      failure = next
      wasRendered = false
      const publish = (): unknown => (state.value = { failure, generation })
      // Some versions of Vue break if a pending Suspense's content is swapped from inside its error handling.
      if (self.suspense) void Promise.resolve().then(publish)
      else publish()
    }

    function reset(): void {
      const now = performance.now()
      resetTimes = resetTimes.filter((time) => now - time < 1000)
      if (!failure || resetTimes.push(now) > mostResets) return
      if (!failure.keepsContent) generation++
      show(undefined)
      emit('reset')
    }

    onErrorCaptured((error, instance, info) => {
      const phase = readablePhase(info)
      const isGone = /nmount|deactivated/.test(phase) || isOffScreen(instance?.$, phase === 'render function' && self)
      const from = !isGone && origin
      origin = undefined
      const isInHandler = phase.endsWith('event handler')
      // `@click="addTask(…)"` hands Vue the task's promise, and cancelling that is no failure.
      const isCancellation = isInHandler && attempt(() => (error as Error).name) === 'AbortError'
      if (isCancellation || isEchoOfSetup(instance, phase)) return false
      if (from === 'fallback' && failure && !failure.hasBrokenFallback) {
        show({ ...failure, hasBrokenFallback: true })
        // With nobody out there, Vue would rethrow in development and leave the page half drawn.
        if (hasOuterBoundary) return
      } else if (attempt(() => props.when && !props.when(error))) {
        return
      }

      const trail = componentTrail(instance)
      const report = shallowRef<ErrorReport>()
      const keepsContent = props.preserve && isInHandler
      // The first of a burst is the cause. Content that was kept can fail anew, or worse.
      const isNews = !failure || (failure.keepsContent && (wasRendered || !keepsContent))
      if (from === 'content' && isNews) show({ error, report, keepsContent })
      logCaught(error, trail[0], phase)
      void link?.report(error, 'boundary', { phase, trail }).then((answer) => (report.value = answer))
      failServerRender(app, error)
      tellAppHandler(app, error, instance, info)
      emit('error', error, { phase, component: trail[0] })
      return false
    })

    watch(
      () => [...(props.resetKeys ?? [])],
      (keys, before) => {
        const hasChanged = keys.length !== before.length || keys.some((key, at) => !Object.is(key, before[at]))
        // A change that comes before the fallback is drawn is the one that caused the error.
        if (hasChanged && wasRendered) reset()
      },
    )

    provide(boundaryKey, reset)
    expose({ reset, error: toRef(() => state.value.failure?.error), hasError: toRef(() => !!state.value.failure) })

    const renderContent = (): VNode =>
      enclose(slots.loading ? () => suspend(slots.default?.(), slots.loading) : slots.default)

    function renderFallback({ error, report, hasBrokenFallback }: Failure): VNode {
      const given = { error, reset, report: report.value }
      const component = toRaw(props.fallback)
      if (!hasBrokenFallback && slots.fallback) return enclose(() => slots.fallback!(given))
      if (!hasBrokenFallback && component) return h(component, declaredProps(component, given))
      return h(BuiltInFallback, { view: { ...props, ...given, lastFocused } })
    }

    return () => {
      const { failure: shown, generation: key } = state.value
      wasRendered = !!shown && shown === failure
      noteFocus()
      const content = (!shown || shown.keepsContent) && checkpoint(key, () => (origin = 'content'), renderContent)
      const fallback =
        shown &&
        checkpoint(
          `${key}${shown.hasBrokenFallback}`,
          () => (origin = 'fallback'),
          () => renderFallback(shown),
        )
      return props.preserve ? [content, fallback] : (fallback ?? content)
    }
  },
}) as unknown as TypedComponent<ErrorBoundaryProps, ErrorBoundarySlots, ErrorBoundaryExposed>
