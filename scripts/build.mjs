// `npm run build`: the package, with the cores compiled first if the Rust has changed.
import { compileCores, coresAreCurrent, generatedFolder } from './lib/cores.mjs'
import { buildPackage } from './lib/package.mjs'
import { step } from './lib/shell.mjs'
import { ensureDependencies } from './setup/npm.mjs'

ensureDependencies()
if (!coresAreCurrent()) step('Compiling the Rust cores (about a minute)', () => compileCores(generatedFolder))
step('Building the package', () => buildPackage())
