import { vi } from 'vitest'
import { createApp } from 'vue'
import { createErrorCapture, ErrorBoundary } from 'vue-ballast'

export const isDevelopment = process.env.NODE_ENV !== 'production'

const cleanUps = []

export function cleanUp() {
  for (const undo of cleanUps.splice(0).reverse()) undo()
  globalThis.localStorage?.clear?.()
}

export const advance = (time = 0) => vi.advanceTimersByTimeAsync(time)
export const sleep = (time) => new Promise((resolve) => setTimeout(resolve, time))
export const logged = () => console.error.mock.calls.map((parts) => String(parts[0]))

export function fail(error = new Error('boom')) {
  throw error
}

export function deferred() {
  const handle = {}
  handle.promise = new Promise((resolve, reject) => Object.assign(handle, { resolve, reject }))
  return handle
}

/** A capture whose core has loaded. */
export async function startCapture(options) {
  const errors = createErrorCapture(options)
  cleanUps.push(errors.dispose)
  const loading = errors.flush()
  await vi.dynamicImportSettled()
  await advance()
  await loading
  return errors
}

export function mount(root, { plugins = [], prepare, create = createApp, html = '' } = {}) {
  const element = document.body.appendChild(document.createElement('div'))
  element.innerHTML = html
  const app = create(root).component('ErrorBoundary', ErrorBoundary)
  prepare?.(app)
  for (const plugin of plugins) app.use(plugin)
  const vm = app.mount(element)
  cleanUps.push(() => {
    if (element.__vue_app__) app.unmount()
    element.remove()
  })
  const find = (selector) => element.querySelector(selector)
  return {
    app,
    vm,
    element,
    find,
    text: () => element.textContent.trim(),
    async click(selector = 'button') {
      find(selector).click()
      await advance()
    },
  }
}

/** Whether the garbage collector can take these. Needs real timers. */
export async function areCollected(weakRefs) {
  for (let round = 0; round < 5 && weakRefs.some((weak) => weak.deref()); round++) {
    await new Promise(setImmediate)
    globalThis.gc()
  }
  return weakRefs.every((weak) => !weak.deref())
}
