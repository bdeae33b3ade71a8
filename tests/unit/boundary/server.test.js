// @vitest-environment node
import { expect, test, vi } from 'vitest'
import { createSSRApp, version } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { createErrorCapture, defineLazyComponent, ErrorBoundary, useErrorCapture, useTaskScheduler } from 'vue-ballast'
import { fail, isDevelopment } from '../support/app.js'

function render(template, Child) {
  vi.useRealTimers()
  const errors = createErrorCapture()
  const html = renderToString(createSSRApp({ components: { ErrorBoundary, Child }, template }).use(errors))
  const reported = () =>
    errors.flush().then(() => errors.reports.value.map(({ source, message }) => `${source} ${message}`))
  return { html, reported }
}

test.each([
  ['setup', { setup: () => fail(), template: '<p/>' }],
  ['render', { render: () => fail() }],
  ['async setup', { setup: async () => fail(), template: '<p/>' }],
])('an error in %s is reported, and fails the render instead of breaking the HTML', async (_, Child) => {
  const { html, reported } = render('<main><ErrorBoundary><Child /></ErrorBoundary></main>', Child)
  await expect(html).rejects.toThrow('boom')
  expect(await reported()).toEqual(['boundary boom'])
})

test('an error halfway through a compiled template fails the render too', async () => {
  const { html, reported } = render('<ErrorBoundary><Child /></ErrorBoundary>', {
    methods: { fail },
    template: '<p><Teleport to="a" />{{ fail() }}</p>',
  })
  await expect(html).rejects.toThrow('boom')
  // That version throws it straight to the caller, past every hook.
  expect(await reported()).toEqual(version === '3.5.13' ? [] : ['boundary boom'])
})

test('without a boundary, the plugin leaves the outcome as Vue has it', async () => {
  const { html, reported } = render('<Child />', { render: () => fail() })
  expect(
    await html.then(
      () => false,
      () => true,
    ),
  ).toBe(isDevelopment)
  expect(await reported()).toEqual(['vue boom'])
})

test('requests share no tasks and no reports', async () => {
  const requests = ['one', 'two'].map((word) =>
    render('<Child />', {
      async setup() {
        const [{ addTask, totalTasks }, errors] = [useTaskScheduler(), useErrorCapture()]
        await addTask(() => fail(word)).catch(() => {})
        return () => `${totalTasks.value} ${errors.capture.name}`
      },
    }),
  )
  expect(await Promise.all(requests.map(({ html }) => html))).toEqual(['1 capture', '1 capture'])
  expect(await Promise.all(requests.map(({ reported }) => reported()))).toEqual([['task one'], ['task two']])
})

test('a lazy component renders on the server, or its error component does', async () => {
  const loader = vi.fn().mockRejectedValueOnce('down').mockResolvedValue({ template: '<p>loaded</p>' })
  const Lazy = defineLazyComponent({ loader, errorComponent: { template: '<p>failed</p>' } })
  const first = render('<Child />', Lazy)
  expect([await first.html, await first.reported()]).toEqual(['<p>failed</p>', ['lazy down']])
  expect(await render('<Child />', Lazy).html).toBe('<p>loaded</p>')
})
