// Turns a compiled core into the modules that ship. `js/core/derived/*.d.ts` describes them.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { binaryen, wasmFeatures } from './binaryen.mjs'
import { packWasm } from './pack-wasm.mjs'
import { root } from './shell.mjs'

const cache = join(root, 'node_modules', '.cache', 'vue-ballast')

/** Fails if a tool's output has changed shape, instead of shipping it unpatched. @param {string} text @param {RegExp} pattern @param {string} replacement */
function patch(text, pattern, replacement) {
  if (text.search(pattern) < 0) throw new Error(`The generated code no longer matches ${pattern}`)
  return text.replace(pattern, replacement)
}

/** Text that is slow to make from a core. @param {string} wasmFile @param {string} kind @param {(file: string) => void} write */
function cached(wasmFile, kind, write) {
  const file = join(cache, `${createHash('sha256').update(readFileSync(wasmFile)).digest('hex')}.${kind}`)
  if (!existsSync(file)) {
    mkdirSync(cache, { recursive: true })
    write(`${file}.part`)
    renameSync(`${file}.part`, file)
  }
  return readFileSync(file, 'utf8')
}

/** @param {string} wasmFile */
function translateToJavaScript(wasmFile) {
  const translated = cached(wasmFile, 'js', (file) =>
    binaryen('wasm2js', [wasmFile, '-o', file, '-O', ...wasmFeatures]),
  )
  const body = patch(translated, /^import .*$([^]*)^var retasmFunc[^]*/m, '$1')
  return `export function instantiate(imports) {${body}return asmFunc(imports)\n}\n`
}

/** @param {string} glue */
function withTextCodecs(glue) {
  if (glue.includes('TextEncoder')) return `const { TextEncoder, TextDecoder } = textCodecs()\n${glue}`
  // A core that takes no text gives none but wasm-bindgen's own complaints, which are ASCII.
  const decoder = /^let cachedTextDecoder = [^]*?^function decodeText[^]*?^\}$/m
  return patch(glue, decoder, 'const decodeText = (bytes) => String.fromCharCode(...bytes)')
}

/**
 * wasm-bindgen's glue serves one instance for good. As a function, it can serve another after a trap.
 * @param {string} glue
 * @param {{ imports: [module: string, long: string, short: string][], exports: [long: string, short: string][] }} names
 */
function glueFactory(glue, names) {
  const enumPattern = /^export const (\w+) = Object\.freeze\(\{([^}]*)\}\);$/gm
  const enums = [...glue.matchAll(enumPattern)].map(
    ([, name, members = '']) => `export const ${name} = {${members.replace(/ "\d+": "\w+",/g, '')}}`,
  )
  const classes = [...glue.matchAll(/^export class (\w+)/gm)].map(([, name]) => name).join(', ')
  const imports = names.imports.map(([, long, short]) => `${short}: ${long}`).join(', ')
  let body = patch(glue.replace(enumPattern, ''), /^export /gm, '')
  // wasm2js does not detach the old buffer when memory grows, so the glue would keep a stale view.
  body = patch(body, /(cached\w+Memory0)\.byteLength === 0/g, '$1.buffer !== wasm.memory.buffer')
  if (body.includes('DataView'))
    body = patch(body, /\.buffer\.detached === true \|\| \(.*\)\) \{/, '.buffer !== wasm.memory.buffer) {')
  for (const [long, short] of names.exports)
    body = body.replace(RegExp(`\\bwasm\\.${long}\\b`, 'g'), () => `wasm["${short}"]`)
  return `import { textCodecs } from '../utf8.js'
${enums.join('\n')}
export function createGlue(instantiate, queueMicrotask) {
${withTextCodecs(body)}
wasm = instantiate({ a: { ${imports} } })
return { ${classes} }
}
`
}

/** @param {string} core @param {string} from The compiled cores. @param {string} to */
export function deriveCore(core, from, to) {
  const wasmFile = join(from, `${core}.wasm`)
  const names = JSON.parse(readFileSync(join(from, `${core}.names.json`), 'utf8'))
  const glue = glueFactory(readFileSync(join(from, `${core}.js`), 'utf8'), names)
  const packed = `export const packedWasm = ${JSON.stringify(packWasm(readFileSync(wasmFile)))}\n`
  mkdirSync(to, { recursive: true })
  writeFileSync(join(to, `${core}.js`), glue + packed)
  writeFileSync(join(to, `${core}-js.js`), translateToJavaScript(wasmFile))
}

/** The generated types without the wasm classes, which are private and need a newer `lib` than users may have. @param {string} from */
export function reportTypes(from) {
  const declarations = readFileSync(join(from, 'capture.d.ts'), 'utf8')
  return patch(declarations, /^\/\*\*\n(?: \*.*\n)+export (?:class|enum) [^]*?^\}\n/gm, '')
}
