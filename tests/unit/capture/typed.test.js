// What is typed into the page's fields stays out of reports, by whatever way it would get there.
import { expect, test } from 'vitest'
import { fail, mount, startCapture } from '../support/app.js'

async function openForm(options) {
  const errors = await startCapture(options)
  const template = '<form @input.stop><input /><textarea /><input type="checkbox" value="monthly" /></form>'
  const { find } = mount({ template }, { plugins: [errors] })
  function type(text, selector = 'input') {
    find(selector).value = text
    find(selector).dispatchEvent(new Event('input', { bubbles: true }))
  }
  return { errors, type, find }
}

const thrownBy = (work) => new Promise((resolve) => resolve(work()))

test.each([
  ['a server that quotes it', 'Ottoline', () => fail({ code: 9, msg: '用户Ottoline已存在' }), '用户[redacted]已存在'],
  ['another letter case', ' Ann@Example.com ', () => fail(new Error('No ann@example.com')), 'No [redacted]'],
  ['lower case', 'Émile', (text) => fail(new Error(`No ${text.toLowerCase()}`)), 'No [redacted]'],
  ['a pattern', '(Zebediah', (text) => RegExp(text), 'Invalid regular expression: /[redacted]/: Unterminated group'],
  ['the start that JSON.parse quotes', 'my mother was born a Smith', JSON.parse, expect.not.stringContaining('mother')],
  ['one short word in quotes', 'Bo', () => fail(new Error('Bo or "Bo"')), 'Bo or "[redacted]"'],
  ['a part of another word', 'cart', () => fail(new Error('No cartography')), 'No cartography'],
])('a message: %s', async (_, text, work, message) => {
  const { errors, type } = await openForm()
  type(text)
  expect((await thrownBy(() => work(text)).catch(errors.capture)).message).toEqual(message)
})

test.each([
  ['as a parameter', (text) => `/find?q=${encodeURIComponent(text)}&page=2`, '/find?q=[redacted]&page=2'],
  ['as a form spells it', (text) => `/find?${new URLSearchParams({ q: text })}`, '/find?q=[redacted]'],
  ['in a path', (text) => `/people/${encodeURI(text)}/edit`, '/people/[redacted]/edit'],
  [
    'inside another URL',
    (text) => `/in?to=${encodeURIComponent(encodeURI(`/?q=${text}`))}`,
    '/in?to=%2F%3Fq%3D[redacted]',
  ],
  ['half typed', (text) => `/find?q=${encodeURIComponent(text.slice(0, 3))}`, '/find?q=[redacted]'],
])('a URL: %s', async (_, write, hidden) => {
  const { errors, type } = await openForm()
  type('Zoë 王')
  const url = write('Zoë 王')
  history.pushState(null, '', url)
  errors.addBreadcrumb(url, { url })
  const report = await errors.capture(Object.assign(new Error('x'), { config: { url }, response: { status: 500 } }), {
    url,
  })
  const [navigation, own] = report.breadcrumbs
  const found = [report.url, report.request.url, report.context.url, navigation.message, own.message, own.data.url]
  expect(found.map((one) => one.replace(location.origin, ''))).toEqual(Array(6).fill(hidden))
})

test('text is hidden after its field has been cleared, or has been given other text', async () => {
  const { errors, type } = await openForm()
  type('Zebediah')
  errors.addBreadcrumb('Found Zebediah')
  for (const text of ['13800138000', '1380', '']) type(text)
  const { breadcrumbs, details } = await errors.capture({ phone: 13800138000, status_code: 500 })
  expect([breadcrumbs[0].message, details]).toEqual(['Found [redacted]', { phone: '[redacted]', status_code: 500 }])
})

test('a ticked box, the frames, and the user and tags that the app has set, stay', async () => {
  const { errors, type } = await openForm()
  type('typed')
  type('monthly', '[type=checkbox]')
  errors.setUser({ username: 'typed' })
  errors.setTags({ team: 'typed' })
  expect(await errors.capture(new Error('monthly typed'))).toMatchObject({
    message: 'monthly [redacted]',
    frames: expect.arrayContaining([expect.objectContaining({ file: expect.stringContaining('typed.test.js') })]),
    user: { username: 'typed' },
    tags: { team: 'typed' },
  })
})

test('with `redact: false` it stays', async () => {
  const { errors, type } = await openForm({ redact: false })
  type('Zebediah', 'textarea')
  expect((await errors.capture('Zebediah')).message).toBe('Zebediah')
})

test('the last 30 fields are remembered, a textarea among them', async () => {
  const { errors, type, find } = await openForm()
  type('Forgotten')
  type('Remembered', 'textarea')
  for (let count = 0; count < 29; count++) {
    find('form').append(Object.assign(document.createElement('input'), { id: `field-${count}` }))
    type(`text ${count}`, `#field-${count}`)
  }
  expect((await errors.capture('Forgotten Remembered')).message).toBe('Forgotten [redacted]')
})
