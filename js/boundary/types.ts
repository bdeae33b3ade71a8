import type { Component, ComponentInternalInstance, InjectionKey } from 'vue'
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
   * After an error in an event handler, keeps the content mounted beside the fallback.
   * @default false
   */
  preserve?: boolean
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

/** @internal Gives the nearest boundary's `reset`. */
export const boundaryKey: InjectionKey<() => void> = Symbol()

/** @internal The nearest of a boundary's own inner components. */
export const partKey: InjectionKey<ComponentInternalInstance> = Symbol()

/**
 * @internal `<SafeRouterView>` shares the work between two boundaries: one for each page, whose single root can be
 * cached and animated, and one around them all, which shows a handler's error beside the page.
 */
export interface Pairing {
  takes: 'handlers' | 'the rest'
  resetBoth(): void
}
