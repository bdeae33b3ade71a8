import { computed, shallowRef, triggerRef, type ShallowRef } from 'vue'
import { Reading } from '../core/derived/scheduler.js'
import { callUser } from '../shared/safely.js'

const readings = {
  isIdle: Reading.Idle,
  isRunning: Reading.Running,
  isPaused: Reading.Paused,
  isRateLimited: Reading.RateLimited,
  totalTasks: Reading.Total,
  waitingTasks: Reading.Waiting,
  runningTasks: Reading.Running,
  completedTasks: Reading.Completed,
  failedTasks: Reading.Failed,
  cancelledTasks: Reading.Cancelled,
  progress: Reading.Progress,
}

export type CounterName = keyof typeof readings
type Members = Record<PropertyKey, unknown>

/**
 * The scheduler's refs, and the handler of the proxy that makes each when it is first asked for: the eleven would be
 * nine tenths of the cost of a scheduler. They ask the core only when read, so unread counters cost nothing.
 */
export class CounterRefs implements ProxyHandler<Members> {
  /** Whether anything has read a ref since the last change. */
  isObserved = false
  #changes: ShallowRef<undefined> | undefined
  readonly #source: { read(reading: Reading): number }

  constructor(source: { read(reading: Reading): number }) {
    this.#source = source
  }

  get(scheduler: Members, name: CounterName): unknown {
    if (scheduler[name] || !Object.hasOwn(readings, name)) return scheduler[name]
    const isFlag = name.startsWith('is')
    // A `computed`, unlike other refs, is one that Pinia knows not to hydrate.
    return (scheduler[name] = computed(() => {
      void (this.#changes ??= shallowRef()).value
      this.isObserved = true
      const value = this.#source.read(readings[name])
      return isFlag ? value > 0 : value
    }))
  }

  /** Freezing, and some ways of copying, ask for this instead. */
  getOwnPropertyDescriptor(scheduler: Members, name: CounterName): PropertyDescriptor | undefined {
    this.get(scheduler, name)
    return Object.getOwnPropertyDescriptor(scheduler, name)
  }

  /** Call between any change in the core and any user code. Synchronous watchers run inside it. */
  changed(): void {
    if (!this.isObserved) return
    this.isObserved = false
    callUser('A watcher', () => triggerRef(this.#changes!))
  }
}
