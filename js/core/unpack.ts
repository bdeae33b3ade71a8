/**
 * Reads the text that scripts/lib/pack-wasm.mjs writes, where the format and its reason are given.
 * It runs once, before the engine has optimised it, so the loop does as little as it can.
 */
export function unpack(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length)
  // A spelling, read as a number: a single character's code, or 256 times the first plus the second.
  const byteOf = new Uint8Array(1 << 15)
  let at = 0
  for (let byte = 0; byte < 256; byte++) {
    const code = text.charCodeAt(at++)
    byteOf[code < 124 ? code : (code << 8) | text.charCodeAt(at++)] = byte
  }
  let length = 0
  while (at < text.length) {
    const code = text.charCodeAt(at++)
    bytes[length++] = byteOf[code < 124 ? code : (code << 8) | text.charCodeAt(at++)]!
  }
  return bytes.subarray(0, length)
}
