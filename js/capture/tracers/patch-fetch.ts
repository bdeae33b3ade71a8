import { attempt } from '../../shared/safely.js'
import { readText } from '../read-value.js'
import { patch } from '../patch.js'
import type { RequestWatch, WatchedRequest } from './request-watch.js'

type Call = Parameters<typeof fetch>

/** The app's own objects are left as they are. */
function withTraceHeaders(call: Call, request: Partial<Request>, watched: WatchedRequest): Call {
  const [input, init] = call
  let headers: Headers | undefined
  const ownHeaders = (): Headers => (headers ??= new Headers(init?.headers ?? request.headers))
  const added = watched.headers((name) => ownHeaders().get(name))
  if (added.length === 0) return call
  for (const [name, value] of added) ownHeaders().set(name, value)
  // Giving a `Request` any options resets these two.
  const { referrer, referrerPolicy } = request
  return [input, init ? Object.assign(Object.create(init), init, { headers }) : { referrer, referrerPolicy, headers }]
}

export function patchFetch(watch: RequestWatch): () => void {
  function apply(original: typeof fetch, self: unknown, call: Call): Promise<Response> {
    const [input, init] = call
    // Not `instanceof`, which is false for a `Request` from another frame.
    const request = (readText(input, 'url') ? input : {}) as Partial<Request>
    const watched = attempt(() =>
      watch.begin(init?.method ?? request.method ?? 'GET', request.url ?? input, init?.body, init?.signal),
    )
    if (!watched) return Reflect.apply(original, self, call)
    const response = Reflect.apply(original, self, attempt(() => withTraceHeaders(call, request, watched)) ?? call)
    // The caller gets this new promise, so that a rejection which nobody handles is still unhandled.
    return Promise.resolve(response).then(
      (answer) => (watched.end(answer?.type?.startsWith('opaque') ? 'opaque' : answer?.status), answer),
      (error: unknown) => (watched.end(0), Promise.reject(error)),
    )
  }
  // A proxy keeps the function's name and its own properties.
  return patch(globalThis, 'fetch', (original) => new Proxy(original, { apply }))
}
