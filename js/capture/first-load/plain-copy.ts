// Copies of users' values that are finite and safe to hold. Reading them may run any code, or throw.
//
// A walk of live objects cannot wait for the core, so depth and width are limited here. Lengths are only
// clipped, far past the core's limits in src/capture/analyse/limits.rs: text must be redacted before it is cut.
import { isRef, toRaw } from 'vue'
import { attempt, read } from '../../shared/safely.js'
import { isComponentOrVNode } from '../../shared/vue-reads.js'
import { clip, cutMark, tagOf } from '../read-value.js'

const deepest = 5
const mostEntries = 50
const mostCharacters = 24_000
const printedTags = ['URL', 'URLSearchParams', 'RegExp', 'Error', 'String']
const listTags = ['Array', 'Set', 'Map', 'Headers']

/** JSON for any value. */
export function plainJson(root: unknown): string {
  let budget = mostCharacters
  const ancestors: unknown[] = []
  /** One huge object may be met many times. */
  const keysOf = new Map<object, string[]>()

  function copy(value: unknown): unknown {
    budget -= 8
    if (typeof value === 'function') return '[Function]'
    if (typeof value === 'string') {
      const text = clip(value)
      budget -= text.length
      return text
    }
    if (typeof value !== 'object' || !value) {
      return value == null || typeof value === 'boolean' || Number.isFinite(value) ? value : copy(String(value))
    }
    if (ancestors.includes(value)) return '[Circular]'
    if (ancestors.length >= deepest) return cutMark
    ancestors.push(value)
    const copied = attempt(() => copyObject(toRaw(value))) ?? '[Unreadable]'
    ancestors.pop()
    return copied
  }

  function copyObject(value: object): unknown {
    const tag = tagOf(value)
    // Props and page content are the user's own data, and are never collected.
    if (attempt(() => isComponentOrVNode(value))) return '[Component]'
    if (read(value, 'nodeType') || tag === 'Window' || ArrayBuffer.isView(value)) return `[${tag}]`
    if (isRef(value)) return copy(value.value)
    if (tag === 'Date') return copy((value as Date).toJSON())
    if (printedTags.includes(tag) || value instanceof Error) return copy(`${value}`)

    const isList = Symbol.iterator in value && listTags.includes(tag)
    const entries: [string, unknown][] = []
    if (!isList && !keysOf.has(value)) keysOf.set(value, Object.keys(value))
    for (const item of keysOf.get(value) ?? (value as Iterable<unknown>)) {
      if (entries.length >= mostEntries || budget <= 0) {
        entries.push([cutMark, cutMark])
        break
      }
      entries.push(isList ? ['', copy(item)] : [copy(item) as string, copy(read(value, item as string))])
    }
    return isList ? entries.map(([, item]) => item) : Object.fromEntries(entries)
  }

  return JSON.stringify(copy(root)) ?? ''
}

/** Always a JSON object, whatever was given, or nothing. */
export function objectJson(value: unknown): string | undefined {
  if (value === undefined) return undefined
  const json = plainJson(value)
  return json[0] === '{' ? json : `{"value":${json}}`
}
