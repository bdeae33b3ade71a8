// How the other parts reach the error capture without pulling it into a bundle.
import { hasInjectionContext, inject, type ComponentInternalInstance, type InjectionKey } from 'vue'
import type { ErrorReport, ErrorSource, Level } from '../core/generated/capture.js'
import { refuse } from './validate.js'

export interface Circumstances {
  phase?: string
  /** Component names, innermost first. */
  trail?: string[]
  context?: Record<string, unknown>
  level?: Level
  tags?: Record<string, string | undefined>
  fingerprint?: string
  /** For a value with no stack of its own. Its first frame must be ours. */
  callStack?: string
  /** Called if the capture's URL rules turn the error down. */
  passOn?(): void
}

/** What a framework, such as Nuxt, has to say to boundaries. */
export interface Framework {
  /** In place of a `when` that is not given. */
  when(error: unknown, source?: ComponentInternalInstance | null): boolean
  /** In the page, the content behind a server's fallback is tried when this resolves. */
  hydrated(): Promise<void>
  /** The person has pressed "Try again", for content that stays mounted. */
  onRetry?(): void
  /** On the server, this boundary's content is about to give way to its fallback. It throws to fail the render. */
  onServerFallback(boundary: ComponentInternalInstance, error: unknown, source?: ComponentInternalInstance | null): void
}

/** No method throws or rejects. */
export interface CaptureLink {
  report(error: unknown, source: ErrorSource, circumstances?: Circumstances): Promise<ErrorReport | undefined>
  /**
   * False if the app has dropped it. A navigation's `message` is the new address, and `from` the old. `isMarkup` says
   * that no part of it was typed.
   */
  trace(
    category: string,
    message: string,
    data?: Record<string, unknown>,
    more?: { from?: string; level?: Level; isMarkup?: boolean },
  ): boolean
  /** The `ErrorCapture` that this leads to. */
  readonly capture: object
  /** Whether it has had anything to report. */
  hasWork(): boolean
  /** The breadcrumbs since the last error, oldest first. `data` is JSON. */
  readonly waitingNotes: { category: string; message: string; data?: string; hasConsent: boolean }[]
  /** The trace that the app's requests last named. */
  traceId?: string
  /** On a server, the request that is being answered. */
  request?: { url: string; method?: string; userAgent?: string }
  /** A report's `server`. */
  server?(): ErrorReport['server']
  /** Whether the person has just set off for another page. Known only where that ends requests with an error. */
  isLeaving?: boolean
  /** The texts of the fields that the person has typed in, as JSON. */
  typedText?(): string
  /** Whether it has `allowUrls`, and so says which of the page's uncaught errors are its own. */
  readonly claimsFiles: boolean
  framework?: Framework
  onDispose(callback: () => void): void
}

export const linkKey: InjectionKey<CaptureLink> = Symbol()

/** The captures installed in this page, earliest first. Always empty on a server. */
export const pageLinks: CaptureLink[] = []

/** The link of a capture that the user has passed in. */
export function linkOf(errors: unknown): CaptureLink {
  const link = (errors as Record<symbol, CaptureLink | undefined> | undefined)?.[linkKey]
  return link ?? refuse('errors', 'the result of createErrorCapture()', errors)
}

export type LinkFinder = () => CaptureLink | undefined

const firstPageLink: LinkFinder = () => pageLinks[0]

/** The capture of the app whose `setup()` or store is running. */
export function injectedLink(): CaptureLink | undefined {
  return hasInjectionContext() ? inject(linkKey, undefined) : undefined
}

/** Finds the current app's capture. Code outside any app gets the page's first, whenever that comes. */
export function linkFinder(): LinkFinder {
  if (!hasInjectionContext()) return firstPageLink
  const link = injectedLink()
  return () => link
}
