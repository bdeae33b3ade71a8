// The module itself is written at package build, by scripts/lib/derive.mjs.
import type { CaptureCore, DeliveryCore } from '../generated/capture.js'
import type { CreateGlue } from '../loader.js'

export { Seen } from '../generated/capture.js'
export const packedWasm: string
export const createGlue: CreateGlue<{ CaptureCore: typeof CaptureCore; DeliveryCore: typeof DeliveryCore }>
