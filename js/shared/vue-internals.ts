// Every use of a private part of Vue or Nuxt. Checked on Vue 3.5.13 and 3.5.48, and Nuxt 4.4.
import {
  getCurrentInstance,
  getCurrentScope,
  inject,
  ssrContextKey,
  type App,
  type Component,
  type ComponentInternalInstance,
  type EffectScope,
} from 'vue'
import { ignore } from './safely.js'

interface Scope extends EffectScope {
  parent?: Scope
}

interface Instance extends ComponentInternalInstance {
  scope: Scope
}

interface ServerContext {
  /** Called when the render ends. */
  __watcherHandles?: (() => void)[]
  __teleportBuffers?: Record<string, unknown>
}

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
  if (scope) (context.__watcherHandles ??= []).push(callback)
}

/** The compiler gives `<script setup>` a `__name`, and in development every file a `__file`. */
export function componentName(component: Component): string | undefined {
  const { name, __name, __file } = component as { name?: string; __name?: string; __file?: string }
  return name || __name || /([^/\\]+)\.vue$/.exec(__file ?? '')?.[1]
}

export function isComponentOrVNode(value: unknown): boolean {
  const candidate = value as { $?: object; __v_isVNode?: boolean } | undefined
  const instance = (candidate?.$ ?? candidate) as Partial<ComponentInternalInstance> | undefined
  return !!(instance?.vnode || instance?.appContext || candidate?.__v_isVNode)
}

export function appMountedOn(element: Element): App | undefined {
  return (element as { __vue_app__?: App }).__vue_app__
}

export function isNuxtHydrating(app: App): boolean {
  return !!(app as { $nuxt?: { isHydrating?: boolean } }).$nuxt?.isHydrating
}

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
  const context = app._context.provides[ssrContextKey] as ServerContext | undefined
  if (context) {
    const failure = Promise.reject(error)
    failure.catch(ignore)
    // Some versions of Vue await the buffer itself, and others what is in it.
    const buffer = Object.assign([failure], { hasAsync: true, then: failure.then.bind(failure) })
    ;(context.__teleportBuffers ??= {})['vue-ballast'] ??= buffer
  }
  return !!context
}
