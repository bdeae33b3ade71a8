import { mount } from '@vue/test-utils'
import { afterEach, beforeEach, vi } from 'vitest'
import { createErrorCapture } from 'vue-ballast'
import { createMemoryHistory } from 'vue-router'
import App from '../src/App.vue'
import { createDemoRouter } from '../src/router'

let wrapper

beforeEach(() => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  vi.stubGlobal('fetch', async () => Response.json({ isDown: false, references: [] }))
})

afterEach(() => {
  wrapper.unmount()
  localStorage.clear()
  vi.useRealTimers()
  vi.restoreAllMocks()
})

/** Moves the fake clock, and lets any chunk that was asked for meanwhile load. */
export async function advance(time = 0) {
  await vi.advanceTimersByTimeAsync(time)
  await vi.dynamicImportSettled()
  await vi.advanceTimersByTimeAsync(0)
}

export async function openDemo(path, transport = { name: 'test', send() {} }) {
  const errors = createErrorCapture({ transport })
  const router = createDemoRouter(createMemoryHistory(), errors)
  await Promise.all([router.push(path), errors.flush()])
  vi.useFakeTimers()
  wrapper = mount(App, { global: { plugins: [errors, router] }, attachTo: document.body })
  await advance()
  return { page: wrapper, errors, router }
}

export async function press(scope, label) {
  await scope
    .findAll('button')
    .find((button) => button.text().includes(label))
    .trigger('click')
  await advance()
}

export function counters(scope) {
  return Object.fromEntries(
    scope.findAll('.counters div').map((item) => [item.get('dt').text(), item.get('dd').text()]),
  )
}
