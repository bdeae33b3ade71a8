// What the Nuxt module's plugins run: once in the page, and once for each request's render. It is not public.
import { linkKey, linkOf } from '../shared/link.js'
import { createCapture, readConfig, type Config } from './create-capture.js'
import { deferCapture, deferLink } from './deferred-capture.js'
import { unwrap } from './errors.js'
import { frameworkInPage, frameworkOnServer } from './framework.js'
import { settingsAt } from './host.js'
import { listenToNuxt } from './listen.js'
import type { NuxtApp, NuxtTools } from './nuxt-app.js'
import type { ModuleOptions } from './options.js'
import { skipRendersOfLeftPages } from './redirects.js'
import { workOf } from './work.js'

function settingsOf({ $config }: NuxtApp, { stage }: NuxtTools): ModuleOptions {
  return settingsAt(stage, $config.public.ballast)
}

export function installInPage(nuxtApp: NuxtApp, config: Config, tools: NuxtTools): void {
  const told = new WeakSet<object>()
  const errors = createCapture(settingsOf(nuxtApp, tools), readConfig(config, nuxtApp), told)
  const link = linkOf(errors)
  link.framework = frameworkInPage(nuxtApp, tools)
  nuxtApp.vueApp.use(errors)
  skipRendersOfLeftPages(nuxtApp, link)
  listenToNuxt(nuxtApp, link, () => told)
}

export function installInRender(nuxtApp: NuxtApp, config: Config, tools: NuxtTools): void {
  const { event, url } = nuxtApp.ssrContext!
  const work = workOf(event)
  // Such as a render that a test has made by hand, with no Nitro around it.
  if (!work) return installInPage(nuxtApp, config, tools)
  work.route = () => nuxtApp.$router?.resolve(url).matched.at(-1)?.path.replaceAll('()', '')
  // Now, since it may call composables.
  const own = readConfig(config, nuxtApp)
  const errors = deferCapture(
    work,
    settingsOf(nuxtApp, tools),
    () => own,
    ({ trace }) => trace('navigation', url),
  )
  let isRedirected = false
  nuxtApp.hook('app:redirected', () => void (isRedirected = true))

  const link = deferLink(errors)
  const { report } = link
  link.framework = frameworkOnServer(nuxtApp, tools, () => isRedirected)
  link.report = (error, source, circumstances) => {
    // After `navigateTo()`, Vue still renders the page, which nobody will see.
    const isUnseen = isRedirected && (source === 'vue' || source === 'boundary')
    const answer = isUnseen ? Promise.resolve(undefined) : report(error, source, circumstances)
    // It may go on to fail the render, and Nitro then hears of it.
    work.told.add(Object(unwrap(error)))
    work.deliverLate()
    return answer
  }
  nuxtApp.vueApp.provide(linkKey, link)
  listenToNuxt(nuxtApp, link, () => work.told)
}
