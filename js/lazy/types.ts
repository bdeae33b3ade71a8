import type { Component, HydrationStrategy } from 'vue'
import type { TaskQueue } from '../task/task-queue.js'
import type { RetryOptions } from '../task/types.js'

/** Usually `() => import('./Chart.vue')`. */
export type LazyLoader<C> = () => PromiseLike<C | { default: C }>

/** What a lazy component's `errorComponent` is given, where it declares them. */
export interface LazyErrorProps {
  /** The very value that the loader rejected with. */
  error: unknown
  /** Loads again. */
  retry: () => void
  /** Reloads the page: the only cure once a deploy has removed the chunk. It is always given. */
  reload?: () => void
}

/** The options of `defineLazyComponent`. Times are milliseconds. */
export interface LazyComponentOptions<C> {
  loader: LazyLoader<C>
  /** Shown while it loads, after `delay`. Under `<Suspense>`, that one's fallback shows instead. */
  loadingComponent?: Component
  /** Shown after a failure. Without one, the error goes to the nearest boundary. */
  errorComponent?: Component
  /**
   * How long a load may take before `loadingComponent` appears.
   * @default 200
   */
  delay?: number
  /** The limit on each attempt. Past it, the attempt fails with a `TimeoutError`. */
  timeout?: number
  /** A number means `{ retries }`. */
  retry?: number | RetryOptions
  /** As for `defineAsyncComponent`: told when the loader rejects, and must call `retry` or `fail`. */
  onError?: (error: Error, retry: () => void, fail: () => void, attempts: number) => unknown
  /** Fetches it when the browser is next idle. */
  prefetch?: 'idle'
  /** Where the load is queued. By default it waits for nothing. */
  scheduler?: TaskQueue
  /** When a server's HTML is hydrated, such as `hydrateOnVisible()`. */
  hydrate?: HydrationStrategy
  /**
   * If false, it shows its own `loadingComponent` under `<Suspense>` too.
   * @default true
   */
  suspensible?: boolean
}

/** The loaded component's own type, with a way to fetch it early. */
export type LazyComponent<C> = C & {
  /** Fetches it before it is needed. Never rejects: after a failure, it loads when it is shown. */
  prefetch: () => Promise<void>
}
