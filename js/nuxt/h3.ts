// A request and its response, in the two shapes that they have: Node's in h3 1, and the web's in h3 2.

export interface NodeResponse {
  statusCode: number
  headersSent: boolean
  getHeader(name: string): unknown
  setHeader(name: string, value: string): unknown
  removeHeader(name: string): unknown
}

export interface RequestEvent {
  path: string
  context: {
    ballast?: unknown
    matchedRoute?: { path?: string; route?: string }
    /** Set by Nitro 2 once its cache is answering. */
    cache?: unknown
    routeRules?: RouteRules
    _nitro?: { routeRules?: RouteRules }
    waitUntil?(work: Promise<unknown>): void
  }
  node: { req: { method?: string; headers: Record<string, unknown> }; res: NodeResponse }
  res?: { status?: number; headers?: Headers }
}

interface RouteRules {
  cache?: unknown
  isr?: unknown
}

/** As it came, before a cache has stripped it of its headers. */
export interface Arrival {
  path: string
  method?: string
  header(name: string): unknown
}

export const rulesOf = ({ context }: RequestEvent): RouteRules => context.routeRules ?? context._nitro?.routeRules ?? {}

/** The pattern of Nitro's route. Nuxt's renderer takes every path, which says nothing. */
export function nitroRouteOf(event: RequestEvent | undefined): string | undefined {
  const { path, route = path } = event?.context.matchedRoute ?? {}
  return route?.endsWith('/**') ? undefined : route
}

/** A CDN goes by these, where a route has them, ahead of `Cache-Control`. */
const cdnHeaders = ['CDN-Cache-Control', 'Netlify-CDN-Cache-Control', 'Vercel-CDN-Cache-Control', 'Surrogate-Control']

/** Gives the response this status, if any, and keeps it out of caches. */
export function answerUncached(event: RequestEvent, status: number | undefined): void {
  const web = event.res?.headers && event.res
  if (!web && event.node.res.headersSent) return
  const has = (name: string): unknown => (web ? web.headers!.has(name) : event.node.res.getHeader(name))
  for (const name of ['Cache-Control', ...cdnHeaders.filter(has)]) {
    if (web) web.headers!.set(name, 'no-store')
    else event.node.res.setHeader(name, 'no-store')
  }
  if (status && web) web.status = status
  else if (status) event.node.res.statusCode = status
}
