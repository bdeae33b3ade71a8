import { expect, test } from 'vitest'
import { advance, counters, openDemo, press } from './demo.js'

const states = (page) => page.findAll('ol li > :last-child').map((cell) => cell.text())

test('uploads run two at a time until all are done', async () => {
  const { page } = await openDemo('/')
  await page.get('[name=failureRate]').setValue(0)
  await press(page, 'Add 6')
  expect(states(page)).toEqual(['running', 'running', 'waiting', 'waiting', 'waiting', 'waiting'])
  await advance(4000)
  expect(counters(page)).toMatchObject({ Total: '6', Completed: '6', Waiting: '0' })
  expect(new Set(states(page))).toEqual(new Set(['done']))
})

test('a failing upload backs off, and is reported once it has failed for good', async () => {
  const { page, errors } = await openDemo('/')
  await page.get('[name=failureRate]').setValue(100)
  await press(page, 'Add 1')
  await advance(6000)
  expect([page.findAll('.track .backing').length, states(page), errors.errorCount.value]).toEqual([2, ['failed'], 1])
})

test('uploads can wait for Run, be paused and be cleared', async () => {
  const { page } = await openDemo('/')
  await page.get('[name=failureRate]').setValue(0)
  await page.get('[type=checkbox]').setValue(false)
  await press(page, 'Add 6')
  expect(counters(page).Running).toBe('0')
  for (const label of ['Run', 'Pause']) await press(page, label)
  await advance(5000)
  await press(page, 'Clear')
  expect(counters(page)).toMatchObject({ Completed: '2', Cancelled: '4' })
})

test('a row shows its progress, and can be cancelled and tried again', async () => {
  const { page } = await openDemo('/')
  await page.get('[name=failureRate]').setValue(0)
  await press(page, 'Add 1')
  await advance(300)
  expect(Number(page.get('li progress').attributes('value'))).toBeGreaterThan(0)
  await press(page, 'Cancel')
  expect(states(page)).toEqual(['cancelled'])
  await press(page, 'Retry')
  await advance(2000)
  expect([states(page), counters(page)]).toMatchObject([['done'], { Completed: '1', Cancelled: '0' }])
  await press(page, 'Add 1')
  expect([states(page), counters(page)]).toMatchObject([['running'], { Total: '1', Completed: '0' }])
})

test('uploads that are added during a pause start on Resume, and the bar moves before any is done', async () => {
  const { page } = await openDemo('/')
  for (const label of ['Pause', 'Add 6', 'Resume']) await press(page, label)
  await advance(300)
  expect(counters(page)).toMatchObject({ Running: '2', Completed: '0' })
  expect(Number(page.get('[aria-label="Bytes sent"]').attributes('value'))).toBeGreaterThan(0)
})

test('a failure can hold the queue', async () => {
  const { page } = await openDemo('/')
  await page.get('[name=failureRate]').setValue(100)
  await page.get('[name=concurrency]').setValue(1)
  await page.findAll('[type=checkbox]')[1].setValue(true)
  await press(page, 'Add 6')
  while (!states(page).includes('backing off')) await advance(50)
  expect([counters(page).Running, page.get('[role=status].muted').text()]).toEqual([
    '0',
    'Holding back, to spare the server.',
  ])
})

test('a visitor sees uploads at once, and one that stalls is sent again', async () => {
  const { page, errors } = await openDemo('/')
  expect(counters(page)).toMatchObject({ Total: '8', Running: '2' })
  await advance(1600)
  expect(page.get('[role=status].muted').text()).toContain('stopped moving')
  await advance(10_000)
  expect([counters(page).Completed, errors.errorCount.value]).toEqual(['8', 0])
})

test('uploads wait out the offline switch, however often it is thrown', async () => {
  const { page, errors } = await openDemo('/')
  await page.get('[name=failureRate]').setValue(0)
  await press(page, 'Add 6')
  for (let tunnel = 0; tunnel < 5; tunnel++) {
    await page.get('[role=switch]').setValue(true)
    await advance(10_000)
    expect(counters(page)).toMatchObject({ Waiting: '6', Running: '0' })
    await page.get('[role=switch]').setValue(false)
  }
  await press(page, 'Stall')
  await advance(10_000)
  expect([counters(page).Completed, errors.errorCount.value]).toEqual(['6', 0])
})
