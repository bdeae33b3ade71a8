// Builds the npm package from the TypeScript and the compiled cores.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { compileCores, cores, coresAreCurrent, generatedFolder } from './cores.mjs'
import { deriveCore, reportTypes } from './derive.mjs'
import { root, run, step } from './shell.mjs'

/**
 * An app's bundler names a chunk by its content and by all that it imports. As one file that imports nothing, ours keeps
 * its name across the app's deploys.
 * @param {string} dist
 */
function bundleCaptureChunk(dist) {
  const folder = join(dist, 'capture', 'lazy-chunk')
  const [entry, bundle] = [join(folder, 'report-keeper.js'), join(dist, 'chunk.js')]
  const rolldown = join(root, 'node_modules', 'rolldown', 'bin', 'cli.mjs')
  // For a browser it would fill in `NODE_ENV`, which is for the app's bundler to do.
  const args = [rolldown, entry, '--file', bundle, '--platform', 'neutral']
  execFileSync(process.execPath, args, { stdio: ['ignore', 'ignore', 'inherit'] })
  const inlined = readdirSync(folder)
    .filter((file) => file.endsWith('.js'))
    .map((file) => join(folder, file))
  for (const file of [...inlined, join(dist, 'core', 'capture.js'), join(dist, 'core', 'derived', 'capture.js')])
    rmSync(file)
  renameSync(bundle, entry)
}

/** It needs no Rust. */
export function buildPackage(compiledCores = generatedFolder, dist = join(root, 'dist')) {
  rmSync(dist, { recursive: true, force: true })
  const tsc = join(root, 'node_modules', 'typescript', 'bin', 'tsc')
  for (const project of ['js', 'js/nuxt']) run(process.execPath, [tsc, '-p', project, '--outDir', dist])
  for (const core of cores) deriveCore(core, compiledCores, join(dist, 'core', 'derived'))
  bundleCaptureChunk(dist)
  mkdirSync(join(dist, 'core', 'generated'))
  writeFileSync(join(dist, 'core', 'generated', 'capture.d.ts'), reportTypes(compiledCores))
}

/** The package, with the cores in `folder` compiled first if the Rust has changed. @param {string[]} [extraFeatures] */
export function buildFromSource(folder = generatedFolder, dist = join(root, 'dist'), extraFeatures = []) {
  if (!coresAreCurrent(folder))
    step('Compiling the Rust cores (about a minute)', () => compileCores(folder, extraFeatures))
  step('Building the package (under a minute)', () => buildPackage(folder, dist))
}
