import type { App, ComponentPublicInstance } from 'vue'
import { attempt, literal, logError } from '../shared/safely.js'
import { handOver } from '../shared/vue-errors.js'
import { isNuxtStartupHandler } from '../shared/vue-reads.js'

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
  void Promise.resolve().then(() => {
    const handler = app.config.errorHandler
    handOver.isActive = true
    try {
      if (!isNuxtStartupHandler(handler)) handler?.(error, instance, info)
    } catch (thrown) {
      if (thrown !== error) logError(thrown)
    }
    handOver.isActive = false
  })
}
