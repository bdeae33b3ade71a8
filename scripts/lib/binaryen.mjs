import { join } from 'node:path'
import { outputOf, root, stop } from './shell.mjs'

/** What Rust's prebuilt standard library uses. The stripped module no longer says so itself. */
export const wasmFeatures = [
  '--enable-bulk-memory',
  '--enable-bulk-memory-opt',
  '--enable-sign-ext',
  '--enable-nontrapping-float-to-int',
  '--enable-call-indirect-overlong',
]

/** @param {'wasm-opt' | 'wasm2js'} tool @param {string[]} args @returns {string} What it printed. */
export function binaryen(tool, args) {
  const program = join(root, 'node_modules', 'binaryen', 'bin', tool)
  return outputOf(process.execPath, [program, ...args]) ?? stop(`Failed: ${[program, ...args].join(' ')}`)
}
