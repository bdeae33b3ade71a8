// The module itself is written at package build, by scripts/lib/derive.mjs.
import type { CaptureCore, DeliveryCore } from '../generated/capture.js'
import type { Instantiate } from '../loader.js'

export { Event } from '../generated/capture.js'
export const packedWasm: string
export function createGlue(
  instantiate: Instantiate,
  queueMicrotask: (job: () => void) => void,
): { CaptureCore: typeof CaptureCore; DeliveryCore: typeof DeliveryCore }
