// One request, or one run of a task. Nitro and the render each have their own copy of the package, and share this.
import { createUserAndTags, type UserAndTags } from '../capture/first-load/user-and-tags.js'
import type { ErrorCapture } from '../capture/types.js'
import type { CaptureLink } from '../shared/link.js'
import { remember } from '../shared/remember.js'
import { attempt } from '../shared/safely.js'
import { nitroRouteOf, type Arrival, type RequestEvent } from './h3.js'
import { describeServer, platformWaitUntil, type Host, type WaitUntil } from './host.js'

/** A visitor waits no longer than this for reports to leave. */
const longestWait = 2000
/** Behind the response, nobody waits. */
const longestWaitBehind = 10_000
const mostDestinations = 100

function describeRequest({ path, method, header }: Arrival): CaptureLink['request'] {
  const protocol = header('x-forwarded-proto') === 'https' ? 'https' : 'http'
  const [host, userAgent] = [header('host'), header('user-agent')] as (string | null | undefined)[]
  return { url: host ? `${protocol}://${host}${path}` : path, method, userAgent: userAgent ?? undefined }
}

/** A healthy request makes one, and uses nothing of it. So all its parts are made at their first use. */
export class Work {
  event: RequestEvent | undefined
  waitUntil: WaitUntil | undefined
  /** A page's route, or a task's name. */
  route: (() => string | undefined) | undefined
  nitroCapture: ErrorCapture | undefined
  isAnswered = false
  #who: UserAndTags | undefined
  #told: WeakSet<object> | undefined
  #links: CaptureLink[] | undefined
  #deadline: number | undefined

  /** `outer` is the request that has called this one, by `$fetch` or for its error page. */
  constructor(
    readonly host: Host,
    readonly arrival?: Arrival,
    private readonly outer?: Work,
  ) {}

  get who(): UserAndTags {
    return (this.#who ??= createUserAndTags())
  }

  /** The errors that have been reported. */
  get told(): WeakSet<object> {
    return (this.#told ??= new WeakSet())
  }

  get #outermost(): Work {
    return this.outer ? this.outer.#outermost : this
  }

  /** Makes a capture this work's own. */
  adopt(errors: ErrorCapture, link: CaptureLink, outbox: string): void {
    link.request = this.arrival && describeRequest(this.arrival)
    link.server = () => ({ route: attempt(() => this.route?.()) ?? nitroRouteOf(this.event), ...describeServer() })
    remember(this.host.latestCaptures, outbox, errors, mostDestinations)
    if (!this.host.isLongLived) (this.#outermost.#links ??= []).push(link)
  }

  /** Sees that its reports leave before the host stops. Gives what the response must wait for, if anything. */
  deliver(): Promise<unknown> | undefined {
    const busy = this.#links?.filter((link) => link.hasWork()).map((link) => link.capture as ErrorCapture)
    if (!busy?.length) return undefined
    const waitUntil = this.waitUntil ?? this.event?.context.waitUntil ?? platformWaitUntil()
    if (waitUntil) {
      const flushed = Promise.all(busy.map((errors) => errors.flush(longestWaitBehind, { final: true })))
      return void attempt(() => waitUntil(flushed))
    }
    const timeLeft = Math.max(0, (this.#deadline ??= performance.now() + longestWait) - performance.now())
    return Promise.all(busy.map((errors) => errors.flush(timeLeft, { final: true })))
  }

  /** For a report that may come after the response, as from a cache's renewal. */
  deliverLate(): void {
    if (this.#outermost.isAnswered) void this.#outermost.deliver()
  }
}

export const workOf = (event: object): Work | undefined =>
  (event as Partial<RequestEvent>).context?.ballast as Work | undefined
