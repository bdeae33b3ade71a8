// It has no wasm, so that a page that only polls stays light. Its few rules are therefore here.
import { computed, shallowRef, toValue, watch, type MaybeRefOrGetter, type Ref } from 'vue'
import { hasPage, longestTimeout } from '../shared/environment.js'
import { onOwnerEnd } from '../shared/lifetime.js'
import { linkFinder } from '../shared/link.js'
import { callUser } from '../shared/safely.js'
import { untracked } from '../shared/untracked.js'
import { checkNumber, checkOptions, checkType, duration, durationOrInfinity } from '../shared/validate.js'
import { reportFailure } from '../task/failures.js'
import { askedWait } from '../task/http-failure.js'
import { aboveZero, allowsReload, isExpected, type TaskSettings } from '../task/options.js'
import { runSingle } from '../task/run-single.js'
import { checkScheduler, type TaskQueue } from '../task/task-queue.js'
import type { TaskFunction } from '../task/types.js'
import { followPresence } from './presence.js'

/** The options of `usePolling`. Times are milliseconds. */
export interface PollingOptions<T> {
  /** From the end of one call to the start of the next. */
  interval: MaybeRefOrGetter<number>
  /** Stops the polling, once it accepts a call's result. */
  until?: (data: T) => boolean
  /**
   * Whether to go on while the page is hidden.
   * @default false
   */
  whileHidden?: boolean
  /**
   * The longest wait after failures, unless `interval` or a `Retry-After` is longer.
   * @default 60000
   */
  maxInterval?: number
  /** The limit on each call. */
  timeout?: number
  /** An error that this accepts is only UI state: it sets `error`, and is not logged or reported. */
  expected?: (error: unknown) => boolean
  /** Where the calls are queued. By default they wait for nothing. */
  scheduler?: TaskQueue
}

/** What `usePolling` returns. */
export interface Polling<T> {
  /** The latest success. It stays through failures. */
  readonly data: Ref<T | undefined>
  /** The latest call's failure, until a call succeeds. */
  readonly error: Readonly<Ref<unknown>>
  readonly isLoading: Readonly<Ref<boolean>>
  /** True from the start until `pause()`, `until` or the scope's end. It stays true while resting. */
  readonly isActive: Readonly<Ref<boolean>>
  /** Calls now, or joins the call under way. Resolves `undefined` if that fails. */
  refresh: () => Promise<T | undefined>
  /** Makes no more calls. One under way finishes. */
  pause: () => void
  /** Undoes `pause` or `until`, and calls at once if a call is due. */
  resume: () => void
}

const optionNames = ['interval', 'until', 'whileHidden', 'maxInterval', 'timeout', 'expected', 'scheduler']
/** An interval of 0, as for a long poll, would never grow. */
const shortestBackoff = 100

function readInterval(interval: MaybeRefOrGetter<number>): number {
  const value = toValue(interval)
  checkNumber('interval', value ?? null, duration)
  return value
}

/** Gives the time since now. The steady clock may stop while the device sleeps, and the other may be put back. */
function startStopwatch(): () => number {
  const [steady, wall] = [performance.now(), Date.now()]
  return () => Math.max(performance.now() - steady, Date.now() - wall)
}

/** Calls a function again and again, while somebody is looking. It ends with the current scope. */
export function usePolling<T>(fn: TaskFunction<T>, options: PollingOptions<T>): Polling<T> {
  checkType('fn', fn ?? null, 'function')
  checkOptions('polling options', options, optionNames)
  const { until, whileHidden = false, maxInterval = 60_000, timeout, expected, scheduler } = options
  checkType('until', until, 'function')
  checkType('whileHidden', whileHidden, 'boolean')
  checkNumber('maxInterval', maxInterval, durationOrInfinity)
  checkNumber('timeout', timeout, aboveZero)
  checkType('expected', expected, 'function')
  checkScheduler(scheduler)
  let interval = readInterval(options.interval)

  const data = shallowRef<T>()
  const error = shallowRef<unknown>()
  const isLoading = shallowRef(false)
  const isActive = shallowRef(false)
  const findLink = linkFinder()
  const lifetime = new AbortController()
  let underWay: Promise<T | undefined> | undefined
  let sinceLastCall = (): number => Infinity
  /** The failures since the last success, and whether they have been reported. */
  let outage: { failures: number; askedWait: number; isTold?: boolean } | undefined
  let timer: number | undefined
  let isPaused = false

  function currentWait(): number {
    if (!outage) return interval
    const backoff = Math.min(Math.max(interval, shortestBackoff) * 2 ** outage.failures, maxInterval)
    return Math.max(interval, backoff, outage.askedWait)
  }

  function plan(): void {
    clearTimeout(timer)
    if (underWay || !isActive.value || !presence.isPresent()) return
    const elapsed = sinceLastCall()
    const wait = currentWait() - elapsed
    // With no wait, a function that is not async would leave the page no turn.
    if (wait <= 0 && elapsed >= 1) void refresh()
    else timer = setTimeout(wait > longestTimeout ? plan : refresh, Math.min(Math.max(wait, 1), longestTimeout))
  }

  function noteFailure(thrown: unknown): void {
    outage = { ...outage, failures: (outage?.failures ?? 0) + 1, askedWait: askedWait(thrown) ?? 0 }
    // A request that has lost the network says nothing of the server.
    if (navigator.onLine === false) outage.failures--
    else if (!outage.isTold && !callUser('expected', () => expected?.(thrown))) {
      outage.isTold = true
      reportFailure(findLink(), thrown, undefined, 1)
    }
    error.value = thrown
  }

  async function call(): Promise<T | undefined> {
    const { signal } = lifetime
    let hasFailed = !scheduler
    const settings: TaskSettings = { timeout, signal, [allowsReload]: true, [isExpected]: () => (hasFailed = true) }
    try {
      const result = await (scheduler ? scheduler.addTask(fn, settings) : untracked(() => runSingle(fn, settings)))
      if (signal.aborted) return undefined
      outage = error.value = undefined
      data.value = result
      if (callUser('until', () => until?.(result))) pause()
      return result
    } catch (thrown) {
      // A scheduler whose queue is cleared only cancels the call.
      if (!signal.aborted && (hasFailed || (thrown as Error | undefined)?.name !== 'AbortError')) noteFailure(thrown)
      return undefined
    }
  }

  function refresh(): Promise<T | undefined> {
    if (underWay || lifetime.signal.aborted || !hasPage()) return underWay ?? Promise.resolve(undefined)
    clearTimeout(timer)
    // Known before the function or a watcher runs, since those may call again.
    let follow!: (outcome: Promise<T | undefined>) => void
    const outcome = (underWay = new Promise<T | undefined>((resolve) => (follow = resolve)).finally(() => {
      sinceLastCall = startStopwatch()
      underWay = undefined
      isLoading.value = false
      plan()
    }))
    isLoading.value = true
    follow(call())
    return outcome
  }

  function setPaused(isNowPaused: boolean): void {
    isPaused = isNowPaused
    isActive.value = !isPaused && !lifetime.signal.aborted && hasPage()
    untracked(plan)
  }
  const pause = (): void => setPaused(true)

  const presence = followPresence(whileHidden, () => setPaused(isPaused), plan)
  watch(
    () => callUser('interval', () => readInterval(options.interval)),
    (given) => {
      interval = given ?? interval
      plan()
    },
  )
  onOwnerEnd(() => {
    lifetime.abort()
    presence.stop()
    pause()
  })
  if (hasPage()) presence.start()

  // Pinia carries a plain ref from the server to the page. It leaves a `computed`.
  return {
    data,
    error: computed(() => error.value),
    isLoading: computed(() => isLoading.value),
    isActive: computed(() => isActive.value),
    refresh,
    pause,
    resume: () => setPaused(false),
  }
}
