import { afterEach, beforeEach, expect, vi } from 'vitest'
import { ref, version, watch } from 'vue'
import { createErrorCapture, createTaskScheduler } from 'vue-ballast'
import { unfinishedWork } from '../../../dist/shared/unfinished-work.js'
import { cleanUp } from './app.js'

if (process.env.WASM === 'refused') {
  // As a content security policy does.
  WebAssembly.Module = function () {
    throw new WebAssembly.CompileError('refused')
  }
}

// A project that ran on another Vue than it claims would prove nothing.
if (process.env.VUE_VERSION) expect(version).toBe(process.env.VUE_VERSION)
const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
watch(ref(), () => {})()
watch('not a source', () => {})()
expect(warn.mock.calls.length > 0).toBe(process.env.NODE_ENV !== 'production')

// Loading takes real time, which fake timers cannot advance. recovery/loading.test.js covers it.
await createTaskScheduler().addTask(() => {})
await createErrorCapture().capture('warm-up')

beforeEach(() => {
  vi.useFakeTimers()
  vi.spyOn(console, 'error').mockImplementation(() => {})
  vi.spyOn(console, 'warn')
    .mockImplementation(() => {})
    .mockClear()
})

afterEach(() => {
  cleanUp()
  vi.useRealTimers()
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  // The next file gets the same page.
  globalThis.history?.replaceState(null, '', '/')
  globalThis.sessionStorage?.clear()
  unfinishedWork.clear()
})
