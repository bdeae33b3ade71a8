// What the Nuxt module's plugin runs: once in the page, and once for each request. It is not public.
import type { App, ComponentPublicInstance } from 'vue'
import { createErrorCapture } from '../capture/first-load/createErrorCapture.js'
import { httpTransport, sentryTransport } from '../capture/first-load/transports.js'
import type { Transport } from '../capture/transport-types.js'
import type { ErrorCaptureOptions } from '../capture/types.js'
import type { ErrorSource } from '../core/generated/capture.js'
import { markAsHandled } from '../router/handled-errors.js'
import { linkOf, type Circumstances } from '../shared/link.js'
import { callUser, logError } from '../shared/safely.js'
import { componentTrail, isEchoOfSetup, readablePhase } from '../shared/vue-errors.js'
import { isNuxtError } from '../shared/vue-reads.js'
import type { ModuleOptions } from './module.js'

interface Route {
  fullPath: string
}

/** The parts of the Nuxt app that are used here. */
interface NuxtApp {
  vueApp: App
  $config: { public: { ballast: ModuleOptions } }
  $router?: { onError(listener: (error: unknown, to?: Route, from?: Route) => void): unknown }
  ssrContext?: { url: string; error?: boolean; event?: { waitUntil?(work: Promise<unknown>): void } }
  hook(
    name: string,
    listener: (error: unknown, instance: ComponentPublicInstance | null, info: string) => void,
  ): unknown
}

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

/** Nuxt wraps an error to show it, and the wrapper only repeats it. */
function unwrap(error: unknown): unknown {
  const isWrapper = isNuxtError(error) && error.cause instanceof Error && error.cause.message === error.message
  return isWrapper ? unwrap(error.cause) : error
}

/** Such as `createError({ statusCode: 404 })`: an answer, and no fault. */
function isDeliberate(error: unknown): boolean {
  return isNuxtError(error) && (error.statusCode ?? 500) < 500 && isNuxtError(unwrap(error))
}

export function installCapture(
  nuxtApp: NuxtApp,
  config: ErrorCaptureOptions | ((app: never) => ErrorCaptureOptions),
): void {
  const { ssrContext } = nuxtApp
  const settings = nuxtApp.$config.public.ballast
  const own = callUser('The ballast config', () => (typeof config === 'function' ? config(nuxtApp as never) : config))
  // An environment variable of digits arrives as a number.
  const text = (value: unknown): string | undefined => (value ? String(value) : undefined)
  // Nuxt tells of one error through several hooks, and may then pass it to `app.config.errorHandler` too.
  const told = new WeakSet<object>()
  const isTold = (error: unknown): boolean => told.has(unwrap(error) as object)
  const errors = createErrorCapture({
    // A mistyped variable must not take the site down.
    transport: callUser('Reading the DSN or URL', () => chooseTransport(settings, !!ssrContext)),
    release: text(settings.release),
    environment: text(settings.environment),
    preload: !ssrContext,
    ...own,
    ignore: [isDeliberate, isTold, ...(own?.ignore ?? [])],
  })
  nuxtApp.vueApp.use(errors)
  const link = linkOf(errors)
  if (ssrContext) link.trace('navigation', ssrContext.url)

  function report(given: unknown, source: ErrorSource, circumstances?: Circumstances): void {
    const error = unwrap(given)
    // To draw its error page, Nuxt navigates again in a new app, and a failing middleware fails again.
    const isRerun = ssrContext?.error && source !== 'vue'
    if (!isRerun && !isDeliberate(given) && !isTold(error)) void link.report(error, source, circumstances)
    if (Object(error) === error) told.add(error as object)
  }

  nuxtApp.hook('vue:error', (error, instance, info) => {
    // Nuxt keeps only these from `app.config.errorHandler`, where the capture hears of the rest.
    const isKept = ssrContext || (isNuxtError(error) && (error.fatal || error.unhandled))
    const phase = readablePhase(info)
    if (!isKept) return
    if (isEchoOfSetup(instance, phase)) told.add(Object(error))
    else report(error, 'vue', { phase, trail: componentTrail(instance) })
  })
  nuxtApp.hook('app:error', (error) => report(error, 'manual'))
  nuxtApp.hook('app:created', () => {
    // On a server the router is this request's own. Nuxt reloads for a stale chunk by itself.
    nuxtApp.$router?.onError((error, to, from) => {
      markAsHandled(error)
      if (!isDeliberate(error)) logError('A navigation failed:', error)
      report(error, 'router', { context: { to: to?.fullPath, from: from?.fullPath } })
    })
  })
  // A serverless host stops the process once it has answered, unless it is asked to wait.
  for (const name of ssrContext ? ['app:rendered', 'app:error'] : []) {
    nuxtApp.hook(name, () => ssrContext?.event?.waitUntil?.(errors.flush()))
  }
}
