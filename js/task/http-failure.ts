// What a failed request says about itself. It must work in `useAsyncTask`, which has no wasm.
// tests/libraries/clients.test.js holds it to the capture's kinds.
import { readCause, readMethod, readStatus } from '../shared/failed-request.js'
import {
  networkCodes,
  networkWordings,
  passingStatuses,
  timeoutCodes,
  wholeNetworkMessages,
} from '../shared/failure-table.js'
import { readRetryAfter } from '../shared/retry-after.js'
import { attempt, read } from '../shared/safely.js'

const deepestCause = 4
/** "Not implemented", and "version not supported", will be the answer next time too. */
const lastingServerErrors = [501, 505]
/** No connection was made. The last is Bun's. */
const unconnectedCodes = ['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN', 'UND_ERR_CONNECT_TIMEOUT', 'ConnectionRefused']

/** The error, and then what it wraps. */
function chainOf(error: unknown, depth = 0): unknown[] {
  return error && depth <= deepestCause ? [error, ...chainOf(readCause(error), depth + 1)] : []
}

/** A body that breaks off has a status of success. */
export function statusOf(error: unknown): number | undefined {
  return chainOf(error)
    .map(readStatus)
    .find((status) => status! >= 300)
}

export const methodOf = (error: unknown): string | undefined => chainOf(error).map(readMethod).find(Boolean)

function hadNoAnswer(error: unknown): boolean {
  const [name, code, message] = ['name', 'code', 'message'].map((key) => attempt(() => `${read(error, key)}`) ?? '')
  // Supabase puts the name in front, and Safari the host behind.
  const wording = message!.toLowerCase().replace(/^\w+error: |\.$| \([^]*/g, '')
  return (
    // As `XMLHttpRequest` has it. An opaque `Response` has that status too, and is an answer.
    (readStatus(error) === 0 && error instanceof Error) ||
    ['TimeoutError', 'NetworkError'].includes(name!) ||
    [...networkCodes, ...timeoutCodes].includes(code!) ||
    [...wholeNetworkMessages, 'terminated'].includes(wording) ||
    networkWordings.some((known) => message!.toLowerCase().includes(known))
  )
}

export function mayPass(error: unknown): boolean {
  const status = statusOf(error)
  if (status) return status >= 500 ? !lastingServerErrors.includes(status) : passingStatuses.includes(status)
  // ofetch says "no response" of a request that was cancelled, too.
  const chain = chainOf(error)
  return read(chain.at(-1), 'name') !== 'AbortError' && chain.some(hadNoAnswer)
}

/** Headers are a `Headers`, axios's like of it, or a plain object. */
function headerIn(holder: unknown, name: string): unknown {
  const headers = read(holder, 'headers') as Partial<Headers> | undefined
  const named = (): unknown => Object.entries(headers ?? {}).find(([key]) => key.toLowerCase() === name)?.[1]
  return attempt(() => headers?.get?.(name) ?? named())
}

function retryAfterOf(error: unknown): unknown {
  const answers = chainOf(error).map((one) => read(one, 'response') ?? read(read(one, 'meta'), 'response') ?? one)
  return answers.map((answer) => headerIn(answer, 'retry-after')).find((value) => value != null)
}

export const askedWait = (error: unknown): number | undefined => readRetryAfter(retryAfterOf(error))

export function hasIdempotencyKey(error: unknown): boolean {
  const requests = chainOf(error).flatMap((one) => ['config', 'options', 'request'].map((key) => read(one, key)))
  return requests.some((request) => headerIn(request, 'idempotency-key'))
}

/** A proxy may answer a bare 503 after it has passed the request on. */
export function wasSurelyNotApplied(error: unknown): boolean {
  const status = statusOf(error)
  if (status) return passingStatuses.includes(status) || (status === 503 && retryAfterOf(error) != null)
  return chainOf(error).some((one) => unconnectedCodes.includes(read(one, 'code') as string))
}
