import { createGlue, packedWasm } from './derived/scheduler.js'
import { createCoreLoader } from './loader.js'

export const schedulerLoader = /* @__PURE__ */ createCoreLoader(
  packedWasm,
  createGlue,
  () => import('./derived/scheduler-js.js'),
)
