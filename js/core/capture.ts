import { createGlue, packedWasm } from './derived/capture.js'
import { createCoreLoader } from './loader.js'

export const captureLoader = /* @__PURE__ */ createCoreLoader(
  packedWasm,
  createGlue,
  () => import('./derived/capture-js.js'),
)
