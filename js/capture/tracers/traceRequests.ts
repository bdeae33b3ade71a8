import { linkOf, type CaptureLink } from '../../shared/link.js'
import { isOwnRequest } from '../../shared/own-requests.js'
import { attempt } from '../../shared/safely.js'
import { checkNumber, checkOptions } from '../../shared/validate.js'
import { checkList, share } from '../first-load/options.js'
import { asSent } from '../read-value.js'
import type { ErrorCapture } from '../types.js'
import { patchFetch } from './patch-fetch.js'
import { patchXhr } from './patch-xhr.js'
import type { RequestWatch, WatchedRequest } from './request-watch.js'
import { createPropagation, type Propagate } from './trace-headers.js'

/** The options of `traceRequests`. */
export interface TraceRequestsOptions {
  /**
   * Requests to these get the headers `traceparent` and `sentry-trace`. Text is a host, or how the URL begins, such as
   * `/api`. A server on another origin must allow both headers.
   */
  propagateTo?: readonly (string | RegExp)[]
  /**
   * The share of our traces that `traceparent` marks as sampled, from 0 to 1. A decision of the app's own stands.
   * @default 1
   */
  sampleRate?: number
}

/** One for each call of `traceRequests` that has not been undone. The globals are patched once for all. */
const tracers = new Set<{ link: CaptureLink; propagate?: Propagate }>()
let unpatch: (() => void)[] = []

function watchRequest(method: unknown, address: unknown): WatchedRequest {
  const start = performance.now()
  // A data URL is a body.
  const call = { method: String(method).toUpperCase(), url: asSent(String(address).replace(/^data:[^]*/i, 'data:')) }
  const links = new Set([...tracers].map(({ link }) => link))
  // Among a server's captures, nothing says whose request this is.
  if (links.size > 1 && !attempt(() => location)) links.clear()
  return {
    headers(ownHeader) {
      for (const { link, propagate } of tracers) {
        const headers = links.has(link) ? propagate?.(call.url, ownHeader) : undefined
        if (headers?.length) return headers
      }
      return []
    },
    end(outcome) {
      const status = outcome === 'opaque' ? undefined : outcome || undefined
      const data = { ...call, status, duration: Math.round(performance.now() - start) }
      for (const { link } of tracers) {
        if (links.delete(link)) link.trace('request', `${call.method} ${call.url} ${outcome || 'failed'}`, data)
      }
    },
  }
}

/**
 * Leaves a breadcrumb for each `fetch` and `XMLHttpRequest`: its method, URL, status and duration, and
 * never its body or headers. Returns a function that undoes it.
 */
export function traceRequests(errors: ErrorCapture, options: TraceRequestsOptions = {}): () => void {
  const link = linkOf(errors)
  checkOptions('traceRequests options', options, ['propagateTo', 'sampleRate'])
  const { propagateTo, sampleRate = 1 } = options
  checkList('propagateTo', propagateTo, 'non-empty strings and patterns')
  checkNumber('sampleRate', sampleRate, share)
  const tracer = { link, propagate: propagateTo && createPropagation(link, [...propagateTo], sampleRate) }
  if (tracers.size === 0) {
    const undoers: (() => void)[] = (unpatch = [])
    // A wrapper that could not be removed stays quiet.
    const watch: RequestWatch = {
      begin: (method, url, body, signal) =>
        undoers.length > 0 && !isOwnRequest(body, signal) ? watchRequest(method, url) : undefined,
    }
    if (typeof fetch === 'function') undoers.push(patchFetch(watch))
    if (typeof XMLHttpRequest === 'function') undoers.push(...patchXhr(watch))
  }
  tracers.add(tracer)
  const stop = (): void => {
    if (tracers.delete(tracer) && tracers.size === 0) for (const undo of unpatch.splice(0)) undo()
  }
  link.onDispose(stop)
  return stop
}
