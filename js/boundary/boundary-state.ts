import {
  nextTick,
  onBeforeUpdate,
  queuePostFlushCb,
  shallowRef,
  type ComponentInternalInstance,
  type ShallowRef,
} from 'vue'
import type { ErrorReport } from '../core/generated/capture.js'
import { backgroundTimeout } from '../shared/environment.js'
import { awaitsTransition, isUnderSuspense } from '../shared/vue-reads.js'
import { dropTransition, forgetTransitionEnds, refreshFirstNode } from '../shared/vue-writes.js'

export interface Failure {
  error: unknown
  report: ShallowRef<ErrorReport | undefined>
  isFromHandler: boolean
  /** Then the built-in one shows. */
  hasBrokenFallback?: boolean
}

/** `generation` counts the times that the content has been mounted afresh. */
export type State = { generation: number } & (
  | { kind: 'content'; failure?: undefined }
  /** Hydrating in the place of a fallback that the server has drawn. */
  | { kind: 'afterServerFallback'; failure?: undefined }
  | { kind: 'fallback'; failure: Failure }
  | { kind: 'contentAndFallback'; failure: Failure }
)

const frameTime = 16
/** In frames. A transition that never ends must not keep the fallback away. */
const longestWaitForTransition = 200

/** What a boundary has decided, and what it shows, which may follow a little later. */
export class BoundaryState {
  decided: State
  readonly shown: ShallowRef<State>
  /** True until the flush in which it was decided is over. What happens meanwhile is part of the same event. */
  isFresh = false
  readonly #self: ComponentInternalInstance

  constructor(self: ComponentInternalInstance, first: State) {
    this.#self = self
    this.decided = first
    this.shown = shallowRef(first)
    let drawn = first
    onBeforeUpdate(() => {
      refreshFirstNode(self)
      // A transition around the boundary is for its coming and going, and mixes up the two sides of our own swap.
      if (self.vnode.transition && this.shown.value.kind !== drawn.kind) dropTransition(self.subTree)
      if (this.shown.value.kind === 'fallback' && drawn.kind !== 'fallback') forgetTransitionEnds(self.subTree)
      drawn = this.shown.value
    })
  }

  /** `isOfSuspense` says that the cause lies in a `Suspense` inside the boundary. */
  change(next: State, isOfSuspense = false): void {
    this.decided = next
    this.isFresh = true
    const show = (): void => this.#showWhenSafe(longestWaitForTransition)
    const settle = (): void => void nextTick(() => this.decided === next && (this.isFresh = false))
    if (isOfSuspense || isUnderSuspense(this.#self)) {
      // A `Suspense` goes on with its work after the error, and breaks if its content is swapped meanwhile.
      void Promise.resolve().then(() => (queuePostFlushCb(show), settle()))
    } else {
      show()
      settle()
    }
  }

  #showWhenSafe(framesLeft: number): void {
    const mustWait = framesLeft > 0 && !this.#self.isUnmounted && awaitsTransition(this.#self.subTree)
    if (mustWait) backgroundTimeout(() => this.#showWhenSafe(framesLeft - 1), frameTime)
    else this.shown.value = this.decided
  }
}
