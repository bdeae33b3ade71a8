import { expect, test, vi } from 'vitest'
import { advance, counters, openDemo, press } from './demo.js'

test('reports are counted, searched by reference, and opened with their redactions', async () => {
  const { page, errors } = await openDemo('/reports')
  await errors.capture('another')
  for (const _ of [1, 2]) await press(page, 'with secrets')
  await page.get('[type=search]').setValue(errors.reports.value[0].reference.toUpperCase())
  expect(page.findAll('li').map((item) => item.get('.badge').text())).toEqual(['×2'])
  await press(page, 'The payment')
  expect(page.findAll('dialog h3').map((title) => title.text())).toEqual(['Frames', 'Causes', 'Context', 'Breadcrumbs'])
  expect([page.findAll('mark').length, /hunter2|tk_51/.test(page.text())]).toEqual([2, false])
})

test('the outbox shows what waits', async () => {
  const { page } = await openDemo('/reports', { name: 'down', send: () => ({ status: 503 }) })
  await press(page, 'with secrets')
  expect(counters(page)).toEqual({ Waiting: '1', Delivered: '0', 'On server': '0' })
})

test('a failing guard leads to the error page, with the reference, a report and a way home', async () => {
  const { page, errors, router } = await openDemo('/reports')
  await press(page, 'route guard')
  await advance()
  expect(page.get('main a').text()).toBe(errors.reports.value[0].reference)
  await press(page, 'Send report')
  expect(page.get('[role=status]').text()).toBe('The report has been sent.')
  await press(page, 'Home')
  expect(router.currentRoute.value.path).toBe('/')
})

test('with no reference, the error page offers no report', async () => {
  expect((await openDemo('/error')).page.get('main').text()).not.toMatch(/report/i)
})

test.each([
  ['/lazy', '/lazy'],
  ['//other.test', '/'],
  ['/\\other.test', '/'],
  ['/\t/other.test', '/'],
])('Reload on the error page takes %j to %s', async (to, expected) => {
  const { page } = await openDemo({ path: '/error', query: { to } })
  const assign = vi.spyOn(location, 'assign').mockImplementation(() => {})
  await press(page, 'Reload')
  expect(assign.mock.calls).toEqual([[expected]])
})
