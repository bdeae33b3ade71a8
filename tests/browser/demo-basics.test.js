// The same two stories, in each way that the demo can be served or restricted.
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launchChromium } from '../../scripts/lib/chromium.mjs'
import { root } from '../../scripts/lib/shell.mjs'
import { expectText, openPage, press, reference } from '../support/page.js'
import { serveFolder } from '../support/site.js'
import { buildApp } from './support/build.js'
import { card, counters, startDemo } from './support/demo.js'

let browser
beforeAll(async () => void (browser = await launchChromium()))
afterAll(() => browser.close())

async function serveUnderPolicy() {
  const site = await serveFolder(await buildApp('vue-demo', 'demo'))
  return Object.assign(site, { headers: { 'Content-Security-Policy': "default-src 'self'" } })
}

describe.each([
  { name: 'production build', start: () => startDemo('preview'), hasWasm: true },
  { name: 'dev server', start: () => startDemo('dev'), hasWasm: true },
  { name: "default-src 'self'", start: serveUnderPolicy, hasWasm: false },
  {
    name: 'no WebAssembly',
    start: () => startDemo('preview'),
    hasWasm: false,
    beforeLoad: 'delete window.WebAssembly',
  },
])('$name', ({ start, hasWasm, beforeLoad }) => {
  let server
  beforeAll(async () => void (server = await start()))
  afterAll(() => server.close())

  const hasFetched = (page, name) =>
    page.evaluate((part) => performance.getEntriesByType('resource').some((entry) => entry.name.includes(part)), name)

  test('tasks run in order while the counters move', async () => {
    const page = await openPage(browser, server.url, { beforeLoad })
    await page.getByLabel('Failure rate').fill('0')
    await page.getByLabel('Concurrency').fill('1')
    await page.evaluate(() => {
      window.seen = new Set()
      const texts = (selector) => [...document.querySelectorAll(selector)].map((node) => node.textContent[0]).join('')
      const note = () => window.seen.add(`${texts('li > :last-child')} ${texts('dd')}`)
      new MutationObserver(note).observe(document.body, { subtree: true, childList: true, characterData: true })
    })
    await press(page, 'Add 6 uploads')
    await expect.poll(() => counters(page)).toMatchObject({ Total: 6, Completed: 6 })

    // Each row's state by its initial; then total, waiting, running, completed, failed and cancelled.
    const expected = [
      'rwwwww 651000',
      'drwwww 641100',
      'ddrwww 631200',
      'dddrww 621300',
      'ddddrw 611400',
      'dddddr 601500',
    ]
    const whileRunning = (await page.evaluate(() => [...window.seen])).filter(
      (state) => /^\w{6} /.test(state) && state.includes('r'),
    )
    expect(whileRunning).toEqual(expected)
    expect([await hasFetched(page, 'scheduler-js'), page.problems]).toEqual([!hasWasm, []])
  })

  test('a crashing widget shows a styled fallback with a reference, and Try again restores it', async () => {
    const page = await openPage(browser, `${server.url}/boundaries`, { beforeLoad })
    const [orders, refunds] = [card(page, 'Orders'), card(page, 'Refunds')]
    await press(orders, 'Break')
    await expectText(orders.getByRole('alert')).toMatch(reference)
    const look = await orders.getByRole('alert').evaluate((node) => ({ ...getComputedStyle(node) }))
    expect(look).toMatchObject({ display: 'flex', borderTopColor: 'rgb(229, 72, 77)' })
    await press(refunds, 'Refresh')
    await expectText(refunds.locator('.figure')).toBe('8')
    await press(orders, 'Try again')
    await expectText(orders.locator('.figure')).toBe('128')
    expect([await hasFetched(page, 'capture-js'), page.problems]).toEqual([!hasWasm, []])
  })
})

test("the docs' pattern for a precache names our three large chunks", async () => {
  const docs = readFileSync(join(root, 'docs/compatibility.md'), 'utf8')
  const names = /'\*\*\/\{(.+)\}-\*\.js'/.exec(docs)[1].split(',')
  const folder = join(await buildApp('vue-demo', 'demo'), 'assets')
  const isLeftOut = (file) => names.some((name) => file.startsWith(`${name}-`))
  const leftOut = readdirSync(folder).filter((file) => file.endsWith('.js') && isLeftOut(file))
  expect(leftOut.map((file) => statSync(join(folder, file)).size > 50_000)).toEqual([true, true, true])
})
