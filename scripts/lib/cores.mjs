// Compiles the Rust crate into the two wasm modules, with their glue and types.
import { createHash } from 'node:crypto'
import { copyFileSync, existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ensureRust } from '../setup/rust.mjs'
import { remapFlags, wasmTarget } from '../setup/wasm-target.mjs'
import { binaryen, wasmFeatures } from './binaryen.mjs'
import { root, run } from './shell.mjs'

export const cores = /** @type {const} */ (['scheduler', 'capture'])
export const generatedFolder = join(root, 'js', 'core', 'generated')

/** A hash of everything that decides what the compiled cores hold. */
function sourceStamp() {
  const sources = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.rs'))
    .map((file) => `src/${file.replaceAll('\\', '/')}`)
  const hash = createHash('sha256')
  const others = ['Cargo.toml', 'Cargo.lock', 'build.rs', 'js/shared/failure-table.ts', 'scripts/lib/cores.mjs']
  for (const file of [...others, ...sources.sort()]) {
    hash.update(`${file}\0`).update(readFileSync(join(root, file)))
  }
  return `${hash.digest('hex')}\n`
}

export function coresAreCurrent(folder = generatedFolder) {
  const stamp = join(folder, 'stamp')
  return existsSync(stamp) && readFileSync(stamp, 'utf8') === sourceStamp()
}

/** A build with extra features is never released, so it is not shrunk. @param {string} folder @param {string[]} [extraFeatures] */
export function compileCores(folder, extraFeatures = []) {
  ensureRust()
  // The registry's folder must exist before its path can be remapped.
  run('cargo', ['fetch', '--quiet', '--locked'])
  const target = join(root, 'target', 'cores')
  const bound = join(target, 'bound')
  const flags = [
    // Without reference types, wasm2js can translate the very same module.
    '-Ctarget-cpu=mvp',
    '-Ctarget-feature=+bulk-memory',
    // Nothing recurses deeply, and wasm2js pays for the default megabyte up front.
    '-Clink-arg=-zstack-size=131072',
    ...remapFlags(),
  ]
  mkdirSync(folder, { recursive: true })
  for (const core of cores) {
    const features = ['--no-default-features', '--features', [core, ...extraFeatures].join()]
    run('cargo', ['build', '--quiet', '--release', '--target', wasmTarget, '--target-dir', target, ...features], {
      env: { CARGO_ENCODED_RUSTFLAGS: flags.join('\x1f') },
    })
    rmSync(bound, { recursive: true, force: true })
    const compiled = join(target, wasmTarget, 'release', 'vue_ballast.wasm')
    run('wasm-bindgen', [compiled, '--target', 'bundler', '--out-dir', bound, '--out-name', core])
    const wasm = join(bound, `${core}_bg.wasm`)
    const lowering = ['--llvm-nontrapping-fptoint-lowering', '--signext-lowering']
    const shrinking = extraFeatures.length > 0 ? [] : ['-Os', '--strip-producers']
    // The imports' names hold hashes, which gzip cannot shorten.
    const shortening = '--minify-imports-and-exports-and-modules'
    const shortNames = binaryen('wasm-opt', [
      wasm,
      '-o',
      join(folder, `${core}.wasm`),
      ...wasmFeatures,
      ...lowering,
      ...shrinking,
      shortening,
    ])
    writeFileSync(join(folder, `${core}.names.json`), `${shortNames}\n`)
    copyFileSync(join(bound, `${core}_bg.js`), join(folder, `${core}.js`))
    copyFileSync(join(bound, `${core}.d.ts`), join(folder, `${core}.d.ts`))
  }
  writeFileSync(join(folder, 'stamp'), sourceStamp())
}
