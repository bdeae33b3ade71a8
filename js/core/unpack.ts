const first = 40
const singles = 84

/** Reads the text that scripts/lib/pack-wasm.mjs writes, where the format and its reason are given. */
export function unpack(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length)
  let length = 0
  for (let at = 0; at < text.length; length++) {
    let rank = text.charCodeAt(at++) - first
    if (rank >= singles) rank = (rank - singles + 1) * singles + text.charCodeAt(at++) - first
    bytes[length] = length < 256 ? rank : bytes[rank]!
  }
  return bytes.subarray(256, length)
}
