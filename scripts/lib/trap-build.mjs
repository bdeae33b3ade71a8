import { join } from 'node:path'
import { compileCores, coresAreCurrent } from './cores.mjs'
import { buildPackage } from './package.mjs'
import { root } from './shell.mjs'

/** The package with cores that panic on a marked input, for the tests of recovery. */
export function buildTrapPackage() {
  const folder = join(root, '.scratch', 'trap')
  const cores = join(folder, 'cores')
  if (!coresAreCurrent(cores)) compileCores(cores, ['test-trap'])
  buildPackage(cores, join(folder, 'dist'))
}
