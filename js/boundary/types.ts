import type { Component } from 'vue'
import type { ErrorReport } from '../core/generated/capture.js'

/** What a fallback slot or component is given. */
export interface FallbackProps {
  /** The very value thrown. */
  error: unknown
  /** Clears the error and mounts the content afresh. */
  reset: () => void
  /** Undefined until the capture core answers, and without the plugin. */
  report: ErrorReport | undefined
}

/** What a `#notice` slot is given. It shows beside content that stays. */
export interface NoticeProps extends FallbackProps {
  /** Removes the notice, and leaves the content as it is. */
  dismiss: () => void
  /** Tries the broken parts again, and loses nothing that was typed. Undefined where there is nothing to try. */
  retry: (() => void) | undefined
}

/** The words of the built-in fallback. */
export interface FallbackLabels {
  /** @default 'Something went wrong.' */
  message?: string
  /** @default 'Reference:' */
  reference?: string
  /** @default 'Try again' */
  retry?: string
  /** @default 'Reload the page' */
  reload?: string
  /** @default 'Copy details' */
  copy?: string
  /** @default 'Copied' */
  copied?: string
  /** @default 'Dismiss' */
  dismiss?: string
}

/** Where a boundary's error came from. */
export interface BoundaryErrorInfo {
  /** What Vue was doing, such as `mounted hook`; the same in development and production. */
  phase: string
  /** The name of the component that failed. */
  component: string | undefined
}

/** The props and events of `<ErrorBoundary>`. */
export interface ErrorBoundaryProps {
  /** Shown when there is no `#fallback` slot. It is given those of `FallbackProps` that it declares. */
  fallback?: Component
  /** The boundary resets when one of these changes. */
  resetKeys?: readonly unknown[]
  /**
   * Keeps the content, and shows a notice beside it: if true, after an error in an event handler; if `'deep'`, after
   * any error. Where the slot's own content or its direct child could not be drawn, the fallback shows instead.
   * @default false
   */
  preserve?: boolean | 'deep'
  /**
   * Whether an error gets its notice. Without one it is still reported and logged. A fallback always shows.
   * @default true
   */
  notice?: boolean | ((error: unknown, info: BoundaryErrorInfo) => boolean)
  /**
   * When the content fails on a server, puts the fallback in the HTML. Otherwise the render rejects.
   * @default false
   */
  serverFallback?: boolean
  /** Errors that this declines travel outward. */
  when?: (error: unknown) => boolean
  /** Whether the built-in fallback shows the stack. By default it does so in development only. */
  showStack?: boolean
  /** Replaces the built-in fallback's words. */
  labels?: FallbackLabels
  /** Each error that the boundary takes, shown or not. */
  onError?: (error: unknown, info: BoundaryErrorInfo) => void
  /** The boundary has reset. */
  onReset?: () => void
}

/** The slots of `<ErrorBoundary>`. */
export interface ErrorBoundarySlots {
  default?: () => unknown
  fallback?: (props: FallbackProps) => unknown
  /** Shown beside content that `preserve` has kept. Without it, the fallback stands in. */
  notice?: (props: NoticeProps) => unknown
  /** Shown while an async `setup()` in the content is pending. */
  loading?: () => unknown
}

/** What a template ref on `<ErrorBoundary>` exposes. */
export interface ErrorBoundaryExposed {
  /** Clears the error and mounts the content afresh. With no error, it does nothing. */
  reset: () => void
  /** The error shown. It may be any value, so ask `hasError` first. */
  readonly error: unknown
  readonly hasError: boolean
}
