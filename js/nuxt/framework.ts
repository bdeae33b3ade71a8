// What boundaries must do differently in Nuxt, so that its statuses, its error page and its caches stay right.
import { getCurrentInstance, type ComponentInternalInstance } from 'vue'
import type { Framework } from '../shared/link.js'
import { ignore } from '../shared/safely.js'
import { ancestry, isNuxtError, isNuxtPage, unclaimedNuxtErrors } from '../shared/vue-reads.js'
import type { NuxtApp, NuxtTools } from './nuxt-app.js'

/** A CDN goes by these, where a route has them, ahead of `Cache-Control`. */
const cdnHeaders = ['CDN-Cache-Control', 'Netlify-CDN-Cache-Control', 'Vercel-CDN-Cache-Control', 'Surrogate-Control']

/** Gives a function that takes back what the components inside a boundary have put in the head. */
function followHead(head: NonNullable<NuxtApp['ssrContext']>['head']): (boundary: ComponentInternalInstance) => void {
  const entries: [{ dispose(): void }, ComponentInternalInstance | null][] = []
  const { push } = head
  head.push = (...given) => {
    const entry = push.apply(head, given)
    entries.push([entry, getCurrentInstance()])
    return entry
  }
  return (boundary) => {
    for (const [entry, owner] of entries) if (ancestry(owner).includes(boundary)) entry.dispose()
  }
}

export function createFramework(nuxtApp: NuxtApp, { showError, clearNuxtData, isPrerendering }: NuxtTools): Framework {
  const { ssrContext } = nuxtApp
  const takeBackHead = ssrContext ? followHead(ssrContext.head) : ignore
  const hydration = new Promise<unknown>((resolve) => nuxtApp.hook('app:suspense:resolve', resolve))

  return {
    when(error, source) {
      if (!isNuxtError(error) || !(error.fatal || isNuxtPage(source))) return true
      // In the browser, Nuxt's root shows only a fatal one, and would leave this page blank.
      if (!ssrContext && !error.fatal) nuxtApp.runWithContext(() => showError(error))
      return false
    },

    // While Nuxt hydrates, `useFetch` gives what the server got, and does not fetch.
    async hydrated() {
      if (nuxtApp.isHydrating) await hydration
      nuxtApp.runWithContext(() => clearNuxtData(unclaimedNuxtErrors(nuxtApp)))
    },

    onServerFallback(boundary, error) {
      takeBackHead(boundary)
      const { res } = ssrContext!.event.node
      const headers = ['Cache-Control', ...cdnHeaders.filter((name) => res.hasHeader(name))]
      if (!res.headersSent) for (const name of headers) res.setHeader(name, 'no-store')
      // The file would be served until the next build.
      if (isPrerendering) nuxtApp.runWithContext(() => showError(error instanceof Error ? error : String(error)))
    },
  }
}
