import { forgetFailedPreloads, watchPreloads } from './failed-preloads.js'

/** A loader's last `import()`, and what it picks from the module, when nothing else follows. */
const plainImport =
  /import\(\s*["'`][^"'`]*?([^"'`/]+)["'`]\s*\)(?:\.then\(\(?(\w+)\)? ?=> ?\2\.([\w$]+)\))?(?:[\s()[\]},;\d]|__vite__mapDeps|import\.meta\.url|void)*$/

/**
 * Makes a loader fetch again after a failure.
 *
 * Firefox remembers a failed import for the life of the page, and only another URL gets round it.
 * That bypasses the loader, so it is done only when the loader has failed again, and its source shows
 * that it imports the very file that failed and does nothing more with it.
 */
export function retryableImport<T>(loader: () => T | PromiseLike<T>): () => Promise<T> {
  let failures = 0
  /** Kept, since a second copy of the module would have state of its own. */
  let recovered: T | undefined

  return async () => {
    try {
      watchPreloads()
      return recovered ?? (await loader())
    } catch (error) {
      await forgetFailedPreloads(error)
      const url = error instanceof TypeError && /imported module: (https?:\S+)/.exec(error.message)?.[1]
      const source = String(loader)
      const [, file, , picked] = plainImport.exec(source) ?? []
      if (!failures++ || !url || !url.endsWith(`/${file}`) || /\(\s*await/.test(source)) throw error
      const fresh = `${url}${url.includes('?') ? '&' : '?'}retry=${failures}`
      const module = await import(/* @vite-ignore */ /* webpackIgnore: true */ fresh)
      return (recovered = picked ? module[picked] : module)
    }
  }
}
