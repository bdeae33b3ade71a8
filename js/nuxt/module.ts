// The Nuxt module. It uses Nuxt's hooks, and not its kit, so that the package depends on nothing of Nuxt's.

/** The `ballast` key of `nuxt.config`. Each but `config` is also in `runtimeConfig.public.ballast`. */
export interface ModuleOptions {
  /** Of a Sentry-compatible server. */
  dsn?: string
  /** With `dsn`, your tunnel to it. */
  tunnel?: string
  /** Of your own collector, if there is no `dsn`. */
  url?: string
  release?: string
  environment?: string
  /**
   * A file whose default export is more options for `createErrorCapture`, or a function of the Nuxt app that gives
   * them. It is for those that are functions. For example, `~/ballast.config`.
   */
  config?: string
}

/** The parts of Nuxt that the module uses. */
interface Nuxt {
  options: {
    ballast?: ModuleOptions
    buildDir: string
    plugins: unknown[]
    runtimeConfig: { public: Record<string, unknown> }
    build: { transpile: unknown[]; templates: unknown[] }
  }
  hook(name: 'components:extend' | 'imports:extend', add: (list: object[]) => void): unknown
  hook(name: 'prepare:types', add: (types: { references: object[]; nodeReferences?: object[] }) => void): unknown
}

const components = {
  ErrorBoundary: 'vue-ballast',
  TaskScheduler: 'vue-ballast',
}
const functions = [
  'createTaskScheduler',
  'defineLazyComponent',
  'useAsyncTask',
  'useErrorBoundary',
  'useErrorCapture',
  'useTaskList',
  'useTaskScheduler',
  'withErrorBoundary',
]

const pluginSource = (config: string | undefined): string => `
import { defineNuxtPlugin } from '#app/nuxt'
import { installCapture } from 'vue-ballast/nuxt/runtime'
${config ? `import config from ${JSON.stringify(config)}` : 'const config = {}'}

export default defineNuxtPlugin({
  name: 'vue-ballast',
  order: -35,
  setup: (nuxtApp) => installCapture(nuxtApp, config),
})
`

const typesSource = `
import type { ModuleOptions } from 'vue-ballast/nuxt'

declare module 'nuxt/schema' {
  interface NuxtConfig {
    ballast?: ModuleOptions
  }
}
`

/** Auto-imports the package, and gives the page and each request an error capture. */
export default function vueBallast(inlineOptions: ModuleOptions, host: object): void {
  const nuxt = host as Nuxt
  const { buildDir, plugins, runtimeConfig, build } = nuxt.options
  const { config, ...settings } = { ...nuxt.options.ballast, ...inlineOptions }
  // Only a key that is there can be set by an environment variable.
  const unset = { dsn: '', tunnel: '', url: '', release: '', environment: '' }
  const given = Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined))
  runtimeConfig.public.ballast = { ...unset, ...given, ...(runtimeConfig.public.ballast as object | undefined) }

  // One copy must serve the plugin and the components alike, or they would not share an injection key.
  build.transpile.push('vue-ballast')
  build.templates.push(
    { filename: 'ballast.plugin.mjs', write: true, getContents: () => pluginSource(config) },
    { filename: 'types/ballast.d.ts', write: true, getContents: () => typesSource },
  )
  plugins.unshift({ src: `${buildDir}/ballast.plugin.mjs` })

  nuxt.hook('components:extend', (list) => {
    for (const [pascalName, filePath] of Object.entries(components)) {
      const kebabName = pascalName.replace(/\B[A-Z]/g, '-$&').toLowerCase()
      const naming = { pascalName, kebabName, export: pascalName, chunkName: `components/${kebabName}` }
      // An app's own component of that name wins.
      if (list.some((other) => 'pascalName' in other && other.pascalName === pascalName)) continue
      list.push({ ...naming, filePath, shortPath: filePath, mode: 'all', prefetch: false, preload: false })
    }
  })
  nuxt.hook('imports:extend', (list) =>
    list.push(...functions.map((name) => ({ name, as: name, from: 'vue-ballast' }))),
  )
  nuxt.hook('prepare:types', ({ references, nodeReferences }) => {
    for (const list of [references, nodeReferences]) list?.push({ path: `${buildDir}/types/ballast.d.ts` })
  })
}
