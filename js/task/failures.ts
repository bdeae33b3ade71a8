// What a task's failure is called, who is asked about it, and who is told.
import type { CaptureLink } from '../shared/link.js'
import { awaitUser, literal, logError } from '../shared/safely.js'
import type { TaskSettings } from './options.js'
import type { RetryOptions } from './types.js'

function label(name: string | undefined): string {
  return name === undefined ? 'Task' : `Task "${name}"`
}

export function timeoutError({ name, timeout }: TaskSettings): DOMException {
  return new DOMException(`${label(name)} timed out after ${timeout} ms`, 'TimeoutError')
}

/** False to give up, a number for a wait of the user's choosing, and undefined for the usual backoff. */
export type RetryAdvice = false | number | undefined

/** Never rejects. A `when` that throws gives up, and a `delay` that throws chooses nothing. */
export async function askAboutRetry(
  { when, delay }: RetryOptions,
  error: unknown,
  attempt: number,
): Promise<RetryAdvice> {
  if (when && !(await awaitUser('retry.when', () => when(error, attempt)))) return false
  const wait = typeof delay === 'function' && (await awaitUser('retry.delay', () => delay(error, attempt)))
  return typeof wait === 'number' ? wait : undefined
}

export function reportFailure(
  link: CaptureLink | undefined,
  error: unknown,
  name: string | undefined,
  attempts: number,
): void {
  logError(literal(`${label(name)} failed:`), error)
  void link?.report(error, 'task', { context: { task: name, attempts } })
}

/** Only tasks with a name leave breadcrumbs. */
export function traceStep(link: CaptureLink | undefined, name: string | undefined, step: string): void {
  if (name !== undefined) link?.trace('task', `${name}: ${step}`)
}
