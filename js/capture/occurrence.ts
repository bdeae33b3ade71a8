// What the first-load half hands to the core, which reads it in src/bindings/capture_input.rs. Nothing is redacted yet.
import type { ErrorReport, ErrorSource, Level } from '../core/generated/capture.js'

/** An occurrence's report, if it gets one. */
export type Answer = Promise<ErrorReport | undefined>

/** A thrown value, or one of its causes, as plain text. */
export interface Thrown {
  name: string
  message?: string
  /** An object's own fields, or an array's items, as JSON. */
  fields?: string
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
  category: string
  level?: Level
  message: string
  /** JSON. */
  data?: string
  /** For a navigation, the address before. */
  from?: string
  hasConsent: boolean
  /** As for an occurrence. */
  typed?: string
}

/** An error and its circumstances, fixed when it happened, since the core may hear of it much later. */
export interface Occurrence {
  error: unknown
  head: Thrown
  /** For a value with no stack, that of the call which captured it. Its first frame is ours. */
  callStack?: string
  level?: Level
  traceId?: string
  isWarning: boolean
  /** Whether `enabled` was true. */
  hasConsent: boolean
  /** Whether the person had just set off for another page. */
  isLeaving?: boolean
  /** The texts of the fields that the person had typed in, as JSON. */
  typed?: string
  source: ErrorSource
  time: number
  phase?: string
  trail: string[]
  url?: string
  /** On a server, those of the request that is being answered. */
  method?: string
  userAgent?: string
  fingerprint?: string
  /** Called if the URL rules turn it down. It must not throw. */
  passOn?(): void
  /** The breadcrumbs since the last occurrence. */
  notes: readonly Note[]
  // These three are JSON objects.
  context?: string
  user?: string
  tags?: string
  /** Identical ones that followed while it waited for the core. */
  repeats?: { times: number; lastTime: number }
}
