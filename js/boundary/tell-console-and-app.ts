import type { App, ComponentPublicInstance } from 'vue'
import { attempt, literal, logError } from '../shared/safely.js'
import { handOver } from '../shared/vue-errors.js'
import { nuxtOf } from '../shared/vue-reads.js'

export function messageOf(error: unknown): string {
  const thrown = error as Partial<Error & Response> | undefined
  return attempt(() => String(thrown?.message ?? (thrown?.status ? `HTTP ${thrown.status}` : error))) ?? ''
}

export function logCaught(error: unknown, component: string | undefined, phase: string): void {
  logError(literal(`Error caught by ErrorBoundary: ${messageOf(error)}`), error, component, phase)
}

/**
 * Stopping an error also keeps it from `app.config.errorHandler`, where a tracker listens. It is told
 * once Vue has finished: some handlers rethrow, and Vue Test Utils' would fail `mount()`.
 */
export function tellAppHandler(app: App, error: unknown, instance: ComponentPublicInstance | null, info: string): void {
  function tell(): void {
    const handler = app.config.errorHandler
    handOver.isActive = true
    try {
      handler?.(error, instance, info)
    } catch (thrown) {
      if (thrown !== error) logError(thrown)
    }
    handOver.isActive = false
  }
  // Until Nuxt has started, the handler may be its own, which would bring up its error page.
  const nuxt = nuxtOf(app)
  if (nuxt?.isHydrating) nuxt.hooks.hookOnce('app:suspense:resolve', tell)
  else void Promise.resolve().then(tell)
}
