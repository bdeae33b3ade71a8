import type { App, ComponentPublicInstance } from 'vue'
import type { Stage } from './host.js'
import type { ModuleOptions } from './options.js'
import type { RequestEvent } from './h3.js'

interface Route {
  fullPath: string
  matched: { path: string }[]
}

interface Router {
  resolve(url: string): Route
  onError(listener: (error: unknown, to?: Route, from?: Route) => void): unknown
  beforeEach(guard: () => void): unknown
  afterEach(listener: () => void): unknown
}

/** The parts of the Nuxt app that are used here. */
export interface NuxtApp {
  vueApp: App
  isHydrating?: boolean
  payload: { error?: unknown }
  $config: { public: { ballast: ModuleOptions } }
  $router?: Router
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
  refreshNuxtData(keys: string[]): Promise<void>
  /** In place of an `environment` that is not set. */
  stage?: Stage
}
