// WebKit keeps a failed `<link rel="modulepreload">` in its cache, through retries and reloads, until the file is
// asked for in another way. Its error names no file, and the link's own `error` event may come much later.
import { hasPage } from './environment.js'
import { ignore } from './safely.js'

/** The links that need no second look. */
let sound: WeakSet<EventTarget> | undefined

const preloads = (): HTMLLinkElement[] => [...document.querySelectorAll<HTMLLinkElement>('link[rel=modulepreload]')]

/** For the life of the page: one loader's failed file may be another's too. */
export function watchPreloads(): void {
  if (sound || !hasPage()) return
  sound = new WeakSet(preloads())
  document.head?.addEventListener('load', ({ target }) => sound!.add(target!), true)
}

/** Call it when an import has failed, and before the next. Never rejects. */
export async function forgetFailedPreloads(error: unknown): Promise<void> {
  if (!sound || !(error instanceof TypeError && /^Importing a module|valid JavaScript MIME/.test(error.message))) return
  const suspects = preloads().filter((link) => !sound!.has(link))
  await Promise.all(suspects.map((link) => fetch(link.href).then(() => sound!.add(link), ignore)))
}
