import { createGlue, packedWasm } from './derived/capture.js'
import { createCoreLoader, type CoreInstance, type Instantiate } from './loader.js'
import { unpack } from './unpack.js'

type Classes = ReturnType<typeof createGlue> & {
  /** Told of a trap in async Rust, which has no caller to throw to. */
  readonly trapListeners: Set<(error: unknown) => void>
}

export type CaptureInstance = CoreInstance<Classes>

function createClasses(instantiate: Instantiate): Classes {
  const trapListeners: Classes['trapListeners'] = new Set()
  const tellListeners = (error: unknown): void => [...trapListeners].forEach((listener) => listener(error))
  return { ...createGlue(instantiate, (job) => void Promise.resolve().then(job).catch(tellListeners)), trapListeners }
}

export const captureLoader = /* @__PURE__ */ createCoreLoader(() => unpack(packedWasm), createClasses)
