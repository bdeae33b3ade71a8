import { describe, expect, test } from 'vitest'
import { createSSRApp, h, onServerPrefetch } from 'vue'
import { renderToSimpleStream, renderToString } from 'vue/server-renderer'
import { ErrorBoundary } from 'vue-ballast'
import { fail, isDevelopment, logged, startCapture } from '../support/app.js'
import { fallbackSlot, mountGuarded } from '../support/boundary.js'

const table = '<table><tr><td>{{ cart.total }}</td></tr></table>'
const failures = {
  setup: { setup: () => fail(), template: table },
  'a compiled template': { methods: { fail }, template: '<table><tr><td>{{ fail() }}</td></tr></table>' },
  'a render function': { render: () => fail() },
  'async setup': { setup: async () => (await 0, fail()), template: table },
  onServerPrefetch: { setup: () => void onServerPrefetch(async () => fail()), template: table },
}

async function serve(template, Child) {
  const errors = await startCapture()
  const app = createSSRApp({ components: { ErrorBoundary, Child }, template }).use(errors)
  const chunks = []
  const stream = () =>
    new Promise((resolve, reject) => {
      renderToSimpleStream(
        app,
        {},
        { push: (text) => (text === null ? resolve(chunks.join('')) : chunks.push(text)), destroy: reject },
      )
    })
  return { errors, chunks, stream, string: () => renderToString(app) }
}

describe.each(Object.entries(failures))('a failure in %s', (_, Child) => {
  const page = (props) =>
    `<main>head <ErrorBoundary ${props}><b>lost</b><Child />${fallbackSlot}</ErrorBoundary><footer>foot</footer></main>`

  test.each([
    ['string', ''],
    ['stream', 'preserve'],
  ])('puts the fallback in a %s, which hydrates and tries again', async (way, props) => {
    const template = page(`server-fallback ${props}`)
    const server = await serve(template, Child)
    const html = await server[way]()
    const shown = isDevelopment ? 'boom' : 'This part of the page failed on the server.'
    expect(html.replace(/<!--.*?-->/g, '')).toBe(
      `<main>head <button id="reset">caught ${shown}</button><footer>foot</footer></main>`,
    )
    expect(server.errors.reports.value).toMatchObject([{ message: 'boom', count: 1 }])

    for (const spy of [console.error, console.warn]) spy.mockClear()
    const client = await mountGuarded(template, { Child: () => h('p', ' mended ') }, { html, create: createSSRApp })
    expect([client.text(), logged(), console.warn.mock.calls]).toEqual(['head lost mended foot', [], []])
  })

  test('without the prop, stops a stream before the broken part', async () => {
    const { stream, chunks } = await serve(page(''), Child)
    await expect(stream()).rejects.toThrow()
    expect(chunks.join('')).not.toMatch(/<table|<footer/)
  })
})

test("an outer boundary's fallback covers an inner one's failure, which is reported once", async () => {
  const { string, errors } = await serve(
    '<ErrorBoundary server-fallback show-stack><ErrorBoundary><Child /></ErrorBoundary></ErrorBoundary>',
    failures['async setup'],
  )
  const html = await string()
  expect([html.includes('Something went wrong'), html.includes('boom'), errors.errorCount.value]).toEqual([
    true,
    isDevelopment,
    1,
  ])
})

test('a fallback that fails gives way to the built-in one', async () => {
  const { string } = await serve(
    '<ErrorBoundary server-fallback><Child /><template #fallback><Child /></template></ErrorBoundary>',
    failures.setup,
  )
  expect(await string()).toMatch(/^(?!.*<table).*Something went wrong/s)
})

test("the server's fallback has no report", async () => {
  const template =
    '<ErrorBoundary server-fallback><Child /><template #fallback="{ report }">{{ typeof report }}</template></ErrorBoundary>'
  expect(await (await serve(template, failures['async setup'])).string()).toContain('undefined')
})
