// Reads a thrown value into plain text at the moment of capture. The core decides what it means.
import { attempt } from '../shared/safely.js'
import { boundedJson, cut, longestText, read, tagOf } from './plain.js'

const mostCauses = 8
const longestStack = 16_000
const longestCauseStack = 4000

/** The arguments of the core's `describe`. */
export type Thrown = [name: string, message: string, stack: string, code: string, status?: number, parent?: number]

export interface Snapshot {
  /** The error, then its causes. */
  chain: Thrown[]
  isTruncated: boolean
}

function text(value: unknown, key: string): string {
  const found = read(value, key)
  return typeof found === 'string' ? found : ''
}

/** A message for something that has none. */
function describe(value: unknown): string {
  if (Object(value) !== value) return String(value)
  if (read(value, 'stopPropagation')) {
    const target = read(value, 'target')
    return `"${text(value, 'type')}" event on ${tagOf(target)} ${text(target, 'src')}`.trim()
  }
  if (tagOf(value) === 'Response') return `HTTP ${read(value, 'status')} ${text(value, 'url')}`.trim()
  return boundedJson(value, 500)
}

export function snapshot(error: unknown): Snapshot {
  const found: [value: unknown, parent?: number][] = [[error]]
  let isTruncated = false
  const chain: Thrown[] = []

  for (const [value, parent] of found) {
    const isCause = chain.length > 0
    // Reading an unknown key of a component makes Vue warn.
    const source = read(value, '$') ? undefined : value
    let stack = text(source, 'stack')
    const whole = text(source, 'message') || (stack ? '' : describe(value))
    const message = cut(whole, longestText)
    // V8 starts the stack with the message, which must not crowd the frames out.
    if (message !== whole) stack = stack.replace(whole, () => message)
    const limit = isCause ? longestCauseStack : longestStack
    if (stack.length > limit) {
      stack = stack.slice(0, stack.lastIndexOf('\n', limit) + 1)
      isTruncated = true
    }
    const status = read(source, 'status') ?? read(source, 'statusCode') ?? read(read(source, 'response'), 'status')
    const name = text(source, 'name') || (Object(value) === value ? tagOf(value) : 'NonError')
    const isStatus = Number.isInteger(status) && (status as number) >>> 0 === status
    chain.push([cut(name, 100), message, stack, cut(text(source, 'code'), 100), isStatus ? status : undefined, parent])

    const members = read(source, 'errors')
    const isAggregate = stack !== '' || name === 'AggregateError'
    const listed = attempt(() => isAggregate && Array.isArray(members) && members.slice(0, mostCauses + 1))
    for (const cause of [read(source, 'cause'), ...(listed || [])]) {
      if (cause == null || found.some(([seen]) => seen === cause)) continue
      if (found.length > mostCauses) isTruncated = true
      else found.push([cause, isCause ? chain.length - 2 : undefined])
    }
  }
  return { chain, isTruncated }
}
