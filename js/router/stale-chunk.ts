import type { RouteLocationNormalized, Router } from 'vue-router'
import { hasPage } from '../shared/environment.js'
import { asOwnRequest } from '../shared/own-requests.js'
import { attempt } from '../shared/safely.js'

/** In `history.state`, which outlasts a reload and works where storage is blocked. */
const mark = 'ballastReloadedFor'
const probeTimeout = 5000
/** A page that is still here so long after its "Leave this page?" is taken to be staying. */
const timeToLeave = 1000

async function isServed(url: string): Promise<boolean> {
  try {
    const signal = AbortSignal.timeout(probeTimeout)
    const probe = { method: 'HEAD', cache: 'no-store', redirect: 'manual', signal } as const
    return (await asOwnRequest(probe, () => fetch(url, probe))).status < 500
  } catch {
    return false
  }
}

/** Reloads the page for a chunk that a deploy has removed, and never twice in vain. */
export class StaleChunkReloader {
  readonly #router: Router
  /** The destination of a reload that has yet to be reached. */
  #unreached: unknown = hasPage() ? history.state?.[mark] : undefined

  constructor(router: Router) {
    this.#router = router
  }

  arrivedAt({ fullPath }: RouteLocationNormalized): void {
    if (fullPath !== this.#unreached) return
    this.#unreached = undefined
    this.#router.options.history.replace(fullPath, { [mark]: undefined })
  }

  /** False when the network or the server is down: a reload would swap the app for the browser's error page. */
  async wouldHelp(error: unknown, to: RouteLocationNormalized): Promise<boolean> {
    const usesAddressBar = hasPage() && history.state?.current === this.#router.options.history.location
    if (this.#unreached || !usesAddressBar) return false
    const chunk = attempt(() => /https?:\S+/.exec((error as Error).message)?.[0])
    const urls = [this.#router.resolve(to.fullPath).href]
    if (chunk?.startsWith(`${location.origin}/`)) urls.push(chunk)
    return (await Promise.all(urls.map(isServed))).every(Boolean)
  }

  /** False if it cannot be done safely. */
  reloadAt({ fullPath }: RouteLocationNormalized, isFirstNavigation: boolean): boolean {
    if (this.#unreached) return true
    this.#router.options.history[isFirstNavigation ? 'replace' : 'push'](fullPath, { [mark]: fullPath })
    if (history.state?.[mark] !== fullPath) return false
    this.#unreached = fullPath
    if (!isFirstNavigation)
      window.addEventListener('beforeunload', (event) => this.#undoIfRefused(event), { once: true })
    location.reload()
    return true
  }

  /** The app may ask the person, who may say no. The address must then be this page's again, and the link work. */
  #undoIfRefused({ defaultPrevented, returnValue }: BeforeUnloadEvent): void {
    if (!defaultPrevented && !returnValue) return
    const undo = (): void => {
      this.#unreached = undefined
      this.#router.options.history.replace(this.#router.currentRoute.value.fullPath, { [mark]: undefined })
    }
    // The first timer waits out the question.
    setTimeout(() => setTimeout(undo, timeToLeave))
  }
}
