// Writes wasm as ASCII text; `js/core/unpack.ts` reads it back.
//
// Base64 shifts bytes across character boundaries, which hides repeats from gzip and costs about
// 30% after compression. Here a byte is always spelt the same way: the commonest bytes as one
// character, the rest as two.

/** Character codes start at `(`. Quotes fall below it, so only the backslash needs escaping. */
const first = 40
/** Codes from here up are the first half of a pair. */
const singles = 84

/** @param {number} rank */
function spell(rank) {
  const codes = rank < singles ? [rank] : [singles - 1 + Math.floor(rank / singles), rank % singles]
  return String.fromCharCode(...codes.map((code) => first + code))
}

/** The 256 byte values, commonest first, then each byte of the module as its rank among them. @param {Uint8Array} bytes */
export function packWasm(bytes) {
  const counts = new Uint32Array(256)
  for (const byte of bytes) counts[byte] = (counts[byte] ?? 0) + 1
  const ranked = [...counts.keys()].sort((a, b) => (counts[b] ?? 0) - (counts[a] ?? 0))
  return [...ranked, ...Array.from(bytes, (byte) => ranked.indexOf(byte))].map(spell).join('')
}
