import type { CaptureLink } from '../shared/link.js'
import type { NuxtApp } from './nuxt-app.js'

/**
 * A page that calls `navigateTo()` in `setup()` is still rendered, without what it has left to get. The router tells of
 * that navigation only a moment later, so a loading page's render error waits a moment to see.
 */
export function skipRendersOfLeftPages(nuxtApp: NuxtApp, link: CaptureLink): void {
  let navigations = 0
  /** The number of the navigation whose page is loading. */
  let loading: number | undefined
  nuxtApp.hook('app:created', () => {
    nuxtApp.$router?.beforeEach(() => void navigations++)
    nuxtApp.$router?.afterEach(() => void (loading = navigations))
  })
  nuxtApp.hook('page:loading:end', () => void (loading = undefined))

  const { report } = link
  link.report = (error, source, circumstances) => {
    const page = loading
    if (page === undefined || nuxtApp.isHydrating || circumstances?.phase !== 'render function')
      return report(error, source, circumstances)
    return new Promise((resolve) =>
      setTimeout(() => resolve(navigations === page ? report(error, source, circumstances) : undefined)),
    )
  }
}
