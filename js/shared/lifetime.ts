import { onScopeDispose } from 'vue'
import { onServerRenderEnd } from './vue-writes.js'

/** When the current component or effect scope ends, if there is one. On a server, that is when the render does. */
export function onOwnerEnd(callback: () => void): void {
  onScopeDispose(callback, true)
  onServerRenderEnd(callback)
}
