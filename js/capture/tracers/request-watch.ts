/** What the patches of `fetch` and `XMLHttpRequest` tell of. */
export interface RequestWatch {
  /** Undefined if the request is not to be traced. */
  begin(method: unknown, url: unknown, body: unknown, signal?: AbortSignal | null): WatchedRequest | undefined
}

export interface WatchedRequest {
  /** The trace headers to add, given a way to read the request's own. */
  headers(ownHeader: (name: string) => string | null | undefined): [string, string][]
  /** A status of 0 means that there was no answer. `opaque` is one that the page may not read. */
  end(status: number | 'opaque'): void
}
