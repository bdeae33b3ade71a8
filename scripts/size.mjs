// What each import costs an app: bundled by Vite, minified and gzipped, with Vue left out.
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { root, stop } from './lib/shell.mjs'

/** @typedef {import('vite').Rolldown.OutputChunk} Chunk */

/** @param {string} names @returns {Promise<Chunk[]>} */
async function bundle(names, from = '../dist/index.js') {
  // There, so that the peers are found.
  const entry = join(root, 'bench', 'size-entry.js')
  const source = `import { ${names} } from '${from}'; console.log(${names.replace('default as ', '')})`
  const result = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      { name: 'entry', resolveId: (id) => (id === entry ? id : null), load: (id) => (id === entry ? source : null) },
    ],
    build: { write: false, modulePreload: false, rolldownOptions: { input: entry, external: ['vue'] } },
  })
  return /** @type {import('vite').Rolldown.RolldownOutput} */ (result).output.filter((file) => file.type === 'chunk')
}

/** A chunk and those it imports statically. @param {Chunk[]} chunks @param {(chunk: Chunk) => boolean} isStart */
function loadedWith(chunks, isStart) {
  const loaded = new Set(chunks.filter(isStart))
  for (const { imports } of loaded) for (const chunk of chunks) if (imports.includes(chunk.fileName)) loaded.add(chunk)
  return [...loaded]
}

const firstLoad = (/** @type {Chunk[]} */ chunks) => loadedWith(chunks, (chunk) => chunk.isEntry)

/** @param {Chunk[]} chunks @param {string} name */
function later(chunks, name) {
  return loadedWith(chunks, (chunk) => chunk.name === name).filter((chunk) => !firstLoad(chunks).includes(chunk))
}

const boundary = await bundle('ErrorBoundary')
const capture = await bundle('ErrorBoundary, createErrorCapture, httpTransport')
const scheduler = await bundle('useTaskScheduler')

/** @type {[string, Chunk[], number?][]} */
const rows = [
  // Every chunk, so that it fails if the boundary ever comes to depend on wasm.
  ['ErrorBoundary', boundary, 8.5],
  ['with createErrorCapture and httpTransport', firstLoad(capture), 18],
  ['useTaskScheduler, wasm included', firstLoad(scheduler), 26.5],
  ['with useTaskList', firstLoad(await bundle('useTaskScheduler, useTaskList'))],
  ['createJobQueue, with the scheduler', firstLoad(await bundle('createJobQueue', '../dist/jobs/index.js')), 36],
  ['useAsyncTask', await bundle('useAsyncTask'), 3.5],
  ['usePolling', await bundle('usePolling'), 4.5],
  ['httpRetry', await bundle('httpRetry')],
  ['the capture chunk, loaded after start', later(capture, 'report-keeper'), 125],
  ['defineLazyComponent', await bundle('defineLazyComponent'), 4.7],
  ['only without wasm: the scheduler core', later(scheduler, 'scheduler-js')],
  ['only without wasm: the capture core', later(capture, 'capture-js')],
  ['peer: p-queue', await bundle('default as PQueue', 'p-queue')],
  ['peer: p-retry', await bundle('default as pRetry', 'p-retry')],
  ["peer: VueUse's useAsyncState", await bundle('useAsyncState', '@vueuse/core')],
  ['peer: @sentry/vue', await bundle('init, captureException', '@sentry/vue')],
]

const overBudget = []
for (const [name, chunks, budget] of rows) {
  if (chunks.length === 0) stop(`No chunk was found for: ${name}`)
  const size = chunks.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0) / 1000
  console.log(`${name.padEnd(45)}${size.toFixed(2).padStart(7)} kB${budget ? `  of ${budget}` : ''}`)
  if (budget && size > budget) overBudget.push(name)
}
if (overBudget.length > 0) stop(`Over budget: ${overBudget.join('; ')}`)
