// Builds the npm package from the TypeScript and the compiled cores.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { compileCores, cores, coresAreCurrent, generatedFolder } from './cores.mjs'
import { deriveCore, reportTypes } from './derive.mjs'
import { root, run, step } from './shell.mjs'

/** It needs no Rust. */
export function buildPackage(compiledCores = generatedFolder, dist = join(root, 'dist')) {
  rmSync(dist, { recursive: true, force: true })
  run(process.execPath, [join(root, 'node_modules', 'typescript', 'bin', 'tsc'), '-p', 'js', '--outDir', dist])
  for (const core of cores) deriveCore(core, compiledCores, join(dist, 'core', 'derived'))
  mkdirSync(join(dist, 'core', 'generated'))
  writeFileSync(join(dist, 'core', 'generated', 'capture.d.ts'), reportTypes(compiledCores))
}

/** The package, with the cores in `folder` compiled first if the Rust has changed. @param {string[]} [extraFeatures] */
export function buildFromSource(folder = generatedFolder, dist = join(root, 'dist'), extraFeatures = []) {
  if (!coresAreCurrent(folder))
    step('Compiling the Rust cores (about a minute)', () => compileCores(folder, extraFeatures))
  step('Building the package (under a minute)', () => buildPackage(folder, dist))
}
