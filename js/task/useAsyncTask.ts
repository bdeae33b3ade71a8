import { computed, shallowRef, type Ref } from 'vue'
import { onOwnerEnd } from '../shared/lifetime.js'
import { linkFinder, type LinkFinder } from '../shared/link.js'
import { callUser, ignore } from '../shared/safely.js'
import { markWork } from '../shared/unfinished-work.js'
import { untracked } from '../shared/untracked.js'
import { checkObject, checkType } from '../shared/validate.js'
import { reportFailure, traceStep } from './failures.js'
import { isExpected, readTaskOptions, type TaskSettings } from './options.js'
import { runSingle } from './run-single.js'
import { checkScheduler, type TaskQueue } from './task-queue.js'
import type { TaskContext, TaskFunction, TaskOptions } from './types.js'

/** The options of `useAsyncTask`. The task options apply to each call. */
export interface UseAsyncTaskOptions extends TaskOptions {
  /**
   * What a call does while another is under way: `replace` it, `share` its outcome, or `queue` after it.
   * If given, it also rules a `key` on the `scheduler`.
   * @default 'replace'
   */
  onDuplicate?: TaskOptions['onDuplicate']
  /** Where the calls are queued. By default they wait for nothing, and need no wasm. */
  scheduler?: TaskQueue
  /** An error that this accepts is only UI state: it sets `error`, and is not thrown, logged or reported. */
  expected?: (error: unknown) => boolean
}

/** What `useAsyncTask` returns. */
export interface AsyncTask<T, Args extends unknown[]> {
  /** The latest success. It stays while the next call loads, or fails. */
  readonly data: Ref<T | undefined>
  /** The latest call's failure. */
  readonly error: Readonly<Ref<unknown>>
  readonly isLoading: Readonly<Ref<boolean>>
  /** Makes a call. Resolves `undefined` if it is cancelled or fails as expected. */
  execute: (...args: Args) => Promise<T | undefined>
  /** Aborts the calls under way. */
  cancel: () => void
  /** Aborts the calls under way, and empties `data` and `error`. */
  reset: () => void
}

/** Runs a call that has no scheduler, and tells of it as a scheduler would. */
async function runAndReport<T>(body: TaskFunction<T>, settings: TaskSettings, findLink: LinkFinder): Promise<T> {
  const trace = (step: string): void => traceStep(findLink(), settings.name, step)
  let attempts = 0
  try {
    const start: TaskFunction<T> = (context) => {
      attempts++
      trace('started')
      return untracked(() => body(context))
    }
    const result = await runSingle(start, settings, () => trace('retrying'))
    trace('completed')
    return result
  } catch (error) {
    const isCancelled = settings.signal?.aborted
    trace(isCancelled ? 'cancelled' : 'failed')
    if (!isCancelled && !settings[isExpected]?.(error)) reportFailure(findLink(), error, settings.name, attempts)
    throw error
  }
}

/** An async function with its result, error and loading state as refs. By default the latest call wins. */
export function useAsyncTask<T, Args extends unknown[] = []>(
  fn: (context: TaskContext, ...args: Args) => T | PromiseLike<T>,
  options: UseAsyncTaskOptions = {},
): AsyncTask<T, Args> {
  checkType('fn', fn ?? null, 'function')
  checkObject('options', options)
  const { scheduler, expected, ...taskOptions } = options
  checkScheduler(scheduler)
  checkType('expected', expected, 'function')
  const settings = readTaskOptions(taskOptions)
  const { signal, onDuplicate = 'replace' } = settings
  // A scheduler should hold the calls that wait, so that it can count and clear them. A key keeps them in order.
  if (scheduler && onDuplicate === 'queue') settings.key ??= `call-${Math.random()}`
  const findLink = linkFinder()

  const data = shallowRef<T>()
  const error = shallowRef<unknown>()
  const isLoading = shallowRef(false)
  /** Aborts the calls under way. Abort listeners and watchers may call `execute`, so it changes before they run. */
  let calls: AbortController | undefined
  let underWay = 0
  let latest: Promise<T | undefined> | undefined
  let isDisposed = false
  const token = Symbol()

  function replaceCalls(next?: AbortController): void {
    const previous = calls
    calls = next
    underWay = next ? 1 : 0
    if (next) signal?.addEventListener('abort', cancel)
    else signal?.removeEventListener('abort', cancel)
    previous?.abort()
    markWork(token, !!calls)
    isLoading.value = !!calls
  }

  function cancel(): void {
    replaceCalls()
  }

  function finish(write?: () => void): void {
    if (--underWay === 0) calls = undefined
    write?.()
    if (!calls) replaceCalls()
  }

  async function call(args: Args, own: AbortController, ahead?: Promise<unknown>): Promise<T | undefined> {
    const body: TaskFunction<T> = (context) => fn(context, ...args)
    /** Stays undefined unless the function itself has failed. */
    let isAccepted: boolean | undefined
    const accepts = (thrown: unknown): boolean => (isAccepted ??= !!callUser('expected', () => expected?.(thrown)))
    const callSettings: TaskSettings = { ...settings, signal: own.signal, [isExpected]: accepts }
    try {
      if (ahead) await ahead.catch(ignore)
      const result = await (scheduler
        ? scheduler.addTask(body, callSettings)
        : runAndReport(body, callSettings, findLink))
      if (calls !== own) return undefined
      finish(() => {
        error.value = undefined
        data.value = result
      })
      return result
    } catch (thrown) {
      if (calls !== own) return undefined
      // As when the scheduler's queue is cleared.
      const isCancelled = isAccepted === undefined && thrown instanceof DOMException && thrown.name === 'AbortError'
      finish(isCancelled ? undefined : () => (error.value = thrown))
      if (isCancelled || accepts(thrown)) return undefined
      throw thrown
    }
  }

  function execute(...args: Args): Promise<T | undefined> {
    if (isDisposed || signal?.aborted) return Promise.resolve(undefined)
    if (calls && onDuplicate === 'share') return latest!
    const joined = onDuplicate === 'queue' ? calls : undefined
    const own = joined ?? new AbortController()
    const ahead = joined && !scheduler ? latest : undefined
    // Known before any watcher runs, since that may call again.
    let follow!: (outcome: Promise<T | undefined>) => void
    const outcome = (latest = new Promise((resolve) => (follow = resolve)))
    if (joined) underWay++
    else replaceCalls(own)
    error.value = undefined
    follow(call(args, own, ahead))
    return outcome
  }

  function reset(): void {
    cancel()
    data.value = error.value = undefined
  }

  onOwnerEnd(() => {
    isDisposed = true
    cancel()
  })
  // Pinia carries a plain ref from the server to the page, and these two would be wrong there. It leaves a `computed`.
  return {
    data,
    error: computed(() => error.value),
    isLoading: computed(() => isLoading.value),
    execute,
    cancel,
    reset,
  }
}
