import { retryableImport } from '../shared/retryable-import.js'
import { createGlue, packedWasm } from './derived/scheduler.js'
import { createCoreLoader, type Instantiate } from './loader.js'
import { unpack } from './unpack.js'

export const schedulerLoader = /* @__PURE__ */ createCoreLoader(() => unpack(packedWasm), createGlue)

export const importJavaScriptCore = /* @__PURE__ */ retryableImport<{ instantiate: Instantiate }>(
  () => import('./derived/scheduler-js.js'),
)
