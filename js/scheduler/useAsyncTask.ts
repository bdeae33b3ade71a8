import { onScopeDispose, shallowRef, type Ref } from 'vue'
import { callUser } from '../shared/safely.js'
import { checkType, refuse } from '../shared/validate.js'
import { checkScheduler, type TaskQueue } from './check-scheduler.js'
import { createTaskScheduler } from './create.js'
import { isExpected, readTaskOptions, type TaskSettings } from './options.js'
import type { TaskContext, TaskOptions } from './types.js'

/** The options of `useAsyncTask`. The task options apply to each call. */
export interface UseAsyncTaskOptions extends TaskOptions {
  /** Where the calls are queued. By default they have a scheduler of their own. */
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
  /** Aborts the previous call. Resolves `undefined` if this one is cancelled or fails as expected. */
  execute: (...args: Args) => Promise<T | undefined>
  /** Aborts the current call. */
  cancel: () => void
  /** Aborts the current call, and empties `data` and `error`. */
  reset: () => void
}

/** An async function with its result, error and loading state as refs. The latest call wins. */
export function useAsyncTask<T, Args extends unknown[] = []>(
  fn: (context: TaskContext, ...args: Args) => T | PromiseLike<T>,
  options: UseAsyncTaskOptions = {},
): AsyncTask<T, Args> {
  checkType('fn', fn ?? null, 'function')
  if (typeof options !== 'object' || !options) refuse('options', 'an object', options)
  const { scheduler, expected, ...taskOptions } = options
  checkScheduler(scheduler)
  checkType('expected', expected, 'function')
  const { signal, ...settings } = readTaskOptions(taskOptions)
  const queue = scheduler ?? createTaskScheduler()
  const accepts = (error: unknown): boolean => !!callUser('expected', () => expected?.(error))

  const data = shallowRef<T>()
  const error = shallowRef<unknown>()
  const isLoading = shallowRef(false)
  let latest: AbortController | undefined
  let isDisposed = false

  /** Abort listeners and watchers may call `execute`, so `latest` changes before they run. */
  function replaceCall(next?: AbortController): void {
    const previous = latest
    latest = next
    if (next) signal?.addEventListener('abort', cancel)
    else signal?.removeEventListener('abort', cancel)
    previous?.abort()
    isLoading.value = !!latest
  }

  function cancel(): void {
    replaceCall()
  }

  function finish(write?: () => void): void {
    latest = undefined
    write?.()
    if (!latest) replaceCall()
  }

  async function execute(...args: Args): Promise<T | undefined> {
    if (isDisposed || signal?.aborted) return undefined
    const call = new AbortController()
    error.value = undefined
    replaceCall(call)
    try {
      const callSettings: TaskSettings = { ...settings, signal: call.signal, [isExpected]: accepts }
      const result = await queue.addTask((context) => fn(context, ...args), callSettings)
      if (latest !== call) return undefined
      finish(() => (data.value = result))
      return result
    } catch (thrown) {
      if (latest !== call) return undefined
      // As when the scheduler's queue is cleared.
      const isCancelled = thrown instanceof DOMException && thrown.name === 'AbortError'
      finish(isCancelled ? undefined : () => (error.value = thrown))
      if (isCancelled || accepts(thrown)) return undefined
      throw thrown
    }
  }

  function reset(): void {
    cancel()
    data.value = error.value = undefined
  }

  onScopeDispose(() => {
    isDisposed = true
    cancel()
  }, true)
  return { data, error, isLoading, execute, cancel, reset }
}
