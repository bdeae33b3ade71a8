// It must work in `useAsyncTask`, which has no wasm. tests/libraries/clients.test.js holds it to the capture's kinds.
import { readCause, readStatus } from '../shared/failed-request.js'
import {
  networkCodes,
  networkWordings,
  passingStatuses,
  timeoutCodes,
  wholeNetworkMessages,
} from '../shared/failure-table.js'
import { readRetryAfter } from '../shared/retry-after.js'
import { attempt, read } from '../shared/safely.js'
import { refuse } from '../shared/validate.js'
import { readRetry } from './options.js'
import type { RetryOptions } from './types.js'

const deepestCause = 4

/** The error, and then what it wraps. */
function chainOf(error: unknown, depth = 0): unknown[] {
  return error && depth <= deepestCause ? [error, ...chainOf(readCause(error), depth + 1)] : []
}

/** A body that breaks off has a status of success. */
function statusOf(error: unknown): number | undefined {
  return chainOf(error)
    .map(readStatus)
    .find((status) => status! >= 300)
}

function hadNoAnswer(error: unknown): boolean {
  const [name, code, message] = ['name', 'code', 'message'].map((key) => attempt(() => `${read(error, key)}`) ?? '')
  // Supabase puts the name in front, and Safari the host behind.
  const wording = message!.toLowerCase().replace(/^\w+error: |\.$| \([^]*/g, '')
  return (
    ['TimeoutError', 'NetworkError'].includes(name!) ||
    [...networkCodes, ...timeoutCodes].includes(code!) ||
    [...wholeNetworkMessages, 'terminated'].includes(wording) ||
    networkWordings.some((known) => message!.toLowerCase().includes(known))
  )
}

function isWorthRetrying(error: unknown): boolean {
  const status = statusOf(error)
  if (status) return status >= 500 || passingStatuses.includes(status)
  // ofetch says "no response" of a request that was cancelled, too.
  const chain = chainOf(error)
  return read(chain.at(-1), 'name') !== 'AbortError' && chain.some(hadNoAnswer)
}

/** Headers are a `Headers`, or else a plain object with its names in lower case. */
function askedWait(error: unknown): number | undefined {
  const answers = chainOf(error).map((one) => read(one, 'response') ?? read(read(one, 'meta'), 'response') ?? one)
  const headers = answers.map((answer) => read(answer, 'headers')).find(Boolean)
  return attempt(() => readRetryAfter((headers as Headers).get?.('Retry-After') ?? read(headers, 'retry-after')))
}

/**
 * Retry options for HTTP. They retry network failures, timeouts, 408, 425, 429 and 5xx, obey `Retry-After`, and hold
 * the queue on a 429. They know a thrown `Response`, and the errors of axios, ky and ofetch. What you give overrides them.
 */
export function httpRetry(retriesOrOptions: number | RetryOptions): RetryOptions {
  const given = readRetry(retriesOrOptions) ?? refuse('retry', 'a number or an object', retriesOrOptions)
  return {
    ...given,
    when: given.when ?? isWorthRetrying,
    delay: given.delay ?? askedWait,
    holdQueue: given.holdQueue ?? ((error) => statusOf(error) === 429),
  }
}
