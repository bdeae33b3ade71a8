// The reads of Vue and Nuxt that go beyond their published types. Checked on Vue 3.5.13, 3.5.48 and 3.6.0-rc.9, and Nuxt 3.15 to 4.7.
import {
  Fragment,
  h,
  type App,
  type Component,
  type ComponentInternalInstance,
  type ComponentPublicInstance,
  type EffectScope,
  type SuspenseBoundary,
  type VNode,
} from 'vue'

export interface Scope extends EffectScope {
  parent?: Scope
}

export interface Instance extends ComponentInternalInstance {
  scope: Scope
  suspense: SuspenseBoundary | null
  asyncDep: Promise<unknown> | null
  asyncResolved: boolean
  suspenseId?: number
  /** `useId`'s prefix, and then its counts. */
  ids?: unknown[]
  provides: App['_context']['provides']
}

/** The compiler gives `<script setup>` a `__name`, and in development every file a `__file`. */
export function componentName(component: object): string | undefined {
  const { displayName, name, __name, __file } = component as Record<string, string | undefined>
  return displayName || name || __name || /([^/\\]+)\.vue$/.exec(__file ?? '')?.[1]
}

/** A key by which Vue asks whether an object is a ref or a proxy. `__v_skip` is the mark of `markRaw`. */
export function isVueFlag(key: string | symbol): boolean {
  return typeof key === 'string' && key.startsWith('__v_') && key !== '__v_skip'
}

export function isComponentOrVNode(value: unknown): boolean {
  const candidate = value as { $?: object; __v_isVNode?: boolean } | undefined
  const instance = (candidate?.$ ?? candidate) as Partial<ComponentInternalInstance> | undefined
  return !!(instance?.vnode || instance?.appContext || candidate?.__v_isVNode)
}

export function appMountedOn(element: Element): App | undefined {
  return (element as { __vue_app__?: App }).__vue_app__
}

interface NuxtHooks {
  hook(name: 'vue:error', listener: (error: unknown, at: ComponentPublicInstance | null, info: string) => void): unknown
  hookOnce(name: 'app:suspense:resolve', listener: () => void): unknown
}

/** What `useNuxtApp()` would give, if Nuxt has made this app. */
export function nuxtOf(app: App | null): { isHydrating?: boolean; hooks: NuxtHooks } | undefined {
  return (app as { $nuxt?: ReturnType<typeof nuxtOf> } | null)?.$nuxt
}

/** What `KeepAlive`'s `include` goes by. An async component has no name until it has loaded. */
export function cachingName(component: Component): string | undefined {
  const { name, __name } = (isAsyncWrapper(component) ? (component.__asyncResolved ?? {}) : component) as {
    name?: string
    __name?: string
  }
  return name || __name
}

/** What `defineAsyncComponent` returns. Vue gives such a component special treatment for refs, caching and hydration. */
export interface AsyncWrapper {
  setup(): (() => VNode | undefined) | Promise<() => VNode | undefined>
  __asyncLoader(): Promise<unknown>
  __asyncHydrate(element: Element, instance: ComponentInternalInstance, hydrate: () => void): void
  __asyncResolved?: Component
}

export function isAsyncWrapper(component: object): component is AsyncWrapper {
  return '__asyncLoader' in component
}

export function startAsyncLoader(wrapper: AsyncWrapper): Promise<unknown> {
  return wrapper.__asyncLoader()
}

/** A class component keeps its options in a field. */
export function optionsOf(component: Component): Record<string, unknown> {
  return (component as { __vccOpts?: Record<string, unknown> }).__vccOpts ?? (component as Record<string, unknown>)
}

/** An error hook is given a component's proxy, or a Vapor component's instance itself. */
export function internalInstance(given: ComponentPublicInstance | null | undefined): ComponentInternalInstance | null {
  return given?.$ ?? (given as unknown as ComponentInternalInstance | undefined) ?? null
}

export function isUnderSuspense(instance: ComponentInternalInstance | null | undefined): boolean {
  return !!(instance as Instance | null | undefined)?.suspense
}

export function isKeepAlive(instance: ComponentInternalInstance | null): instance is ComponentInternalInstance {
  return !!instance && '__isKeepAlive' in instance.type
}

/** Whether it has been unmounted, hidden by `KeepAlive`, or is about to give way to a `Suspense`'s next content. */
export function isOffScreen(instance: ComponentInternalInstance | null): boolean {
  if (!instance) return false
  const { scope, suspense, parent } = instance as Instance
  // `isDeactivated` changes only after the flush, and a hidden page may render, and fail, before that.
  const cached = isKeepAlive(parent) && (parent.subTree as (VNode & { ssContent?: VNode }) | undefined)
  const isHidden = cached && (cached.ssContent ?? cached).component !== instance && !isLoadingSlot(instance)
  const next = suspense?.activeBranch?.component === instance && !suspense.isInFallback && suspense.pendingBranch
  return !scope.active || isHidden || (!!next && next.component !== instance) || isOffScreen(parent)
}

/** Unlike `isUnmounted`, it is true from the moment that its unmounting begins. */
export function isRemoved(instance: ComponentInternalInstance): boolean {
  return !(instance as Instance).scope.active
}

/** Whether the field has a `v-model`, which sets its text with no input. */
export function hasModel(field: Element): boolean {
  return Object.getOwnPropertySymbols(field).some(({ description }) => description === '_assign')
}

function isLoadingSlot(instance: ComponentInternalInstance): boolean {
  const { suspense } = instance as Instance
  return !!suspense?.isInFallback && suspense.activeBranch?.component === instance
}

/**
 * Whether the root of this tree is a `Suspense`'s new content that waits, outside the document, for the old to finish
 * an `out-in` transition. Whatever replaced it now would be put there too.
 */
export function awaitsTransition(vnode: VNode): boolean {
  return suspensesAtRoot(vnode).some((it) => firstNode(it.activeBranch)?.parentNode === it.hiddenContainer)
}

/** The same, for a component inside the `Suspense`. */
export function isHeldBySuspense(instance: ComponentInternalInstance): boolean {
  return !!(instance as Instance).suspense?.hiddenContainer?.contains(firstNode(instance.subTree) ?? null)
}

/** Whether it is a `Suspense`'s next content, and what that shows now is only a comment. */
export function followsBlank(instance: ComponentInternalInstance): boolean {
  const { suspense } = instance as Instance
  return (
    suspense?.pendingBranch?.type === instance.type &&
    !suspense.isInFallback &&
    firstNode(suspense.activeBranch)?.nodeType === 8
  )
}

function suspensesAtRoot(vnode: VNode | null | undefined): SuspenseBoundary[] {
  if (vnode?.suspense) return [vnode.suspense, ...suspensesAtRoot(vnode.suspense.activeBranch)]
  if (vnode?.type === Fragment) return (vnode.children as VNode[]).flatMap(suspensesAtRoot)
  return vnode?.component ? suspensesAtRoot(vnode.component.subTree) : []
}

export function firstNode(vnode: VNode | null | undefined): Node | undefined {
  const inner = vnode?.component?.subTree ?? vnode?.suspense?.activeBranch
  return inner ? firstNode(inner) : (vnode?.el as Node | undefined)
}

/** The ids of the scoped styles that Vue would give this component's root. */
export function inheritedScopeIds({ vnode, parent }: ComponentInternalInstance): string[] {
  const isParentsRoot = parent?.subTree === vnode
  return [...(vnode.scopeId ? [vnode.scopeId] : []), ...(isParentsRoot ? inheritedScopeIds(parent) : [])]
}

/** An error that `createError` has made, or that Nuxt has wrapped to show it. h3 2 knows its own by their name. */
export function isNuxtError(
  error: unknown,
): error is Error & { statusCode?: number; fatal?: boolean; unhandled?: boolean } {
  if (!(error instanceof Error)) return false
  const isOfH3 = '__h3_error__' in error.constructor || (error.name === 'HTTPError' && 'unhandled' in error)
  return isOfH3 || '__nuxt_error' in error
}

export function lastNode(vnode: VNode | null | undefined): ChildNode | undefined {
  const inner = vnode?.component?.subTree ?? vnode?.suspense?.activeBranch
  return inner
    ? lastNode(inner)
    : (((vnode as { anchor?: ChildNode } | undefined)?.anchor ?? vnode?.el) as ChildNode | undefined)
}

/** The component whose render is running. An error hook is not told which functional component has failed. */
export function renderingInstance(): ComponentInternalInstance | null {
  return (h('i') as VNode & { ctx: ComponentInternalInstance | null }).ctx
}

const statefulComponentFlag = 4

/** A component of the virtual DOM that has an instance, unlike a function, a `Teleport` or a `Suspense`. */
export function isStatefulComponent({ shapeFlag, type }: VNode): boolean {
  return !!(shapeFlag & statefulComponentFlag) && !('__vapor' in (type as object))
}

/** The context for a tree of its own, which can inject all that this component's children can. */
export function contextBelow(instance: ComponentInternalInstance): App['_context'] {
  return Object.assign(Object.create(instance.appContext), { provides: (instance as Instance).provides })
}

/** The ref that `<RouterView>` puts on its page, by which the router knows the page's instance. */
export function routersRef({ ref }: VNode): { value: unknown } | undefined {
  return (ref as { r?: { value: unknown } } | null)?.r
}

/** A vnode's marks: that `KeepAlive` is to cache it, and that it comes from the cache. */
export const [keptAliveFlag, fromCacheFlag] = [256, 512]

/** The `activated` hooks of a component that `KeepAlive` caches, and of all inside it. */
export function activatedHooks(instance: ComponentInternalInstance): (() => void)[] {
  const isCached = instance.vnode.shapeFlag & keptAliveFlag
  return isCached ? [...((instance as { a?: (() => void)[] }).a ?? [])] : []
}

/** A component and all above it. */
export function ancestry(instance: ComponentInternalInstance | null | undefined): ComponentInternalInstance[] {
  const all = []
  for (let at = instance; at; at = at.parent) all.push(at)
  return all
}

/** Whether it is a route's own component. */
export function isNuxtPage(instance: ComponentInternalInstance | null | undefined): boolean {
  const { $router } = (instance?.appContext.config.globalProperties ?? {}) as {
    $router?: { getRoutes(): { components?: object | null }[] }
  }
  return !!$router?.getRoutes().some(({ components }) => Object.values(components ?? {}).includes(instance!.type))
}

/** On a server, whether a router's view is in this tree. A compiled template leaves no tree to look in. */
export function holdsRouterView(vnode: VNode | null | undefined): boolean {
  if (!vnode?.type) return false
  if (vnode.component && /^(NuxtPage|RouterView)$/.test(`${componentName(vnode.component.type)}`)) return true
  const inside = Array.isArray(vnode.children) ? (vnode.children as VNode[]) : []
  return [vnode.component?.subTree, (vnode as { ssContent?: VNode }).ssContent, ...inside].some(holdsRouterView)
}

/** The keys of the `useFetch` calls that have failed: those that a component in the page has taken over, or the rest. */
export function failedNuxtKeys(nuxtApp: object, areClaimed: boolean): string[] {
  const { payload, _asyncData } = nuxtApp as { payload: { _errors?: object }; _asyncData?: Record<string, unknown> }
  return Object.entries(payload._errors ?? {}).flatMap(([key, error]) =>
    error && !!_asyncData?.[key] === areClaimed ? key : [],
  )
}

/** How many ids `useId` has made around this component, and how many runs of them async components have begun. */
export function idCounts(instance: ComponentInternalInstance): unknown[] {
  const { ids } = instance as Instance
  return Array.isArray(ids) ? ids.slice(1) : []
}
