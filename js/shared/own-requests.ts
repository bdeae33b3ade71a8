// Lets `traceRequests` pass over the package's own requests. A transport may be the user's, and may pass on
// the signal, or the body, or neither but start its request at once.
import { hasPage } from './environment.js'

const signals = new WeakSet<AbortSignal>()
/** Not a set of the bodies themselves, which would hash each one. */
const underWay = new Set<{ body?: string }>()
let isStarting = false

export async function asOwnRequest<T>(
  request: { signal: AbortSignal; body?: string },
  start: () => T,
): Promise<Awaited<T>> {
  const { signal, body } = request
  const forget = (): boolean => underWay.delete(request)
  signals.add(signal)
  // On a server it would be one request's data at module level.
  if (body && hasPage()) {
    underWay.add(request)
    signal.addEventListener('abort', forget)
  }
  try {
    isStarting = true
    const response = start()
    isStarting = false
    return await response
  } finally {
    isStarting = false
    forget()
  }
}

export function isOwnRequest(body: unknown, signal?: AbortSignal | null): boolean {
  return isStarting || signals.has(signal!) || [...underWay].some((request) => request.body === body)
}
