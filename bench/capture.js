import * as Sentry from '@sentry/browser'
import { reactive } from 'vue'
import { createErrorCapture } from '../dist/index.js'
import { confirm, race } from './measure.js'

/** Both flush after this many. A longer burst would overflow either one's buffer, and skip work. */
const burst = 50

const breadcrumbsKept = 30

/** Letters, since grouping ignores numbers. @param {number} number */
const wordFor = (number) => String(number).replace(/\d/g, (digit) => 'ghjkmnpqrs'.charAt(+digit))

/** An error with ten frames, as from a bundle. Each number has a throw site of its own. @param {number} number */
export function errorNumbered(number) {
  const error = new TypeError(`Cannot save ${wordFor(number)}`)
  const frame = (/** @type {number} */ depth) => {
    const file = depth < 3 ? 'CartPage-Qq-9KkLm.js' : 'index-B3xYz_1a.js'
    return `    at ${['saveCart', 'Proxy.<anonymous>', 'Xt'][depth % 3]} (https://shop.example/assets/${file}:1:${depth ? 9000 * depth : number + 1})`
  }
  error.stack = [`${error}`, ...Array.from({ length: 10 }, (_, depth) => frame(depth))].join('\n')
  return error
}

let sentByUs = 0
let sentBySentry = 0
const errors = createErrorCapture({
  transport: { name: 'nowhere', format: 'sentry', send: ({ body }) => void (sentByUs += Number(isWholeEvent(body))) },
})
/** Whether it is an event with all its breadcrumbs. @param {string} body */
const isWholeEvent = (body) => body.includes('"type":"event"') && body.split('"timestamp"').length > breadcrumbsKept
Sentry.init({
  dsn: 'http://key@127.0.0.1/1',
  sendClientReports: false,
  maxBreadcrumbs: breadcrumbsKept,
  transport: (options) =>
    Sentry.createTransport(options, async ({ body }) => {
      sentBySentry += Number(isWholeEvent(String(body)))
      return { statusCode: 200 }
    }),
})

let seenBySentry = 0
Sentry.getClient()?.on('preprocessEvent', () => void seenBySentry++)

/** Sentry's own flush polls on a timer, and the wait would count against it. */
async function settleSentry() {
  await Sentry.getClient()?.getTransport()?.flush()
}

/**
 * @typedef {object} Tracker
 * @property {(error: Error, context?: Record<string, unknown>) => unknown} capture
 * @property {(message: string, data: Record<string, unknown>) => void} addBreadcrumb
 * @property {() => Promise<unknown>} settle
 * @property {() => number} sent
 * @property {() => number} seen
 */

/** @param {string} title @param {number} count @param {boolean} areDistinct */
async function compare(title, count, areDistinct) {
  /** New objects for each round: Sentry skips one that it has seen. @param {Tracker} tracker */
  const contender = ({ capture, addBreadcrumb, settle, sent, seen }) => {
    const prepared = Array.from({ length: 11 }, (_, round) =>
      Array.from({ length: count }, (_, index) => errorNumbered(areDistinct ? round * count + index : 0)),
    )
    const note = (/** @type {number} */ item) =>
      addBreadcrumb(`Opened /products/${item}?tab=reviews`, { item, via: 'menu' })
    for (let item = 0; item < breadcrumbsKept; item++) note(item)
    return async () => {
      const [before, seenBefore] = [sent(), seen()]
      for (const [index, error] of (prepared.pop() ?? []).entries()) {
        if (areDistinct) note(index)
        capture(error, areDistinct ? { cart: index, step: 'payment', items: ['tea', 'cups'] } : undefined)
        if (areDistinct && (index + 1) % burst === 0) await settle()
      }
      await settle()
      confirm('Errors taken in', seen() - seenBefore, count)
      // Each side tells its server of a storm in a few events at most: Sentry's drops the copies, and ours counts them.
      if (!areDistinct) confirm('Few reports sent', sent() > 0 && sent() - before < 5, true)
      if (areDistinct) confirm('Reports sent', sent() - before, count)
    }
  }
  return race(title, {
    'vue-ballast': contender({
      ...errors,
      settle: errors.flush,
      sent: () => sentByUs,
      seen: () => errors.errorCount.value,
    }),
    '@sentry/browser': contender({
      capture: (error, extra) => Sentry.captureException(error, extra && { extra }),
      addBreadcrumb: (message, data) => Sentry.addBreadcrumb({ message, data }),
      settle: settleSentry,
      sent: () => sentBySentry,
      seen: () => seenBySentry,
    }),
  })
}

export const distinctErrors = () =>
  compare("2,000 distinct errors with 30 breadcrumbs and a context, sent in Sentry's format", 2000, true)
export const repeatedError = () => compare('A storm of 10,000 errors from one fault', 10_000, false)

/** Ten times the size should take no more than about ten times as long. */
export async function hugeValues() {
  const keyed = (/** @type {number} */ size) =>
    Object.fromEntries(Array.from({ length: size }, (_, index) => [`key${index}`, index]))
  /** @type {Record<string, (size: number) => object>} */
  const makers = {
    'an object of so many keys': keyed,
    'a reactive one': (size) => reactive(keyed(size)),
    'a String object': (size) => new String('x'.repeat(size)),
  }
  const quiet = createErrorCapture()
  const results = []
  for (const [name, make] of Object.entries(makers)) {
    const contenders = [100_000, 1_000_000].map((size) =>
      ((value) => [`${size}`, () => quiet.capture(value, { value })])(make(size)),
    )
    results.push(await race(`Capturing ${name}, as the error and as its context`, Object.fromEntries(contenders), 3))
  }
  quiet.dispose()
  return results
}
