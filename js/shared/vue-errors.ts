// Reading what Vue says about an error, for the boundary and the plugin alike.
import type { ComponentPublicInstance } from 'vue'
import { componentName, internalInstance } from './vue-reads.js'

type Instance = ComponentPublicInstance | null | undefined

/** By Vue's `ErrorCodes`. */
const numberedPhases = [
  'setup function',
  'render function',
  'watcher getter',
  'watcher callback',
  'watcher cleanup function',
  'native event handler',
  'component event handler',
  'vnode hook',
  'directive hook',
  'transition hook',
  // These two are of the app's own handlers, which no hook hears of in production.
  undefined,
  undefined,
  'ref function',
  'async component loader',
  'scheduler flush',
  'component update',
  'app unmount cleanup function',
]
/** By Vue's `LifecycleHooks`. */
const hookNames: Record<string, string> = {
  sp: 'serverPrefetch',
  bc: 'beforeCreate',
  c: 'created',
  bm: 'beforeMount',
  m: 'mounted',
  bu: 'beforeUpdate',
  u: 'updated',
  bum: 'beforeUnmount',
  um: 'unmounted',
  a: 'activated',
  da: 'deactivated',
  ec: 'errorCaptured',
}

/** In production Vue gives a link that ends in a code, in place of the words. */
export function readablePhase(info: string): string {
  const code = info === 'updated' ? 'u' : /#runtime-(\w+)$/.exec(info)?.[1]
  const hook = code && hookNames[code]
  return hook ? `${hook} hook` : (numberedPhases[Number(code)] ?? info)
}

export function isOwnPart(component: object): boolean {
  return 'isBallastPart' in component
}

/** The names of a component and its ancestors, less our own helpers. */
export function componentTrail(instance: Instance): string[] {
  const trail: string[] = []
  for (let at = internalInstance(instance); at && trail.length < 20; at = at.parent) {
    if (!isOwnPart(at.type)) trail.push(componentName(at.type) || 'Anonymous')
  }
  return trail
}

const failedSetups = new WeakSet<object>()

/** After a failed `setup()` or `onServerPrefetch`, Vue renders anyway, and the error from that only misleads. */
export function isEchoOfSetup(instance: Instance, phase: string): boolean {
  if (instance && (phase === 'setup function' || phase === 'serverPrefetch hook')) failedSetups.add(instance)
  return phase === 'render function' && failedSetups.has(instance!)
}

/** Set while the app's own handlers are told of an error that has already been shown and reported. */
export const handOver = { isActive: false }

/** What our schedulers reject a cancelled task with. Unlike other `AbortError`s, these are surely no failures. */
export const cancellations = /* @__PURE__ */ new WeakSet<object>()

/** Navigations that have just failed, and that the router's side has dealt with. Only a page fills it. */
export const handledNavigationErrors = new Set<unknown>()
