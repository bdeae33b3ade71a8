// What a task's failure is called, who is asked about it, and who is told.
import type { CaptureLink } from '../shared/link.js'
import { callUser, literal, logError } from '../shared/safely.js'
import type { TaskSettings } from './options.js'
import type { RetryOptions } from './types.js'

function label(name: string | undefined): string {
  return name === undefined ? 'Task' : `Task "${name}"`
}

export function timeoutError({ name, timeout, stallTimeout }: TaskSettings, hasStalled?: boolean): DOMException {
  const what = hasStalled ? `made no progress for ${stallTimeout}` : `timed out after ${timeout}`
  return new DOMException(`${label(name)} ${what} ms`, 'TimeoutError')
}

/** False to give up, a number for a wait of the user's choosing, and undefined for the usual backoff. */
export type RetryAdvice = false | number | undefined

type Eventually<T> = T | Promise<T>

/** Hands `next` what a user's callback gives, or undefined if it fails. It waits only for a promise. */
function ask<T>(name: string, callback: () => unknown, next: (answer: unknown) => Eventually<T>): Eventually<T> {
  const answer = callUser(name, callback)
  if (typeof (answer as PromiseLike<unknown> | undefined)?.then !== 'function') return next(answer)
  return Promise.resolve(answer)
    .catch((error: unknown) => logError(`[vue-ballast] ${name} threw:`, error))
    .then(next)
}

/** Never rejects. A `when` that throws gives up, and a `delay` that throws chooses nothing. */
export function askAboutRetry({ when, delay }: RetryOptions, error: unknown, attempt: number): Eventually<RetryAdvice> {
  const chooseWait = (): Eventually<RetryAdvice> =>
    ask(
      'retry.delay',
      () => typeof delay === 'function' && delay(error, attempt),
      (wait) => (typeof wait === 'number' ? wait : undefined),
    )
  return ask<RetryAdvice>(
    'retry.when',
    () => !when || when(error, attempt),
    (mayRetry) => !!mayRetry && chooseWait(),
  )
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
