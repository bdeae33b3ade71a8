import { isProxy, isRef, toRaw } from 'vue'

/** A copy with no ref or proxy in it, since those cannot be cloned. What cannot hold one is left as it is. */
function unwrapped(given: unknown, copies: Map<unknown, unknown>): unknown {
  const value: unknown = isRef(given) ? given.value : given
  const raw: unknown = toRaw(value)
  if (copies.has(raw)) return copies.get(raw)
  const inner = (part: unknown): unknown => unwrapped(part, copies)
  const begin = <T>(copy: T): T => (copies.set(raw, copy), copy)

  if (raw instanceof Map) {
    const copy = begin(new Map())
    for (const [key, part] of raw) copy.set(inner(key), inner(part))
    return copy
  }
  if (raw instanceof Set) {
    const copy = begin(new Set())
    for (const part of raw) copy.add(inner(part))
    return copy
  }
  const isList = Array.isArray(raw)
  if (!isList && !isProxy(value) && Object.prototype.toString.call(raw) !== '[object Object]') return raw
  // With no prototype, a field named `__proto__` stays a field.
  const copy = begin((isList ? new Array(raw.length) : Object.create(null)) as Record<string, unknown>)
  for (const [name, part] of Object.entries(raw as object)) copy[name] = inner(part)
  return copy
}

/** The value as it is now. It throws a `DataCloneError` for what the browser cannot store. */
export function snapshot<T>(value: T): T {
  return structuredClone(unwrapped(value, new Map())) as T
}
