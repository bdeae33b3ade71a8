// A request's capture, which is made only when something needs it. A user and tags do not.
import type { ErrorCapture, ErrorCaptureOptions } from '../capture/types.js'
import { linkKey, linkOf, type CaptureLink } from '../shared/link.js'
import { callUser } from '../shared/safely.js'
import { createCapture } from './create-capture.js'
import type { ModuleOptions } from './options.js'
import type { Work } from './work.js'

const deferredMembers = [
  'capture',
  'captureMessage',
  'addBreadcrumb',
  'reports',
  'warnings',
  'errorCount',
  'warningCount',
  'outbox',
  'clearErrors',
  'clearWarnings',
  'flush',
  'dispose',
  'install',
  linkKey,
] as const satisfies (keyof ErrorCapture | symbol)[]

class DeferredCapture {
  #made: ErrorCapture | undefined
  readonly setUser: ErrorCapture['setUser'] = (user) => this.work.who.setUser(user)
  readonly setTags: ErrorCapture['setTags'] = (tags) => this.work.who.setTags(tags)

  constructor(
    private readonly work: Work,
    private readonly make: () => ErrorCapture,
  ) {}

  static {
    for (const name of deferredMembers) {
      Object.defineProperty(this.prototype, name, {
        get(this: DeferredCapture): unknown {
          return Reflect.get((this.#made ??= this.make()), name)
        },
      })
    }
  }
}

export function deferCapture(
  work: Work,
  settings: ModuleOptions,
  ownOptions: () => ErrorCaptureOptions,
  prepare?: (link: CaptureLink) => void,
): ErrorCapture {
  function make(): ErrorCapture {
    const create = (own: ErrorCaptureOptions): ErrorCapture => createCapture(settings, own, work.told, work)
    // By now something has failed, and bad options must not add to that.
    const errors = callUser('The ballast config', () => create(ownOptions())) ?? create({ enabled: false })
    prepare?.(linkOf(errors))
    return errors
  }
  return new DeferredCapture(work, make) as unknown as ErrorCapture
}

/** What boundaries and tasks inject in a server's render. */
export function deferLink(errors: ErrorCapture): CaptureLink {
  return {
    capture: errors,
    report: (...given) => linkOf(errors).report(...given),
    trace: (...given) => linkOf(errors).trace(...given),
    hasWork: () => linkOf(errors).hasWork(),
    onDispose: (callback) => linkOf(errors).onDispose(callback),
    waitingNotes: [],
    claimsFiles: false,
  }
}
