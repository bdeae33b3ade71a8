// What `preload: false` costs and gives up: the chunk comes only after the first error.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest'
import { launchChromium } from '../../scripts/lib/chromium.mjs'
import { serveFolder } from '../support/site.js'
import { buildApp } from './support/build.js'

let folder, browser, site, context, arrived, chunkGate

beforeAll(async () => {
  folder = await buildApp('tests/browser/apps/reporter', 'reporter')
  browser = await launchChromium()
})
afterAll(() => browser.close())
afterEach(() => context.close().then(site.close))
beforeEach(async () => {
  ;[arrived, chunkGate] = [[], undefined]
  context = await browser.newContext()
  site = Object.assign(await serveFolder(folder), { prelude: 'window.preload = false' })
  site.intercept = async (request, response) => {
    if (request.url.includes('report-keeper')) await chunkGate
    if (request.url !== '/collect') return false
    return response.end(void arrived.push(...JSON.parse(await text(request)).reports))
  }
})

function holdChunk() {
  let open
  chunkGate = new Promise((resolve) => (open = resolve))
  return open
}

async function visit(path = '') {
  const page = await context.newPage()
  await page.goto(site.url + path)
  return page
}

/** Gives whether each report is partial, once no tab has anything left to send. */
async function outcome(...pages) {
  for (const page of pages) await expect.poll(() => page.evaluate(() => window.errors.flush())).toBe(true)
  return arrived.map(({ partial }) => !!partial)
}

test('a healthy visit fetches neither the chunk nor anything later', async () => {
  const page = await visit()
  await page.evaluate(() => new Promise((resolve) => requestIdleCallback(() => setTimeout(resolve, 300))))
  const scripts = site.requests.filter((line) => line.endsWith('.js'))
  expect(scripts).toHaveLength(1)
  expect(readFileSync(join(folder, scripts[0].slice(4)), 'utf8')).not.toContain('WebAssembly')
})

test.each([
  ['a link', (page) => page.goto(`${site.url}/next`).then(() => page)],
  ['a reload', (page) => page.reload().then(() => page)],
  ['a closed tab', (page) => page.close().then(() => visit())],
])('an error just before %s arrives once, as partial', async (_, leave) => {
  const openChunk = holdChunk()
  const page = await visit()
  await page.click('#pay')
  const next = await leave(page)
  openChunk()
  expect(await outcome(next)).toEqual([true])
})

test('an error while offline arrives whole if the visitor stays', async () => {
  const page = await visit()
  await context.setOffline(true)
  await Promise.all([page.waitForEvent('requestfailed'), page.click('#pay')])
  await context.setOffline(false)
  await expect.poll(() => arrived.length, { timeout: 10_000 }).toBe(1)
  expect(await outcome(page)).toEqual([false])
})

test('an error while offline arrives as partial if the visitor returns', async () => {
  const page = await visit()
  await context.setOffline(true)
  await page.click('#pay')
  await page.close()
  await context.setOffline(false)
  expect(await outcome(await visit())).toEqual([true])
})

test('an error during start-up arrives whole', async () => {
  site.prelude += '; window.failsToStart = true'
  expect(await outcome(await visit())).toEqual([false])
})

test("a second tab leaves a live tab's note alone", async () => {
  const [first, gate] = [await visit(), {}]
  const held = new Promise((resolve) => (gate.open = resolve))
  await first.route('**/report-keeper*', (route) => held.then(() => route.continue()))
  await first.click('#pay')
  const second = await visit()
  expect(await outcome(second)).toEqual([])
  gate.open()
  expect(await outcome(first, second)).toEqual([false])
})
