// Firefox remembers a failed import, WebKit a failed preload, and Chromium neither.
import { text } from 'node:stream/consumers'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { reference } from '../support/page.js'
import { serveFolder } from '../support/site.js'
import { engines } from './support/engines.js'
import { buildApp } from './support/build.js'

const builds = {}
beforeAll(async () => {
  for (const name of 'AB')
    builds[name] = await buildApp('tests/browser/apps/shop', `shop-${name}`, { VITE_BUILD: name })
})

describe.each(engines)('%s', (name, launch) => {
  let browser, page, site, outage, collected

  beforeAll(async () => void (browser = await launch()))
  afterAll(() => browser.close())
  afterEach(() => site.close())
  beforeEach(async () => {
    site = await serveFolder(builds.A)
    outage = undefined
    collected = []
    site.intercept = async (request, response) => {
      if (request.url !== '/collect') {
        return outage?.file.test(request.url) && outage.times-- > 0 && response.writeHead(outage.status ?? 503).end()
      }
      collected.push(...JSON.parse(await text(request)).reports)
      return response.end()
    }
  })

  async function openShop(beforeLoad) {
    page = await browser.newPage()
    onTestFinished(() => page.close())
    site.prelude = beforeLoad && `(${beforeLoad})()`
    await page.goto(site.url)
    await page.evaluate(() => window.errors.flush())
  }

  const press = (label) => page.locator(`::-p-text(${label})`).click()
  const expectText = (selector) => expect.poll(() => page.$eval(selector, (node) => node.textContent))
  const pageLoads = () => site.count(/^GET \/\w*$/)

  test('a chunk that answers 503 twice appears with no click, and no report', async () => {
    await openShop()
    outage = { file: /PriceChart.*\.js/, times: 2 }
    await press('Show chart')
    await expectText('aside').toBe('Prices by the kg')
    expect([site.count(outage.file), await page.evaluate(() => window.errors.errorCount.value)]).toEqual([3, 0])
  })

  test('a route whose chunk gets one 503 opens', async () => {
    await openShop()
    outage = { file: /AboutPage/, times: 1 }
    await press('About')
    await expectText('main').toBe('About build A')
  })

  test('a route whose chunk imports one that gets a 503 opens too', async () => {
    await openShop()
    outage = { file: /shared-words/, times: 1 }
    await press('About')
    await expectText('main').toBe('About build A')
  })

  test('a component whose chunk imports one that gets a 503 appears, in Firefox after a reload', async () => {
    await openShop()
    outage = { file: /shared-words/, times: 1 }
    await press('Show chart')
    if (name === 'Firefox') {
      await expectText('aside').toBe('Retry')
      await page.reload()
      await press('Show chart')
    }
    await expectText('aside').toBe('Prices by the kg')
  })

  test("the capture's own chunk comes after a 503", async () => {
    outage = { file: /report-keeper/, times: 1 }
    await openShop()
    await press('Order')
    await expect.poll(() => collected).toMatchObject([{ message: 'The order was not saved' }])
  })

  test('a chunk that stays down shows the error component, whose retry works once it is back', async () => {
    await openShop()
    outage = { file: /PriceChart.*\.js/, times: Infinity }
    await press('Show chart')
    await expectText('aside').toBe('Retry')
    await expect.poll(() => collected).toMatchObject([{ kind: 'chunk', source: 'lazy' }])
    outage = undefined
    await press('Retry')
    await expectText('aside').toBe('Prices by the kg')
    expect(pageLoads()).toBe(1)
  })

  test('a stylesheet that fails is fetched again, so the component is never unstyled', async () => {
    await openShop()
    outage = { file: /PriceChart.*\.css/, times: 2 }
    await press('Show chart')
    await expectText('aside').toBe('Prices by the kg')
    expect(await page.$eval('aside p', (node) => getComputedStyle(node).color)).toBe('rgb(1, 2, 3)')
  })

  test("after a deploy that has removed the capture's chunk too, a link still lands on its route", async () => {
    outage = { file: /report-keeper/, times: Infinity, status: 404 }
    page = await browser.newPage()
    onTestFinished(() => page.close())
    await page.goto(site.url)
    site.folder = builds.B
    await press('About')
    await expectText('main').toBe('About build B')
    expect(pageLoads()).toBe(2)
  })

  test('after a deploy, a link lands on its route with exactly one reload, and the report survives it', async () => {
    await openShop()
    site.folder = builds.B
    await press('About')
    await expectText('main').toBe('About build B')
    await expect.poll(() => collected[0]).toMatchObject({ kind: 'chunk', source: 'router', context: { from: '/' } })
    expect([await page.evaluate(() => location.href), pageLoads()]).toEqual([`${site.url}/about?from=home`, 2])
    await page.evaluate(() => history.back())
    await expectText('main').toBe('Home')
  })

  // WebKit's driver answers the question by itself.
  if (name === 'Chromium') {
    test("a reload that the person refuses leaves this page's address, and the link works later", async () => {
      await openShop()
      const address = await page.evaluate(() => ((window.onbeforeunload = () => 'An upload runs'), location.href))
      const refused = new Promise((resolve) => page.once('dialog', (dialog) => resolve(dialog.dismiss())))
      site.folder = builds.B
      await press('About')
      await refused
      await expect.poll(() => page.evaluate(() => location.href)).toBe(address)
      await page.evaluate(() => (window.onbeforeunload = null))
      await press('About')
      await expectText('main').toBe('About build B')
    })
  }

  test('a chunk that is missing for good costs one reload, even with storage blocked', async () => {
    await openShop(() => {
      for (const name of ['localStorage', 'sessionStorage']) {
        Object.defineProperty(window, name, {
          get() {
            throw new DOMException('Blocked', 'SecurityError')
          },
        })
      }
    })
    outage = { file: /AboutPage/, times: Infinity, status: 404 }
    await press('About')
    await expectText('main').toBe('Error page')
    expect(pageLoads()).toBe(2)
  })

  test('with the network down there is no reload, only the error route', async () => {
    await openShop()
    site.close()
    await press('About')
    await expectText('main').toBe('Error page')
  })

  test('a form whose submit throws keeps what was typed', async () => {
    await openShop()
    await page.type('input', '12 Quay Street')
    await press('Order')
    await expectText('[role=alert] code').toMatch(reference)
    await press('Dismiss')
    await expect.poll(() => page.$('[role=alert]')).toBe(null)
    expect(await page.$eval('input', (node) => node.value)).toBe('12 Quay Street')
  })
})
