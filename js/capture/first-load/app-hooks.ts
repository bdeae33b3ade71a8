// Listens on `app.config`, beside whatever was there before or comes later.
import type { App, AppConfig, ComponentPublicInstance } from 'vue'
import { isDevelopment } from '../../shared/environment.js'
import type { CaptureLink } from '../../shared/link.js'
import { logError } from '../../shared/safely.js'
import { componentTrail, handOver, isEchoOfSetup, readablePhase } from '../../shared/vue-errors.js'
import { nuxtOf } from '../../shared/vue-reads.js'
import { failServerRender } from '../../shared/vue-writes.js'

type Handler = (subject: never, instance: ComponentPublicInstance | null, detail: string) => void
type Listener = (theirs: Handler | undefined, ...given: Parameters<Handler>) => void

/**
 * A plain assignment would be undone by the next tracker's. With an accessor, whatever is assigned runs
 * inside our listener. Once inactive it acts as a plain field, so no capture has to hold on to a server's apps.
 */
function intercept(
  config: AppConfig,
  name: 'errorHandler' | 'warnHandler',
  isActive: () => boolean,
  listen: Listener,
): void {
  const earlier = Object.getOwnPropertyDescriptor(config, name)
  let theirs: Handler | undefined
  let ours: Handler
  let isInside = false

  function wrap(handler: Handler | undefined): void {
    theirs = handler
    ours = (...given) => {
      // A handler that wrapped ours calls it in turn.
      if (isInside || !isActive()) return (handler ?? (isInside ? undefined : logError))?.(...given)
      isInside = true
      try {
        listen(handler, ...given)
      } finally {
        isInside = false
      }
    }
  }

  wrap(config[name])
  Object.defineProperty(config, name, {
    get: () => (isActive() ? ours : theirs),
    set(handler: Handler | undefined) {
      // Another capture's accessor, on the same app.
      earlier?.set?.(handler)
      wrap(earlier?.get ? earlier.get() : handler)
    },
  })
}

export function hookErrors(app: App, isActive: () => boolean, report: CaptureLink['report']): void {
  const { config } = app

  /** False if it has been heard before. */
  function hear(error: unknown, instance: ComponentPublicInstance | null, info: string): boolean {
    const phase = readablePhase(info)
    if (handOver.isActive || isEchoOfSetup(instance, phase)) return false
    void report(error, 'vue', { phase, trail: componentTrail(instance) })
    return true
  }

  // Nuxt takes its start-up handler away only if it finds that very function there.
  const nuxt = nuxtOf(app)
  if (nuxt) return void nuxt.hooks.hook('vue:error', (...given) => void (isActive() && hear(...given)))

  intercept(config, 'errorHandler', isActive, (theirs, error: unknown, instance, info) => {
    if (hear(error, instance, info)) {
      // Vue logs only when there is no handler.
      logError(error)
      if (!theirs && (isDevelopment() || config.throwUnhandledErrorInProduction)) failServerRender(app, error)
    }
    try {
      theirs?.(error as never, instance, info)
    } catch (thrown) {
      // A rethrow would stop the other components' hooks.
      if (thrown !== error) logError(thrown)
    }
  })
}

export function hookWarnings(
  { config }: App,
  isActive: () => boolean,
  warn: (message: string, trail: string[]) => void,
): void {
  if (!isDevelopment()) return
  intercept(config, 'warnHandler', isActive, (theirs, message, instance, trace) => {
    warn(message, componentTrail(instance))
    if (theirs) theirs(message, instance, trace)
    else console.warn('%s', `[Vue warn]: ${message}\n${trace}`)
  })
}
