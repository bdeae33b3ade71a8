// Every page of the production build, as a person would use it. Screenshots go to .scratch/screenshots.
import { join } from 'node:path'
import axe from 'axe-core'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launchChromium } from '../../scripts/lib/chromium.mjs'
import { root } from '../../scripts/lib/shell.mjs'
import { expectText, openPage, press, reference } from '../support/page.js'
import { card, counters, goTo, startDemo } from './support/demo.js'

let browser, server
beforeAll(async () => {
  server = await startDemo('preview')
  browser = await launchChromium()
})
afterAll(() => Promise.all([browser.close(), server.close()]))

describe.each([
  { width: 1200, colorScheme: 'light' },
  { width: 360, colorScheme: 'dark' },
  // The other two pairings are for looking at.
  ...(process.env.ALL_LOOKS
    ? [
        { width: 1200, colorScheme: 'dark' },
        { width: 360, colorScheme: 'light' },
      ]
    : []),
])('$width px wide, $colorScheme', ({ width, colorScheme }) => {
  const open = (path) => openPage(browser, server.url + path, { viewport: { width, height: 740 }, colorScheme })

  async function inspect(page, name) {
    await page.screenshot({
      path: join(root, '.scratch', 'screenshots', `${name}-${width}-${colorScheme}.png`),
      fullPage: true,
    })
    await page.evaluate(axe.source)
    const { violations } = await page.evaluate(() => window.axe.run())
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width)
  }

  test('scheduler', async () => {
    const page = await open('/')
    await expectText(page.getByRole('status')).toContain('stopped moving')
    await page.getByLabel('Go offline').check()
    await expect.poll(() => counters(page)).toMatchObject({ Running: 0, Failed: 0 })
    await inspect(page, 'offline')
    await page.getByLabel('Go offline').uncheck()
    await page.getByLabel('Failure rate').fill('100')
    await press(page, 'Add 6 uploads')
    await expectText(page.getByLabel('Timeline')).toContain('backing off')
    await page.getByLabel('Failure rate').fill('0')
    await expect.poll(async () => (await counters(page)).Completed).toBeGreaterThan(2)
    await inspect(page, 'scheduler')
  })

  test('notes that are written offline outlive a reload, and arrive', async () => {
    const page = await open('/notes')
    const texts = [`Buy rope at ${width}`, '<b>Mend</b> the sail']
    await page.getByLabel('Go offline').check()
    for (const text of texts) {
      await page.getByLabel('Note').fill(text)
      await press(page, 'Save')
      await expectText(card(page, 'On this device')).toContain(text)
    }
    await page.reload()
    await expectText(card(page, 'On this device')).toContain(texts[1])
    await inspect(page, 'notes')
    await page.getByLabel('Go offline').uncheck()
    await expectText(card(page, 'On the server')).toContain(texts.join('\n'))
    await expectText(card(page, 'On this device')).toContain('Nothing waits')
  })

  test('boundaries', async () => {
    const page = await open('/boundaries')
    for (const name of ['Orders', 'Visitors', 'Refunds', 'Forecast', 'Stock']) await press(card(page, name), 'Break')
    await press(card(page, 'Refunds'), 'Refresh')
    await page.getByLabel('Note').fill('Call the warehouse')
    await press(page, 'Save')
    await page.getByLabel('Password').fill('wrong')
    await press(page, 'Sign in')
    await expectText(page.locator('main')).toContain('That password is wrong.')
    await expect.poll(() => page.getByRole('alert').count()).toBe(6)
    await expectText(page.getByRole('navigation').locator('.badge')).toBe('6')
    expect(await card(page, 'Stock').getByRole('button').allInnerTexts()).toEqual(['Mend', 'Copy details'])
    await inspect(page, 'boundaries')
  })

  test('tabs', async () => {
    const page = await open('/tabs')
    await page.getByLabel('Draft reply').fill('The cleats ship on Monday.')
    await press(page, 'Break a cell')
    await expectText(page.getByRole('alert')).toMatch(reference)
    expect(await page.getByLabel('Draft reply').inputValue()).toBe('The cleats ship on Monday.')
    await inspect(page, 'tabs')
  })

  test('lazy loading', async () => {
    const page = await open('/lazy')
    await page.getByLabel('The network is').selectOption('flaky')
    await press(page, 'Load Data')
    await press(page, 'Load Chart')
    await expectText(card(page, 'Plain')).toContain('Error loading component.')
    await page.getByLabel('Sales by day').waitFor()
    await inspect(page, 'lazy')
  })

  test('reports, and the error page', async () => {
    const page = await open('/reports')
    for (const name of ['Throw from a timer', 'Float a promise', 'Capture one with secrets']) await press(page, name)
    await expect.poll(() => page.getByRole('listitem').count()).toBe(3)
    await inspect(page, 'reports')
    await page.getByRole('button', { name: 'The payment' }).click()
    await expectText(page.getByRole('dialog')).toContain('token=[redacted]')
    await expectText(page.getByRole('dialog')).toMatch(/ReportsPage\.vue:\d+\ncapture\(new Error\('The payment/)
    await inspect(page, 'report')
    await page.keyboard.press('Escape')
    await press(page, 'Throw from a route guard')
    await expectText(page.locator('main')).toMatch(/could not be opened/)
    await inspect(page, 'error')
    await page.getByRole('link', { name: reference }).click()
    await expectText(page.getByRole('listitem')).toContain('The permissions service')
  })
})

test('each lazy chunk is fetched only when it is needed', async () => {
  const page = await openPage(browser, 'about:blank')
  const fetched = []
  // Not the error page, which the demo fetches ahead on purpose.
  const lazyChunk = /(BoundariesPage|LazyPage|ReportsPage|DataPanel|SalesChart|ReportDialog)-.*\.js$/
  page.on('request', (request) => fetched.push(...(lazyChunk.exec(request.url())?.slice(1) ?? [])))
  const expectOnly = async (...names) => {
    await expect.poll(() => fetched).toEqual(names)
    fetched.length = 0
  }

  await page.goto(server.url, { waitUntil: 'networkidle' })
  await expectOnly()
  await goTo(page, 'Boundaries')
  await expectOnly('BoundariesPage')
  await goTo(page, 'Lazy')
  await expectOnly('LazyPage')
  await press(page, 'Load Data')
  await expectText(card(page, 'Plain')).toContain('Loading...')
  await expectOnly('DataPanel')
  await page.getByRole('button', { name: 'Load Chart' }).hover()
  await expectOnly('SalesChart')
  await goTo(page, 'Reports')
  await press(page, 'Capture one with secrets')
  await expectOnly('ReportsPage')
  await page.getByRole('button', { name: 'The payment' }).click()
  await expectOnly('ReportDialog')
})

test('the outbox holds reports through an outage and a reload, then drains', async () => {
  const page = await openPage(browser, `${server.url}/reports`)
  await Promise.all([
    page.waitForResponse((response) => response.request().method() === 'PUT'),
    page.getByRole('switch').check(),
  ])
  for (const name of ['Throw from a timer', 'Capture one with secrets']) await press(page, name)
  await expect.poll(() => counters(page)).toMatchObject({ Waiting: 2, Delivered: 0 })
  const before = (await counters(page))['On server']
  await page.reload()
  await expect.poll(() => counters(page)).toEqual({ Waiting: 2, Delivered: 0, 'On server': before })
  const statuses = async () => (await page.getByRole('listitem').allInnerTexts()).map((text) => text.split('· ').pop())
  await expect.poll(statuses).toEqual(Array(2).fill('not on the server yet'))
  await page.getByRole('switch').uncheck()
  await expect.poll(() => counters(page)).toEqual({ Waiting: 0, Delivered: 2, 'On server': before + 2 })
  await expect.poll(statuses).toEqual(['arrived', 'arrived'])
  const [quoted] = reference.exec(await page.getByRole('listitem').last().innerText())
  await page.goto(`${server.url}/reports?ref=${quoted}`)
  await expectText(page.getByRole('listitem')).toContain(quoted)
})

test("a double click on a row's Cancel leaves it cancelled", async () => {
  const page = await openPage(browser, server.url)
  await page.getByRole('button', { name: 'Cancel sunset.jpg' }).dblclick({ delay: 50 })
  await expectText(page.getByRole('listitem').last()).toContain('cancelled')
})

test('the built-in fallback is restyled by its three properties', async () => {
  const page = await openPage(browser, `${server.url}/boundaries`)
  const content = '.ballast-fallback { --ballast-accent: blue; --ballast-background: lime; --ballast-radius: 3px }'
  await page.addStyleTag({ content })
  await press(card(page, 'Orders'), 'Break')
  expect(await page.getByRole('alert').evaluate((node) => ({ ...getComputedStyle(node) }))).toMatchObject({
    borderTopColor: 'rgb(0, 0, 255)',
    backgroundColor: 'rgb(0, 255, 0)',
    borderTopLeftRadius: '3px',
  })
})

test('the built-in fallback takes the focus that its content lost, and works by keyboard', async () => {
  const page = await openPage(browser, `${server.url}/boundaries`, {
    permissions: ['clipboard-read', 'clipboard-write'],
  })
  const orders = card(page, 'Orders')
  await orders.getByRole('button', { name: 'Refresh' }).focus()
  await orders.getByRole('button', { name: 'Break' }).dispatchEvent('click')
  await expectText(page.locator('[role=alert]:focus')).toMatch(reference)
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key)
  await expectText(page.locator(':focus')).toBe('Copied')
  expect(JSON.parse(await page.evaluate(() => navigator.clipboard.readText()))).toMatchObject({
    component: 'StatWidget',
  })
  for (const key of ['Shift+Tab', 'Enter']) await page.keyboard.press(key)
  await expectText(orders.locator('.figure')).toBe('128')
})
