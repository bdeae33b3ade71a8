// What the two halves of a server share of one request. Nitro and the render each have their own copy of the package.
import type { ErrorCapture } from '../capture/types.js'
import type { CaptureLink } from '../shared/link.js'

/** The parts of h3's event that are used here. */
export interface RequestEvent {
  path: string
  method: string
  context: Record<string, unknown>
  node: {
    req: { headers: Record<string, unknown> }
    res: { headersSent: boolean; setHeader(name: string, value: string): unknown; hasHeader(name: string): boolean }
  }
  waitUntil?(work: Promise<unknown>): void
}

export interface RequestState {
  request: NonNullable<CaptureLink['request']>
  /** The errors that have been reported. */
  told: WeakSet<object>
  /** What Nitro's code has said of the user and the tags, for the render to repeat. */
  said: ((errors: ErrorCapture) => void)[]
  nitroCapture?: ErrorCapture
}

function createState({ path, method, node }: RequestEvent): RequestState {
  const {
    host,
    'user-agent': userAgent,
    'x-forwarded-proto': protocol,
  } = node.req.headers as Record<string, string | undefined>
  const url = host ? `${protocol === 'https' ? 'https' : 'http'}://${host}${path}` : path
  return { request: { url, method, userAgent }, told: new WeakSet(), said: [] }
}

export function stateOf(event: RequestEvent): RequestState {
  return (event.context.ballast ??= createState(event)) as RequestState
}
