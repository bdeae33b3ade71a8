import { text } from 'node:stream/consumers'
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest'
import { launchChromium } from '../../scripts/lib/chromium.mjs'
import { openPage } from '../support/page.js'
import { seededRandom } from '../support/random.js'
import { serveFolder } from '../support/site.js'
import { distinctWord } from '../support/words.js'
import { buildApp } from './support/build.js'

const outboxCapacity = 250

let folder, browser, site, accepted, nextFailure

const failures = {
  'cut off': (response) => response.write('') && response.destroy(),
  hung: () => {},
  'server error': (response) => response.writeHead(503).end(),
  'rate limit': (response) => response.writeHead(429, { 'Retry-After': '1' }).end(),
  'answer lost': (response, reports) => (accepted.push(...reports), response.destroy()),
}

beforeAll(async () => {
  folder = await buildApp('tests/browser/apps/reporter', 'reporter')
  browser = await launchChromium()
})
afterAll(() => browser.close())
afterEach(() => site.close())
beforeEach(async () => {
  accepted = []
  nextFailure = () => undefined
  site = await serveFolder(folder)
  site.intercept = async (request, response) => {
    // Chromium would quietly repeat a request that failed on a connection it had used before.
    response.setHeader('Connection', 'close')
    if (request.url !== '/collect') return false
    const body = await text(request).catch(() => undefined)
    if (!body) return true
    const { reports } = JSON.parse(body)
    const failure = nextFailure()
    if (failure) failures[failure](response, reports)
    else response.end(void accepted.push(...reports))
    return true
  }
})

function captureIn(tab, first, count) {
  const messages = Array.from({ length: count }, (_, index) => `Fault ${distinctWord(first + index)}`)
  return tab.evaluate(
    // As text: errors from one line would be capped at twenty reports.
    (all) => Promise.all(all.map(async (message) => (await window.errors.capture(message)).id)),
    messages,
  )
}

async function openTabBeside(tab) {
  const other = await tab.context().newPage()
  await other.goto(site.url)
  return other
}

const acceptedIds = () => accepted.map(({ id }) => id).sort()
const flush = (tab) => tab.evaluate(() => window.errors.flush(150_000))
const storedRecords = (tab) => tab.evaluate(() => Object.keys(localStorage).filter((key) => /:\w{32}$/.test(key)))

test('every report arrives through 30% failures, two tabs, reloads and a closed tab', async () => {
  const random = seededRandom(7)
  const kinds = Object.keys(failures)
  const failed = []
  nextFailure = () => (random() < 0.3 ? failed[failed.push(kinds[failed.length % kinds.length]) - 1] : undefined)

  const first = await openPage(browser, site.url)
  const tabs = [first, await openTabBeside(first)]
  const captured = []
  for (let turn = 0; captured.length < outboxCapacity; turn++) {
    const tab = tabs[turn % tabs.length]
    captured.push(...(await captureIn(tab, captured.length, 5)))
    if (turn === 25) await tabs.pop().close()
    else if (turn % 7 === 6) await tab.reload()
    // Otherwise a few large batches would carry them all, and meet few failures.
    else await tab.evaluate(() => window.errors.flush(300))
  }

  expect(await flush(first)).toBe(true)
  expect(new Set(failed)).toEqual(new Set(kinds))
  expect([...new Set(acceptedIds())]).toEqual(captured.sort())
  expect(await storedRecords(first)).toEqual([])
})

test('a full outbox outlives its tab, and two new tabs deliver each report once', async () => {
  nextFailure = () => 'server error'
  const first = await openPage(browser, site.url)
  const captured = await captureIn(first, 0, outboxCapacity)
  await first.close()
  const tabs = [await openTabBeside(first), await openTabBeside(first)]
  expect(await storedRecords(tabs[0])).toHaveLength(outboxCapacity)

  nextFailure = () => undefined
  expect(await Promise.all(tabs.map(flush))).toEqual([true, true])
  expect(acceptedIds()).toEqual(captured.sort())
})

test('a report made just before leaving is sent by the page as it goes', async () => {
  const page = await openPage(browser, site.url)
  await flush(page)
  await page.evaluate(() => {
    // Nothing but the page's hiding can send it now.
    window.setTimeout = () => 0
    void window.errors.capture(new Error('Last words'))
  })
  await page.goto('about:blank')
  await expect.poll(() => accepted[0]?.message).toBe('Last words')
})
