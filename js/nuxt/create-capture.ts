// The capture of a page, of a request's render, or of a request in Nitro.
import { createCaptureOf } from '../capture/first-load/createErrorCapture.js'
import { httpTransport, sentryTransport } from '../capture/first-load/transports.js'
import { createUserAndTags } from '../capture/first-load/user-and-tags.js'
import type { Transport } from '../capture/transport-types.js'
import type { ErrorCapture, ErrorCaptureOptions } from '../capture/types.js'
import { linkOf } from '../shared/link.js'
import { callUser } from '../shared/safely.js'
import { isDeliberate, isTold } from './errors.js'
import type { Host } from './host.js'
import type { ModuleOptions } from './options.js'
import type { Work } from './work.js'

export type Config = ErrorCaptureOptions | ((appOrEvent: never) => ErrorCaptureOptions)

/** Without the app's own redaction, nothing may be sent. */
export function readConfig(config: Config, appOrEvent: unknown): ErrorCaptureOptions {
  const read = (): ErrorCaptureOptions => (typeof config === 'function' ? config(appOrEvent as never) : config) ?? {}
  return callUser('The ballast config', read) ?? { enabled: false }
}

/** A path means this app's own route, which Nitro can call with no host. The `Host` header is not to be trusted. */
function toOwnRoute(url: string, host: Host): Transport {
  const headers = { 'Content-Type': 'application/json' }
  return { name: url, send: ({ body, signal }) => host.fetchOwn(url, { method: 'POST', body, signal, headers }) }
}

function chooseTransport({ dsn, tunnel, url }: ModuleOptions, host: Host | undefined): Transport | undefined {
  if (dsn) return sentryTransport(dsn, { tunnel: (!host && tunnel) || undefined })
  if (!url) return undefined
  return host && url.startsWith('/') ? toOwnRoute(url, host) : httpTransport(url)
}

/** Nitro's copy and the render's each have their own outboxes. */
const copyOfPackage = /* @__PURE__ */ Math.random()

/** An environment variable of digits arrives as a number. */
const text = (value: unknown): string | undefined => (value ? String(value) : undefined)

/** `work` is absent in the page. */
export function createCapture(
  settings: ModuleOptions,
  own: ErrorCaptureOptions,
  told: WeakSet<object>,
  work?: Work,
): ErrorCapture {
  const options: ErrorCaptureOptions = {
    // A mistyped variable must not take the site down.
    transport: callUser('Reading the DSN or URL', () => chooseTransport(settings, work?.host)),
    release: text(settings.release),
    environment: text(settings.environment),
    preload: !work,
    ...own,
    ignore: [isDeliberate, (error) => isTold(told, error), ...(own.ignore ?? [])],
  }
  const errors = createCaptureOf(work?.who ?? createUserAndTags(), options)
  work?.adopt(errors, linkOf(errors), `${copyOfPackage} ${options.transport?.name}`)
  return errors
}
