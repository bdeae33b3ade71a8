// `npm test`: runs every suite, or those named. Each installs what it needs.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { coresAreCurrent } from './lib/cores.mjs'
import { buildFromSource, buildPackage } from './lib/package.mjs'
import { root, run, say, step, stop } from './lib/shell.mjs'
import { buildTrapPackage } from './lib/trap-build.mjs'
import { ensureBrowser } from './setup/browsers.mjs'
import { ensureBugsink } from './setup/bugsink.mjs'
import { ensureDependencies } from './setup/npm.mjs'
import { ensureRust } from './setup/rust.mjs'
import { wasmTarget } from './setup/wasm-target.mjs'

const npx = (/** @type {string[]} */ ...args) => run('npx', ['--no', '--', ...args])

/** CI tests cores that it has compiled itself. Its consumer and size suites still get the committed ones. */
function build() {
  if (!process.env.CI) return buildFromSource()
  if (!coresAreCurrent()) stop('js/core/generated is stale. Run `npm run build`, and commit it.')
  const folder = join(root, '.scratch', 'cores')
  rmSync(folder, { recursive: true, force: true })
  buildFromSource(folder)
}

/** @type {Record<string, { title: string, needsPackage?: boolean, isOnRequest?: boolean, run(): void }>} */
const suites = {
  lint: {
    title: 'rustfmt, clippy, Prettier and ESLint (2 minutes)',
    run() {
      ensureRust()
      run('cargo', ['fmt', '--check'])
      for (const target of [[], ['--target', wasmTarget]]) {
        run('cargo', [
          'clippy',
          '--quiet',
          '--locked',
          '--all-targets',
          '--all-features',
          ...target,
          '--',
          '-Dwarnings',
        ])
      }
      npx('prettier', '--check', '--log-level', 'warn', '.')
      npx('eslint', '--max-warnings', '0', '.')
    },
  },
  types: {
    title: "Types of the package, scripts, demo and the docs' examples (1 minute)",
    needsPackage: true,
    run() {
      ensureDependencies(join(root, 'bench'))
      run(process.execPath, ['scripts/extract-examples.mjs'])
      npx('tsc', '-p', 'scripts')
      for (const project of ['vue-demo', 'tests/types']) npx('vue-tsc', '-p', project)
    },
  },
  rust: {
    title: 'cargo test (1 minute)',
    run() {
      ensureRust()
      run('cargo', ['test', '--quiet', '--locked'])
    },
  },
  wasm: {
    title: 'wasm-pack test (1 minute)',
    run() {
      ensureRust()
      run('wasm-pack', ['test', '--node', '--mode', 'no-install'])
    },
  },
  unit: {
    title: 'Vitest for the package (3 minutes)',
    needsPackage: true,
    run() {
      for (const vue of ['oldest', 'newest']) ensureDependencies(join(root, 'tests', vue))
      buildTrapPackage()
      npx('vitest', 'run')
    },
  },
  libraries: {
    title: 'With real HTTP clients, Pinia, a Sentry tunnel and other runtimes (under a minute)',
    needsPackage: true,
    run() {
      ensureDependencies(join(root, 'tests', 'libraries'))
      npx('vitest', 'run', '--config', 'tests/libraries/vitest.config.mjs')
    },
  },
  demo: {
    title: 'Vitest in the demo (under a minute)',
    needsPackage: true,
    run: () => npx('vitest', 'run', '--root', 'vue-demo'),
  },
  browser: {
    title: 'Chromium, Firefox, WebKit and Bugsink (4 minutes)',
    needsPackage: true,
    run() {
      ensureBrowser('chromium')
      ensureBrowser('firefox')
      ensureBrowser('webkit')
      ensureBugsink()
      for (const folder of ['libraries', 'newest']) ensureDependencies(join(root, 'tests', folder))
      npx('vitest', 'run', '--config', 'tests/browser/vitest.config.mjs')
    },
  },
  consumers: {
    title: "The packed package in other people's projects (6 minutes)",
    run() {
      ensureBrowser('chromium')
      ensureDependencies(join(root, 'tests', 'libraries'))
      npx('vitest', 'run', '--config', 'tests/consumers/vitest.config.mjs')
    },
  },
  nuxts: {
    title: 'Nuxt 4.3, the newest, and Nitro 3 (4 minutes)',
    isOnRequest: true,
    run() {
      if (parseInt(process.versions.node) < 22) stop('The newest Nuxt needs Node 22 or later.')
      ensureBrowser('chromium')
      const files = ['nuxt-versions', 'nuxt-hosts']
      const command = ['--no', '--', 'vitest', 'run', '--config', 'tests/consumers/vitest.config.mjs', ...files]
      run('npx', command, { env: { MORE_NUXTS: '1' } })
    },
  },
  size: {
    title: 'Size budgets (a few seconds)',
    run() {
      ensureDependencies(join(root, 'bench'))
      buildPackage()
      run(process.execPath, ['scripts/size.mjs'])
    },
  },
}

const usual = Object.keys(suites).filter((name) => !suites[name]?.isOnRequest)
const names = process.argv.length > 2 ? process.argv.slice(2) : usual
const chosen = names.map(
  (name) => suites[name] ?? stop(`No suite is called "${name}". Try: ${Object.keys(suites).join(', ')}`),
)

ensureDependencies()
if (chosen.some((suite) => suite.needsPackage)) build()
for (const suite of chosen) step(suite.title, suite.run)
say(`Passed: ${names.join(', ')}`)
