// The usual router stack with real CSS transitions, and Vue 3.6's Vapor components.
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchChromium } from '../../scripts/lib/chromium.mjs'
import { expectText, openPage, press } from '../support/page.js'
import { serveFolder } from '../support/site.js'
import { buildApp } from './support/build.js'

let browser, site
beforeAll(async () => {
  site = await serveFolder(await buildApp('tests/browser/apps/stack', 'stack'))
  browser = await launchChromium()
})
afterAll(() => Promise.all([browser?.close(), site?.close()]))

async function open(nesting) {
  const page = await openPage(browser, site.url, { beforeLoad: `window.nesting = '${nesting}'` })
  const go = async (path, text) => {
    await page.evaluate((to) => void window.router.push(to), path)
    await expectText(page.locator('main')).toMatch(text)
    await page.waitForFunction(() => !document.querySelector('.v-enter-active, .v-leave-active'))
  }
  return { page, go }
}

test.each(['plain', 'cached', 'safe'])('the %s stack shows a fallback, and then the next pages', async (nesting) => {
  const { page, go } = await open(nesting)
  await go('/bad', /^Something went wrong/)
  await go('/item/a', /^A$/)
  await go('/', /^Save$/)
  expect(page.problems).toEqual([])
})

test("a form's 422 keeps the draft", async () => {
  const { page } = await open('safe')
  await page.locator('input').fill('draft')
  for (const name of ['Save', 'Dismiss']) await press(page, name)
  await expectText(page.locator('main')).toBe('Save')
  expect(await page.locator('input').inputValue()).toBe('draft')
})

test('a Vapor component can show an error, and is named; a pure Vapor app is told what it lacks', async () => {
  const vapor = await serveFolder(await buildApp('tests/newest/vapor', 'vapor', { NODE_ENV: 'development' }))
  const page = await openPage(browser, vapor.url)
  for (const name of ['show', 'throw']) await press(page, name)
  await expect.poll(() => page.getByRole('alert').count()).toBe(2)
  await expect.poll(() => page.evaluate(() => window.errors.reports.value[0]?.component)).toBe('VaporButton')
  const warnings = await page.evaluate(() => window.warnings.filter((text) => text.includes('vaporInteropPlugin')))
  expect([warnings.filter((text) => text.startsWith('[vue-ballast]')).length, page.problems]).toEqual([2, []])
  vapor.close()
})
