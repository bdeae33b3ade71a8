import { expect, test, vi } from 'vitest'
import { advance, fail, isDevelopment, mount } from '../support/app.js'
import { mountGuarded } from '../support/boundary.js'

const buttons = (page) => [...page.element.querySelectorAll('button')].map((button) => button.textContent)
const failingWith = (error, attributes = '') =>
  mountGuarded(`<ErrorBoundary ${attributes}>{{ fail(error) }}</ErrorBoundary>`, { fail, error })

test('it is an alert with the reference and two buttons, and the stack only in development', async () => {
  const page = await failingWith(new Error('boom'))
  expect(page.find('[role=alert] code').textContent).toBe(page.errors.reports.value[0].reference)
  expect([buttons(page), !!page.find('pre')]).toEqual([['Try again', 'Copy details'], isDevelopment])
})

test('it works without the plugin', async () => {
  const page = mount({
    setup: () => ({ fail }),
    template: '<ErrorBoundary :show-stack="false">{{ fail() }}</ErrorBoundary>',
  })
  await advance()
  expect(page.text()).toBe('Something went wrong.Try againCopy details')
})

test('it offers no retry for a 404, and its words can be replaced', async () => {
  const page = await failingWith({ status: 404 }, `:labels="{ message: 'Hoppla', copy: 'Kopieren' }"`)
  expect([page.find('strong').textContent, buttons(page)]).toEqual(['Hoppla', ['Kopieren']])
})

test('a thrown Response is shown by its status', async () => {
  const page = await failingWith(new Response('', { status: 503 }), 'show-stack')
  expect(page.find('pre').textContent.trim()).toBe('HTTP 503')
})

test('markup in an error stays text', async () => {
  const page = await failingWith(new Error('<img src=x>'), 'show-stack')
  expect([page.find('img'), page.find('pre').textContent]).toEqual([null, expect.stringContaining('<img src=x>')])
})

test('it copies the redacted report, or shows it where there is no clipboard', async () => {
  const writeText = vi
    .spyOn(navigator.clipboard, 'writeText')
    .mockResolvedValueOnce()
    .mockRejectedValueOnce(new Error())
  const page = await failingWith(new Error('token=abc'), ':show-stack="false"')
  await page.click('button:last-of-type')
  expect([JSON.parse(writeText.mock.calls[0][0]).message, buttons(page)[1]]).toEqual(['token=[redacted]', 'Copied'])
  await page.click('button:last-of-type')
  expect(JSON.parse(page.find('pre').textContent).message).toBe('token=[redacted]')
})

test.each([
  ['#inside', 'alert'],
  ['#outside', 'textbox'],
])('with the focus on %s, it ends on the %s', async (selector, role) => {
  const template =
    '<input id="outside" role="textbox" /><ErrorBoundary><button id="inside" @click="fail()" /></ErrorBoundary>'
  const page = await mountGuarded(template, { fail })
  page.find(selector).focus()
  await page.click('#inside')
  expect(document.activeElement.getAttribute('role')).toBe(role)
})
