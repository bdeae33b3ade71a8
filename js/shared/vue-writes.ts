// The writes to private parts of Vue, but for those of drawing: docs/contributing.md names them.
// Each does nothing unless it finds the shape that it expects.
// tests/unit/boundary/vue-faults.test.js has the fault that each one mends.
import {
  getCurrentInstance,
  getCurrentScope,
  inject,
  onBeforeMount,
  queuePostFlushCb,
  ssrContextKey,
  type App,
  type ComponentInternalInstance,
  type SuspenseBoundary,
  type VNode,
} from 'vue'
import { ignore } from './safely.js'
import {
  firstNode,
  fromCacheFlag,
  isRemoved,
  keptAliveFlag,
  type AsyncWrapper,
  type Instance,
  type Scope,
} from './vue-reads.js'

interface ServerContext {
  /** Called when the render ends. */
  __watcherHandles?: (() => void)[]
  __teleportBuffers?: Record<string, unknown>
}

const serverContext = (app: App): ServerContext | null => app.runWithContext(() => inject(ssrContextKey, null))

/**
 * A server never stops a component's scope, so this stands in for that. `watchSyncEffect` has the same
 * effect, but not after an `await` in `setup()`.
 */
export function onServerRenderEnd(callback: () => void): void {
  const instance = getCurrentInstance() as Instance | null
  const context = instance && inject<ServerContext | null>(ssrContextKey, null)
  if (!context) return
  // A detached scope, such as a global store's, outlives the component and perhaps the request.
  let scope: Scope | undefined = getCurrentScope()
  while (scope && scope !== instance.scope) scope = scope.detached ? undefined : scope.parent
  if (scope && Array.isArray((context.__watcherHandles ??= []))) context.__watcherHandles.push(callback)
}

/**
 * Makes a server render reject, where no boundary's buffer can; false if this is not one.
 *
 * Vue carries on after an error with tags left open. No hook can throw past it, but the renderer does await its
 * teleports last.
 */
export function failServerRender(app: App, error: unknown): boolean {
  const context = serverContext(app)
  if (context && typeof (context.__teleportBuffers ??= {}) === 'object') {
    const failure = Promise.reject(error)
    failure.catch(ignore)
    // Some versions of Vue await the buffer itself, and others what is in it.
    const buffer = Object.assign([failure], { hasAsync: true, then: failure.then.bind(failure) })
    context.__teleportBuffers['vue-ballast'] ??= buffer
    // The renderer may have listed the targets already, and be waiting in one.
    for (const parts of teleportBuffers(app)) if (!parts.includes(failure)) parts.push(failure)
  }
  return !!context
}

export function wrapAsyncHydration(
  wrapper: AsyncWrapper,
  around: (instance: ComponentInternalInstance, hydrateNatively: () => void) => void,
): void {
  const { __asyncHydrate: native } = wrapper
  if (typeof native !== 'function') return
  wrapper.__asyncHydrate = (element, instance, ...rest) => around(instance, () => native(element, instance, ...rest))
}

export interface HeldSuspense {
  /** Shows its content, unless that has since given way to some that is still loading. */
  release(): void
}

const heldSuspenses = /* @__PURE__ */ new WeakSet<SuspenseBoundary>()

/** While `isWanted`, the `Suspense` around this component goes to its fallback when new content is ready, and waits. */
export function holdSuspense(
  instance: ComponentInternalInstance | null,
  isWanted: () => boolean,
  onReady: (suspense: HeldSuspense) => void,
): void {
  const suspense = (instance as Instance | null)?.suspense
  if (!suspense?.resolve || !suspense.fallback || heldSuspenses.has(suspense)) return
  heldSuspenses.add(suspense)
  const { resolve } = suspense
  const release = (): void => void (suspense.pendingBranch && suspense.deps <= 0 && !suspense.isUnmounted && resolve())
  suspense.resolve = (isResuming, isSync) => {
    if (isResuming || suspense.isHydrating || !suspense.activeBranch || !isWanted()) return resolve(isResuming, isSync)
    onReady({ release })
    if (!suspense.isInFallback) suspense.fallback((suspense.vnode as VNode & { ssFallback: VNode }).ssFallback)
  }
}

/** A cached page that has failed to render has no element to leave, and `out-in` would wait for that for ever. */
export function enterWithoutWaiting(instance: ComponentInternalInstance | null): void {
  const transition = (instance as Instance | null)?.suspense?.pendingBranch?.transition
  if (transition?.mode) transition.mode = undefined
}

/** Ahead of all else that waits for the patch, as template refs are. Vue 3.5 reads the job's id, and 3.6 the argument. */
export function rightAfterPatch(job: () => void): void {
  ;(queuePostFlushCb as (job: () => void, id: number) => void)(Object.assign(job, { id: -1 }), -1)
}

/** Mends three faults of Vue's in components whose root awaits an async `setup()`. Call it after that has begun. */
export function guardAsyncRoot(instance: ComponentInternalInstance): void {
  const root = instance.subTree?.component as Instance | null | undefined
  if (!root) return
  if (!root.asyncDep?.then || root.asyncResolved) return guardAsyncRoot(root)
  // Some versions drop a retry's result if `KeepAlive` has hidden it meanwhile, and the page comes back blank.
  const adopt = (): unknown => (root.suspenseId = root.suspense?.pendingId)
  if (!root.suspense?.pendingBranch) root.asyncDep.then(adopt, adopt)
  // Their updates chain on this promise, with no handler. A failure would come up again as an unhandled rejection, and
  // once the `Suspense` has moved on, some versions chain for ever and freeze the page.
  root.asyncDep = new Promise<void>((resolve) => onBeforeMount(resolve, root))
  // Some versions leave them with no first node meanwhile, and then throw on the next navigation.
  for (let outer = instance; outer.parent && !outer.vnode.el; outer = outer.parent) {
    outer.vnode.el = root.subTree?.el
    outer.parent.subTree.el ??= outer.vnode.el
  }
}

/** Vue remembers a component's first node, and loses track of it across a `Suspense`. It patches beside that node. */
export function refreshFirstNode({ subTree }: ComponentInternalInstance): void {
  const node = firstNode(subTree)
  if (node && node !== subTree.el) subTree.el = node
}

/** What the renderer calls on a `KeepAlive`. */
interface CacheContext {
  activate?(vnode: VNode, container: unknown, anchor: unknown, ...rest: unknown[]): void
  renderer: { p(...given: unknown[]): void }
}

/** Has Vue mount one component afresh, by giving its old vnode another key. False if Vue would not, as under `v-once`. */
export function mountAfresh(instance: ComponentInternalInstance): boolean {
  const { parent, suspense } = instance as Instance
  const context = (parent as { ctx?: CacheContext } | null)?.ctx
  const activate = context?.activate
  // `KeepAlive` renders its child's very vnode again, which must stay as it is.
  const isCachedChild = activate && parent!.subTree === instance.vnode
  const vnode = isCachedChild ? (parent!.subTree = { ...instance.vnode }) : instance.vnode
  const { key, shapeFlag } = vnode
  Object.assign(vnode, { key: Symbol(), shapeFlag: shapeFlag & ~keptAliveFlag })
  // `KeepAlive` would bring the same instance back.
  if (activate) {
    context.activate = (next, container, anchor, namespace) => {
      Object.assign(next, { el: null, shapeFlag: next.shapeFlag & ~fromCacheFlag })
      context.renderer.p(null, next, container, anchor, parent, suspense, namespace)
    }
  }
  try {
    parent?.update?.()
  } finally {
    if (activate) context.activate = activate
  }
  const isReplaced = isRemoved(instance) || !!suspense?.pendingBranch
  if (!isReplaced) Object.assign(vnode, { key, shapeFlag })
  return isReplaced
}

/** Takes the directives that were put on a component, such as `v-show`, so that Vue does not put them on its root. */
export function takeDirectives({ vnode }: ComponentInternalInstance): VNode['dirs'] {
  const taken = vnode as VNode & { ballastDirs?: VNode['dirs'] }
  if (vnode.dirs) [taken.ballastDirs, vnode.dirs] = [vnode.dirs, null]
  return taken.ballastDirs ?? null
}

/** Makes `useId` go on from where it was on the server, past content that is not hydrated. Vue's `++` takes text too. */
export function setIdCounts(instance: ComponentInternalInstance, counts: string[]): void {
  ;(instance as Instance).ids?.splice?.(1, counts.length, ...counts)
}

/** The HTML of a server render's teleports so far, by target. Each is a list of parts. */
export function teleportBuffers(app: App): unknown[][] {
  return Object.values(serverContext(app)?.__teleportBuffers ?? {}).filter(Array.isArray)
}

interface HotRuntime {
  rerender(...given: unknown[]): void
  reload(...given: unknown[]): void
}

const hotListeners = /* @__PURE__ */ new WeakMap<HotRuntime, Set<() => void>>()

/** Calls back after any component's hot update, in development. Returns a function that stops it. */
export function onHotUpdate(listener: () => void): (() => void) | undefined {
  const runtime = (globalThis as { __VUE_HMR_RUNTIME__?: HotRuntime }).__VUE_HMR_RUNTIME__
  if (typeof runtime?.rerender !== 'function') return undefined
  const listeners = hotListeners.get(runtime) ?? new Set()
  if (!hotListeners.has(runtime)) {
    hotListeners.set(runtime, listeners)
    for (const name of ['rerender', 'reload'] as const) {
      const original = runtime[name]
      runtime[name] = (...given) => {
        original(...given)
        for (const tell of [...listeners]) tell()
      }
    }
  }
  listeners.add(listener)
  return () => void listeners.delete(listener)
}
