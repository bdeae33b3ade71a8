import { read } from '../shared/safely.js'
import { isNuxtError } from '../shared/vue-reads.js'

/** Nuxt and h3 wrap an error to show it, and the wrapper only repeats it. */
export function unwrap(error: unknown): unknown {
  const isWrapper = isNuxtError(error) && error.cause instanceof Error && error.cause.message === error.message
  return isWrapper ? unwrap(error.cause) : error
}

/** Such as `createError({ statusCode: 404 })`. h3 marks what it has wrapped by itself as unhandled. */
export function isDeliberate(error: unknown): boolean {
  return isNuxtError(error) && (error.statusCode ?? 500) < 500 && !error.unhandled
}

/** Nuxt takes its status from whatever was thrown, such as the error of a `$fetch`. */
export function saysNotFound(error: unknown): boolean {
  return (read(error, 'statusCode') ?? read(error, 'status')) === 404
}

/** Nuxt tells of one error through several hooks, and Nitro then hears of it too. */
export function isTold(told: WeakSet<object>, error: unknown): boolean {
  return told.has(unwrap(error) as object)
}
