// Copies of users' values that are bounded in size and safe to hold. Reading them may run any code, or throw.
import { isRef } from 'vue'
import { attempt } from '../shared/safely.js'

const cutMark = '…[cut]'
const deepest = 5
const mostEntries = 50
export const longestText = 2000

export function cut(text: string, limit: number): string {
  return text.length > limit ? text.slice(0, limit) + cutMark : text
}

export function read(value: unknown, key: string): unknown {
  try {
    return (value as Record<string, unknown> | undefined)?.[key]
  } catch {
    return undefined
  }
}

/** The class of an object, such as `Response` or `Object`. */
export function tagOf(value: unknown): string {
  return attempt(() => Object.prototype.toString.call(value).slice(8, -1)) ?? 'Object'
}

/** JSON for any value, of about `budget` characters at most. */
export function boundedJson(root: unknown, budget: number): string {
  const ancestors: unknown[] = []

  function copy(value: unknown): unknown {
    budget -= 8
    if (typeof value === 'function') return '[Function]'
    if (typeof value === 'string') {
      const text = cut(value, Math.max(Math.min(budget, longestText), 0))
      budget -= text.length
      return text
    }
    if (typeof value !== 'object' || !value) {
      return value == null || typeof value === 'boolean' || Number.isFinite(value) ? value : copy(String(value))
    }
    if (ancestors.includes(value)) return '[Circular]'
    if (ancestors.length >= deepest) return cutMark
    ancestors.push(value)
    const copied = attempt(() => copyObject(value)) ?? '[Unreadable]'
    ancestors.pop()
    return copied
  }

  function copyObject(value: object): unknown {
    const tag = tagOf(value)
    // Props and page content are the user's own data, and are never collected.
    if (read(read(value, '$') ?? value, 'vnode') || read(value, '__v_isVNode')) return '[Component]'
    if (read(value, 'nodeType') || tag === 'Window' || ArrayBuffer.isView(value)) return `[${tag}]`
    if (isRef(value)) return copy(value.value)
    if (/^(Date|URL|URLSearchParams|RegExp)$/.test(tag))
      return copy(tag === 'Date' ? (value as Date).toJSON() : `${value}`)
    if (tag === 'Error' || value instanceof Error) return copy(`${value}`)

    const isList = Symbol.iterator in value && /^(Array|Set|Map|Headers)$/.test(tag)
    const entries: [string, unknown][] = []
    for (const item of isList ? (value as Iterable<unknown>) : Object.keys(value)) {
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
