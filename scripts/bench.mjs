// `npm run bench`: measures the built package beside its peers.
import { join } from 'node:path'
import { buildPackage } from './lib/package.mjs'
import { root, run, say, step } from './lib/shell.mjs'
import { ensureDependencies } from './setup/npm.mjs'

ensureDependencies()
ensureDependencies(join(root, 'bench'))
step('Building the package', () => buildPackage())
say('Measuring (about fifteen minutes). Keep the machine quiet.')
run(process.execPath, ['--expose-gc', 'bench/main.js', ...process.argv.slice(2)], { env: { NODE_ENV: 'production' } })
