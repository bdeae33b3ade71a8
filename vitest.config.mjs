// The package's tests run on the built `dist`, once for each setting that users may have.
// A project's files share their workers: loading Vue and the cores again for each would take longer than the tests.
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const path = (/** @type {string} */ file) => fileURLToPath(new URL(file, import.meta.url))

const everything = ['tests/unit/{scheduler,polling,jobs,capture,delivery,boundary,lazy,router}/*.test.js']
const vueFacing = [
  'tests/unit/{boundary,lazy,router,polling}/*.test.js',
  'tests/unit/capture/layers.test.js',
  'tests/unit/scheduler/{server,vue}.test.js',
]

const uncaught = ['tests/unit/recovery/uncaught.test.js']

const oldestVue = {
  'vue/server-renderer': path('tests/oldest/node_modules/vue/server-renderer/index.mjs'),
  'vue-router': path('tests/oldest/node_modules/vue-router/dist/vue-router.node.mjs'),
  vue: path('tests/oldest/node_modules/vue/index.mjs'),
}

const newestVue = {
  'vue/server-renderer': path('tests/newest/node_modules/vue/server-renderer/index.mjs'),
  'vue-router': path('tests/newest/node_modules/vue-router/dist/vue-router.cjs'),
  vue: path('tests/newest/node_modules/vue/index.mjs'),
}

/** @param {string} name @param {string[]} include @param {{ env?: Record<string, string>, alias?: object, dist?: string, isolate?: boolean }} [setting] */
function project(name, include, { env, alias, dist = 'dist', isolate = false } = {}) {
  return {
    resolve: {
      alias: {
        'vue-ballast/jobs': path(`${dist}/jobs/index.js`),
        'vue-ballast/router': path(`${dist}/router/index.js`),
        'vue-ballast': path(`${dist}/index.js`),
        ...alias,
      },
    },
    test: {
      name,
      include,
      env: { NODE_ENV: 'development', ...env },
      isolate,
      environment: 'happy-dom',
      setupFiles: ['tests/unit/support/setup.js'],
      execArgv: ['--expose-gc', `--conditions=${env?.NODE_ENV ?? 'development'}`],
      testTimeout: 60_000,
    },
  }
}

const production = { NODE_ENV: 'production' }
const oldest = { VUE_VERSION: '3.5.13' }
const newest = { VUE_VERSION: '3.6.0-rc.9' }
const noWasm = { WASM: 'refused' }
const trapBuild = '.scratch/trap/dist'

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      project('wasm', everything),
      project('loading', ['tests/unit/recovery/{loading,early}.test.js'], { isolate: true }),
      // The boundary has no wasm, so its longest test need not run again.
      project('no-wasm', [...everything, '!**/nesting.test.js'], { env: noWasm }),
      project('production', vueFacing, { env: production }),
      project('oldest', vueFacing, { env: oldest, alias: oldestVue }),
      project('oldest-production', vueFacing, { env: { ...oldest, ...production }, alias: oldestVue }),
      project('newest', vueFacing, { env: newest, alias: newestVue }),
      project('uncaught', uncaught, { isolate: true }),
      project('uncaught-production', uncaught, { isolate: true, env: production }),
      project('uncaught-oldest', uncaught, { isolate: true, env: oldest, alias: oldestVue }),
      project('uncaught-newest', uncaught, { isolate: true, env: newest, alias: newestVue }),
      project('trap', ['tests/unit/recovery/trap.test.js'], { dist: trapBuild }),
      project('trap-no-wasm', ['tests/unit/recovery/trap.test.js'], { dist: trapBuild, env: noWasm }),
    ],
  },
})
