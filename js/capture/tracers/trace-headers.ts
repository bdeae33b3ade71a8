// The headers that lead from a report to the back end's trace: W3C's `traceparent`, and Sentry's own.
import type { CaptureLink } from '../../shared/link.js'
import { attempt } from '../../shared/safely.js'

export type Target = string | RegExp
/** Gives the headers to add to a request, by what it has already. */
export type Propagate = (url: string, ownHeader: (name: string) => string | null | undefined) => [string, string][]

const pageAddress = (): string | undefined => attempt(() => location.href)

function randomHex(bytes: number): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(bytes)), (byte) => byte.toString(16).padStart(2, '0')).join(
    '',
  )
}

/** Text is a host, or how the URL begins. It is never looked for inside, where a stranger's URL could quote it. */
function isListed(url: URL, target: Target): boolean {
  const page = attempt(() => new URL(pageAddress()!))
  if (typeof target !== 'string') {
    return url.href.search(target) >= 0 || (url.origin === page?.origin && url.pathname.search(target) >= 0)
  }
  const hasScheme = /^\w+:\/\//.test(target)
  const start = attempt(() => new URL(hasScheme || target[0] === '/' ? target : `${url.protocol}//${target}`, page))
  return url.origin === start?.origin && (url.pathname + url.search).startsWith(start.pathname + start.search)
}

/** One trace for each address that the page shows. */
export function createPropagation(link: CaptureLink, targets: readonly Target[]): Propagate {
  let trace: { address: string | undefined; id: string } | undefined
  return (given, ownHeader) => {
    const address = pageAddress()
    const url = new URL(given, globalThis.document?.baseURI ?? address)
    if (!targets.some((target) => isListed(url, target))) return []
    if (!trace || trace.address !== address) trace = { address, id: randomHex(16) }
    // An app that traces by itself has named the trace already.
    const own = /([\da-f]{32})-([\da-f]{16})/.exec(ownHeader('traceparent') ?? ownHeader('sentry-trace') ?? '')
    const [, id = trace.id, span = randomHex(8)] = own ?? []
    link.traceId = id
    const headers: [string, string][] = [
      ['traceparent', `00-${id}-${span}-01`],
      ['sentry-trace', `${id}-${span}`],
    ]
    return headers.filter(([name]) => ownHeader(name) == null)
  }
}
