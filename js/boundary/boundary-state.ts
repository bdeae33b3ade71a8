import { nextTick, queuePostFlushCb, shallowRef, type ComponentInternalInstance, type ShallowRef } from 'vue'
import type { ErrorReport } from '../core/generated/capture.js'
import { awaitsTransition, isUnderSuspense } from '../shared/vue-reads.js'
import { restoreFocus } from './focus.js'

export interface Failure {
  error: unknown
  report: ShallowRef<ErrorReport | undefined>
  isFromHandler: boolean
  /** The component that failed, which may be under a `Suspense` inside the boundary. */
  source?: ComponentInternalInstance | null
  /** Then the built-in one shows. */
  hasBrokenFallback?: boolean
}

/** `generation` counts the times that the content has been mounted afresh. */
export type State = { generation: number } & (
  | { kind: 'content'; failure?: undefined }
  /** Hydrating in the place of a fallback that the server has drawn. */
  | { kind: 'hydrating'; failure?: undefined }
  | { kind: 'fallback'; failure: Failure }
  | { kind: 'contentAndNotice'; failure: Failure }
  /** The content stays mounted, but could not be set up or drawn. */
  | { kind: 'contentAndFallback'; failure: Failure }
)

export const healthy: State = { kind: 'content', generation: 0 }

const frameTime = 16
/** In frames. A transition that never ends must not keep the fallback away. */
const longestWaitForTransition = 200

/** At once, unless Vue is holding content outside the document until a transition ends. */
export function afterTransition(isHeld: () => boolean, work: () => void, framesLeft = longestWaitForTransition): void {
  if (framesLeft > 0 && isHeld()) setTimeout(afterTransition, frameTime, isHeld, work, framesLeft - 1)
  else work()
}

/** What a boundary has decided, and what it shows, which may follow a little later. */
export class BoundaryState {
  decided = healthy
  readonly shown = shallowRef(healthy)
  /** True until the flush in which it was decided is over. What happens meanwhile is part of the same event. */
  isFresh = false

  constructor(readonly self: ComponentInternalInstance) {}

  /** `focused` is read before a failed render takes its elements away. */
  change(next: State, focused = globalThis.document?.activeElement): void {
    const { self } = this
    this.decided = next
    this.isFresh = true
    const isHeld = (): boolean => !self.isUnmounted && awaitsTransition(self.subTree)
    const show = (): void =>
      afterTransition(isHeld, () => {
        this.shown.value = this.decided
        if (focused) void nextTick(() => restoreFocus(self, focused))
      })
    const settle = (): void => void nextTick(() => this.decided === next && (this.isFresh = false))
    if (isUnderSuspense(next.failure?.source) || isUnderSuspense(self)) {
      // A `Suspense` goes on with its work after the error, and breaks if its content is swapped meanwhile.
      void Promise.resolve().then(() => (queuePostFlushCb(show), settle()))
    } else {
      show()
      settle()
    }
  }
}
