// Element Plus and Naive UI in a production build, with plain `<RouterView>` and with ours.
import axe from 'axe-core'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launchChromium } from '../../scripts/lib/chromium.mjs'
import { openPage, press } from '../support/page.js'
import { serveFolder } from '../support/site.js'
import { buildApp } from './support/build.js'

let browser, site
beforeAll(async () => {
  site = await serveFolder(await buildApp('tests/libraries/kits', 'kits'))
  browser = await launchChromium()
})
afterAll(() => Promise.all([browser?.close(), site?.close()]))

const notice = (page) => page.locator('.ballast-fallback')
const reports = (page) => page.evaluate(() => window.errors.flush().then(() => window.errors.reports.value))

/** Does the same in the plain app and in ours, and gives both pages. */
async function both(kit, act) {
  const pages = await Promise.all(['?plain', ''].map((query) => openPage(browser, `${site.url}/${kit}${query}`)))
  for (const page of pages) {
    await page.locator('input').fill('hunter22')
    await act(page)
  }
  const [plain, ours] = pages
  await expect
    .poll(async () => (await ours.locator('section').innerText()) === (await plain.locator('section').innerText()))
    .toBe(true)
  expect(await ours.locator('input').inputValue()).toBe('hunter22')
  return { plain, ours }
}

describe.each(['element', 'naive'])('%s', (kit) => {
  test.each(['Break a cell', 'Open'])('after "%s" the page is as plain Vue leaves it, with a notice', async (name) => {
    const { ours } = await both(kit, (page) => press(page, name))
    await notice(ours).waitFor()
    // Above a dialog's overlay too.
    await press(notice(ours), 'Dismiss')
    expect([await notice(ours).count(), (await reports(ours)).length]).toEqual([0, 1])
  })

  test('a form that is not valid is no fault', async () => {
    const { plain, ours } = await both(
      kit,
      async (page) => (await press(page, 'Validate'), page.getByText('Too short').waitFor()),
    )
    expect([await notice(ours).count(), await reports(ours), ours.problems]).toEqual([0, [], plain.problems])
  })
})

test('a message box that is cancelled is no fault', async () => {
  const { plain, ours } = await both('element', async (page) => {
    for (const name of ['Remove', 'Cancel']) await press(page, name)
    await page.getByText('Remove it?').waitFor({ state: 'hidden' })
  })
  expect([await notice(ours).count(), await reports(ours), ours.problems]).toEqual([0, [], plain.problems])
})

test.each([
  ['light', 1100],
  ['dark', 360],
])('in %s at %i px the notice is in sight, passes axe, and goes at the next try', async (colorScheme, width) => {
  const page = await openPage(browser, `${site.url}/element`, { colorScheme, viewport: { width, height: 640 } })
  await press(page, 'Save')
  await notice(page).locator('code').waitFor()
  const box = await notice(page).boundingBox()
  expect([box.x >= 0, box.x + box.width <= width, box.y >= 0, box.y + box.height <= 640]).toEqual([
    true,
    true,
    true,
    true,
  ])
  await page.screenshot({ path: `.scratch/screenshots/notice-${colorScheme}.png` })
  await page.evaluate(axe.source)
  expect(await page.evaluate(() => window.axe.run('.ballast-fallback').then(({ violations }) => violations))).toEqual(
    [],
  )
  await press(page, 'Save')
  expect(await notice(page).count()).toBe(0)
})
