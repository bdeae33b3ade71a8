import type { Component } from 'vue'
import { hasPage } from '../shared/environment.js'
import { retryableImport } from '../shared/retryable-import.js'
import { refuse } from '../shared/validate.js'
import type { LazyComponentOptions } from './types.js'

function componentIn(loaded: unknown): Component {
  const module = loaded as { default?: unknown; __esModule?: boolean; [Symbol.toStringTag]?: string } | undefined
  const isModule = module?.default !== undefined || module?.__esModule || module?.[Symbol.toStringTag] === 'Module'
  const component = isModule ? module?.default : loaded
  if (Object(component) !== component) refuse("A lazy loader's result", 'a component', component)
  return component as Component
}

/** Vite tries each stylesheet once. Left to it, a retry would show the component unstyled. */
function loadStylesheetAgain(error: Error, url: string): Promise<unknown> | undefined {
  const failed = [...document.querySelectorAll('link')].find((link) => link.getAttribute('href') === url)
  if (!failed) return undefined
  return new Promise((onload, reject) => {
    failed.replaceWith(Object.assign(failed.cloneNode(), { onload, onerror: () => reject(error) }))
  })
}

/** A function that fetches the component, and that really fetches again after a failure. */
export function createFetcher({ loader, onError }: LazyComponentOptions<Component>): () => Promise<Component> {
  const importModule = retryableImport(loader)
  let mendStylesheet: (() => unknown) | undefined
  let attempts = 1

  async function fetchModule(): Promise<unknown> {
    try {
      if (mendStylesheet) await mendStylesheet()
      mendStylesheet = undefined
      return await importModule()
    } catch (error) {
      const url = error instanceof Error && /^Unable to preload CSS for (.+)/.exec(error.message)?.[1]
      if (url && hasPage()) mendStylesheet = () => loadStylesheetAgain(error, url)
      if (!onError) throw error
      return new Promise((resolve, reject) => {
        const retry = (): void => (attempts++, resolve(fetchModule()))
        onError(error instanceof Error ? error : new Error(String(error)), retry, () => reject(error), attempts)
      })
    }
  }
  return () => fetchModule().then(componentIn)
}
