// One app, built twice and minified, with the same faults in three engines.
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { resolveFrames } from '../../dist/node/index.js'
import { root } from '../../scripts/lib/shell.mjs'
import { execute } from '../support/processes.js'
import { serveFolder } from '../support/site.js'
import { engines } from './support/engines.js'
import { startBugsink } from './support/bugsink.js'
import { buildApp } from './support/build.js'

const sentryCli = join(root, 'tests/libraries/node_modules/.bin/sentry-cli')
const builds = []
const browsers = {}
let bugsink, site

beforeAll(async () => {
  bugsink = await startBugsink()
  for (const name of ['A', 'B']) {
    const folder = await buildApp('tests/libraries/app', `faults-${name}`, { VITE_BUILD: name })
    for (const step of ['inject', 'upload'])
      await execute(sentryCli, ['sourcemaps', step, folder], { env: bugsink.environment })
    builds.push(folder)
  }
  for (const [name, launch] of engines) browsers[name] = await launch()
  site = await serveFolder(builds[0])
  site.intercept = ({ url }, response) => {
    return url.startsWith('/api/') && response.writeHead(url === '/api/order' ? 200 : 500).end()
  }
})
afterAll(() => Promise.all([...Object.values(browsers), site, bugsink].map((part) => part?.close())))

async function open(browser, dsn) {
  const page = await browser.newPage()
  site.prelude = `window.dsn = ${JSON.stringify(dsn)}`
  await page.goto(site.url)
  return page
}

test('each fault has its line, the user and the request before, and is one issue unless left to the server', async () => {
  for (site.folder of builds) {
    for (const browser of Object.values(browsers)) {
      const page = await open(browser, bugsink.dsn)
      for (const [name, total] of Object.entries({ Open: 2, Avatar: 3, 'Check out': 4, 'Add up': 5 })) {
        await page.locator(`::-p-text(${name})`).click()
        await page.waitForFunction((count) => window.errors.reports.value.length === count, { polling: 20 }, total)
      }
      expect(await page.evaluate(() => window.errors.flush(30_000))).toBe(true)
      const [report] = await page.evaluate(() => window.errors.reports.value)
      const [frame] = (await resolveFrames(report, { maps: site.folder })).frames
      expect(frame).toMatchObject({
        file: expect.stringMatching(/App\.vue$/),
        code: expect.stringContaining('throw new RangeError'),
      })
      await page.close()
    }
  }

  const events = await bugsink.events()
  // The two in templates are an engine's errors in minified code.
  const named = events.filter(({ data }) => data.fingerprint)
  const issues = new Set(named.map(({ issue }) => issue))
  expect([...issues].map((id) => named.filter(({ issue }) => issue === id).length)).toEqual([6, 6, 6])
  expect(new Set(events.flatMap(({ data }) => (data.fingerprint ? [] : data.tags.component)))).toEqual(
    new Set(['BuyerName', 'SellerName']),
  )
  const lines = { BuyerName: /BuyerName\.vue:6/, SellerName: /SellerName\.vue:6/, App: /App\.vue:18/ }
  for (const { data, stacktrace_md: shown } of events) {
    expect(data.user).toEqual({ id: 'u-7', email: 'ann@a.example' })
    expect(data.breadcrumbs.values.map(({ message }) => message)).toContain('GET /api/order 200')
    if (data.extra.request) expect(data.breadcrumbs.values.at(-1).message).toContain(`${data.extra.request.url} 500`)
    else expect(shown).toMatch(lines[data.tags.component])
  }
  expect(events.map(({ data }) => data.transaction)).toContain('POST /api/checkout')
  expect([await bugsink.search('user.id:u-7'), await bugsink.search('plan:team')]).toEqual([30, 30])
})
