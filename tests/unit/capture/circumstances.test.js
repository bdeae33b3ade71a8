import { expect, test, vi } from 'vitest'
import { version } from '../../../package.json'
import { advance, fail, logged, mount, startCapture } from '../support/app.js'

const thrownAt = (...files) =>
  Object.assign(new Error('x'), { stack: files.map((file) => `at f (${file}:1:2)`).join('\n') })

async function startSentry(options) {
  const events = []
  const send = ({ body }) => void events.push(JSON.parse(body.split('\n')[2]))
  const errors = await startCapture({ transport: { name: 'x', format: 'sentry', send }, ...options })
  return { errors, eventOf: async (error) => (await errors.capture(error), await advance(), events.at(-1)) }
}

test('the user, tags, code and plain fields are on the report, and beforeSend can change them', async () => {
  const { errors, eventOf } = await startSentry({ beforeSend: (report) => void delete report.user.email })
  errors.setUser({ id: 7, email: 'ann@a.example', password: 'x' })
  errors.setTags({ plan: 'team', gone: 'soon', reference: 'mine' })
  errors.setTags({ gone: undefined, 'two words': 'a\nb' })
  expect(() => errors.setTags({ plan: 'free', bad: {} })).toThrow('tags.bad must be a string')
  const event = await eventOf(Object.assign(new Error('x'), { code: 'NO_STOCK', left: 0, apiKey: 'k', cart: {} }))
  const [report] = errors.reports.value
  expect([report.user, report.code, report.details]).toEqual([
    { id: '7' },
    'NO_STOCK',
    { left: 0, apiKey: '[redacted]', cart: {} },
  ])
  expect([event.user, event.tags]).toEqual([
    { id: '7' },
    { kind: 'bug', source: 'manual', code: 'NO_STOCK', plan: 'team', 'two-words': 'a-b', reference: report.reference },
  ])
})

test('debug ids go on frames, and into debug_meta', async () => {
  const [file, id] = ['https://x.test/a.js', '3f2b8c1e-9a4d-4c6b-8e2f-1a2b3c4d5e6f']
  const { errors, eventOf } = await startSentry()
  vi.stubGlobal('_sentryDebugIds', { [`Error\n at ${file}:1:9`]: id, '@https://x.test/b.js:1:1': 'nonsense' })
  const event = await eventOf(thrownAt(file, file, 'https://x.test/b.js'))
  expect(errors.reports.value[0].frames.map(({ debugId }) => debugId)).toEqual([id, id, undefined])
  expect(event.debug_meta).toEqual({ images: [{ type: 'sourcemap', code_file: file, debug_id: id }] })
})

test('the fingerprint option rules, and a fault that cannot be named is left to the server', async () => {
  const { errors, eventOf } = await startSentry({ fingerprint: (error) => error.group })
  expect((await eventOf({ message: 'one thing', group: 'payments' })).fingerprint).toEqual(['payments'])
  expect((await errors.capture({ message: 'another', group: 'payments' })).count).toBe(2)
  expect(await eventOf(thrownAt('https://x.test/index-B3xYz_1a.js'))).not.toHaveProperty('fingerprint')
})

test('ignoreUrls drops an error only if all its frames match', async () => {
  const errors = await startCapture({ ignoreUrls: ['ads.test', /chat\.js$/] })
  expect(await errors.capture(thrownAt('https://ads.test/a.js', 'https://x.test/chat.js'))).toBeUndefined()
  expect(await errors.capture(thrownAt('https://ads.test/a.js', 'https://x.test/app.js'))).toBeDefined()
})

test("a promise library's rejection event gives its reason", async () => {
  const errors = await startCapture()
  mount({ template: '<p/>' }, { plugins: [errors] })
  window.dispatchEvent(new CustomEvent('unhandledrejection', { detail: { reason: new Error('why') } }))
  expect(errors.reports.value[0].message).toBe('why')
})

test("a pattern sees encoded and whole text, and spares a package's version", async () => {
  const errors = await startCapture({ redact: [/[\w.+-]+@[\w.-]+/] })
  const file = 'https://cdn.test/chart.js@4.4.1/chart.js'
  const report = await errors.capture(thrownAt(file), {
    link: '/?to=ann%40a.example&x=1',
    long: `${'x '.repeat(998)}annie@a.example`,
  })
  expect([report.frames[0].file, report.context.link]).toEqual([file, '/?to=[redacted]&x=1'])
  expect(report.context.long).not.toContain('ann')
})

test("the event agrees with Sentry's protocol", async () => {
  const { errors, eventOf } = await startSentry({ environment: 'pr/12 a' })
  const page = mount({ template: '<button />' }, { plugins: [errors] })
  for (const path of ['/cart?token=1', '/']) history.pushState(null, '', path)
  await page.click()
  const event = await eventOf(new AggregateError([new Error('a')], 'all', { cause: 'why' }))
  expect(event).toMatchObject({
    sdk: { name: 'vue-ballast', version, settings: { infer_ip: 'never' } },
    environment: 'pr-12-a',
  })
  expect(event.exception.values.map(({ mechanism: it }) => it.source ?? it.is_exception_group)).toEqual([
    'errors[0]',
    'cause',
    true,
  ])
  expect(event.breadcrumbs.values.map(({ category, data }) => [category, data])).toEqual([
    ['navigation', { from: '/', to: '/cart?token=[redacted]' }],
    ['navigation', { from: '/cart?token=[redacted]', to: '/' }],
    ['ui.click', undefined],
  ])
})

test('a fingerprint option that throws is logged, and loses nothing', async () => {
  const errors = await startCapture({ fingerprint: () => fail() })
  expect([(await errors.capture('x')).message, logged()]).toEqual(['x', ['[vue-ballast] fingerprint threw:']])
})

test("the page's reports are the ones that are sent, whichever breadcrumbs they share", async () => {
  const [sent, given] = [[], []]
  const send = ({ body }) => void sent.push(...JSON.parse(body).reports)
  const beforeSend = (report) => void (report.message === 'i' && report.breadcrumbs.pop())
  const errors = await startCapture({ maxBreadcrumbs: 3, beforeSend, transport: { name: 'x', send } })
  for (const letter of 'ghijkl') {
    if (letter !== 'k') errors.addBreadcrumb(`“${letter}”`)
    const report = await errors.capture(letter)
    given.push(structuredClone(report))
    report.breadcrumbs.reverse()
  }
  await errors.flush()
  expect(given).toEqual(sent)
})
