// Writes wasm as ASCII text; `js/core/unpack.ts` reads it back.
//
// Base64 shifts bytes across character boundaries, which hides repeats from gzip and costs about
// 25% more after compression. Here a byte is always spelt the same way: the commonest bytes as one
// character, the rest as two.
import { createRequire } from 'node:module'

/** Character codes start at `(`. Quotes fall below it, so only the backslash needs escaping. */
const first = 40
/** So many bytes get one character. The codes above theirs, from 124, each start a pair. */
const singles = 84

/** @param {number} rank */
function spell(rank) {
  const codes = rank < singles ? [rank] : [singles - 1 + Math.floor(rank / singles), rank % singles]
  return String.fromCharCode(...codes.map((code) => first + code))
}

/** The spellings of the bytes 0 to 255, then those of the module's bytes. @param {Uint8Array} bytes */
export function packWasm(bytes) {
  const counts = new Uint32Array(256)
  for (const byte of bytes) counts[byte] = (counts[byte] ?? 0) + 1
  const ranked = [...counts.keys()].sort((a, b) => (counts[b] ?? 0) - (counts[a] ?? 0))
  return [...counts.keys(), ...bytes].map((byte) => spell(ranked.indexOf(byte))).join('')
}

/** LZMA in base64, for `js/core/lzma.ts`. gzip wins back what base64 adds. @param {Uint8Array} bytes */
export function compressWasm(bytes) {
  // Not an import: on a new machine, this file is loaded before the packages are installed.
  /** @type {{ compress(bytes: Uint8Array, level: number): Uint8Array }} */
  const { compress } = createRequire(import.meta.url)('lzma1')
  return Buffer.from(compress(bytes, 7)).toString('base64')
}
