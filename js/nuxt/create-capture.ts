// The capture of a page, of a request's render, or of a request in Nitro.
import { createErrorCapture } from '../capture/first-load/createErrorCapture.js'
import { httpTransport, sentryTransport } from '../capture/first-load/transports.js'
import type { Transport } from '../capture/transport-types.js'
import type { ErrorCapture, ErrorCaptureOptions } from '../capture/types.js'
import { callUser } from '../shared/safely.js'
import { isDeliberate, isTold } from './errors.js'
import type { ModuleOptions } from './options.js'

export type Config = ErrorCaptureOptions | ((appOrEvent: never) => ErrorCaptureOptions)

interface LocalFetch {
  raw(url: string, options: object): Promise<Response>
}

/** A path means this app's own route, which Nitro can call with no host. The `Host` header is not to be trusted. */
function toOwnRoute(url: string): Transport {
  return {
    name: url,
    async send({ body, signal }) {
      const request = { method: 'POST', body, signal, headers: { 'Content-Type': 'application/json' } }
      const local = (globalThis as unknown as { $fetch: LocalFetch }).$fetch
      const { status, headers } = await local.raw(url, { ...request, retry: 0, ignoreResponseError: true })
      return { status, headers }
    },
  }
}

function chooseTransport({ dsn, tunnel, url }: ModuleOptions, isServer: boolean): Transport | undefined {
  if (dsn) return sentryTransport(dsn, { tunnel: (!isServer && tunnel) || undefined })
  if (!url) return undefined
  return isServer && url.startsWith('/') ? toOwnRoute(url) : httpTransport(url)
}

export function createCapture(
  settings: ModuleOptions,
  config: Config,
  appOrEvent: unknown,
  isServer: boolean,
  told: WeakSet<object>,
): ErrorCapture {
  // Without the app's own redaction, nothing may be sent.
  const own = callUser(
    'The ballast config',
    () => (typeof config === 'function' ? config(appOrEvent as never) : config) ?? {},
  ) ?? { enabled: false }
  // An environment variable of digits arrives as a number.
  const text = (value: unknown): string | undefined => (value ? String(value) : undefined)
  return createErrorCapture({
    // A mistyped variable must not take the site down.
    transport: callUser('Reading the DSN or URL', () => chooseTransport(settings, isServer)),
    release: text(settings.release),
    environment: text(settings.environment),
    preload: !isServer,
    ...own,
    ignore: [isDeliberate, (error) => isTold(told, error), ...(own.ignore ?? [])],
  })
}
