// What the first-load half hands to the core, which reads it in src/bindings/capture_input.rs. Nothing is redacted yet.
import type { BreadcrumbCategory, ErrorReport, ErrorSource } from '../core/generated/capture.js'

/** An occurrence's report, if it gets one. */
export type Answer = Promise<ErrorReport | undefined>

/** A thrown value, or one of its causes, as plain text. */
export interface Thrown {
  name: string
  message?: string
  /** For an object with no message, the object itself. */
  json?: string
  stack?: string
  code?: string
  status?: number
  /** Of the HTTP call that it tells of. */
  method?: string
  url?: string
  /** For a cause, the index among the causes of the one it belongs to. */
  parent?: number
  /** Its index in an `AggregateError`. */
  member?: number
}

/** A breadcrumb. */
export interface Note {
  time: number
  category: BreadcrumbCategory
  message: string
  /** JSON. */
  data?: string
  /** For a navigation, the address before. */
  from?: string
  hasConsent: boolean
}

/** An error and its circumstances, fixed when it happened, since the core may hear of it much later. */
export interface Occurrence {
  error: unknown
  /** The error, then its causes. */
  chain: Thrown[]
  /** Whether causes were left out. */
  isTruncated: boolean
  isWarning: boolean
  /** Whether `enabled` was true. */
  hasConsent: boolean
  source: ErrorSource
  time: number
  phase?: string
  trail: string[]
  url?: string
  fingerprint?: string
  /** The breadcrumbs since the last occurrence. */
  notes: readonly Note[]
  // These four are JSON objects.
  context?: string
  details?: string
  user?: string
  tags?: string
  /** Identical ones that followed while it waited for the core. */
  repeats?: { times: number; lastTime: number }
}
