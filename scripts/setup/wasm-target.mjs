// Questions put to whichever Rust is first on PATH.
import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { homedir } from 'node:os'
import { delimiter, join, resolve } from 'node:path'
import { outputOf, root } from '../lib/shell.mjs'

export const wasmTarget = 'wasm32-unknown-unknown'

/** @param {string} folder */
export function prependToPath(folder) {
  process.env.PATH = `${folder}${delimiter}${process.env.PATH}`
}

export function targetLibraryFolder() {
  return outputOf('rustc', ['--print', 'target-libdir', '--target', wasmTarget])
}

export function hasWasmTarget() {
  const folder = targetLibraryFolder()
  return !!folder && existsSync(folder) && readdirSync(folder).some((file) => file.startsWith('libstd-'))
}

/** Panic locations would otherwise put the builder's folders, and the registry's name, into the wasm. */
export function remapFlags() {
  const registries = join(process.env.CARGO_HOME || join(homedir(), '.cargo'), 'registry', 'src')
  const standardSource = join(outputOf('rustc', ['--print', 'sysroot']) ?? '', 'lib', 'rustlib', 'src', 'rust')
  const folders = [
    resolve(root),
    ...(existsSync(registries) ? readdirSync(registries).map((name) => join(registries, name)) : []),
    ...(existsSync(standardSource) ? [standardSource, realpathSync(standardSource)] : []),
  ]
  return folders.map((folder) => `--remap-path-prefix=${folder}=`)
}
