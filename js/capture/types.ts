import type { App, MaybeRefOrGetter, Ref } from 'vue'
import type { ErrorReport, Level, OutboxStatus } from '../core/generated/capture.js'
import type { Transport } from './transport-types.js'

/** The options of `createErrorCapture`. */
export interface ErrorCaptureOptions {
  /** The app's version, put on every report. */
  release?: string
  /** Put on every report. In Sentry's format it is `production` unless set, or `development` in such a build. */
  environment?: string
  /** Where reports go. With none, nothing leaves the page. */
  transport?: Transport
  /**
   * Errors that get no report, beside browser noise and aborts. Text and patterns are looked for in
   * `name: message`, and a pattern in the bare message too. A function is given the value thrown.
   */
  ignore?: readonly (string | RegExp | ((error: unknown) => boolean))[]
  /** An error gets no report if all its frames are in files that hold one of these texts, or match a pattern. */
  ignoreUrls?: readonly (string | RegExp)[]
  /** An error that has frames is reported only if one of them is in a file that holds such a text, or matches. */
  allowUrls?: readonly (string | RegExp)[]
  /**
   * The share of errors that are reported, from 0 to 1. One that is left out does not fetch the capture chunk.
   * @default 1
   */
  sampleRate?: number
  /** So many of a fault are sent whole, and the rest as a count. Unless set, 1 in a page, and 3 an hour on a server. */
  foldAfter?: number
  /** The query and fragment parameters whose values are kept, or `true` for all. A secret's name still wins. */
  keepParams?: readonly string[] | true
  /**
   * Whose text is kept out of reports: that of all fields, or only of password, card and one-time-code fields.
   * @default 'all'
   */
  typedText?: 'all' | 'secrets'
  /**
   * How many breadcrumbs a report has, up to 100.
   * @default 30
   */
  maxBreadcrumbs?: number
  /** Sees each breadcrumb before redaction. Change it, return another, or return `null` to drop it, as a throw does. */
  beforeBreadcrumb?: (crumb: BreadcrumbInput) => BreadcrumbInput | null | void
  /** Names the fault, in place of our grouping, in the page and on the server. `undefined` leaves it to us. */
  fingerprint?: (error: unknown) => string | undefined
  /**
   * For consent. While it is false nothing is stored or sent, and what happens meanwhile never is.
   * The page's lists still fill.
   * @default true
   */
  enabled?: MaybeRefOrGetter<boolean>
  /**
   * Whether the capture chunk is fetched once the page is idle. If false, or under Save-Data, it waits for the first
   * error, or for reports from an earlier visit.
   * @default true
   */
  preload?: boolean
  /**
   * Whether to wrap `fetch` in Safari and Firefox. Without that, a request that times out there may pass for one that
   * was cancelled, and not be reported.
   * @default true
   */
  patchFetch?: boolean
  /**
   * More to redact. Text is part of the name of a field, parameter or header; a pattern's matches are
   * replaced wherever they stand. `false` turns all redaction off.
   */
  redact?: readonly (string | RegExp)[] | false
  /**
   * Sees each new report, already redacted, before it is kept or sent. Change it, return another, or
   * return `null` to drop it. For a `partial` report there is no `error`. It must be synchronous; if it throws, the report goes as it was.
   */
  beforeSend?: (report: ErrorReport, error: unknown) => ErrorReport | null | void
  /**
   * How many faults `reports` holds, and `warnings`. The one seen least recently makes room.
   * @default 100
   */
  maxReports?: number
}

/** The options of one call of `capture` or `captureMessage`. */
export interface CaptureOptions {
  /** Only `error` and `fatal` count in `errorCount`. */
  level?: Level
  /** For this report, beside those from `setTags`. */
  tags?: Record<string, string>
  /** Names the fault, in place of our grouping. */
  fingerprint?: string
}

/** A breadcrumb as one object. */
export interface BreadcrumbInput {
  message: string
  /** @default 'manual' */
  category?: string
  level?: Level
  data?: Record<string, unknown>
}

/** An app's errors, as reports. Give it to `app.use`. Its functions can be destructured. */
export interface ErrorCapture {
  /** Reports any value. Never throws or rejects; resolves `undefined` if there is no report to give. */
  capture: (
    error: unknown,
    context?: Record<string, unknown>,
    options?: CaptureOptions,
  ) => Promise<ErrorReport | undefined>
  /** Reports text, at the level `info` unless that is set. */
  captureMessage: (
    message: string,
    options?: CaptureOptions & { context?: Record<string, unknown> },
  ) => Promise<ErrorReport | undefined>
  /** Notes something that later reports should mention. */
  addBreadcrumb: (messageOrBreadcrumb: string | BreadcrumbInput, data?: Record<string, unknown>) => void
  /** Says whom later reports are about. `undefined` forgets. Other fields are not read. */
  setUser: (user: { id?: string; email?: string; username?: string } | undefined) => void
  /** Adds to the tags of later reports. A value of `undefined` removes its tag. */
  setTags: (tags: Record<string, string | undefined>) => void
  /** Most recently seen first. */
  readonly reports: Readonly<Ref<readonly ErrorReport[]>>
  /** Vue's warnings, in development. They are never sent. */
  readonly warnings: Readonly<Ref<readonly ErrorReport[]>>
  /** Occurrences, not faults, at the levels `error` and `fatal`. */
  readonly errorCount: Readonly<Ref<number>>
  readonly warningCount: Readonly<Ref<number>>
  /** What waits for delivery, and what became of the rest. */
  readonly outbox: Readonly<Ref<Readonly<OutboxStatus>>>
  /** Empties `reports`. Those that wait for delivery are still sent. */
  clearErrors: () => void
  clearWarnings: () => void
  /**
   * Sends now. True once nothing is left to deliver; false after `timeout` ms, by default 5,000. On a server, `final`
   * says that the process is ending: every request's reports go too, and all the counts.
   */
  flush: (timeout?: number, options?: { final?: boolean }) => Promise<boolean>
  /** Removes every handler and listener. Later captures resolve `undefined`. */
  dispose: () => void
  /** Called by `app.use`. */
  install: (app: App) => void
}
