// What a task's failure is called, who is asked about it, and who is told.
import type { CaptureLink } from '../shared/link.js'
import { callUser, literal, logError } from '../shared/safely.js'
import { serverWait, type RetrySettings, type TaskSettings } from './options.js'

function label(name: string | undefined): string {
  return name === undefined ? 'Task' : `Task "${name}"`
}

/** Once an attempt's progress is 1, its answer may take this many times its `stallTimeout`, as in the core. */
export const patienceForAnswer = 10

/** `stalledAt` is the attempt's progress, if that is why. */
export function timeoutError({ name, timeout, stallTimeout }: TaskSettings, stalledAt?: number): DOMException {
  let what = stalledAt === undefined ? `timed out after ${timeout}` : `made no progress for ${stallTimeout}`
  if (stalledAt === 1) what = `had reached a progress of 1, and got no answer for ${stallTimeout! * patienceForAnswer}`
  return new DOMException(`${label(name)} ${what} ms`, 'TimeoutError')
}

export function outlastedError({ name, retry }: TaskSettings): DOMException {
  const why = `its queue is held, as after a 429, for longer than its maxTime of ${retry?.maxTime} ms`
  return new DOMException(`${label(name)} was not started: ${why}`, 'TimeoutError')
}

/** By our timeout's error, what the attempt that it has aborted goes on to reject with. */
export const ownRejections = /* @__PURE__ */ new WeakMap<object, Promise<unknown>>()

export function followRejection(timeout: object, attempt: Promise<unknown>): void {
  const rejection = attempt.then(
    () => timeout,
    (own: unknown) => own,
  )
  ownRejections.set(timeout, rejection)
}

/** The function that may choose a wait from the error. */
export const waitChooser = ({ delay, [serverWait]: asked }: RetrySettings): Exclude<typeof delay, number> =>
  typeof delay === 'function' ? delay : asked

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
export function askAboutRetry(retry: RetrySettings, error: unknown, attempt: number): Eventually<RetryAdvice> {
  const { when } = retry
  const chooseWait = (): Eventually<RetryAdvice> =>
    ask(
      'retry.delay',
      () => waitChooser(retry)?.(error, attempt),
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
