// What is typed into the page's fields stays out of reports, by whatever way it would get there.
import { expect, onTestFinished, test, vi } from 'vitest'
import { traceRequests } from 'vue-ballast'
import { fail } from '../support/app.js'
import { openForm } from '../support/typing.js'

const thrownBy = (work) => new Promise((resolve) => resolve(work()))

test.each([
  ['a server that quotes it', 'Ottoline', () => fail({ code: 9, msg: '用户Ottoline已存在' }), '用户[redacted]已存在'],
  ['another letter case', ' Ann@Example.com ', () => fail(new Error('No ann@example.com')), 'No [redacted]'],
  ['lower case', 'Émile', (text) => fail(new Error(`No ${text.toLowerCase()}`)), 'No [redacted]'],
  ['a pattern', '(Zebediah', (text) => RegExp(text), 'Invalid regular expression: /[redacted]/: Unterminated group'],
  ['the start that JSON.parse quotes', 'my mother was born a Smith', JSON.parse, expect.not.stringContaining('mother')],
  ['one short word in quotes', 'Bo', () => fail(new Error('Bo or "Bo"')), 'Bo or "[redacted]"'],
  ['a part of another word', 'cart', () => fail(new Error('No cartography')), 'No cartography'],
  ['a part of a Russian word', 'зад', () => fail(new Error('Нет задачи')), 'Нет задачи'],
  [
    'a part of a name',
    'tasks',
    () => fail(new Error('my-tasks, tasks.vue, tasks.')),
    'my-tasks, tasks.vue, [redacted].',
  ],
  ['the same start', 'Could not find my parcel', () => fail(new Error('Could not load')), 'Could not load'],
  ['two Chinese letters', '用户', () => fail(new Error('用户已存在：“用户”')), '用户已存在：“[redacted]”'],
  [
    'a text that is too long to keep',
    'ab '.repeat(2000),
    (text) => fail(new Error(`No ${text}`)),
    'No [redacted]…[cut]',
  ],
  ["an app's own NotFoundError", 'Ann', () => fail(new DOMException('No Ann', 'NotFoundError')), 'No [redacted]'],
  ['a time zone', 'Ottoline', (timeZone) => Intl.DateTimeFormat('en', { timeZone }), expect.stringMatching(/: \[red/)],
])('a message: %s', async (_, text, work, message) => {
  const { errors, type } = await openForm()
  type(text)
  expect((await thrownBy(() => work(text)).catch(errors.capture)).message).toEqual(message)
})

test.each([
  ['as a parameter', (text) => `/find?q=${encodeURIComponent(text)}&page=2`, '/find?q=[redacted]&page=2'],
  ['as a form spells it', (text) => `/find?${new URLSearchParams({ q: text })}`, '/find?q=[redacted]'],
  ['in a path', (text) => `/people/${encodeURI(text)}/edit`, '/people/[redacted]/edit'],
  ['inside another URL', (text) => `/in?to=${encodeURIComponent(encodeURI(`/?q=${text}`))}`, '/in?to=[redacted]'],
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

test('with `keepParams: true` it is still hidden in a query', async () => {
  const { errors, type } = await openForm({ keepParams: true })
  type('sort')
  expect((await errors.capture('/?sort=name&q=sort')).message).toBe('/?sort=name&q=[redacted]')
})

test('it is hidden as a key and as a segment, and a click and a traced request keep their own words', async () => {
  const { errors, type, find } = await openForm()
  vi.stubGlobal('fetch', async () => new Response())
  onTestFinished(traceRequests(errors))
  for (const text of ['show', 'status', 'get', '200']) type(text)
  find('#show').click()
  await fetch('/api/status/3?q=lost parcel')
  const { context, breadcrumbs } = await errors.capture('x', { status: 1, statusText: 2 })
  const url = '/api/[redacted]/3?q=[redacted]'
  expect([context, breadcrumbs]).toMatchObject([
    { '[redacted]': 1, statusText: 2 },
    [{ message: 'div > form > button#show' }, { message: `GET ${url} 200`, data: { method: 'GET', url, status: 200 } }],
  ])
})

test('the last search is hidden once the next is begun, and what was typed on the way to it is not', async () => {
  const { errors, type, press } = await openForm()
  press('Ottoline')
  for (const text of ['Otto', 'Ottom', 'Ottoman', '']) type(text)
  press('Ottoman chair')
  expect((await errors.capture('Ottoline, Ottoman, Otto, Ott')).message).toBe('[redacted], [redacted], Otto, Ott')
})

test("an editor's text is hidden, whole and by paragraph", async () => {
  const { errors, type } = await openForm()
  type('<p>Dear <b>Ottoline</b></p><p>See you</p>', '[contenteditable]')
  const { message } = await errors.capture('Dear Ottoline\nSee you; <p>See you</p>')
  expect(message).toBe('[redacted]; <p>[redacted]</p>')
})

test("a password field's finished values are remembered, never their prefixes, also once it is shown", async () => {
  const { errors, press, find } = await openForm({ typedText: 'secrets' })
  find('#show').click()
  find('#secret').type = 'text'
  press('tokens', '#secret')
  find('#secret').dispatchEvent(new Event('change', { bubbles: true }))
  press('tokens4ever', '#secret')
  press('Ottoline')
  const { message } = await errors.capture('tok token tokens tokens4 x-tokens4ever Ottoline')
  expect(message).toBe('tok token [redacted] tokens4 x-[redacted] Ottoline')
})

test("a password is not sent as the app's name for a fault", async () => {
  const { errors, type } = await openForm({ fingerprint: String })
  type('hunter', '#secret')
  expect((await errors.capture('Wrong: hunter')).fingerprint).toMatch(/^[\da-f]{16}$/)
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
