import { computed, shallowRef, triggerRef, type Ref } from 'vue'
import { Reading } from '../core/derived/scheduler.js'
import { callUser } from '../shared/safely.js'
import type { SchedulerState } from './types.js'

/** The scheduler's refs. They ask the core only when read, so unread counters cost nothing. */
export class CounterRefs {
  /** Whether anything has read a ref since the last change. */
  isObserved = false
  readonly #changes = shallowRef()

  createRefs(read: (reading: Reading) => number): SchedulerState {
    const observe = (reading: Reading): number => {
      void this.#changes.value
      this.isObserved = true
      return read(reading)
    }
    // A `computed`, unlike other refs, is one that Pinia knows not to hydrate.
    const number = (reading: Reading): Readonly<Ref<number>> => computed(() => observe(reading))
    const flag = (reading: Reading): Readonly<Ref<boolean>> => computed(() => observe(reading) > 0)
    return {
      isIdle: flag(Reading.Idle),
      isRunning: flag(Reading.Running),
      isPaused: flag(Reading.Paused),
      isRateLimited: flag(Reading.RateLimited),
      totalTasks: number(Reading.Total),
      waitingTasks: number(Reading.Waiting),
      runningTasks: number(Reading.Running),
      completedTasks: number(Reading.Completed),
      failedTasks: number(Reading.Failed),
      cancelledTasks: number(Reading.Cancelled),
      progress: number(Reading.Progress),
      workProgress: number(Reading.WorkProgress),
    }
  }

  /** Call between any change in the core and any user code. Synchronous watchers run inside it. */
  changed(): void {
    if (!this.isObserved) return
    this.isObserved = false
    callUser('A watcher', () => triggerRef(this.#changes))
  }
}
