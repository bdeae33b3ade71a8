import { textCodecs } from './utf8.js'

/**
 * Reads the text that scripts/lib/pack-wasm.mjs writes, where the format and its reason are given.
 * It runs once, before the engine has optimised it, so the loop does as little as it can.
 */
export function unpack(text: string): Uint8Array<ArrayBuffer> {
  const codes = new (textCodecs().TextEncoder)().encode(text)
  // A spelling, read as a number: a single character's code, or 256 times the first plus the second.
  const byteOf = new Uint8Array(1 << 15)
  let at = 0
  for (let byte = 0; byte < 256; byte++) {
    const code = codes[at++]!
    byteOf[code < 124 ? code : (code << 8) | codes[at++]!] = byte
  }
  let length = 0
  for (const end = codes.length; at < end;) {
    const code = codes[at++]!
    codes[length++] = byteOf[code < 124 ? code : (code << 8) | codes[at++]!]!
  }
  return codes.subarray(0, length)
}
