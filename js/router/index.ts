export { guardRouter, type GuardRouterOptions, type NavigationError } from './guardRouter.js'
export { RouteErrorBoundary } from './RouteErrorBoundary.js'
export { SafeRouterView, type SafeRouterViewProps } from './SafeRouterView.js'
