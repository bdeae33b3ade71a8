// Puts a Rust that can build wasm, wasm-bindgen and wasm-pack on this process's PATH.
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { findOnPath, outputOf, root, run, say, step } from '../lib/shell.mjs'
import { cache } from './cache.mjs'
import { debianBin, installDebianRust } from './debian-rust.mjs'
import { installSystemPackages } from './system.mjs'
import { hasWasmTarget, prependToPath, wasmTarget } from './wasm-target.mjs'

// The command-line tool must equal the crate's version.
const bindgenVersion = readFileSync(join(root, 'Cargo.toml'), 'utf8').match(
  /^wasm-bindgen = \{ version = "=(.+?)"/m,
)?.[1]

const tools = [
  { crate: 'wasm-bindgen-cli', program: 'wasm-bindgen', version: `${bindgenVersion}`, takes: '3 minutes' },
  { crate: 'wasm-pack', program: 'wasm-pack', version: '0.15.1', takes: '2 minutes' },
]

function ensureWasmTarget() {
  if (hasWasmTarget()) return
  if (findOnPath('rustup') && !existsSync(debianBin)) {
    say(`Asking rustup for the ${wasmTarget} target (a few seconds)`)
    if (outputOf('rustup', ['target', 'add', wasmTarget]) !== undefined && hasWasmTarget()) return
    say("rustup could not add it, so Debian's Rust will be used")
  }
  installDebianRust()
}

function ensureTools() {
  const buildFolder = join(cache, 'tool-build')
  for (const { crate, program, version, takes } of tools) {
    const home = join(cache, `${crate}-${version}`)
    prependToPath(join(home, 'bin'))
    if (outputOf(program, ['--version'])?.includes(version)) continue
    if (!findOnPath('cc') && process.platform === 'linux')
      installSystemPackages(['build-essential'], 'Install a C compiler.')
    // A debug build compiles several times sooner, and these tools run for a second.
    const quickly = ['--debug', '--config', 'profile.dev.debug=false', '--target-dir', buildFolder]
    step(`Compiling ${crate} ${version}, once for this machine (about ${takes})`, () =>
      run('cargo', ['install', '--quiet', `${crate}@${version}`, '--root', home, ...quickly]),
    )
  }
  rmSync(buildFolder, { recursive: true, force: true })
}

export function ensureRust() {
  ensureWasmTarget()
  ensureTools()
}
