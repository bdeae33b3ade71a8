import { expect, test } from 'vitest'
import { advance, openDemo, press } from './demo.js'

test.each([
  ['Orders', 'render function', '128'],
  ['Visitors', 'mounted hook', '2,041'],
  ['Refunds', 'native event handler', '7'],
  ['Forecast', 'setup function', '+12%'],
])('%s breaks alone, in its %s, and comes back', async (title, phase, figure) => {
  const { page, errors } = await openDemo('/boundaries')
  const card = page.get(`[aria-label=${title}]`)
  await press(card, 'Break')
  if (title === 'Refunds') await press(card, 'Refresh')
  await advance(600)
  expect([page.findAll('.figure').length, errors.reports.value.map((report) => report.phase)]).toEqual([4, [phase]])
  await press(card, 'Try again')
  await advance(600)
  expect(card.get('.figure').text()).toBe(figure)

  await press(card, 'Break')
  if (title === 'Refunds') await press(card, 'Refresh')
  await advance(600)
  expect(card.get('[role=alert]').text()).toContain(errors.reports.value[0].reference)
  await press(card, 'Mend')
  await advance(600)
  expect(card.get('.figure').text()).toBe(figure)
})

test('a 404 offers no retry', async () => {
  const card = (await openDemo('/boundaries')).page.get('[aria-label=Stock]')
  await press(card, 'Break')
  expect(card.findAll('button').map((button) => button.text())).toEqual(['Mend', 'Copy details'])
  await press(card, 'Mend')
  expect(card.get('.figure').text()).toBe('530')
})

const formWith = (page, field) => page.findAll('form').find((form) => form.find(field).exists())

test('the note survives its failed save', async () => {
  const { page } = await openDemo('/boundaries')
  await page.get('textarea').setValue('Call the supplier')
  await formWith(page, 'textarea').trigger('submit')
  await advance(200)
  expect([page.get('textarea').element.value, page.get('[role=alert] strong').text()]).toEqual([
    'Call the supplier',
    'The note was not saved.',
  ])
  expect(page.findAll('[role=alert] button').map((button) => button.text())).toEqual(['Copy details', 'Dismiss'])
})

test('a wrong password is only UI state', async () => {
  const { page, errors } = await openDemo('/boundaries')
  const form = formWith(page, '[type=password]')
  for (const [password, answer] of [
    ['guess', 'That password is wrong.'],
    ['ballast', 'You are signed in.'],
  ]) {
    await form.get('input').setValue(password)
    await form.trigger('submit')
    await advance(400)
    expect(form.get('[role=status]').text()).toBe(answer)
  }
  expect(errors.errorCount.value).toBe(0)
})
