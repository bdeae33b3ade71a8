import { readFile } from 'node:fs/promises'
import {
  addComponent,
  addImports,
  addPluginTemplate,
  addServerImports,
  addServerPlugin,
  addTemplate,
  defineNuxtModule,
  resolvePath,
  useLogger,
} from 'nuxt/kit'
import type { Nuxt, NuxtModule } from 'nuxt/schema'
import type { ModuleOptions } from './options.js'

export type { ModuleOptions }

const components = {
  ErrorBoundary: 'vue-ballast',
  TaskScheduler: 'vue-ballast',
  RouteErrorBoundary: 'vue-ballast/router',
}
const functions = [
  'createTaskScheduler',
  'defineLazyComponent',
  'httpRetry',
  'useAsyncTask',
  'useErrorBoundary',
  'useErrorCapture',
  'useTaskList',
  'useTaskScheduler',
  'withErrorBoundary',
]

/** An import of a value from the app or from Nuxt, which Nitro cannot build. */
const appImport = /^\s*(import|export)\s+(?!type\b)[^'"]*?(from\s*)?['"]([.~#]|@@?\/|nuxt\b)/m

const importConfig = (file: string | undefined): string =>
  file ? `import config from ${JSON.stringify(file)}` : 'const config = {}'

const appPlugin = (config: string | undefined): string => `
import { clearNuxtData, defineNuxtPlugin, showError } from '#app'
import { installCapture } from 'vue-ballast/nuxt/runtime'
${importConfig(config)}

export default defineNuxtPlugin({
  name: 'vue-ballast',
  order: -35,
  setup: (nuxtApp) => installCapture(nuxtApp, config, { clearNuxtData, showError, isPrerendering: import.meta.prerender }),
})
`

const nitroPlugin = (config: string): string => `
import { useRuntimeConfig } from '#imports'
import { installInNitro } from 'vue-ballast/nuxt/server'
${config}

export default (nitroApp) => installInNitro(nitroApp, useRuntimeConfig().public.ballast, config)
`

/** Reports must not go out without the app's own redaction, so Nitro sends none if it cannot have that. */
async function configForNitro({ config, serverConfig }: ModuleOptions): Promise<string> {
  const given = serverConfig ?? config
  const file = given && (await resolvePath(given))
  if (!file || serverConfig || !appImport.test(await readFile(file, 'utf8'))) return importConfig(file)
  useLogger('vue-ballast').warn(
    `${config} imports from the app, so errors in Nitro are not sent. Set ballast.serverConfig.`,
  )
  return 'const config = { enabled: false }'
}

function publishSettings(
  { options: { runtimeConfig } }: Nuxt,
  { config: _config, serverConfig: _serverConfig, ...settings }: ModuleOptions,
): void {
  // Only a key that is there can be set by an environment variable.
  const unset = { dsn: '', tunnel: '', url: '', release: '', environment: '' }
  const given = Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined))
  runtimeConfig.public.ballast = { ...unset, ...given, ...(runtimeConfig.public.ballast as object | undefined) }
}

/** Auto-imports the package, and gives the page and each request an error capture. */
const vueBallast: NuxtModule<ModuleOptions> = defineNuxtModule<ModuleOptions>({
  meta: { name: 'vue-ballast', configKey: 'ballast' },
  async setup(options, nuxt) {
    publishSettings(nuxt, options)
    // One copy must serve the plugin and the components alike, or they would not share an injection key.
    nuxt.options.build.transpile.push('vue-ballast')

    // At this priority, an app's own component of the same name wins.
    for (const [name, filePath] of Object.entries(components))
      addComponent({ name, export: name, filePath, priority: -1 })
    addImports(functions.map((name) => ({ name, from: 'vue-ballast' })))
    addPluginTemplate({ filename: 'ballast.plugin.mjs', getContents: () => appPlugin(options.config) })

    const config = await configForNitro(options)
    const { dst } = addTemplate({ filename: 'ballast.nitro.mjs', write: true, getContents: () => nitroPlugin(config) })
    // In development, Nitro would otherwise leave it to Node, which knows no `#imports`.
    nuxt.options.build.transpile.push(dst)
    addServerPlugin(dst)
    addServerImports([{ name: 'useServerErrorCapture', from: 'vue-ballast/nuxt/server' }])
  },
})

export default vueBallast
