// What must be known of a thrown value at once. The lazy chunk reads the rest, and the core decides what it means.
import { toRaw } from 'vue'
import { attempt, read } from '../../shared/safely.js'
import { isComponentOrVNode } from '../../shared/vue-reads.js'
import type { Head } from '../occurrence.js'
import { clip, readText, tagOf } from '../read-value.js'
import { abortReasons } from './cut-requests.js'

const longestStack = 32_000

/** Reading an unknown key of a component makes Vue warn, and an element's own fields hold what was typed. */
export function readable(value: unknown): unknown {
  return attempt(() => isComponentOrVNode(value)) || read(value, 'nodeType')
    ? undefined
    : attempt(() => abortReasons.get(value as object) ?? toRaw(value))
}

/** The error that an event tells of, such as an `ErrorEvent` or that of an IndexedDB request; or else the value. */
export function errorIn(value: unknown): unknown {
  const isEvent = read(readable(value), 'stopPropagation')
  return (isEvent && (read(value, 'error') ?? read(read(value, 'target'), 'error'))) || value
}

/** What to show for something that has no message. The core finds one for any other object. */
function describe(value: unknown): string | undefined {
  if (Object(value) !== value || tagOf(value) === 'String') return attempt(() => String(value))
  if (tagOf(value) === 'Response') return `HTTP ${read(value, 'status')} ${readText(value, 'url') ?? ''}`
  const target = read(readable(value), 'stopPropagation') && (read(value, 'target') ?? {})
  return target ? `"${read(value, 'type')}" event on ${tagOf(target)} ${readText(target, 'src') ?? ''}` : undefined
}

export function readHead(value: unknown): Head {
  const error = readable(value)
  let stack = readText(error, 'stack')
  const whole = readText(error, 'message') ?? (stack ? undefined : attempt(() => describe(value)?.trim()))
  const message = whole && clip(whole)
  // V8 starts the stack with the message, which must not crowd the frames out.
  if (message !== whole) stack = stack?.replace(whole!, () => message!)
  return {
    name: clip(readText(error, 'name') ?? (Object(value) === value ? tagOf(value) : 'NonError')),
    message,
    stack: stack && clip(stack, longestStack),
  }
}
