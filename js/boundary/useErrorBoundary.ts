import { ErrorCodes, getCurrentInstance, handleError, hasInjectionContext, inject } from 'vue'
import { boundaryKey, partKey } from './types.js'

/** What `useErrorBoundary` returns. */
export interface ErrorBoundaryControls {
  /** Sends the boundary an error that Vue cannot see, such as one from a timer or a socket. */
  showError: (error: unknown) => void
  /** Resets the boundary. */
  reset: () => void
}

/** The nearest boundary above the current component. Throws if there is none. */
export function useErrorBoundary(): ErrorBoundaryControls {
  const reset = hasInjectionContext() && inject(boundaryKey, null)
  if (!reset) throw new Error('[vue-ballast] useErrorBoundary() must be called in setup(), inside an <ErrorBoundary>')
  // A Vapor component is not given its instance.
  const instance = getCurrentInstance() ?? inject(partKey, null)
  // By Vue's own path, so that `when`, `preserve` and the off-screen rule all apply.
  return { showError: (error) => handleError(error, instance, ErrorCodes.COMPONENT_EVENT_HANDLER, false), reset }
}
