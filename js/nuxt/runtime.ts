// What the Nuxt module's plugin runs: once in the page, and once for each request. It is not public.
import type { ErrorSource } from '../core/generated/capture.js'
import { markAsHandled } from '../router/handled-errors.js'
import { linkOf, type Circumstances } from '../shared/link.js'
import { logError } from '../shared/safely.js'
import { componentTrail, handOver, isEchoOfSetup, readablePhase } from '../shared/vue-errors.js'
import { ancestry, componentName, internalInstance, isNuxtError } from '../shared/vue-reads.js'
import { createCapture, type Config } from './create-capture.js'
import { isDeliberate, isTold, unwrap } from './errors.js'
import { createFramework } from './framework.js'
import type { NuxtApp, NuxtTools } from './nuxt-app.js'
import { stateOf } from './request.js'

export function installCapture(nuxtApp: NuxtApp, config: Config, tools: NuxtTools): void {
  const { ssrContext } = nuxtApp
  const state = ssrContext && stateOf(ssrContext.event)
  const told = state?.told ?? new WeakSet<object>()
  const errors = createCapture(nuxtApp.$config.public.ballast, config, nuxtApp, !!ssrContext, told)
  nuxtApp.vueApp.use(errors)
  const link = linkOf(errors)
  link.request = state?.request
  link.framework = createFramework(nuxtApp, tools)
  const reportAnew = link.report
  // What a boundary has reported may go on to fail the render, and Nitro then hears of it.
  if (ssrContext) {
    link.report = (error, ...more) => {
      const answer = reportAnew(error, ...more)
      told.add(Object(unwrap(error)))
      return answer
    }
  }
  for (const repeat of state?.said ?? []) repeat(errors)
  if (ssrContext) link.trace('navigation', ssrContext.url)

  function report(given: unknown, source: ErrorSource, circumstances?: Circumstances): void {
    const error = unwrap(given)
    // To draw its error page, and again to hydrate that, Nuxt navigates in a new app, where the same fails again.
    const isRerun = (ssrContext?.error || (nuxtApp.isHydrating && !!nuxtApp.payload.error)) && source !== 'vue'
    if (!isRerun && !isDeliberate(given) && !isTold(told, error)) void link.report(error, source, circumstances)
    told.add(Object(error))
  }

  nuxtApp.hook('vue:error', (error, instance, info) => {
    const isInNuxtsBoundary = ancestry(internalInstance(instance)).some(
      ({ type }) => componentName(type) === 'NuxtErrorBoundary',
    )
    // Nuxt keeps only these from `app.config.errorHandler`, where the capture hears of the rest. A functional
    // component has no instance to ask, but its error is told only once if it is an object.
    const isKept =
      ssrContext ||
      isInNuxtsBoundary ||
      (!instance && error instanceof Error) ||
      (isNuxtError(error) && (error.fatal || error.unhandled))
    const phase = readablePhase(info)
    if (!isKept || handOver.isActive) return
    if (isEchoOfSetup(instance, phase)) told.add(Object(error))
    else
      report(error, isInNuxtsBoundary && !ssrContext ? 'boundary' : 'vue', { phase, trail: componentTrail(instance) })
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
  // A serverless host stops the process once it has answered, unless it is asked to wait.
  for (const name of ssrContext ? ['app:rendered', 'app:error'] : []) {
    nuxtApp.hook(name, () => ssrContext?.event.waitUntil?.(errors.flush()))
  }
}
