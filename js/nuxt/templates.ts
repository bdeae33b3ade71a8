// The code that the module writes into an app's build.

export const importConfig = (file: string | undefined): string =>
  file ? `import config from ${JSON.stringify(file)}` : 'const config = {}'

const stage = "import.meta.prerender ? 'prerender' : import.meta.dev ? 'development' : undefined"

export const appPlugin = (config: string | undefined): string => `
import { clearNuxtData, defineNuxtPlugin, refreshNuxtData, showError } from '#app'
import { installInPage, installInRender } from 'vue-ballast/nuxt/runtime'
${importConfig(config)}

const install = import.meta.server ? installInRender : installInPage

export default defineNuxtPlugin({
  name: 'vue-ballast',
  order: -35,
  setup: (nuxtApp) => install(nuxtApp, config, { clearNuxtData, refreshNuxtData, showError, stage: ${stage} }),
})
`

export const nitroPlugin = (config: string, nitro: 2 | 3, isLongLived: boolean): string => `
import { useRuntimeConfig } from '${nitro === 2 ? '#imports' : 'nitro/runtime-config'}'
import { installInNitro } from 'vue-ballast/nuxt/server'
${config}

const build = { nitro: ${nitro}, isLongLived: ${isLongLived} && !import.meta.prerender, stage: ${stage} }

export default (nitroApp) => installInNitro(nitroApp, useRuntimeConfig().public.ballast, config, build)
`

export const watchedTask = (name: string, file: string): string => `
import { reportingErrors } from 'vue-ballast/nuxt/server'
import task from ${JSON.stringify(file)}

export default reportingErrors(${JSON.stringify(name)}, task)
`
