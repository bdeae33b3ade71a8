import { expect, test } from 'vitest'
import { advance, counters, openDemo, press } from './demo.js'

async function openWith(network) {
  const { page } = await openDemo('/lazy')
  await page.get('select').setValue(network)
  return { plain: page.get('[aria-label=Plain]'), lazy: page.get('[aria-label="With retries"]') }
}

test('Load Data shows Loading... for a second, and a second click is harmless', async () => {
  const { plain } = await openWith('slow')
  await press(plain, 'Load Data')
  await advance(999)
  await press(plain, 'Load Data')
  expect(plain.get('[role=status]').text()).toBe('Loading...')
  await advance(1)
  expect(counters(plain)).toMatchObject({ Mon: '12', Fri: '22' })
})

test('on a flaky network the plain one needs three clicks, and the lazy one a single click', async () => {
  const { plain, lazy } = await openWith('flaky')
  await press(lazy, 'Load Chart')
  const failures = []
  for (const _ of [1, 2, 3]) {
    await press(plain, 'Load Data')
    await advance(2000)
    failures.push(plain.text().includes('Error loading component.'))
  }
  expect([failures, lazy.find('figure').exists()]).toEqual([[true, true, false], true])
})

test('on a hung network the lazy one times out, and offers a retry', async () => {
  const { lazy } = await openWith('hung')
  await press(lazy, 'Load Chart')
  await advance(7000)
  expect(lazy.get('[role=alert]').text()).toContain('Error loading component.')
  await press(lazy, 'Retry')
  expect(lazy.text()).toContain('Tries: 4')
})

test('a chart that has failed shows its reference, and on another network Retry loads it', async () => {
  const { page, errors } = await openDemo('/lazy')
  await page.get('select').setValue('down')
  await press(page, 'Load Chart')
  await advance(5000)
  expect([page.get('[role=alert] a').text(), errors.errorCount.value]).toEqual([
    `Report ${errors.reports.value[0].reference}`,
    1,
  ])
  await page.get('select').setValue('slow')
  await press(page, 'Retry')
  await advance(1000)
  expect(page.find('figure').exists()).toBe(true)
})

test('after a hover, the chart shows at once', async () => {
  const { lazy } = await openWith('slow')
  await lazy.get('button').trigger('pointerenter')
  await advance(1000)
  await press(lazy, 'Load Chart')
  expect(lazy.find('figure').exists()).toBe(true)
})
