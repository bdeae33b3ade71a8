import { expect, test } from 'vitest'
import { advance, openDemo, press } from './demo.js'

test('a draft outlives a visit to another page', async () => {
  const { page, router } = await openDemo('/tabs/1042')
  await page.get('textarea').setValue('Dear Ann')
  for (const path of ['/reports', '/tabs/1042']) await router.push(path).then(() => advance())
  expect(page.get('textarea').element.value).toBe('Dear Ann')
})

test('a cell breaks, and the draft outlives that and a visit to another tab', async () => {
  const { page, errors, router } = await openDemo('/tabs')
  const shown = () => [page.get('textarea').element.value, page.findAll('td span').length]
  await page.get('textarea').setValue('Dear Ann')
  await press(page, 'Break a cell')
  expect([shown(), document.querySelectorAll('[role=alert]').length]).toEqual([['Dear Ann', 2], 1])
  for (const [path, expected] of [
    ['/tabs/1042', ['', 3]],
    ['/tabs/1041', ['Dear Ann', 2]],
  ]) {
    await router.push(path)
    await advance()
    expect(shown()).toEqual(expected)
  }
  await press(page, 'Mend')
  expect([shown(), errors.reports.value.map(({ component }) => component)]).toEqual([['Dear Ann', 3], ['PriceTag']])
})
