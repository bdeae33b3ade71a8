// What boundaries must do differently in Nuxt, so that its statuses, its error page and its caches stay right.
import { getCurrentInstance, type ComponentInternalInstance } from 'vue'
import type { Framework } from '../shared/link.js'
import { ignore } from '../shared/safely.js'
import { ancestry, failedNuxtKeys, holdsRouterView, isNuxtError, isNuxtPage } from '../shared/vue-reads.js'
import { isDeliberate } from './errors.js'
import { answerUncached, rulesOf } from './h3.js'
import type { NuxtApp, NuxtTools } from './nuxt-app.js'
import { workOf } from './work.js'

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

function isAroundPage(boundary: ComponentInternalInstance, source?: ComponentInternalInstance | null): boolean {
  const above = ancestry(source)
  return above.slice(0, above.indexOf(boundary)).some(isNuxtPage) || holdsRouterView(boundary.subTree)
}

export function frameworkInPage(nuxtApp: NuxtApp, { showError, clearNuxtData, refreshNuxtData }: NuxtTools): Framework {
  const hydration = new Promise<unknown>((resolve) => nuxtApp.hook('app:suspense:resolve', resolve))
  return {
    when(error, source) {
      if (!isNuxtError(error) || !(error.fatal || (isDeliberate(error) && isNuxtPage(source)))) return true
      // In the browser, Nuxt's root shows only a fatal one, and would leave this page blank.
      if (!error.fatal) nuxtApp.runWithContext(() => showError(error))
      return false
    },
    // While Nuxt hydrates, `useFetch` gives what the server got, and does not fetch.
    async hydrated() {
      if (nuxtApp.isHydrating) await hydration
      nuxtApp.runWithContext(() => clearNuxtData(failedNuxtKeys(nuxtApp, false)))
    },
    // Drawing again is no use to a page whose data has failed to come.
    onRetry() {
      const keys = failedNuxtKeys(nuxtApp, true)
      if (keys.length > 0) nuxtApp.runWithContext(() => refreshNuxtData(keys).catch(ignore))
    },
    onServerFallback: ignore,
  }
}

export function frameworkOnServer(nuxtApp: NuxtApp, tools: NuxtTools, isRedirected: () => boolean): Framework {
  const { event, head, error: isErrorPage } = nuxtApp.ssrContext!
  const { host } = workOf(event)!
  const takeBackHead = followHead(head)

  /** These caches would give up their good copy for a fallback, so the render fails as it would without us. */
  function mustFail(): boolean {
    const { cache, isr } = rulesOf(event)
    return !!((cache && !host.passCacheBy) || (isr && !host.isLongLived))
  }

  return {
    when(error, source) {
      // Once Nuxt has an error, the rest of this render is thrown away.
      const isLost = nuxtApp.payload.error && !isErrorPage
      return !(isLost || mustFail() || isNuxtPage(source) || (isNuxtError(error) && error.fatal))
    },
    hydrated: () => Promise.resolve(),
    onServerFallback(boundary, error, source) {
      takeBackHead(boundary)
      if (isRedirected()) return
      if (mustFail()) throw error
      const status = isAroundPage(boundary, source) ? 500 : undefined
      // The file would be served until the next build.
      if (tools.stage === 'prerender')
        nuxtApp.runWithContext(() => tools.showError(error instanceof Error ? error : String(error)))
      else if (event.context.cache && host.passCacheBy) host.passCacheBy(event, status)
      else answerUncached(event, status)
    },
  }
}
