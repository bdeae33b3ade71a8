// What a Nuxt app's server and page report, on a production build.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest'
import { launchChromium } from '../../scripts/lib/chromium.mjs'
import { expectText, openPage, press } from '../support/page.js'
import { execute } from '../support/processes.js'
import { buildModuleApp, getPage, serveBuild, takeReports } from './nuxt-app.js'

let browser, cwd, server
beforeAll(async () => {
  ;({ cwd } = await buildModuleApp())
  browser = await launchChromium()
})
afterAll(() => browser?.close())
beforeEach(async () => void (server = await serveBuild(cwd)))
afterEach(() => server.close())

const summary = ({ tags, source, message }) => `${tags.side} ${source}: ${message}`

/** All that has been reported so far, which a last report from the server shows to be all. */
async function allReports(fewest = 0) {
  const early = await takeReports(server, fewest)
  await fetch(`${server.url}/api/fault?kind=captured&text=End`)
  const late = await takeReports(server, (reports) => reports.some(({ message }) => message === 'End'))
  return [...early, ...late].filter(({ message }) => message !== 'End')
}

test("errors in Nitro's routes, middleware and plugins, and dropped promises, are each reported once", async () => {
  const statuses = []
  for (const kind of ['route', 'middleware', 'plugin', 'dropped']) {
    statuses.push((await fetch(`${server.url}/api/${kind === 'plugin' ? 'price' : 'fault'}?kind=${kind}`)).status)
  }
  expect(statuses).toEqual([500, 500, 200, 204])
  expect((await allReports(4)).map(summary).sort()).toEqual([
    'server rejection: Nobody awaited this',
    'server server: The middleware failed',
    'server server: The plugin failed',
    'server server: The route failed',
  ])
})

test.each([
  ['a route', '/api/fault', 'server/api/fault.ts', 5],
  ['the render', '/shop/thrown', 'app/pages/shop/[name].vue', 9],
])("a report from %s has the request, the middleware's user, and the source's line", async (_, path, file, line) => {
  await getPage(server, `${path}?session=ann&token=hunter22`, { 'User-Agent': 'Tester/1' })
  const [report, ...others] = await allReports(1)
  expect([report, others]).toMatchObject([
    {
      url: `${server.url}${path}?session=[redacted]&token=[redacted]`,
      method: 'GET',
      userAgent: 'Tester/1',
      user: { id: 'ann' },
      tags: { plan: 'team' },
    },
    [],
  ])
  const own = report.frames.filter(({ inApp }) => inApp)
  expect(own[0]).toMatchObject({ file: expect.stringContaining(file), line })
  expect(own.filter((frame) => /node_modules|nitro\.mjs/.test(frame.file))).toEqual([])
  expect(own.length).toBeLessThan(report.frames.length)
})

test("the page's frames lead to the source, and the maps are not published", async () => {
  const page = await openPage(browser, server.url)
  await page.waitForFunction(() => window.useNuxtApp?.().isHydrating === false)
  await press(page, 'Crash')
  const [report] = await takeReports(server, 1)
  const script = `import { resolveFrames } from 'vue-ballast/node'
    console.log((await resolveFrames(${JSON.stringify(report)}, { maps: 'maps' })).frames[0].code)`
  expect([report.frames[0].debugId, await execute('node', ['--input-type=module', '-e', script], { cwd })]).toEqual([
    expect.any(String),
    "throw new Error('The handler failed')",
  ])
  expect(readdirSync(join(cwd, '.output/public'), { recursive: true }).join()).not.toContain('.map')
})

test("what Nuxt's own boundary catches is reported", async () => {
  const page = await openPage(browser, `${server.url}/shop/nuxts`)
  await expectText(page.locator('main')).toContain("Nuxt's fallback")
  expect((await allReports(1)).map(summary)).toEqual(['page boundary: The widget failed'])
})

test('an error that a boundary reports, and that then fails the render, counts once', async () => {
  expect((await getPage(server, '/shop/strict?when=never')).status).toBe(500)
  expect((await allReports(1)).map(summary)).toEqual(['server boundary: The widget failed'])
})

test('a 404 that is thrown on is not reported, and a fatal 500 counts once', async () => {
  for (const [name, status] of Object.entries({ fetched: '404', gone: '404', fatal: '500' })) {
    const page = await openPage(browser, `${server.url}/shop/${name}`)
    await page.waitForFunction(() => window.useNuxtApp?.().isHydrating === false)
    await expectText(page.locator('h1')).toBe(status)
    await page.evaluate(() => window.useNuxtApp().vueApp.$nuxt.callHook('app:error', new Error('The page is done')))
    await takeReports(server, (reports) => {
      const others = reports.filter(({ message }) => message !== 'The page is done')
      if (others.length === reports.length) return false
      expect(others.map(({ tags, count }) => `${tags.side}×${count}`)).toEqual(name === 'fatal' ? ['server×1'] : [])
      return true
    })
  }
})

test('among 1,000 repeats, every rare fault arrives, and the repeats are counted', async () => {
  const word = (number) => `Rare ${'abcdefghijklmnopqrst'[number]} fault`
  await Promise.all(
    Array.from({ length: 20 }, async (_, lane) => {
      for (let step = 0; step < 50; step++) {
        await (await fetch(`${server.url}/api/fault`)).text()
        if (step === 2 * lane) await fetch(`${server.url}/api/fault?kind=captured&text=${word(lane)}`)
      }
    }),
  )
  const isCommon = ({ message }) => message === 'The route failed'
  const total = (reports) => {
    const counts = new Map()
    for (const { reference, count } of reports) counts.set(reference, Math.max(count, counts.get(reference) ?? 0))
    return [...counts.values()].reduce((sum, count) => sum + count, 0)
  }
  const reports = await takeReports(server, (all) => total(all) >= 1020)
  expect([reports.filter((report) => !isCommon(report)).length, total(reports.filter(isCommon))]).toEqual([20, 1000])
  expect(reports.length).toBeLessThan(50)
})

test('content that fails on the server, and again in the browser, is reported by each', async () => {
  await openPage(browser, `${server.url}/shop/always`)
  expect((await allReports(2)).map(summary).sort()).toEqual([
    'page boundary: The widget failed',
    'server boundary: The widget failed',
  ])
})
