// Reads the rest of a thrown value, and its causes, into plain text. The core decides what it means.
import { readCause, readStatus } from '../../shared/failed-request.js'
import { attempt, read } from '../../shared/safely.js'
import type { Head, Thrown } from '../occurrence.js'
import { clip, tagOf } from '../read-value.js'
import type { Lent } from './lent.js'
import { readRequest } from './read-request.js'

/** A chain may be endless, so its limit cannot wait for the core. */
const mostCauses = 8
/** One more than a copy keeps, so that it is marked as cut. */
const mostFields = 51
/** These are read in other ways, or hold a request's body and headers. Safari adds the last three. */
const unreadFields = new Set(
  `message stack cause originalError config options request response req res meta headers body variables params
  parameters line column sourceURL`.split(/\s+/),
)

export interface Chain {
  /** The error, then its causes. */
  chain: Thrown[]
  /** Whether causes were left out. */
  isTruncated: boolean
}

interface Found extends Partial<Pick<Thrown, 'parent' | 'member'>> {
  value: unknown
}

function readCode(error: unknown): string | undefined {
  // tRPC's is in `data`.
  const code = read(error, 'code') ?? (read(error, 'shape') ? read(read(error, 'data'), 'code') : undefined)
  // A DOMException's number only repeats its name.
  const isNumber = typeof code === 'number' && tagOf(error) !== 'DOMException' && !read(error, 'ABORT_ERR')
  return typeof code === 'string' || isNumber ? clip(String(code)) : undefined
}

/** h3 keeps the options that `createError` was given as its cause. */
function isOwnDescription(cause: unknown, error: unknown): boolean {
  const isH3Error = read(read(error, 'constructor'), '__h3_error__') || read(error, 'name') === 'HTTPError'
  return !!isH3Error && tagOf(cause) === 'Object' && !read(cause, 'stack') && readStatus(cause) === readStatus(error)
}

/** Nothing for most errors, which have none. */
function ownFields(error: object): object | undefined {
  if (Array.isArray(error)) return error
  const isBulk = ArrayBuffer.isView(error) || tagOf(error) === 'String'
  const names = (isBulk ? [] : Object.keys(error)).slice(0, mostFields).filter((name) => !unreadFields.has(name))
  const fields = names.map((name) => [name, read(error, name)])
  // zod hides its issues from `Object.keys`, and graphql-request has the server's errors in its response.
  const [issues, errors] = [read(error, 'issues'), read(read(error, 'response'), 'errors')]
  if (issues) fields.push(['issues', issues])
  if (errors) fields.push(['errors', errors])
  return fields.length > 0 ? Object.fromEntries(fields) : undefined
}

/** For what may not be read, it is a word such as `[Component]`. */
function fieldsJson(value: unknown, readable: unknown, plainJson: Lent['plainJson']): string {
  try {
    const fields = readable ? ownFields(readable) : value
    return fields ? plainJson(fields) : '{}'
  } catch {
    return plainJson(value)
  }
}

/** `head` is what was read of the value at the moment that it was captured. */
export function readChain(thrown: unknown, head: Head, { readHead, readable, plainJson }: Lent): Chain {
  const found: Found[] = [{ value: thrown }]
  const chain: Thrown[] = []
  let isTruncated = false

  for (const { value, parent, member } of found) {
    const error = readable(value)
    const { name, message, stack } = chain.length === 0 ? head : readHead(value)
    const request = readRequest(error)
    const one: Thrown = {
      name,
      message,
      stack,
      method: request?.method,
      url: request?.url,
      fields: Object(value) === value ? fieldsJson(value, error, plainJson) : undefined,
      code: readCode(error),
      status: readStatus(error),
      parent,
      member,
    }
    const index = chain.length > 0 ? chain.length - 1 : undefined
    const follow = (next: unknown, nextMember?: number): void => {
      if (next == null || found.some((seen) => seen.value === next)) return
      if (found.length > mostCauses) isTruncated = true
      else found.push({ value: next, parent: index, member: nextMember })
    }
    chain.push(one)
    const cause = readCause(error)
    if (!isOwnDescription(cause, error)) follow(cause)
    const members = (one.stack || one.name === 'AggregateError') && read(error, 'errors')
    if (members) attempt(() => Array.isArray(members) && members.slice(0, mostCauses + 1).forEach(follow))
  }
  return { chain, isTruncated }
}
