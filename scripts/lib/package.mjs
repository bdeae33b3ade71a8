// Builds the npm package from the TypeScript and the compiled cores. It needs no Rust.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { cores, generatedFolder } from './cores.mjs'
import { deriveCore, reportTypes } from './derive.mjs'
import { root, run } from './shell.mjs'

export function buildPackage(compiledCores = generatedFolder, dist = join(root, 'dist')) {
  rmSync(dist, { recursive: true, force: true })
  run(process.execPath, [join(root, 'node_modules', 'typescript', 'bin', 'tsc'), '-p', 'js', '--outDir', dist])
  for (const core of cores) deriveCore(core, compiledCores, join(dist, 'core', 'derived'))
  mkdirSync(join(dist, 'core', 'generated'))
  writeFileSync(join(dist, 'core', 'generated', 'capture.d.ts'), reportTypes(compiledCores))
}
