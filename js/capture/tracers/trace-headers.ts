// The headers that lead from a report to the back end's trace: W3C's `traceparent`, and Sentry's own.
import type { CaptureLink } from '../../shared/link.js'
import { randomHex } from '../../shared/random-hex.js'
import { attempt } from '../../shared/safely.js'
import { sentrysTrace } from './sentry-sdk.js'

export type Target = string | RegExp
/** Gives the headers to add to a request, by what it has already. */
export type Propagate = (url: string, ownHeader: (name: string) => string | null | undefined) => [string, string][]

const pageAddress = (): string | undefined => attempt(() => location.href)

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

interface Trace {
  id: string
  span?: string
  /** Absent if the app has not decided. */
  isSampled?: boolean
}

/** From either header. Both end in the decision, though Sentry's may leave it out. */
function traceIn(header: string | null | undefined): Trace | undefined {
  const [, id, span, flags] = /([\da-f]{32})-([\da-f]{16})(?:-([\da-f]{1,2}))?/.exec(header ?? '') ?? []
  return id ? { id, span, isSampled: flags ? !!(parseInt(flags, 16) & 1) : undefined } : undefined
}

/** One trace for each address that the page shows, unless the app traces by itself. */
export function createPropagation(link: CaptureLink, targets: readonly Target[], sampleRate: number): Propagate {
  let ours: { address: string | undefined; id: string; isSampled: boolean } | undefined
  return (given, ownHeader) => {
    const address = pageAddress()
    const url = new URL(given, globalThis.document?.baseURI ?? address)
    if (!targets.some((target) => isListed(url, target))) return []
    if (!ours || ours.address !== address) ours = { address, id: randomHex(16), isSampled: Math.random() < sampleRate }
    const sentrys = sentrysTrace()
    const apps: Trace | undefined = traceIn(ownHeader('traceparent')) ?? traceIn(ownHeader('sentry-trace')) ?? sentrys
    const { id = ours.id, span = randomHex(8), isSampled } = apps ?? {}
    link.traceId = id
    const headers: [string, string][] = [['traceparent', `00-${id}-${span}-0${Number(isSampled ?? ours.isSampled)}`]]
    // Sentry's SDK names its own span there, and would not replace ours.
    if (!sentrys)
      headers.push(['sentry-trace', `${id}-${span}${isSampled === undefined ? '' : `-${Number(isSampled)}`}`])
    return headers.filter(([name]) => ownHeader(name) == null)
  }
}
