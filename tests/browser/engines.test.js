// What each engine throws, and what its report says.
import { text } from 'node:stream/consumers'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import wordings from '../fixtures/wordings.json'
import { reference } from '../support/page.js'
import { serveFolder } from '../support/site.js'
import { buildApp } from './support/build.js'
import { engines } from './support/engines.js'

describe.each(engines)('in %s', (name, launch) => {
  let browser, page, site, collected, isCollectorDown

  const answers = {
    '/hang': () => {},
    '/hang-up': (response) => response.destroy(),
    '/slow': (response) => response.write('x'.repeat(2000)),
    '/cut': (response) =>
      response.writeHead(200, { 'Content-Length': 9999 }).write('x'.repeat(2000), () => response.socket.end()),
    // While the next page is on its way, the old one lives on.
    '/elsewhere': (response) => setTimeout(() => response.end('Elsewhere'), 300),
    async '/collect'(response, request) {
      if (isCollectorDown) return response.writeHead(503).end()
      response.end(void collected.push(...JSON.parse(await text(request)).reports))
    },
  }

  beforeAll(async () => void (browser = await launch()))
  afterAll(() => browser.close())
  afterEach(() => page.close().then(site.close))
  beforeEach(async () => {
    ;[collected, isCollectorDown] = [[], false]
    site = await serveFolder('')
    site.intercept = (request, response) => (answers[request.url]?.(response, request), request.url in answers)
    page = await browser.newPage()
  })

  const flush = () => page.evaluate(() => window.errors.flush())

  async function open(app = 'tests/browser/apps/reporter', build = 'reporter', env = undefined) {
    site.folder = await buildApp(app, build, env)
    await page.goto(site.url)
  }

  test('the wordings are the ones that grouping is tested with', async () => {
    await open()
    for (const { code, [name.toLowerCase()]: expected } of wordings) {
      const run = (source) => (async () => Function(source)())().catch((error) => `${error.name}: ${error.message}`)
      expect.soft((await page.evaluate(run, code)).split('\n')[0]).toBe(expected)
    }
  })

  test('with patchFetch false and no breadcrumbs, no global is wrapped', async () => {
    await open()
    const wrapped = await page.evaluate(() => {
      const globals = () => [window.fetch, Response.prototype.json, history.pushState]
      const wraps = (options) => {
        const [before, errors] = [globals(), window.createErrorCapture(options)]
        errors.install({ config: {}, provide() {} })
        const after = globals()
        errors.dispose()
        return after.map((value, index) => value !== before[index])
      }
      return [wraps({}), wraps({ patchFetch: false, maxBreadcrumbs: 0 })]
    })
    expect(wrapped).toEqual([
      [name !== 'Chromium', name !== 'Chromium', true],
      [false, false, false],
    ])
  })

  test('a timeout, a failed upgrade and a cut body are reported, and a stopped request is not', async () => {
    site.prelude = `window.dsn = '${site.url.replace('//', '//key@')}/1'`
    await open('tests/libraries/app', 'faults', { VITE_BUILD: 'A' })
    const kinds = await page.evaluate(async () => {
      const kindOf = (call) =>
        call.then(
          () => 'no error',
          async (error) => (await window.errors.capture(error))?.kind ?? 'ignored',
        )
      const upgrade = new Promise((onsuccess, reject) => {
        const request = Object.assign(indexedDB.open('shop'), { onsuccess, onerror: () => reject(request.error) })
        request.onupgradeneeded = () => request.result.deleteObjectStore('missing')
      })
      const [signal, deliberate] = [AbortSignal.timeout(300), new AbortController()]
      signal.onabort = () => deliberate.abort()
      const calls = {
        upgrade,
        cut: fetch('/cut').then((response) => response.text()),
        timeout: fetch('/hang', { signal }),
        request: fetch(new Request('/hang', { signal: AbortSignal.any([signal]) })),
        body: fetch('/slow', { signal }).then((response) => response.json()),
        ...Object.fromEntries(
          ['blob', 'arrayBuffer'].map((read) => [
            read,
            fetch('/slow', { signal }).then((response) => response[read]()),
          ]),
        ),
        wrapped: fetch('/hang', { signal }).catch((cause) => Promise.reject(new Error('No stock', { cause }))),
        aborted: fetch('/hang', deliberate),
      }
      const found = await Promise.all(Object.entries(calls).map(async ([key, call]) => [key, await kindOf(call)]))
      setTimeout(() => window.stop(), 100)
      return { ...Object.fromEntries(found), stopped: await kindOf(window.axios('/hang')) }
    })
    const timeouts = {
      timeout: 'timeout',
      request: 'timeout',
      body: 'timeout',
      blob: 'timeout',
      arrayBuffer: 'timeout',
      wrapped: 'timeout',
    }
    // WebKit words a failed upgrade as it does any abort.
    const upgrade = name === 'WebKit' ? 'ignored' : 'bug'
    expect(kinds).toEqual({ upgrade, cut: 'network', aborted: 'ignored', stopped: 'ignored', ...timeouts })
  })

  test('leaving with requests open reports nothing of them, and a bug on the way out is still sent', async () => {
    await open()
    await flush()
    await page.evaluate(() => {
      void fetch('/hang')
      fetch('/slow').then((response) => response.text().catch(window.errors.capture))
      window.addEventListener('beforeunload', () => void window.errors.capture(new Error('Last words')))
      setTimeout(() => (location.href = '/elsewhere'), 200)
    })
    await expect.poll(() => page.evaluate(() => document.body.textContent)).toBe('Elsewhere')
    await page.goto(site.url)
    await flush()
    expect(new Set(collected.map(({ message }) => message))).toEqual(new Set(['Last words']))
  })

  test('a report outlives an outage and a reload', async () => {
    await open()
    isCollectorDown = true
    await page.locator('#pay').click()
    await expect.poll(() => site.count(/collect/)).toBeGreaterThan(0)
    await page.reload()
    isCollectorDown = false
    expect(await flush()).toBe(true)
    expect(new Set(collected.map(({ id }) => id)).size).toBe(1)
    expect(collected[0]).toMatchObject({ message: 'Checkout failed: “naïve” 🛒', causes: [{ name: 'RangeError' }] })
    expect(collected[0].frames[0]).toMatchObject({ file: expect.stringMatching(/assets\/index.*\.js$/), inApp: true })
  })

  test('in the demo, a widget breaks and recovers', async () => {
    await open('vue-demo', 'demo')
    const textOf = (selector) => expect.poll(() => page.$eval(selector, (node) => node.textContent))
    await page.locator('nav a[href="/boundaries"]').click()
    await page.locator('.columns section button').click()
    await textOf('[role=alert] code').toMatch(reference)
    await page.locator('[role=alert] button').click()
    await textOf('.figure').toBe('128')
  })
})
