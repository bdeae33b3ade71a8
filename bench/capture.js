import * as Sentry from '@sentry/browser'
import { createErrorCapture } from '../dist/index.js'
import { confirm, race } from './measure.js'

/** Both flush after this many. A longer burst would overflow either one's buffer, and skip work. */
const burst = 50

/** An error with ten frames. Letters, since grouping ignores numbers. @param {number} number */
export function errorNumbered(number) {
  /** @type {(depth: number) => Error} */
  const descend = (depth) =>
    depth > 0
      ? descend(depth - 1)
      : new TypeError(`Cannot save ${String(number).replace(/\d/g, (digit) => 'ghjkmnpqrs'.charAt(+digit))}`)
  const error = descend(10)
  // V8 formats the stack when it is first read, which should be on neither's clock.
  void error.stack
  return error
}

let sentByUs = 0
let sentBySentry = 0
const errors = createErrorCapture({
  transport: { name: 'nowhere', send: ({ body }) => void (sentByUs += body.split('"reference"').length - 1) },
})
Sentry.init({
  dsn: 'http://key@127.0.0.1/1',
  sendClientReports: false,
  transport: (options) =>
    Sentry.createTransport(options, async ({ body }) => {
      sentBySentry += Number(String(body).includes('"type":"event"'))
      return { statusCode: 200 }
    }),
})

/** Sentry's own flush polls on a timer, and the wait would count against it. */
async function settleSentry() {
  await Sentry.getClient()?.getTransport()?.flush()
}

/** @param {string} title @param {number} count @param {boolean} areDistinct */
async function compare(title, count, areDistinct) {
  /** New objects for each round: Sentry skips one that it has seen. @param {(error: Error) => unknown} capture @param {() => Promise<unknown>} settle @param {() => number} sent */
  const contender = (capture, settle, sent) => {
    const prepared = Array.from({ length: 11 }, (_, round) =>
      Array.from({ length: count }, (_, index) => errorNumbered(areDistinct ? round * count + index : 0)),
    )
    return async () => {
      const before = sent()
      for (const [index, error] of (prepared.pop() ?? []).entries()) {
        capture(error)
        if (areDistinct && (index + 1) % burst === 0) await settle()
      }
      await settle()
      if (areDistinct) confirm('Reports sent', sent() - before, count)
    }
  }
  return race(title, {
    'vue-ballast': contender(errors.capture, errors.flush, () => sentByUs),
    '@sentry/browser': contender(
      (error) => Sentry.captureException(error),
      settleSentry,
      () => sentBySentry,
    ),
  })
}

export const distinctErrors = () => compare('2,000 distinct errors, captured and handed to the transport', 2000, true)
export const repeatedError = () => compare('A storm of 10,000 errors from one fault', 10_000, false)
