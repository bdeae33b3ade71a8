// `npm start`: serves the demo, on the committed cores. It needs no Rust.
import { join } from 'node:path'
import { buildPackage } from './lib/package.mjs'
import { root, run, step } from './lib/shell.mjs'
import { ensureDependencies } from './setup/npm.mjs'

ensureDependencies()
step('Building the package (under a minute)', () => buildPackage())
// A production build, so that its reports need the source maps that a real one does.
const demo = { cwd: join(root, 'vue-demo') }
run('npx', ['vite', 'build', '--logLevel', 'warn'], demo)
run('npx', ['vite', 'preview', ...process.argv.slice(2)], demo)
