import { createGlue, packedWasm } from './derived/capture.js'
import { createCoreLoader, type CoreInstance, type Instantiate } from './loader.js'
import { unpack } from './unpack.js'

type Classes = ReturnType<typeof createGlue> & {
  /** Told of a trap in async Rust, which has no caller to throw to. */
  readonly asyncTrap: { hear?(error: unknown): void }
}

export type CaptureInstance = CoreInstance<Classes>

function createClasses(instantiate: Instantiate): Classes {
  const asyncTrap: Classes['asyncTrap'] = {}
  const tell = (error: unknown): void => asyncTrap.hear?.(error)
  return { ...createGlue(instantiate, (job) => void Promise.resolve().then(job).catch(tell)), asyncTrap }
}

export const captureLoader = /* @__PURE__ */ createCoreLoader(() => unpack(packedWasm), createClasses)
