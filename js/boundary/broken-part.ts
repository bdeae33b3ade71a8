// A component that has failed and stays mounted, as Vue leaves it: when it has healed, and how to try it again.
import {
  Comment,
  onActivated,
  onBeforeUpdate,
  onDeactivated,
  onUnmounted,
  onUpdated,
  shallowReactive,
  shallowRef,
  type ComponentInternalInstance,
} from 'vue'
import { mountAfresh } from '../shared/vue-writes.js'
import type { Failure } from './boundary-state.js'
import { holdsDraft } from './holds-draft.js'

/** `event` is whatever has come and gone, and leaves nothing to try: a watcher's callback, say. */
type Fault = 'render' | 'loader' | 'setup' | 'hook' | 'event'

function faultIn(phase: string): Fault {
  if (/^(before\w+|\w+ed|serverPrefetch) hook/.test(phase)) return 'hook'
  return (/^render|loader|^setup/.exec(phase)?.[0] as Fault | undefined) ?? 'event'
}

export class BrokenPart {
  /** It has healed once this is empty. */
  readonly faults = shallowReactive(new Set<Fault>())
  /** The one that began its present trouble. */
  failure!: Failure
  /** Whether it is the boundary's whole content, and could not be set up or drawn. */
  isWhole = false
  isDismissed = false
  wasHidden = false
  /** Under `v-once` and `v-memo`, Vue will not mount it afresh. */
  readonly #isPinned = shallowRef(false)
  #hasJustThrown = false

  /** Its hooks end with the component, so make one for each, however often that breaks. */
  constructor(
    readonly instance: ComponentInternalInstance,
    onChange: () => void,
  ) {
    const { faults } = this
    onBeforeUpdate(() => (this.#hasJustThrown = false), instance)
    onUpdated(() => {
      if (this.#hasJustThrown || faults.size === 0) return
      faults.delete('render')
      if (instance.subTree.type !== Comment) faults.delete('loader')
      onChange()
    }, instance)
    for (const hook of [onActivated, onDeactivated, onUnmounted]) hook(onChange, instance)
  }

  add(phase: string): void {
    const fault = faultIn(phase)
    this.#hasJustThrown ||= fault === 'render'
    this.faults.add(fault)
  }

  /** The person has moved on, and what is not blank on screen is over. */
  forgetEvents(): void {
    for (const fault of ['hook', 'event'] as const) this.faults.delete(fault)
  }

  get canBeTried(): boolean {
    return this.faults.has('render') || this.#canBeMounted
  }

  /** Touches no other component's state, and loses nothing that was typed. */
  tryAgain(): void {
    if (this.#canBeMounted) this.#isPinned.value = !mountAfresh(this.instance)
    else if (this.faults.has('render')) this.instance.update?.()
  }

  get #canBeMounted(): boolean {
    const needsMounting = (['loader', 'setup', 'hook'] as const).some((fault) => this.faults.has(fault))
    return needsMounting && !this.#isPinned.value && !holdsDraft(this.instance)
  }
}
