/** What `addTask` rejects with when `maxWaiting` tasks already wait. */
export class QueueFullError extends Error {
  override name = 'QueueFullError'
}

/** @internal */
export function cancellation(): DOMException {
  return new DOMException('The task was cancelled', 'AbortError')
}
