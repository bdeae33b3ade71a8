// Reading what Vue says about an error, for the boundary and the plugin alike.
import { ssrContextKey, type App, type ComponentPublicInstance } from 'vue'
import { ignore } from './safely.js'

type Instance = ComponentPublicInstance | null | undefined

const numberedPhases =
  'setup function,render function,watcher getter,watcher callback,watcher cleanup function,native event handler,' +
  'component event handler,vnode hook,directive hook,transition hook,app errorHandler,app warnHandler,ref function,' +
  'async component loader,scheduler flush,component update,app unmount cleanup function'
const hookPhases =
  ' sp:serverPrefetch bc:beforeCreate c:created bm:beforeMount m:mounted bu:beforeUpdate u:updated' +
  ' bum:beforeUnmount um:unmounted a:activated da:deactivated ec:errorCaptured'

/** In production Vue gives a link that ends in a code, in place of the words. */
export function readablePhase(info: string): string {
  const code = info === 'updated' ? 'u' : /#runtime-(\w+)$/.exec(info)?.[1]
  const hook = RegExp(` ${code}:(\\w+)`).exec(hookPhases)?.[1]
  return hook ? `${hook} hook` : (numberedPhases.split(',')[Number(code)] ?? info)
}

/** The names of a component and its ancestors, less our own helpers. */
export function componentTrail(instance: Instance): string[] {
  const trail: string[] = []
  for (let at = instance?.$ ?? null; at && trail.length < 20; at = at.parent) {
    const name = at.type.name || at.type.__name || /([^/\\]+)\.vue$/.exec(at.type.__file ?? '')?.[1]
    if (name !== 'BallastPart') trail.push(name || 'Anonymous')
  }
  return trail
}

const failedSetups = new WeakSet<object>()

/** After a failed `setup()`, Vue renders anyway, and the error from that only misleads. */
export function isEchoOfSetup(instance: Instance, phase: string): boolean {
  if (instance && phase === 'setup function') failedSetups.add(instance)
  return phase === 'render function' && failedSetups.has(instance!)
}

/** Set while a boundary tells `app.config.errorHandler` of an error that it has already reported. */
export const handOver = { isActive: false }

/** Nuxt's handler for start-up turns any error into its fatal error page. */
export function isNuxtStartupHandler(handler: unknown): boolean {
  return !!handler && '__nuxt_default' in (handler as object)
}

/**
 * Makes a server render reject; false if this is not one.
 *
 * A server has no second pass, and Vue carries on after an error with tags left open. No hook can
 * throw past it, but the renderer does await its teleports last.
 */
export function failServerRender(app: App, error: unknown): boolean {
  const context = app._context.provides[ssrContextKey] as { __teleportBuffers?: Record<string, unknown> } | undefined
  if (context) {
    const failure = Promise.reject(error)
    failure.catch(ignore)
    // Some versions of Vue await the buffer itself, and others what is in it.
    const buffer = Object.assign([failure], { hasAsync: true, then: failure.then.bind(failure) })
    ;(context.__teleportBuffers ??= {})['vue-ballast'] ??= buffer
  }
  return !!context
}
