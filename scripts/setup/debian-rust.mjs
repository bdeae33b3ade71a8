// A wasm target for machines where rustup cannot fetch one: Debian's compiler, with its
// standard library built from source.
import { mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync, copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { outputOf, run, step, stop } from '../lib/shell.mjs'
import { cache } from './cache.mjs'
import { installSystemPackages, runAsRoot } from './system.mjs'
import { hasWasmTarget, prependToPath, remapFlags, targetLibraryFolder, wasmTarget } from './wasm-target.mjs'

export const debianBin = join(cache, 'debian-rust', 'bin')

const advice = `Install Rust with rustup (https://rustup.rs), then run: rustup target add ${wasmTarget}`

function linkPrograms() {
  const llvm = outputOf('/usr/bin/rustc', ['-vV'])?.match(/LLVM version: (\d+)/)?.[1] ?? stop(advice)
  installSystemPackages([`lld-${llvm}`], advice)
  rmSync(debianBin, { recursive: true, force: true })
  mkdirSync(debianBin, { recursive: true })
  for (const program of ['cargo', 'rustc', 'rustdoc', 'cargo-clippy', 'clippy-driver', 'cargo-fmt', 'rustfmt']) {
    symlinkSync(`/usr/bin/${program}`, join(debianBin, program))
  }
  symlinkSync(`/usr/bin/lld-${llvm}`, join(debianBin, 'rust-lld'))
}

/** @returns {string} A folder that holds the built libraries and nothing else. */
function buildStandardLibrary() {
  const crate = join(cache, 'debian-rust', 'std')
  const libraries = join(crate, 'libraries')
  rmSync(crate, { recursive: true, force: true })
  mkdirSync(libraries, { recursive: true })
  writeFileSync(join(crate, 'lib.rs'), '')
  writeFileSync(join(crate, 'Cargo.toml'), '[package]\nname = "empty"\nedition = "2021"\n[lib]\npath = "lib.rs"\n')
  const fromSource = ['--quiet', '-Zbuild-std=std,panic_abort,test', '--target', wasmTarget]
  // The standard library has crates of its own, whose folder must exist before its path can be remapped.
  run('cargo', ['fetch', ...fromSource], { cwd: crate, env: { RUSTC_BOOTSTRAP: '1' } })
  run('cargo', ['build', '--release', ...fromSource], {
    cwd: crate,
    env: {
      RUSTC_BOOTSTRAP: '1',
      CARGO_TARGET_DIR: join(crate, 'target'),
      CARGO_ENCODED_RUSTFLAGS: ['-Cembed-bitcode=yes', ...remapFlags()].join('\x1f'),
    },
  })
  const built = join(crate, 'target', wasmTarget, 'release', 'deps')
  for (const file of readdirSync(built)) {
    if (/\.(rlib|rmeta)$/.test(file) && !file.startsWith('libempty'))
      copyFileSync(join(built, file), join(libraries, file))
  }
  return libraries
}

export function installDebianRust() {
  installSystemPackages(['rustc-web', 'cargo-web', 'rust-web-src', 'rust-web-clippy', 'rustfmt-web'], advice)
  linkPrograms()
  prependToPath(debianBin)
  if (hasWasmTarget()) return
  const libraries = step("Building Rust's standard library for wasm (about a minute)", buildStandardLibrary)
  const destination = targetLibraryFolder() ?? stop(advice)
  runAsRoot("Adding the wasm target to Debian's Rust", [
    ['mkdir', '-p', destination],
    ['cp', '-R', `${libraries}/.`, destination],
  ])
}
