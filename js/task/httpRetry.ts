import { checkType, refuse } from '../shared/validate.js'
import { ownRejections } from './failures.js'
import { askedWait, hasIdempotencyKey, mayPass, methodOf, statusOf, wasSurelyNotApplied } from './http-failure.js'
import { readRetry, serverWait, type RetrySettings } from './options.js'
import type { RetryOptions } from './types.js'

/** The options of `httpRetry`. */
export interface HttpRetryOptions extends RetryOptions {
  /**
   * True: any request may be repeated. False: each is treated as a POST, and repeated only if it surely was not applied.
   * Unset: by the method, where the error names it.
   */
  idempotent?: boolean
}

/** By RFC 9110, and QUERY. */
const idempotentMethods = ['GET', 'HEAD', 'OPTIONS', 'TRACE', 'PUT', 'DELETE', 'QUERY']
/** An aborted request rejects at once, if it ever does. */
const longestWaitForRejection = 100

function mayRepeat(error: unknown, idempotent: false | undefined): boolean {
  const method = idempotent === false ? 'POST' : methodOf(error)
  return !method || idempotentMethods.includes(method) || hasIdempotencyKey(error) || wasSurelyNotApplied(error)
}

/** Our own timeout names no method, but the rejection of the attempt that it has aborted may. */
function isSafe(error: unknown, idempotent: boolean | undefined): boolean | Promise<boolean> {
  if (idempotent) return true
  const rejection = ownRejections.get(error as object)
  if (!rejection) return mayRepeat(error, idempotent)
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(mayRepeat(error, idempotent)), longestWaitForRejection)
    void rejection.then((own) => {
      clearTimeout(timer)
      resolve(mayRepeat(own, idempotent))
    })
  })
}

/**
 * Retry options for HTTP. They retry network failures, timeouts, 408, 425, 429 and 5xx, obey `Retry-After`, and hold
 * the queue on a 429. A POST or PATCH is repeated only if that is safe. They know a thrown `Response`, and the errors of
 * axios, ky and ofetch. What you give overrides them.
 */
export function httpRetry(retriesOrOptions: number | HttpRetryOptions): RetryOptions {
  const isObject = typeof retriesOrOptions === 'object' && retriesOrOptions
  const { idempotent, ...options } = isObject ? retriesOrOptions : ({} as HttpRetryOptions)
  checkType('idempotent', idempotent, 'boolean')
  const given = readRetry(isObject ? options : retriesOrOptions) ?? refuse('retry', 'a number or an object', undefined)
  const { when } = given
  const ownIfSafe: RetryOptions['when'] = async (error, attempt) =>
    (await isSafe(error, false)) && when!(error, attempt)
  const settings: RetrySettings = {
    ...given,
    when: when ? (idempotent === false ? ownIfSafe : when) : (error) => mayPass(error) && isSafe(error, idempotent),
    delay: given.delay ?? askedWait,
    holdQueue: given.holdQueue ?? ((error) => statusOf(error) === 429),
    [serverWait]: askedWait,
  }
  return settings
}
