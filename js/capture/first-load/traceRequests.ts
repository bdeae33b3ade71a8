import { linkOf, type CaptureLink } from '../../shared/link.js'
import { isOwnRequest } from '../../shared/own-requests.js'
import { attempt } from '../../shared/safely.js'
import type { ErrorCapture } from '../types.js'

/** One for each call of `traceRequests` that has not been undone. The globals are patched once for all. */
const tracers = new Set<{ link: CaptureLink }>()
let unpatch: (() => void)[] = []

/** Starts the clock, and gives the function that notes the call. A status of 0 means that there was no answer. */
function begin(method: unknown, address: unknown): (status: number) => void {
  const start = performance.now()
  // A data URL is a body.
  const call = { method: String(method).toUpperCase(), url: String(address).replace(/^data:[^]*/i, 'data:') }
  const links = new Set([...tracers].map(({ link }) => link))
  // Among a server's captures, nothing says whose request this is.
  if (links.size > 1 && !attempt(() => location)) links.clear()
  return (status) => {
    const data = { ...call, status: status || undefined, duration: Math.round(performance.now() - start) }
    for (const { link } of tracers) {
      if (links.delete(link)) link.trace('request', `${call.method} ${call.url} ${status || 'failed'}`, data)
    }
  }
}

/** Gives a function that undoes it, unless someone has wrapped ours since. */
function patch<Owner, Name extends keyof Owner>(
  owner: Owner,
  name: Name,
  wrap: (original: Owner[Name]) => Owner[Name],
) {
  const original = owner[name]
  const wrapped = (owner[name] = wrap(original))
  return (): void => void (owner[name] === wrapped && (owner[name] = original))
}

function patchFetch(isActive: () => boolean): () => void {
  return patch(
    globalThis,
    'fetch',
    (original) =>
      // A proxy keeps the function's name and its own properties.
      new Proxy(original, {
        apply(target, self, given: Parameters<typeof fetch>) {
          const end = attempt(() => {
            const [input, init] = given
            const request: Partial<Request> = input instanceof Request ? input : {}
            if (!isActive() || isOwnRequest(init?.body, init?.signal)) return undefined
            return begin(init?.method ?? request.method ?? 'GET', request.url ?? input)
          })
          const response = Reflect.apply(target, self, given) as Promise<Response>
          if (!end) return response
          // The caller gets this new promise, so that a rejection which nobody handles is still unhandled.
          return Promise.resolve(response).then(
            (answer) => (end(answer?.status), answer),
            (error: unknown) => (end(0), Promise.reject(error)),
          )
        },
      }),
  )
}

function patchXhr(isActive: () => boolean): (() => void)[] {
  const opened = new WeakMap<XMLHttpRequest, { method: string; url: unknown; end?: (status: number) => void }>()

  function onStateChange(this: XMLHttpRequest): void {
    if (this.readyState === 4) opened.get(this)?.end?.(this.status)
  }

  const { prototype } = XMLHttpRequest
  return [
    patch(
      prototype,
      'open',
      (open) =>
        function (this: XMLHttpRequest, ...given: [method: string, url: unknown, ...rest: unknown[]]) {
          opened.set(this, { method: given[0], url: given[1] })
          return Reflect.apply(open, this, given) as void
        },
    ),
    patch(
      prototype,
      'send',
      (send) =>
        function (this: XMLHttpRequest, ...given) {
          const call = opened.get(this)
          if (call && isActive() && !isOwnRequest(given[0])) {
            call.end = attempt(() => begin(call.method, call.url))
            // In the capturing phase, so that it is noted before the app's own listener can throw.
            this.addEventListener('readystatechange', onStateChange, true)
          }
          return send.apply(this, given)
        },
    ),
  ]
}

/**
 * Leaves a breadcrumb for each `fetch` and `XMLHttpRequest`: its method, URL, status and duration, and
 * never its body or headers. Returns a function that undoes it.
 */
export function traceRequests(errors: ErrorCapture): () => void {
  const tracer = { link: linkOf(errors) }
  if (tracers.size === 0) {
    const undoers: (() => void)[] = (unpatch = [])
    // A wrapper that could not be removed stays quiet.
    const isActive = (): boolean => undoers.length > 0
    if (typeof fetch === 'function') undoers.push(patchFetch(isActive))
    if (typeof XMLHttpRequest === 'function') undoers.push(...patchXhr(isActive))
  }
  tracers.add(tracer)
  const stop = (): void => {
    if (tracers.delete(tracer) && tracers.size === 0) for (const undo of unpatch.splice(0)) undo()
  }
  tracer.link.onDispose(stop)
  return stop
}
