// Reads a thrown value into plain text at the moment of capture. The core decides what it means.
import { attempt } from '../../shared/safely.js'
import { isComponentOrVNode } from '../../shared/vue-reads.js'
import type { Occurrence, Thrown } from '../occurrence.js'
import { clip, objectJson, plainJson, read, readText, tagOf } from './plain-copy.js'
import { readRequest, readStatus } from './read-request.js'

/** A chain may be endless, so its limit cannot wait for the core. */
const mostCauses = 8
const longestStack = 32_000
/** A report has these in fields of their own. Safari adds the last three. */
const notDetails = ['name', 'message', 'stack', 'cause', 'code', 'status', 'statusCode', 'line', 'column', 'sourceURL']

interface Found extends Pick<Thrown, 'parent' | 'member'> {
  value: unknown
}

/** Reading an unknown key of a component makes Vue warn. */
function readable(value: unknown): unknown {
  return attempt(() => isComponentOrVNode(value)) ? undefined : value
}

/** What to show for something that has no message. */
function describe(value: unknown): Pick<Thrown, 'message' | 'json'> {
  if (Object(value) !== value) return { message: clip(String(value)) }
  if (read(readable(value), 'stopPropagation')) {
    const target = read(value, 'target')
    return {
      message: clip(`"${read(value, 'type')}" event on ${tagOf(target)} ${readText(target, 'src') ?? ''}`.trim()),
    }
  }
  if (tagOf(value) !== 'Response') return { json: plainJson(value) }
  return { message: clip(`HTTP ${read(value, 'status')} ${readText(value, 'url') ?? ''}`.trim()) }
}

function readCode(error: unknown): string | undefined {
  // tRPC's is in `data`. A number that is inherited is a DOMException's, and only repeats its name.
  const code = read(error, 'code') ?? (read(error, 'shape') ? read(read(error, 'data'), 'code') : undefined)
  const isOwnNumber = typeof code === 'number' && attempt(() => Object.hasOwn(error as object, 'code'))
  return typeof code === 'string' || isOwnNumber ? clip(String(code)) : undefined
}

function readOne({ value, parent, member }: Found): Thrown {
  const error = readable(value)
  const whole = readText(error, 'message')
  const message = whole && clip(whole)
  let stack = readText(error, 'stack')
  // V8 starts the stack with the message, which must not crowd the frames out.
  if (message !== whole) stack = stack?.replace(whole!, () => message!)
  const thrown: Thrown = {
    name: clip(readText(error, 'name') ?? (Object(value) === value ? tagOf(value) : 'NonError')),
    message,
    stack: stack && clip(stack, longestStack),
    code: readCode(error),
    status: readStatus(error),
    parent,
    member,
  }
  return Object.assign(thrown, message || stack ? undefined : describe(value), readRequest(error))
}

/** Libraries older than `cause` have their own names for it. */
function readCause(error: unknown, { name, code }: Thrown): unknown {
  // axios says only "canceled", even when its signal has timed out.
  const reason = code === 'ERR_CANCELED' ? read(read(read(error, 'config'), 'signal'), 'reason') : undefined
  const wrapped = read(error, name === 'FunctionsFetchError' ? 'context' : 'originalError') ?? read(error, 'inner')
  return read(error, 'cause') ?? reason ?? (readText(wrapped, 'name') && wrapped)
}

export function readThrown(thrown: unknown): Pick<Occurrence, 'chain' | 'isTruncated'> {
  const found: Found[] = [{ value: thrown }]
  const chain: Thrown[] = []
  let isTruncated = false

  for (const next of found) {
    const parent = chain.length > 0 ? chain.length - 1 : undefined
    const follow = (value: unknown, member?: number): void => {
      if (value == null || found.some((seen) => seen.value === value)) return
      if (found.length > mostCauses) isTruncated = true
      else found.push({ value, parent, member })
    }
    const [error, one] = [readable(next.value), readOne(next)]
    chain.push(one)
    follow(readCause(error, one))
    const members = (one.stack || one.name === 'AggregateError') && read(error, 'errors')
    if (members) attempt(() => Array.isArray(members) && members.slice(0, mostCauses + 1).forEach(follow))
  }
  return { chain, isTruncated }
}

/** The error's own plain fields, as JSON. */
export function readDetails(thrown: unknown): string | undefined {
  const error = readable(thrown)
  if (typeof error !== 'object' || !error) return undefined
  const isList = attempt(() => Array.isArray(error) || ArrayBuffer.isView(error)) ?? true
  const fields = (isList ? [] : (attempt(() => Object.keys(error)) ?? []))
    .filter((name) => !notDetails.includes(name))
    .map((name) => [name, read(error, name)])
    .filter(([, value]) => typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value))
  return fields.length > 0 ? objectJson(Object.fromEntries(fields)) : undefined
}
