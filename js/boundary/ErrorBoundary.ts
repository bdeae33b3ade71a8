import { renderOnServer } from '#server-render'
import {
  defineComponent,
  Fragment,
  getCurrentInstance,
  h,
  inject,
  onActivated,
  onErrorCaptured,
  onMounted,
  provide,
  shallowRef,
  ssrContextKey,
  toRef,
  type Component,
  type ComponentPublicInstance,
  type PropType,
} from 'vue'
import type { ErrorReport } from '../core/generated/capture.js'
import { drawNothingInVapor, type TypedComponent } from '../shared/component.js'
import { isDevelopment } from '../shared/environment.js'
import { linkKey } from '../shared/link.js'
import { attempt } from '../shared/safely.js'
import { componentTrail, handledNavigationErrors, isEchoOfSetup, readablePhase } from '../shared/vue-errors.js'
import { internalInstance, isOffScreen, isUnderSuspense } from '../shared/vue-reads.js'
import { enterWithoutWaiting, failServerRender } from '../shared/vue-writes.js'
import { BoundaryState, type Failure } from './boundary-state.js'
import { createDrawing, type Origin } from './drawing.js'
import { useResets } from './resets.js'
import { removeServerFallback } from './server-marker.js'
import { logCaught, tellAppHandler } from './tell-console-and-app.js'
import {
  boundaryKey,
  type ErrorBoundaryExposed,
  type ErrorBoundaryProps,
  type ErrorBoundarySlots,
  type FallbackLabels,
  type Pairing,
} from './types.js'

/** @internal */
export const boundaryProps = () => ({
  fallback: [Object, Function] as PropType<Component>,
  resetKeys: Array,
  preserve: Boolean,
  serverFallback: Boolean,
  when: Function as PropType<(error: unknown) => boolean>,
  showStack: { type: Boolean, default: undefined },
  labels: Object as PropType<FallbackLabels>,
})

/** Shows a fallback in place of content that throws, and leaves the rest of the page working. */
export const ErrorBoundary = /* @__PURE__ */ defineComponent({
  name: 'ErrorBoundary',
  inheritAttrs: false,
  props: { .../* @__PURE__ */ boundaryProps(), pairing: Object as PropType<Pairing> },
  emits: ['error', 'reset'],
  setup(props, { slots, emit, expose }) {
    const self = getCurrentInstance()
    if (!self) return drawNothingInVapor('<ErrorBoundary>')
    const { app } = self.appContext
    const link = inject(linkKey, null)
    const hasOuterBoundary = inject(boundaryKey, null)
    const isOnServer = !self.vnode.el && !!inject(ssrContextKey, null)
    const takesOnlyHandlers = props.pairing?.takes === 'handlers'
    const isAfterServerFallback =
      props.serverFallback && !takesOnlyHandlers && removeServerFallback(self.vnode.el as Node | null)
    const state = new BoundaryState(self, {
      kind: isAfterServerFallback ? 'afterServerFallback' : 'content',
      generation: 0,
    })
    if (isAfterServerFallback) onMounted(() => state.change({ kind: 'content', generation: 0 }))

    const reset = useResets(
      self,
      state,
      () => props.resetKeys,
      () => {
        const { kind, generation } = state.decided
        state.change({ kind: 'content', generation: generation + Number(kind === 'fallback') })
        emit('reset')
      },
    )
    const drawing = createDrawing(self, props, slots, reset)

    /** Returns false if the error is not this boundary's to take. `from` is absent if it should trip nothing. */
    function decide(
      error: unknown,
      from: Origin | undefined,
      isFromHandler: boolean,
      report: ShallowReport,
      isOfSuspense?: boolean,
    ): boolean {
      const { decided } = state
      if (from === 'fallback' && decided.failure && !decided.failure.hasBrokenFallback) {
        state.change({ ...decided, failure: { ...decided.failure, hasBrokenFallback: true } })
        // With nobody out there, Vue would rethrow in development and leave the page half drawn.
        return !hasOuterBoundary || isOnServer
      }
      const isPartners = props.pairing && from !== 'fallback' && isFromHandler !== takesOnlyHandlers
      if (isPartners || attempt(() => props.when && !props.when(error))) return false

      const kind = props.preserve && isFromHandler ? 'contentAndFallback' : 'fallback'
      // The first of a burst is the cause. Content that was kept can fail anew, or worse.
      const isNews =
        !decided.failure || (decided.kind === 'contentAndFallback' && (!state.isFresh || kind === 'fallback'))
      if (from === 'content' && isNews) {
        drawing.noteFocus()
        state.change({ kind, generation: decided.generation, failure: { error, report, isFromHandler } }, isOfSuspense)
      }
      return true
    }

    function announce(
      error: unknown,
      instance: ComponentPublicInstance | null,
      info: string,
      report: ShallowReport,
    ): void {
      const [trail, phase] = [componentTrail(instance), readablePhase(info)]
      logCaught(error, trail[0], phase)
      void link?.report(error, 'boundary', { phase, trail }).then((answer) => (report.value = answer))
      if (typeof tellServerRender === 'function') tellServerRender(error)
      else if (isOnServer) failServerRender(app, error)
      tellAppHandler(app, error, instance, info)
      emit('error', error, { phase, component: trail[0] })
    }

    onErrorCaptured((error, instance, info) => {
      const [phase, source, origin] = [readablePhase(info), internalInstance(instance), drawing.takeOrigin()]
      const isFromHandler = phase.endsWith('event handler')
      // `@click="addTask(…)"` hands Vue the task's promise, and cancelling that is no failure.
      const isCancellation = isFromHandler && attempt(() => (error as Error).name) === 'AbortError'
      const isNavigation = isFromHandler && handledNavigationErrors.delete(error)
      if (isCancellation || isNavigation || isEchoOfSetup(instance, phase)) return false

      // A failed `setup()` never runs again, so a boundary that is hidden with it must have its fallback ready.
      const isHiddenSetup = phase === 'setup function' && isOffScreen(self)
      const isGone = /nmount|deactivated/.test(phase) || (isOffScreen(source) && !isHiddenSetup)
      if (isGone && phase === 'render function') {
        // It would come back blank. If it fails again then, it is on screen.
        onActivated(() => instance?.$forceUpdate?.(), source)
        enterWithoutWaiting(source)
      }
      const report = shallowRef<ErrorReport>()
      if (!decide(error, isGone ? undefined : origin, isFromHandler, report, !!source && isUnderSuspense(source)))
        return
      announce(error, instance, info, report)
      return false
    })

    const tellServerRender: ((error: unknown) => void) | false | undefined =
      isOnServer &&
      renderOnServer?.({
        self,
        hasFallback: props.serverFallback && !takesOnlyHandlers,
        failure: () => state.decided.failure,
        drawContent: () => drawing.root({ kind: 'content', generation: 0 }),
        // The HTML goes to anyone, and the error may tell of the server's insides.
        drawFallback: (failure) =>
          drawing.fallback(
            { ...failure, report: shallowRef(), error: isDevelopment() ? failure.error : hiddenError() },
            0,
          ),
        take(error, from, isReported) {
          const report = shallowRef<ErrorReport>()
          const isTaken = decide(error, from, false, report)
          if (isTaken && !isReported) announce(error, null, 'render function', report)
          return isTaken
        },
      })

    if (!takesOnlyHandlers) provide(boundaryKey, props.pairing?.resetBoth ?? reset)
    const failure = toRef(() => state.shown.value.failure)
    expose({ reset, error: toRef(() => failure.value?.error), hasError: toRef(() => !!failure.value) })
    return () =>
      state.shown.value.kind === 'afterServerFallback'
        ? h(Fragment, { key: 'server' }, [])
        : drawing.root(state.shown.value)
  },
}) as unknown as TypedComponent<ErrorBoundaryProps, ErrorBoundarySlots, ErrorBoundaryExposed>

type ShallowReport = Failure['report']

function hiddenError(): Error {
  return Object.assign(new Error('This part of the page failed on the server.'), { stack: '' })
}
