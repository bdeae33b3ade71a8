import { computed, shallowRef, triggerRef, type ComputedRef, type ShallowRef } from 'vue'
import type { Reading } from '../core/derived/scheduler.js'
import { callUser } from '../shared/safely.js'

/** The scheduler's refs. They ask the core only when read, so unread counters cost nothing. */
export class CounterRefs {
  /** Whether anything has read a ref since the last change. */
  isObserved = false
  #changes: ShallowRef<undefined> | undefined
  readonly #source: { read(reading: Reading): number }

  constructor(source: { read(reading: Reading): number }) {
    this.#source = source
  }

  /** A `computed`, unlike other refs, is one that Pinia knows not to hydrate. */
  number(reading: Reading): ComputedRef<number> {
    return computed(() => this.#observe(reading))
  }

  flag(reading: Reading): ComputedRef<boolean> {
    return computed(() => this.#observe(reading) > 0)
  }

  /** Call between any change in the core and any user code. Synchronous watchers run inside it. */
  changed(): void {
    if (!this.isObserved) return
    this.isObserved = false
    callUser('A watcher', () => triggerRef(this.#changes!))
  }

  #observe(reading: Reading): number {
    void (this.#changes ??= shallowRef()).value
    this.isObserved = true
    return this.#source.read(reading)
  }
}
