import type { Component } from 'vue'
import { hasPage } from '../shared/environment.js'
import { retryableImport } from '../shared/retryable-import.js'
import { refuse } from '../shared/validate.js'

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
export function createFetcher(loader: () => unknown): () => Promise<Component> {
  const importModule = retryableImport(loader)
  let mendStylesheet: (() => unknown) | undefined

  return async () => {
    if (mendStylesheet) await mendStylesheet()
    mendStylesheet = undefined
    try {
      return componentIn(await importModule())
    } catch (error) {
      const url = error instanceof Error && /^Unable to preload CSS for (.+)/.exec(error.message)?.[1]
      if (url && hasPage()) mendStylesheet = () => loadStylesheetAgain(error, url)
      throw error
    }
  }
}
