import { join } from 'node:path'
import { buildFromSource } from './package.mjs'
import { root } from './shell.mjs'

/** The package with cores that panic on a marked input, for the tests of recovery. */
export function buildTrapPackage() {
  const folder = join(root, '.scratch', 'trap')
  buildFromSource(join(folder, 'cores'), join(folder, 'dist'), ['test-trap'])
}
