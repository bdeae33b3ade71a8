// With a boundary in the way, Nuxt's statuses, caches and head are still right.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchChromium } from '../../scripts/lib/chromium.mjs'
import { expectText, openPage } from '../support/page.js'
import { buildModuleApp, getPage, serveBuild } from './nuxt-app.js'

let browser, cwd, server
beforeAll(async () => {
  ;({ cwd } = await buildModuleApp())
  ;[server, browser] = await Promise.all([serveBuild(cwd), launchChromium()])
})
afterAll(() => Promise.all([browser?.close(), server?.close()]))

const failPrice = (times) => fetch(`${server.url}/api/price?failures=${times}`)
const follow = (page, name) => page.getByRole('link', { name, exact: true }).click()

async function visit(path) {
  const page = await openPage(browser, 'about:blank')
  page.on('console', (message) => /mismatch/i.test(message.text()) && page.problems.push(message.text()))
  await page.goto(server.url + path)
  await page.locator('main[data-mounted=true]').waitFor()
  return page
}

test('side by side, each request has its own status, and only a fallback is kept from caches', async () => {
  const answers = {
    fine: [200, 'a page', null],
    gone: [404, 'an error page', 'no-cache'],
    fatal: [500, 'an error page', 'no-cache'],
    reviews: [200, 'a fallback', 'no-store'],
    thrown: [500, 'an error page', 'no-cache'],
    'gone?when=always': [500, 'a fallback', 'no-store'],
  }
  const ask = async (name) => {
    const response = await getPage(server, `/shop/${name}`)
    const html = await response.text()
    const shown = html.includes('Something went wrong')
      ? 'a fallback'
      : html.includes('<main')
        ? 'a page'
        : 'an error page'
    expect([name, response.status, shown, response.headers.get('Cache-Control')]).toEqual([name, ...answers[name]])
  }
  await Promise.all([1, 2, 3].flatMap(() => Object.keys(answers).map(ask)))
})

test.each([
  ['gone', '404'],
  ['fatal', '500'],
])("in the browser, a link to a page that is %s brings Nuxt's error page", async (name, status) => {
  const page = await visit('/shop/fine')
  await follow(page, name)
  await expectText(page.locator('h1')).toBe(status)
})

test('a boundary in a layout recovers when the person navigates', async () => {
  const page = await visit('/shop/fine')
  for (let round = 0; round < 2; round++) {
    await follow(page, 'thrown')
    await expectText(page.getByRole('alert').first()).toContain('Something went wrong')
    await follow(page, 'fine')
    await expectText(page.locator('h1')).toBe('Product fine')
  }
})

test('a cached route does not keep a fallback, and does keep the good page', async () => {
  const hasFallback = async () => (await (await getPage(server, '/shop/cached')).text()).includes('went wrong')
  await failPrice(1)
  const failed = await getPage(server, '/shop/cached')
  expect([failed.headers.get('Cache-Control'), await failed.text()]).toEqual([
    'no-store',
    expect.stringContaining('went wrong'),
  ])
  expect(await hasFallback()).toBe(false)
  await failPrice(1)
  expect(await hasFallback()).toBe(false)
})

test('in prerendering, a fallback is an error of its route', () => {
  const isWritten = (name) => existsSync(join(cwd, '.output/public/shop', name, 'index.html'))
  expect([isWritten('static-good'), isWritten('static-bad')]).toEqual([true, false])
  expect(readFileSync(join(cwd, 'build.log'), 'utf8')).toMatch(/static-bad[^]*\b500\b/)
})

test('the failed part leaves no title, and the browser fetches its data again, with the ids in place', async () => {
  await failPrice(1)
  expect(await (await getPage(server, '/shop/priced')).text()).toContain('<title>The shop</title>')
  await failPrice(1)
  const page = await visit('/shop/priced')
  await expectText(page.locator('.price')).toBe('9 euros')
  const ids = await page
    .locator('main [id]')
    .evaluateAll((all) => all.map(({ id, dataset }) => [id, dataset.idInPage ?? id]))
  expect(new Set(ids.flat()).size).toBe(3)
  expect([ids.filter(([served, inPage]) => served !== inPage), page.problems]).toEqual([[], []])
})

test('a healthy page under boundaries has the same ids on the server and in the browser', async () => {
  const idsIn = (html) => [...html.matchAll(/ id="(v-[^"]+)"/g)].map(([, id]) => id)
  const served = idsIn(await (await getPage(server, '/shop/icon')).text())
  const page = await visit('/shop/icon')
  const inPage = () => page.locator('input').evaluateAll((all) => all.map(({ dataset }) => dataset.idInPage))
  await expect.poll(inPage).toEqual(served.slice(1))
  expect(served).toHaveLength(4)
})

test("under the layout's boundary, a part that breaks leaves the page, with a notice", async () => {
  const page = await visit('/shop/cell')
  await page.getByRole('button', { name: 'Dismiss' }).click()
  expect([await page.locator('h1').innerText(), await page.getByRole('alert').count()]).toEqual(['Product cell', 0])
})

test('around <NuxtPage>, a boundary shows its fallback for a page that fails, until the person navigates', async () => {
  expect((await getPage(server, '/broken?guarded')).status).toBe(500)
  const page = await openPage(browser, `${server.url}/about?guarded`)
  await page.waitForFunction(() => window.useNuxtApp?.().isHydrating === false)
  await page.evaluate(() => window.useNuxtApp().$router.push('/broken'))
  await expectText(page.getByRole('alert')).toMatch(/Reference/)
  await page.evaluate(() => window.useNuxtApp().$router.push('/about'))
  await expectText(page.locator('h1')).toBe('About the shop')
})
