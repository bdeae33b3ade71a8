// What a boundary does with an error. A table may have a thousand, so all that a failure needs is made at the first.
import {
  inject,
  onErrorCaptured,
  onScopeDispose,
  provide,
  shallowRef,
  type Component,
  type ComponentInternalInstance,
  type ComponentPublicInstance,
  type InjectionKey,
  type Slots,
} from 'vue'
import { followDrafts } from '../shared/drafts.js'
import { linkKey, type CaptureLink } from '../shared/link.js'
import { isOrdinaryRejection } from '../shared/ordinary-rejections.js'
import { attempt, callUser } from '../shared/safely.js'
import {
  cancellations,
  componentTrail,
  handledNavigationErrors,
  handOver,
  isEchoOfSetup,
  readablePhase,
} from '../shared/vue-errors.js'
import { internalInstance, renderingInstance } from '../shared/vue-reads.js'
import { BoundaryState, type Failure } from './boundary-state.js'
import type { View } from './BuiltInFallback.js'
import { KeptFailures } from './kept-failures.js'
import { isFromGone, losesContent, renderAgainOnReturn } from './origin.js'
import { startResets, type Recover } from './resets.js'
import { logCaught, tellAppHandler } from './tell-console-and-app.js'
import type { ErrorBoundaryProps } from './types.js'

export const boundaryKey: InjectionKey<Boundary> = Symbol()

export type Side = 'content' | 'fallback'

/** The component whose props, slots and events a boundary goes by. For a page, that is the view. */
export interface Owner {
  readonly props: Readonly<ErrorBoundaryProps>
  readonly slots: Slots
  emit(event: 'error' | 'reset', ...given: unknown[]): void
  /** These change with each navigation, which ends a failure. */
  visit?(): readonly unknown[]
  /** In place of the built-in fallback, as a notice. */
  readonly builtInNotice?: Component<{ view: View }>
  /** Called when a component fails to render while it is hidden. */
  onHiddenFailure?(source: ComponentInternalInstance | null): void
}

export class Boundary extends BoundaryState {
  /** Set by a checkpoint as an error passes up through it. */
  side: Side | undefined
  /** On a server, fails this boundary's part of the render. */
  failOnServer: ((error: unknown) => void) | undefined
  kept: KeptFailures | undefined
  readonly #hasOuter = !!inject(boundaryKey, null)
  #recover: Recover | undefined

  constructor(
    self: ComponentInternalInstance,
    readonly owner: Owner,
  ) {
    super(self)
    provide(boundaryKey, this)
    onErrorCaptured((...given) => this.capture(...given))
    if (owner.props.preserve === 'deep') onScopeDispose(followDrafts())
  }

  get link(): CaptureLink | undefined {
    return this.self.appContext.provides[linkKey]
  }

  reset(): void {
    this.#recover?.('reset')
  }

  retry(): void {
    if (this.decided.failure) this.link?.framework?.onRetry?.()
    this.#recover?.('retry')
  }

  /** As an `errorCaptured` hook. */
  capture(error: unknown, instance: ComponentPublicInstance | null, info: string): false | undefined {
    const { self, decided } = this
    const phase = readablePhase(info)
    const source = internalInstance(instance) ?? renderingInstance()
    // The first content needs no checkpoint, since nothing has come before it.
    const side = this.side ?? (!decided.generation && decided.kind !== 'fallback' ? 'content' : undefined)
    this.side = undefined
    if (handOver.isActive || isOrdinaryRejection(error, phase)) return

    const isFromHandler = phase.endsWith('event handler')
    // `@click="addTask(…)"` hands Vue the task's promise, and cancelling that is no failure.
    if (isFromHandler && cancellations.has(error as object)) return false
    // Any other abort goes on as in plain Vue. Whether it was deliberate, the capture can tell.
    if (isFromHandler && attempt(() => (error as Error).name) === 'AbortError') return
    if (isFromHandler ? handledNavigationErrors.delete(error) : isEchoOfSetup(instance, phase)) return false

    const isGone = isFromGone(self, source, phase)
    if (isGone && phase === 'render function') {
      renderAgainOnReturn(source)
      this.owner.onHiddenFailure?.(source)
    }
    const { preserve } = this.owner.props
    // On a server, Vue leaves tags open after an error, so nothing can be kept.
    const keepsContent = !this.failOnServer && (preserve === 'deep' || (preserve && isFromHandler))
    const failure: Failure = { error, isFromHandler, source, report: shallowRef() }
    if (!this.decide(failure, isGone || (keepsContent && side === 'content') ? undefined : side)) return
    // A cached page whose `setup()` fails after it was left is blank when it returns.
    if (keepsContent && side === 'content' && (!isGone || phase === 'setup function'))
      this.#keep(failure, instance, phase)
    if (!this.failOnServer) this.#recover ??= startResets(this)
    this.announce(failure, instance, info)
    return false
  }

  /** Returns false if the error is not this boundary's to take. `side` is absent if it should replace nothing. */
  decide(failure: Failure, side: Side | undefined): boolean {
    const { decided } = this
    const { error, source } = failure
    const { when } = this.owner.props
    if (side === 'fallback' && decided.failure && !decided.failure.hasBrokenFallback) {
      this.change({ ...decided, failure: { ...decided.failure, hasBrokenFallback: true } })
      // With nobody out there, Vue would rethrow in development and leave the page half drawn.
      return !!this.failOnServer || !this.#hasOuter
    }
    if (attempt(() => (when ? !when(error) : this.link?.framework?.when(error, source) === false))) return false
    // The first of a burst is the cause.
    if (side === 'content' && decided.kind !== 'fallback') {
      this.kept?.clear()
      this.change({ ...decided, kind: 'fallback', failure })
    }
    return true
  }

  announce({ error, report }: Failure, instance: ComponentPublicInstance | null, info: string): void {
    const trail = componentTrail(instance)
    const phase = readablePhase(info)
    logCaught(error, trail[0], phase)
    void this.link?.report(error, 'boundary', { phase, trail }).then((answer) => (report.value = answer))
    this.failOnServer?.(error)
    tellAppHandler(this.self.appContext.app, error, instance, info)
    this.owner.emit('error', error, { phase, component: trail[0] })
  }

  #keep(failure: Failure, instance: ComponentPublicInstance | null, phase: string): void {
    const { notice = true } = this.owner.props
    const isWhole = losesContent(this.self, failure.source, phase)
    const info = { phase, component: componentTrail(instance)[0] }
    const isWanted = () => (typeof notice === 'function' ? !!notice(failure.error, info) : notice)
    if (this.decided.kind === 'fallback' || !(isWhole || (callUser('notice', isWanted) ?? true))) return
    ;(this.kept ??= new KeptFailures(this, !!this.owner.visit)).add(failure, phase, isWhole)
  }
}
