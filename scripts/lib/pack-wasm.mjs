// Writes wasm as ASCII text; `js/core/unpack.ts` reads it back.
//
// Base64 shifts bytes across character boundaries, which hides repeats from gzip and costs about
// 25% more after compression. Here a byte is always spelt the same way: the commonest bytes as one
// character, the rest as two.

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
  const spellings = [...counts.keys()].map((byte) => spell(ranked.indexOf(byte)))
  return [...counts.keys(), ...bytes].map((byte) => spellings[byte]).join('')
}
