// The failures in content that stays mounted, and which of them the boundary shows beside it.
import { nextTick, queuePostFlushCb, type ComponentInternalInstance } from 'vue'
import { isOffScreen, isRemoved } from '../shared/vue-reads.js'
import type { BoundaryState, Failure } from './boundary-state.js'
import { BrokenPart } from './broken-part.js'
import { messageOf } from './tell-console-and-app.js'

const saysTheSame = (one: Failure, other: Failure | undefined): boolean =>
  !!other && messageOf(one.error) === messageOf(other.error)

export class KeptFailures {
  readonly #everBroken = new WeakMap<ComponentInternalInstance, BrokenPart>()
  readonly #parts = new Set<BrokenPart>()
  /** A handler's failure belongs to no part. */
  #ofHandler: Failure | undefined
  /** The first since the last look, which is the cause of a burst. */
  #news: Failure | undefined
  #focused: Element | null | undefined

  /** `triesOnReturn` says whether a page that has failed is tried when it comes back from a cache. */
  constructor(
    private readonly state: BoundaryState,
    private readonly triesOnReturn: boolean,
  ) {}

  get canBeTried(): boolean {
    return this.#onScreen().some((part) => part.canBeTried)
  }

  add(failure: Failure, phase: string, isWhole: boolean): void {
    const { source, isFromHandler } = failure
    if (source && !isFromHandler) this.#addToPart(source, failure, phase, isWhole)
    else if (!this.#news?.isFromHandler) this.#ofHandler = failure
    if (this.#ofHandler === failure) this.#news ??= failure
    // Read now, since a failed render is about to take its elements away.
    this.#focused ??= globalThis.document?.activeElement
    this.#lookSoon()
  }

  dismiss(): void {
    for (const part of this.#onScreen()) part.isDismissed = true
    this.forgetHandler()
  }

  forgetHandler(): void {
    this.#ofHandler = undefined
    this.#look()
  }

  /** The content is being replaced. */
  clear(): void {
    for (const part of this.#parts) part.faults.clear()
    this.#parts.clear()
    this.#ofHandler = this.#news = undefined
  }

  tryAgain(parts = this.#onScreen()): void {
    // One may have gone with another that was mounted afresh.
    for (const part of parts) if (!isOffScreen(part.instance)) part.tryAgain()
    this.#lookSoon()
  }

  /** After a navigation, a page that has failed is tried again, if it is still the one on screen. */
  visit(): void {
    const pages = this.#onScreen().filter(({ isWhole }) => isWhole)
    for (const part of this.#parts) part.forgetEvents()
    this.forgetHandler()
    void nextTick(() => this.tryAgain(pages))
  }

  #addToPart(source: ComponentInternalInstance, failure: Failure, phase: string, isWhole: boolean): void {
    const part = this.#everBroken.get(source) ?? new BrokenPart(source, this.#lookSoon)
    this.#everBroken.set(source, part)
    // A cell that throws at every render is one failure, whatever it says each time.
    const goesOn = part.faults.size > 0 && (phase.startsWith('render') || saysTheSame(failure, part.failure))
    if (!goesOn) {
      part.isDismissed = [...this.#parts].some((other) => other.isDismissed && saysTheSame(failure, other.failure))
      part.failure = failure
      if (!part.isDismissed) this.#news ??= failure
    }
    part.isWhole ||= isWhole
    part.add(phase)
    this.#parts.add(part)
  }

  #onScreen(): BrokenPart[] {
    return [...this.#parts].filter(({ instance, faults }) => faults.size > 0 && !isOffScreen(instance))
  }

  readonly #lookSoon = (): void => queuePostFlushCb(this.#look)

  readonly #look = (): void => {
    for (const part of this.#parts) {
      const { instance, faults, wasHidden } = part
      part.isWhole &&= faults.has('render') || faults.has('setup') || faults.has('loader')
      part.wasHidden = isOffScreen(instance)
      if (faults.size === 0 || isRemoved(instance)) this.#parts.delete(part)
      else if (this.triesOnReturn && part.isWhole && wasHidden && !part.wasHidden)
        void nextTick(() => this.tryAgain([part]))
    }
    this.#show()
    this.#news = this.#focused = undefined
  }

  /** What shows stays as it is while it is still true, so that it is neither rebuilt nor announced again. */
  #show(): void {
    const { decided } = this.state
    const parts = this.#onScreen()
    const wholes = parts.filter(({ isWhole }) => isWhole)
    const failures = (wholes.length > 0 ? wholes : parts.filter((part) => !part.isDismissed)).map((it) => it.failure)
    if (this.#ofHandler && wholes.length === 0) failures.push(this.#ofHandler)
    const latest = failures.find((it) => it === this.#news)
    const shown = decided.failure
    const isStillTrue = latest
      ? !latest.isFromHandler && saysTheSame(latest, shown)
      : failures.some((it) => saysTheSame(it, shown))
    const failure = isStillTrue ? shown : (latest ?? failures[0])
    const kind = wholes.length > 0 ? 'contentAndFallback' : 'contentAndNotice'
    const { generation } = decided
    if (decided.kind === 'fallback' || (failure === shown && (!failure || kind === decided.kind))) return
    this.state.change(failure ? { kind, failure, generation } : { kind: 'content', generation }, this.#focused)
  }
}
