// It must work in `useAsyncTask`, which has no wasm. tests/libraries/clients.test.js holds it to the capture's kinds.
import { refuse } from '../shared/validate.js'
import { readRetry } from './options.js'
import type { RetryOptions } from './types.js'

interface Answer {
  status?: unknown
  headers?: { get?(name: string): unknown }
}

/** A `Response`, or an HTTP client's error. */
interface Failure extends Answer {
  name?: string
  message?: string
  code?: string
  response?: Answer
  cause?: Failure
  /** Where axios leaves the reason for an abort. */
  config?: { signal?: { reason?: Failure } }
}

const passingStatuses = [408, 425, 429]
const noAnswerNames = ['TimeoutError', 'NetworkError']
const noAnswerCodes = /^(ERR_NETWORK|ECONN(REFUSED|RESET|ABORTED)|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|E(NET|HOST)UNREACH)$/
/** `fetch` throws a `TypeError`, as a bug does, so only the words tell them apart. */
const noAnswerWords =
  /^(\w+Error: )?(failed to fetch|load failed|fetch failed|network ?error|network request failed|terminated)(\.?$| \(| when)|connection (was lost|appears)|^error (in \w+ stream|reading a body)|^content-length header|^stream has been aborted/i
const deepestCause = 4

function statusOf(failure: Failure | undefined): number | undefined {
  const status = failure?.response?.status ?? failure?.status
  // A body that breaks off has a status of success.
  return typeof status === 'number' && status >= 300 ? status : undefined
}

function isWorthRetrying(failure: Failure | undefined, depth = 0): boolean {
  if (!failure || depth > deepestCause) return false
  const status = statusOf(failure)
  if (status) return status >= 500 || passingStatuses.includes(status)
  const { name = '', code = '', message = '', cause, config } = failure
  const hadNoAnswer = noAnswerNames.includes(name) || noAnswerCodes.test(code) || noAnswerWords.test(message)
  return hadNoAnswer || isWorthRetrying(cause ?? config?.signal?.reason, depth + 1)
}

/** `Retry-After` is a number of seconds, or a date. */
function askedWait(failure: Failure | undefined): number | undefined {
  const header = String((failure?.response ?? failure)?.headers?.get?.('Retry-After') ?? '').trim()
  if (/^\d+(\.\d+)?$/.test(header)) return Number(header) * 1000
  const untilDate = /[a-z]{3}/i.test(header) ? Date.parse(header) - Date.now() : NaN
  // A date that has passed may only mean that this clock is ahead.
  return untilDate > 0 ? untilDate : undefined
}

/**
 * Retry options for HTTP. They retry network failures, timeouts, 408, 425, 429 and 5xx, obey `Retry-After`, and hold
 * the queue on a 429. They know a thrown `Response`, and the errors of axios, ky and ofetch. What you give overrides them.
 */
export function httpRetry(retriesOrOptions: number | RetryOptions): RetryOptions {
  const given = readRetry(retriesOrOptions) ?? refuse('retry', 'a number or an object', retriesOrOptions)
  return {
    ...given,
    when: given.when ?? ((error) => isWorthRetrying(error as Failure)),
    delay: given.delay ?? ((error) => askedWait(error as Failure)),
    holdQueue: given.holdQueue ?? ((error) => statusOf(error as Failure) === 429),
  }
}
