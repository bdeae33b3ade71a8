// Lets `traceRequests` pass over the package's own requests. A transport may be the user's, and may pass on
// the signal, or the body, or neither but start its request at once.
import { hasPage } from './environment.js'

const signals = new WeakSet<AbortSignal>()
const bodies = new Set<unknown>()
let isStarting = false

export async function asOwnRequest<T>(
  request: { signal: AbortSignal; body?: string },
  start: () => T,
): Promise<Awaited<T>> {
  const { signal, body } = request
  const forget = (): boolean => bodies.delete(body)
  signals.add(signal)
  signal.addEventListener('abort', forget)
  // On a server it would be one request's data at module level.
  if (body && hasPage()) bodies.add(body)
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
  return isStarting || bodies.has(body) || signals.has(signal!)
}
