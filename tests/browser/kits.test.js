// UI kits and stylesheets in a production build, with plain `<RouterView>` and with ours.
import axe from 'axe-core'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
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
  // In an open dialog, our notice is inside the section.
  const textOf = async (page) =>
    (await page.locator('section').innerText()).replace(/\s*Something went.*Dismiss/s, '').trim()
  await expect.poll(async () => (await textOf(ours)) === (await textOf(plain))).toBe(true)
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

test.each(['Validate', 'Validate one'])("Vant's form that is not valid is no fault: %s", async (name) => {
  const { ours } = await both('vant', async (page) => (await press(page, name), page.getByText('Too short').waitFor()))
  expect([await notice(ours).count(), await reports(ours)]).toEqual([0, []])
})

describe.each(['native', 'Reka'])('in an open %s dialog', (kind) => {
  const dialog = (page) => page.getByRole('dialog', { name: kind })

  async function failInDialog() {
    const page = await openPage(browser, `${site.url}/dialogs`)
    await press(page, `Open ${kind}`)
    await page.getByRole('textbox').fill('draft')
    await press(page, 'Break')
    // By its role, so that one which is hidden from a screen reader is not found.
    await dialog(page).getByRole('alert').locator('code').waitFor()
    return page
  }

  test.each(['mouse', 'keyboard'])('the notice works by %s, and the dialog stays', async (way) => {
    const page = await failInDialog()
    if (way === 'mouse') await page.screenshot({ path: `.scratch/screenshots/notice-in-${kind}.png` })
    await press(page, 'Mend')
    if (way === 'mouse') await press(page, 'Try again')
    else for (const key of ['Tab', 'Enter']) await page.keyboard.press(key)
    await dialog(page).getByText('Whole').waitFor()
    await notice(page).waitFor({ state: 'detached' })
    expect([await page.getByRole('textbox').inputValue(), page.problems]).toEqual(['draft', []])
  })

  test("the page's notice follows the dialog in and out", async () => {
    const page = await openPage(browser, `${site.url}/dialogs`)
    await press(page, 'Break the page')
    await notice(page).waitFor()
    await press(page, `Open ${kind}`)
    await dialog(page).getByRole('alert').waitFor()
    await page.keyboard.press('Escape')
    await dialog(page).waitFor({ state: 'hidden' })
    await press(page, 'Dismiss')
    expect([await notice(page).count(), page.problems]).toEqual([0, []])
  })
})

const packages = 'tests/libraries/node_modules'
const darkByClass =
  'body { background: #111 } body, strong, code, button, p, div { color: #fff } code { background: #333 }'

test.each([
  ['bulma', 'light', { path: `${packages}/bulma/css/bulma.css` }],
  ['bulma', 'dark', { path: `${packages}/bulma/css/bulma.css` }],
  ['tailwind', 'dark', { path: `${packages}/tailwindcss/preflight.css` }],
  ['a dark class', 'light', { content: darkByClass }],
])('under %s, in %s at 360 px, the notice is readable', async (name, colorScheme, sheet) => {
  const page = await openPage(browser, `${site.url}/dialogs`, { colorScheme, viewport: { width: 360, height: 400 } })
  await page.addStyleTag(sheet)
  await press(page, 'Break the page')
  await notice(page).locator('code').waitFor()
  await page.screenshot({ path: `.scratch/screenshots/notice-${name.replaceAll(' ', '-')}-${colorScheme}.png` })
  await page.evaluate(axe.source)
  const { violations, passes } = await page.evaluate(() => window.axe.run('.ballast-fallback'))
  expect([violations, passes.find(({ id }) => id === 'color-contrast').nodes.length]).toEqual([[], 6])
})

test('--ballast-inset moves the notice', async () => {
  const page = await openPage(browser, `${site.url}/dialogs`)
  await page.addStyleTag({ content: ':root { --ballast-inset: 10px auto auto 20px }' })
  await press(page, 'Break the page')
  expect(await notice(page).boundingBox()).toMatchObject({ x: 20, y: 10 })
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

test("around Ionic's outlet, a page keeps its text when a part fails, and the next page shows", async () => {
  const ionic = await serveFolder(await buildApp('tests/libraries/ionic', 'ionic'))
  onTestFinished(ionic.close)
  const page = await openPage(browser, ionic.url)
  await page.locator('input').fill('Two cleats')
  await press(page, 'Break')
  await notice(page).waitFor()
  expect(await page.locator('input').inputValue()).toBe('Two cleats')
  await page.getByRole('link', { name: 'Help' }).click()
  await page.getByRole('heading', { name: 'How to order' }).waitFor()
  await press(notice(page), 'Dismiss')
  await notice(page).waitFor({ state: 'detached' })
})
