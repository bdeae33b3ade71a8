// `npm run build`: the package, with the cores compiled first if the Rust has changed.
import { buildFromSource } from './lib/package.mjs'
import { ensureDependencies } from './setup/npm.mjs'

ensureDependencies()
buildFromSource()
