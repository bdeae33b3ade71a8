import { readFile } from 'node:fs/promises'
import {
  addComponent,
  addImports,
  addPluginTemplate,
  addServerImports,
  addTemplate,
  createResolver,
  defineNuxtModule,
  resolvePath,
  useLogger,
} from 'nuxt/kit'
import type { Nuxt, NuxtModule } from 'nuxt/schema'
import type { ModuleOptions } from './options.js'
import { appPlugin, importConfig, nitroPlugin, watchedTask } from './templates.js'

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
  'usePolling',
  'useTaskList',
  'useTaskScheduler',
  'withErrorBoundary',
]

/** An import of a value from the app or from Nuxt, which Nitro cannot build. */
const appImport = /^\s*(import|export)\s+(?!type\b)[^'"]*?(from\s*)?['"]([.~#]|@@?\/|nuxt\b)/m

/** The entries of the presets whose process lives on after it has answered. */
const longLivedEntry = /[\\/](node-(server|cluster|listener|middleware)|bun|deno-server|nitro-dev|_nitro)(\.|[\\/]|$)/

/** The package fetches these when it needs them: two of them only where there is no WebAssembly. */
const ownChunk = /\/(capture\/lazy-chunk\/report-keeper|core\/derived\/(capture|scheduler)-js)\.js$/

/** The parts of Nitro's builder that are used here. */
interface Nitro {
  meta?: { majorVersion?: number }
  options: {
    entry: string
    plugins: string[]
    virtual: Record<string, unknown>
    tasks: Record<string, { handler?: string } | undefined>
    scheduledTasks?: Record<string, string | string[]>
  }
}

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

function watchScheduledTasks({ options: { tasks, scheduledTasks = {}, virtual } }: Nitro): void {
  for (const [index, name] of [...new Set(Object.values(scheduledTasks).flat())].entries()) {
    const task = tasks[name]
    if (!task?.handler) continue
    virtual[`#ballast-task-${index}`] = watchedTask(name, task.handler)
    task.handler = `#ballast-task-${index}`
  }
}

function addToNitro(nuxt: Nuxt, config: string): void {
  let nitro: Nitro | undefined
  const getContents = (): string =>
    nitroPlugin(config, nitro?.meta?.majorVersion === 3 ? 3 : 2, longLivedEntry.test(`${nitro?.options.entry}`))
  const { dst } = addTemplate({ filename: 'ballast.nitro.mjs', write: true, getContents })
  // In development, Nitro would otherwise leave it to Node, which knows no `#imports`.
  nuxt.options.build.transpile.push(dst)

  const hook = nuxt.hook as (name: string, listener: (given: never) => void) => unknown
  // Not `addServerPlugin`, which would have Nitro 3 put its layer for old plugins around the whole app.
  hook('nitro:config', (given: { plugins?: string[] }) => void (given.plugins ??= []).unshift(dst))
  hook('nitro:init', (given: Nitro) => watchScheduledTasks((nitro = given)))
  // By its path, since Nitro does not follow a package's `exports` to its types.
  addServerImports([{ name: 'useServerErrorCapture', from: createResolver(import.meta.url).resolve('./server') }])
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
    addImports({ name: 'createJobQueue', from: 'vue-ballast/jobs' })
    addPluginTemplate({ filename: 'ballast.plugin.mjs', getContents: () => appPlugin(options.config) })

    nuxt.hook('build:manifest', (manifest) => {
      for (const [source, chunk] of Object.entries<{ prefetch?: boolean }>(manifest))
        if (ownChunk.test(source)) chunk.prefetch = false
    })
    addToNitro(nuxt, await configForNitro(options))
  },
})

export default vueBallast
