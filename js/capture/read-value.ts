// Reads users' values, which may run any code, or throw.
import { attempt, read } from '../shared/safely.js'

export const cutMark = '…[cut]'
const longestText = 4000

/** A slice would keep the whole of a long text alive. Joining it to another makes the engine copy it. */
export function clip(text: string, limit = longestText): string {
  return `${text.length > limit ? text.slice(0, limit) + cutMark : text} `.slice(0, -1)
}

/** A URL as a client sends it, with no space or quote to make a query's value seem to end. */
export function asSent(url: string): string {
  return url.trim().replace(/[\s"]/g, encodeURIComponent)
}

/** A field's text, unless it is empty or of another type. */
export function readText(value: unknown, key: string): string | undefined {
  const found = read(value, key)
  return typeof found === 'string' && found ? found : undefined
}

/** The class of an object, such as `Response` or `Object`. */
export function tagOf(value: unknown): string {
  return attempt(() => Object.prototype.toString.call(value).slice(8, -1)) ?? 'Object'
}
