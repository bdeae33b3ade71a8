// `npm start`: serves the demo, on the committed cores. It needs no Rust.
import { join } from 'node:path'
import { buildPackage } from './lib/package.mjs'
import { root, run, step } from './lib/shell.mjs'
import { ensureDependencies } from './setup/npm.mjs'

ensureDependencies()
step('Building the package (under a minute)', () => buildPackage())
run('npx', ['vite', ...process.argv.slice(2)], { cwd: join(root, 'vue-demo') })
