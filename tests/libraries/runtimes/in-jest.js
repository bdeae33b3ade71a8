/* global expect, test */
import { createApp, h, nextTick } from 'vue'
import { createErrorCapture, createTaskScheduler, ErrorBoundary } from '../../../dist/index.js'

test('a task, a boundary and a capture, with no TextDecoder', async () => {
  expect([typeof TextDecoder, typeof TextEncoder]).toEqual(['undefined', 'undefined'])
  expect(await createTaskScheduler().addTask(() => 7)).toBe(7)

  const errors = createErrorCapture()
  const Broken = {
    render() {
      throw new Error('Naïve 🛒 \ud800 100%')
    },
  }
  const page = document.createElement('div')
  createApp(() => h(ErrorBoundary, () => h(Broken)))
    .use(errors)
    .mount(page)
  await errors.flush()
  await nextTick()
  expect(errors.reports.value).toMatchObject([{ message: 'Naïve 🛒 \ufffd 100%' }])
  expect(page.querySelector('[role=alert]')).not.toBe(null)
})
