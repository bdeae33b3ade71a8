import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchChromium } from '../../scripts/lib/chromium.mjs'
import { expectText, openPage, press, reference } from '../support/page.js'
import { serveFolder } from '../support/site.js'
import { startBugsink } from './support/bugsink.js'
import { buildApp } from './support/build.js'

let bugsink, site, browser

beforeAll(async () => {
  site = await serveFolder(await buildApp('tests/browser/apps/reporter', 'reporter'))
  bugsink = await startBugsink()
  browser = await launchChromium()
})
afterAll(() => Promise.all([browser?.close(), site?.close(), bugsink?.close()]))

const openReporter = () => openPage(browser, site.url, { beforeLoad: `window.dsn = ${JSON.stringify(bugsink.dsn)}` })
const flush = (page) => page.evaluate(() => window.errors.flush(30_000))
const eventsFor = async (shown) => (await bugsink.events()).filter(({ data }) => data.tags.reference === shown)

test('an error caught by a boundary is read back whole, and found by the reference on screen', async () => {
  const page = await openReporter()
  await page.evaluate(() => {
    history.pushState(null, '', '/cart?password=hunter2')
    window.errors.addBreadcrumb('Cart opened', { items: 3 })
  })
  await press(page, 'Pay')
  await expectText(page.getByRole('alert')).toMatch(reference)
  const shown = await page.locator('code').innerText()
  expect(await flush(page)).toBe(true)

  const [{ data }, ...others] = await eventsFor(shown)
  const [cause, thrown] = data.exception.values
  const innermost = ({ stacktrace }, count) => stacktrace.frames.slice(-count).map((frame) => frame.function)
  expect(others).toEqual([])
  expect(data).toMatchObject({ release: 'shop@1.2.3', environment: 'test', platform: 'javascript' })
  expect(thrown).toMatchObject({ type: 'TypeError', value: 'Checkout failed: “naïve” 🛒' })
  expect(innermost(thrown, 2)).toEqual(['callWithErrorHandling', 'checkOut'])
  expect(cause).toMatchObject({ type: 'RangeError', mechanism: { parent_id: thrown.mechanism.exception_id } })
  expect(cause.value).toBe('The amount is too large for /pay?token=[redacted]&order=7')
  expect(innermost(cause, 2)).toEqual(['checkOut', 'chargeCard'])
  expect(data.breadcrumbs.values).toMatchObject([
    { message: `${site.url}/cart?password=[redacted]` },
    { message: 'Cart opened', data: { items: 3 } },
    { message: expect.stringContaining('button#pay') },
  ])
  expect(JSON.stringify(data)).not.toContain('hunter2')
  expect([await bugsink.search(`reference:${shown}`), await bugsink.search('reference:0000-0000')]).toEqual([1, 0])
})

test('four visitors who searched for different words, and then met one fault, make one issue', async () => {
  site.intercept = ({ url }, response) => url.startsWith('/api/') && response.writeHead(500).end()
  for (const [id, words] of ['token', 'tasks', '500', 'Ottoline lost parcel'].entries()) {
    const page = await openReporter()
    await page.evaluate((id) => (window.errors.setUser({ id }), window.traceRequests(window.errors)), `visitor ${id}`)
    await page.getByRole('searchbox').pressSequentially(words)
    await page.keyboard.press('Enter')
    await page.waitForFunction(() => window.errors.errorCount.value)
    expect(await flush(page)).toBe(true)
  }
  const events = (await bugsink.events()).filter(({ data }) => data.user?.id.startsWith('visitor'))
  events.sort((one, other) => one.data.user.id.localeCompare(other.data.user.id))
  expect(new Set(events.map(({ issue }) => issue)).size).toBe(1)
  expect(events.map(({ data }) => `${data.user.id} ${data.extra.request.url}`)).toEqual([
    'visitor 0 /api/tasks/3?s=[redacted]&token=[redacted]',
    'visitor 1 /api/[redacted]/3?s=[redacted]&token=[redacted]',
    'visitor 2 /api/tasks/3?s=500&token=[redacted]',
    'visitor 3 /api/tasks/3?s=[redacted]&token=[redacted]',
  ])
  for (const { data } of events) expect(data.exception.values[0].value).toBe('Request failed with status code 500')
  expect(JSON.stringify(events)).not.toMatch(/hunter2|ottoline|parcel/i)
})

test('strict validation accepts a report of anything that can be thrown', async () => {
  const page = await openReporter()
  const references = await page.evaluate(async () => {
    const values = [
      undefined,
      '',
      { status: 404 },
      new Response('', { status: 503 }),
      new Event('error'),
      new DOMException('Full', 'QuotaExceededError'),
      new AggregateError([new Error('first'), 'second'], 'Both failed'),
      new Error(`lone \ud800 nul \0 ${'long '.repeat(50_000)}`),
    ]
    const reports = await Promise.all(
      values.map((value) => window.errors.capture(value, { list: [1, { deep: null }] })),
    )
    return reports.map((report) => report.reference)
  })
  expect(await flush(page)).toBe(true)
  expect(new Set(references).size).toBe(8)
  expect((await bugsink.events()).map(({ data }) => data.tags.reference)).toEqual(expect.arrayContaining(references))
})

test('a storm of 100,000 repeats is a handful of events in one issue, which tell the count', async () => {
  const page = await openReporter()
  const report = await page.evaluate(async () => {
    const error = new Error('Again and again')
    for (let count = 1; count < 100_000; count++) await window.errors.capture(error)
    return window.errors.capture(error)
  })
  expect(await flush(page)).toBe(true)
  const events = await eventsFor(report.reference)
  expect(events.length).toBeLessThanOrEqual(5)
  expect(new Set(events.map(({ issue }) => issue)).size).toBe(1)
  expect(Math.max(...events.map(({ data }) => data.extra.count))).toBe(100_000)
})

test("a message's level, tags, trace and breadcrumbs are read back, and so is a partial report", async () => {
  const page = await openReporter()
  const report = await page.evaluate(async () => {
    window.traceRequests(window.errors, { propagateTo: ['/'] })
    await fetch('/traced')
    window.errors.addBreadcrumb({ message: 'Paid', category: 'billing', level: 'warning' })
    return window.errors.captureMessage('Slow start', { level: 'warning', tags: { step: 'pay' } })
  })
  await flush(page)
  const [{ data }] = await eventsFor(report.reference)
  expect(data).toMatchObject({
    level: 'warning',
    logentry: { formatted: 'Slow start' },
    tags: { step: 'pay' },
    contexts: { trace: { trace_id: report.traceId } },
  })
  expect([report.traceId.length, data.breadcrumbs.values.at(-1)]).toMatchObject([
    32,
    { category: 'billing', level: 'warning' },
  ])

  const early = await openPage(browser, 'about:blank', { beforeLoad: `window.dsn = ${JSON.stringify(bugsink.dsn)}` })
  await early.route(/report-keeper/, (route) => route.abort())
  await early.goto(site.url)
  await press(early, 'Pay')
  await early.unroute(/report-keeper/)
  await early.reload()
  await flush(early)
  expect(await bugsink.search('partial:true')).toBe(1)
})
