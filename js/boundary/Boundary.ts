// What a boundary does with an error. A table may have a thousand, so all that a failure needs is made at the first.
import {
  inject,
  onErrorCaptured,
  provide,
  shallowRef,
  type ComponentInternalInstance,
  type ComponentPublicInstance,
  type InjectionKey,
  type Slots,
} from 'vue'
import { linkKey, type CaptureLink } from '../shared/link.js'
import { isOrdinaryRejection } from '../shared/ordinary-rejections.js'
import { attempt } from '../shared/safely.js'
import {
  componentTrail,
  handledNavigationErrors,
  handOver,
  isEchoOfSetup,
  readablePhase,
} from '../shared/vue-errors.js'
import { internalInstance, renderingInstance } from '../shared/vue-reads.js'
import { BoundaryState, type Failure } from './boundary-state.js'
import { isFromGone, losesContent, renderAgainOnReturn } from './origin.js'
import { startResets } from './resets.js'
import { logCaught, messageOf, tellAppHandler } from './tell-console-and-app.js'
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
  /** For the built-in notice. */
  readonly noticeProps?: object
  /** Called when a component fails to render while it is hidden. */
  onHiddenFailure?(source: ComponentInternalInstance | null): void
}

export class Boundary extends BoundaryState {
  /** Set by a checkpoint as an error passes up through it. */
  side: Side | undefined
  /** On a server, fails this boundary's part of the render. */
  failOnServer: ((error: unknown) => void) | undefined
  #reset: (() => void) | undefined
  /** A broken cell throws at each render, and must not bring back the notice that was dismissed. */
  #dismissedMessage: string | undefined

  constructor(
    self: ComponentInternalInstance,
    readonly owner: Owner,
  ) {
    super(self)
    provide(boundaryKey, this)
    onErrorCaptured((...given) => this.capture(...given))
  }

  get link(): CaptureLink | undefined {
    return this.self.appContext.provides[linkKey]
  }

  reset(): void {
    this.#reset?.()
  }

  dismiss(): void {
    const { kind, generation, failure } = this.decided
    if (kind !== 'contentAndNotice') return
    this.#dismissedMessage = messageOf(failure.error)
    this.change({ kind: 'content', generation })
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
    const isCancellation = attempt(() => (error as Error).name) === 'AbortError'
    if (isFromHandler ? isCancellation || handledNavigationErrors.delete(error) : isEchoOfSetup(instance, phase))
      return false

    const isGone = isFromGone(self, source, phase)
    if (isGone && phase === 'render function') {
      renderAgainOnReturn(source)
      this.owner.onHiddenFailure?.(source)
    }
    const { preserve } = this.owner.props
    const keepsContent = preserve === 'deep' ? !losesContent(self, source, phase) : preserve && isFromHandler
    const failure: Failure = { error, isFromHandler, source, report: shallowRef() }
    if (!this.decide(failure, isGone ? undefined : side, keepsContent)) return
    if (!this.failOnServer) this.#reset ??= startResets(this, (mayRemount) => this.#clear(mayRemount))
    this.announce(failure, instance, info)
    return false
  }

  /** Returns false if the error is not this boundary's to take. `side` is absent if it should trip nothing. */
  decide(failure: Failure, side: Side | undefined, keepsContent?: boolean): boolean {
    const { decided } = this
    const { error, source } = failure
    const { when } = this.owner.props
    if (side === 'fallback' && decided.failure && !decided.failure.hasBrokenFallback) {
      this.change({ ...decided, failure: { ...decided.failure, hasBrokenFallback: true } })
      // With nobody out there, Vue would rethrow in development and leave the page half drawn.
      return !!this.failOnServer || !inject(boundaryKey, null)
    }
    if (attempt(() => (when ? !when(error) : this.link?.framework?.when(error, source) === false))) return false

    // On a server, Vue leaves tags open after an error, so nothing can be kept.
    const kind = keepsContent && !this.failOnServer ? 'contentAndNotice' : 'fallback'
    const isDismissed = !failure.isFromHandler && messageOf(error) === this.#dismissedMessage
    // The first of a burst is the cause. Content that was kept can fail anew, or worse.
    const isNews = kind === 'fallback' || (!isDismissed && !(decided.failure && this.isFresh))
    if (side === 'content' && decided.kind !== 'fallback' && isNews) {
      this.change({ ...decided, kind, failure })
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

  #clear(mayRemount: boolean): void {
    const { kind, generation, failure } = this.decided
    const isAfresh = kind === 'fallback' || (mayRemount && !failure?.isFromHandler)
    this.#dismissedMessage = undefined
    this.change({ kind: 'content', generation: generation + Number(isAfresh) })
    this.owner.emit('reset')
  }
}
