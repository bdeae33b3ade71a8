/** One request for a transport to make. */
export interface TransportRequest {
  /** In the transport's `format`. */
  body: string
  /** True when the request is small enough to outlive the page. */
  keepalive: boolean
  /** Aborted when the request has hung for too long, or consent is withdrawn. */
  signal: AbortSignal
}

/** The parts of a `Response` that delivery reads. */
export interface TransportResponse {
  status: number
  /** Read for `Retry-After` and `X-Sentry-Rate-Limits`. */
  headers?: { get(name: string): string | null | undefined }
  /** Read to log why a report was refused. */
  text?(): Promise<string>
}

/** A way to a server. Storing, batching, retrying and rate limits are done for it. */
export interface Transport {
  /** Tells this destination's outbox from others'. Keep it the same across releases. */
  name: string
  /**
   * `json` is `{ "version": 1, "reports": [...] }`; `sentry` is an envelope with one event.
   * @default 'json'
   */
  format?: 'json' | 'sentry'
  /** True if each request gets its token anew. A 401 is then tried again, a few times. */
  renewsCredentials?: boolean
  /** Giving nothing means accepted. Throwing or rejecting means that it should be tried again. */
  send(request: TransportRequest): TransportResponse | void | PromiseLike<TransportResponse | void>
}

/** The options of `httpTransport`. */
export interface HttpTransportOptions {
  /** Sent with each request, and never stored. A function is called each time, for tokens that change. */
  headers?: Record<string, string> | (() => Record<string, string> | PromiseLike<Record<string, string>>)
}

/** The options of `sentryTransport`. */
export interface SentryTransportOptions {
  /** A URL, or a path from `/`, of your own that passes envelopes on. It gets round ad blockers. */
  tunnel?: string | URL
}
