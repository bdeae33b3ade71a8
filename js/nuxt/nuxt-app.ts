import type { App, ComponentPublicInstance } from 'vue'
import type { ModuleOptions } from './options.js'
import type { RequestEvent } from './request.js'

interface Route {
  fullPath: string
}

/** The parts of the Nuxt app that are used here. */
export interface NuxtApp {
  vueApp: App
  isHydrating?: boolean
  payload: { error?: unknown }
  $config: { public: { ballast: ModuleOptions } }
  $router?: { onError(listener: (error: unknown, to?: Route, from?: Route) => void): unknown }
  ssrContext?: {
    url: string
    error?: boolean
    event: RequestEvent
    head: { push(...given: unknown[]): { dispose(): void } }
  }
  runWithContext(work: () => unknown): unknown
  hook(
    name: string,
    listener: (error: unknown, instance: ComponentPublicInstance | null, info: string) => void,
  ): unknown
}

/** What only the app's own build can import. */
export interface NuxtTools {
  showError(error: unknown): unknown
  clearNuxtData(keys: string[]): void
  isPrerendering?: boolean
}
