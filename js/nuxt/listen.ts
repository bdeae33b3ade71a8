// Hears of errors by Nuxt's hooks. `app.config.errorHandler` is left to Nuxt and the app.
import type { ErrorSource } from '../core/generated/capture.js'
import { markAsHandled } from '../router/handled-errors.js'
import type { CaptureLink, Circumstances } from '../shared/link.js'
import { logError } from '../shared/safely.js'
import { componentTrail, isEchoOfSetup, readablePhase } from '../shared/vue-errors.js'
import { ancestry, componentName, internalInstance } from '../shared/vue-reads.js'
import { isDeliberate, isTold, saysNotFound, unwrap } from './errors.js'
import type { NuxtApp } from './nuxt-app.js'

export function listenToNuxt(nuxtApp: NuxtApp, link: CaptureLink, told: () => WeakSet<object>): void {
  const { ssrContext } = nuxtApp

  function report(given: unknown, source: ErrorSource, circumstances?: Circumstances): void {
    const error = unwrap(given)
    // Only Nitro knows whether that is what the visitor will get, and it hears of the error next.
    if (ssrContext && saysNotFound(given)) return
    // Nuxt's error page follows each of these.
    const isShownAs404 = saysNotFound(given) && (source === 'manual' || source === 'router' || nuxtApp.isHydrating)
    // To draw its error page, and again to hydrate that, Nuxt navigates in a new app, where the same fails again.
    const isRerun = (ssrContext?.error || (nuxtApp.isHydrating && !!nuxtApp.payload.error)) && source !== 'vue'
    if (!isRerun && !isShownAs404 && !isDeliberate(given) && !isTold(told(), error))
      void link.report(error, source, circumstances)
    told().add(Object(error))
  }

  nuxtApp.hook('vue:error', (error, instance, info) => {
    const phase = readablePhase(info)
    if (isEchoOfSetup(instance, phase)) return void told().add(Object(error))
    // In the page, a handler may throw one object at each click.
    if (!ssrContext) told().delete(Object(unwrap(error)))
    const isNuxtsBoundary = ({ type }: { type: object }): boolean => componentName(type) === 'NuxtErrorBoundary'
    const isCaught = !ssrContext && ancestry(internalInstance(instance)).some(isNuxtsBoundary)
    report(error, isCaught ? 'boundary' : 'vue', { phase, trail: componentTrail(instance) })
  })
  nuxtApp.hook('app:error', (error) => report(error, 'manual'))
  nuxtApp.hook('app:created', () => {
    // On a server the router is this request's own. Nuxt reloads for a stale chunk by itself.
    nuxtApp.$router?.onError((error, to, from) => {
      markAsHandled(error)
      if (!isDeliberate(error)) logError('A navigation failed:', error)
      report(error, 'router', { context: { to: to?.fullPath, from: from?.fullPath } })
    })
  })
}
