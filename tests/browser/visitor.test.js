// Delivery, as the browser's platform lets it happen.
import { text } from 'node:stream/consumers'
import { afterAll, afterEach, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest'
import { serveFolder } from '../support/site.js'
import { engines } from './support/engines.js'
import { buildApp } from './support/build.js'

let browser, site, received, whenAsked

beforeAll(async () => void (browser = await engines[0][1]()))
afterAll(() => browser.close())
afterEach(() => site.close())
beforeEach(async () => {
  received = []
  whenAsked = () => {}
  site = await serveFolder(await buildApp('tests/browser/apps/reporter', 'reporter'))
  // A page that may not be stored is not cached either.
  site.headers = { 'Cache-Control': 'no-cache' }
  site.intercept = async (request, response) => {
    if (request.url !== '/collect') return false
    const body = await text(request)
    await whenAsked(request)
    if (body) received.push({ message: JSON.parse(body).reports[0].message, referer: request.headers.referer })
    return response.writeHead(200, { 'Access-Control-Allow-Origin': '*', 'Access-Control-Allow-Headers': '*' }).end()
  }
})

async function open(path = '', settings = {}) {
  const context = await browser.createBrowserContext()
  onTestFinished(() => context.close())
  const page = await context.newPage()
  await page.evaluateOnNewDocument((given) => Object.assign(window, given), settings)
  await page.goto(site.url + path)
  return page
}

const capture = (page, message) => page.evaluate((given) => window.errors.capture(new Error(given)), message)
const messages = () => received.map(({ message }) => message)

test('the Referer holds the origin at most', async () => {
  await capture(await open('/reset?access_token=hunter2'), 'x')
  await expect.poll(() => received).toEqual([{ message: 'x', referer: `${site.url}/` }])
})

test('a report arrives though the tab closes during its preflight', async () => {
  const page = await open('', { collector: `${site.url.replace('127.0.0.1', 'localhost')}/collect` })
  whenAsked = ({ method }) => method === 'OPTIONS' && page.close()
  await capture(page, 'Last words')
  await expect.poll(messages).toEqual(['Last words'])
})

test.each(['a request in flight', 'an error in beforeunload'])(
  'the page stays in the back/forward cache with %s',
  async (way) => {
    const page = await open()
    await page.evaluate(() => window.errors.flush().then(() => (window.isSamePage = true)))
    let answer
    const asked = new Promise((resolve) => (whenAsked = () => new Promise((done) => resolve((answer = done)))))
    if (way.includes('flight')) await capture(page, 'before').then(() => asked)
    else await page.evaluate(() => addEventListener('beforeunload', () => void window.errors.capture('before')))
    await page.goto(`${site.url}/other`)
    await asked
    whenAsked = () => {}
    answer()
    await page.goBack()
    const obstacles = () =>
      performance.getEntriesByType('navigation')[0].notRestoredReasons.reasons.map(({ reason }) => reason)
    expect(await page.evaluate(`window.isSamePage ?? (${obstacles})()`)).toBe(true)
    await capture(page, 'after')
    await expect.poll(messages).toEqual(expect.arrayContaining(['before', 'after']))
  },
)

test('without preload, the chunk comes at the first error, or for a stored report', async () => {
  const page = await open('', { preload: false })
  await page.evaluate(() => (history.pushState(null, '', '/cart'), window.errors.clearErrors(), window.errors.flush()))
  await page.waitForNetworkIdle({ idleTime: 200 })
  expect(site.count(/report-keeper/)).toBe(0)
  whenAsked = () => new Promise(() => {})
  expect((await capture(page, 'x')).breadcrumbs).toHaveLength(1)
  await expect.poll(() => site.count(/collect/)).toBe(1)
  whenAsked = () => {}
  await page.reload()
  await expect.poll(messages).toEqual(['x'])
})

test('a web worker delivers to a path, and a service worker says once why it cannot', async () => {
  const page = await open()
  const logs = await page.evaluate(async () => {
    const ask = (to, from) =>
      new Promise((done) => ((from.onmessage = ({ data }) => done(data)), to.postMessage('In a worker')))
    const worker = new Worker(window.workerUrl, { type: 'module' })
    const { installing } = await navigator.serviceWorker.register(window.workerUrl, { type: 'module' })
    await ask(installing, navigator.serviceWorker)
    return [await ask(worker, worker), await ask(installing, navigator.serviceWorker)]
  })
  expect([messages(), logs[0]]).toEqual([['In a worker'], []])
  expect(logs[1].filter((line) => !line.includes('Not reported'))).toEqual([
    expect.stringContaining('a service worker may not'),
  ])
})

test('an error while offline, before the chunk has come, reaches the server on a later visit', async () => {
  const page = await open('', { preload: false })
  await page.setOfflineMode(true)
  await page.click('#pay')
  await page.waitForSelector('[role=alert]')
  const later = await page.browserContext().newPage()
  await page.close()
  await later.goto(site.url)
  await expect.poll(messages).toEqual(['The page closed before the details of this error were stored.'])
})

test("traceRequests reads opaque answers, other frames' requests and synchronous XHR, and notes before the app hears", async () => {
  const page = await open()
  const headers = []
  const { intercept } = site
  site.intercept = (request, response) => {
    if (request.url === '/xhr') headers.push(request.headers.traceparent?.length, request.headers['sentry-trace'])
    return request.url === '/cut' ? response.destroy() : intercept(request, response)
  }
  const other = site.url.replace('127.0.0.1', 'localhost')
  const crumbs = await page.evaluate(async (elsewhere) => {
    window.traceRequests(window.errors, { propagateTo: ['/xhr'] })
    await fetch(`${elsewhere}/opaque`, { mode: 'no-cors' })
    const frame = document.body.appendChild(document.createElement('iframe'))
    await fetch(
      new frame.contentWindow.Request(`${elsewhere.replace('localhost', '127.0.0.1')}/frame`, { method: 'PUT' }),
    )
    for (const url of ['/sync', '/cut']) {
      const request = new XMLHttpRequest()
      request.open('GET', url, false)
      await (async () => request.send())().catch(() => {})
    }
    const report = await new Promise((resolve) => {
      const request = new XMLHttpRequest()
      request.onreadystatechange = () => request.readyState === 4 && resolve(window.errors.capture('In a listener'))
      request.open('GET', '/xhr')
      request.setRequestHeader('Sentry-Trace', 'own')
      request.send()
    })
    return report.breadcrumbs.map(({ message }) => message)
  }, other)
  expect(crumbs).toEqual([
    `GET ${other}/opaque opaque`,
    `PUT ${site.url}/frame 200`,
    'GET /sync 200',
    'GET /cut failed',
    'GET /xhr 200',
  ])
  expect(headers).toEqual([55, 'own'])
})
