/** What `addTask` rejects with when `maxWaiting` tasks already wait. */
export class QueueFullError extends Error {
  override name = 'QueueFullError'
}
