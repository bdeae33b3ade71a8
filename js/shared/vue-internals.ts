// Every use of a private part of Vue or Nuxt. Checked on Vue 3.5.13 and 3.5.48, and Nuxt 4.4.
import {
  getCurrentInstance,
  getCurrentScope,
  inject,
  ssrContextKey,
  type ComponentInternalInstance,
  type EffectScope,
} from 'vue'

interface Scope extends EffectScope {
  parent?: Scope
}

interface Instance extends ComponentInternalInstance {
  scope: Scope
}

interface ServerContext {
  /** Called when the render ends. */
  __watcherHandles?: (() => void)[]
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
