/** A loader's last `import()`, and what it picks from the module, when nothing else follows. */
const plainImport =
  /import\(\s*["'`][^"'`]*?([^"'`/]+)["'`]\s*\)(?:\.then\(\(?(\w+)\)? ?=> ?\2\.([\w$]+)\))?(?:[\s()[\]},;\d]|__vite__mapDeps|import\.meta\.url|void)*$/

/**
 * Makes a loader fetch again after a failure.
 *
 * Firefox remembers a failed import for the life of the page, and only another URL gets round it.
 * That bypasses the loader, so it is done only when the loader's source shows that it imports the
 * very file that failed and does nothing more with it.
 */
export function retryableImport<T>(loader: () => T | PromiseLike<T>): () => Promise<T> {
  let importAnew: (() => Promise<T>) | undefined
  let calls = 0

  function learnFrom(error: unknown): void {
    const url = error instanceof TypeError && /imported module: (https?:\S+)/.exec(error.message)?.[1]
    const source = String(loader)
    const [, file, , picked] = plainImport.exec(source) ?? []
    if (!url || !url.endsWith(`/${file}`) || /\(\s*await/.test(source)) return
    importAnew = async () => {
      const fresh = `${url}${url.includes('?') ? '&' : '?'}retry=${calls}`
      const module = await import(/* @vite-ignore */ /* webpackIgnore: true */ fresh)
      return picked ? module[picked] : module
    }
  }

  return async () => {
    const isRetry = calls++ > 0
    if (!importAnew) {
      try {
        const loaded = await loader()
        calls = 0
        return loaded
      } catch (error) {
        learnFrom(error)
        // On a retry, this may be a remembered failure that an earlier one of another kind hid.
        if (!isRetry || !importAnew) throw error
      }
    }
    const loaded = await importAnew()
    // A second copy of the module would have state of its own.
    importAnew = async () => loaded
    return loaded
  }
}
