import { readFileSync } from 'node:fs'
import { compress } from 'lzma1'
import { expect, test } from 'vitest'
import { decodeLzma } from '../../../dist/core/lzma.js'
import { seededRandom } from '../../support/random.js'

const random = seededRandom(1)
const noise = (length, values) => Uint8Array.from({ length }, () => random() * values)

test.each([
  ['nothing', noise(0, 1)],
  ['one long run', noise(5000, 1)],
  ['few values', noise(20_000, 3)],
  ['noise', noise(5000, 256)],
  ['the capture core', readFileSync('js/core/generated/capture.wasm')],
])("another library's LZMA of %s is decoded", (_, bytes) => {
  expect(Buffer.from(decodeLzma(Uint8Array.from(compress(bytes, 7)))).equals(bytes)).toBe(true)
})
