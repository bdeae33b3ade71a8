// Where each HTTP client keeps what it knows of a call that failed.
import { read } from './safely.js'

export function readStatus(error: unknown): number | undefined {
  // The last is tRPC's.
  const places = [
    read(error, 'status'),
    read(error, 'statusCode'),
    read(read(error, 'response'), 'status'),
    read(read(error, 'data'), 'httpStatus'),
  ]
  return places.find((status): status is number => typeof status === 'number' && status >>> 0 === status)
}

/** A `Response`, and what `fetch` throws, do not say. */
export function readMethod(error: unknown): string | undefined {
  // ofetch leaves a GET unsaid.
  const options = read(error, 'options')
  const method =
    read(read(error, 'config') ?? options, 'method') ?? read(read(error, 'request'), 'method') ?? (options && 'GET')
  return typeof method === 'string' && method ? method.toUpperCase() : undefined
}

/** Libraries older than `cause` have their own names for it. */
export function readCause(error: unknown): unknown {
  // axios says only "canceled", even when its signal has timed out.
  const signal = read(error, 'code') === 'ERR_CANCELED' ? read(read(error, 'config'), 'signal') : undefined
  const wrapper = read(error, 'name') === 'FunctionsFetchError' ? 'context' : 'originalError'
  const wrapped = read(error, wrapper) ?? read(error, 'inner')
  return (
    read(error, 'cause') ?? read(signal, 'reason') ?? (typeof read(wrapped, 'name') === 'string' ? wrapped : undefined)
  )
}
