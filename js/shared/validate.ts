import { warn } from './diagnostics.js'
import { attempt } from './safely.js'

export function refuse(name: string, rule: string, value: unknown, Kind: ErrorConstructor = TypeError): never {
  const isQuoted = typeof value === 'string' || typeof value === 'object'
  const received = attempt(() => (isQuoted ? JSON.stringify(value) : String(value)).slice(0, 100)) ?? typeof value
  throw new Kind(`[vue-ballast] ${name} must be ${rule}; received ${received}`)
}

/** Like the other checks here, it lets an absent option pass. */
export function checkType(name: string, value: unknown, type: 'string' | 'boolean' | 'function'): void {
  if (value !== undefined && typeof value !== type) refuse(name, `a ${type}`, value)
}

export type NumberRule = readonly [wording: string, test: (value: number) => boolean]

export const duration: NumberRule = ['a finite number, 0 or more', (value) => value >= 0 && value < Infinity]
export const durationOrInfinity: NumberRule = ['a number, 0 or more', (value) => value >= 0]

export function checkNumber(name: string, value: unknown, [wording, test]: NumberRule): void {
  if (value === undefined) return
  if (typeof value !== 'number') refuse(name, wording, value)
  if (!test(value)) refuse(name, wording, value, RangeError)
}

export function checkObject(name: string, value: unknown): void {
  if (typeof value !== 'object' || !value || Array.isArray(value)) refuse(name, 'an object', value)
}

export function checkOptions(name: string, options: unknown, known: readonly string[]): void {
  checkObject(name, options)
  for (const key in options as object) {
    if (!known.includes(key)) warn('unknownOption', key, name)
  }
}
