import { ErrorCodes, getCurrentInstance, handleError, hasInjectionContext, inject, type VNode } from 'vue'
import { boundaryKey } from './Boundary.js'

/** What `useErrorBoundary` returns. */
export interface ErrorBoundaryControls {
  /** Sends the boundary an error that Vue cannot see, such as one from a timer or a socket. */
  showError: (error: unknown) => void
  /** Resets the boundary. */
  reset: () => void
}

/** The nearest boundary above the current component. Throws if there is none. */
export function useErrorBoundary(): ErrorBoundaryControls {
  const boundary = hasInjectionContext() && inject(boundaryKey, null)
  if (!boundary)
    throw new Error('[vue-ballast] useErrorBoundary() must be called in setup(), inside an <ErrorBoundary>')
  // A Vapor component is not given its instance, so the boundary's child stands for it.
  const { subTree } = boundary.self
  const instance = getCurrentInstance() ?? subTree.component ?? (subTree.children as VNode[])[0]!.component
  return {
    // By Vue's own path, so that `when`, `preserve` and the off-screen rule all apply.
    showError: (error) => handleError(error, instance, ErrorCodes.COMPONENT_EVENT_HANDLER, false),
    reset: () => boundary.reset(),
  }
}
