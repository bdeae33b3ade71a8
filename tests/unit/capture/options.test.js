import { expect, test, vi } from 'vitest'
import { watch } from 'vue'
import { createErrorCapture, useErrorCapture } from 'vue-ballast'
import { advance, fail, logged, mount, startCapture } from '../support/app.js'

const messages = (errors) => errors.reports.value.map(({ message, count }) => `${message}×${count}`)

test('repeats raise the count of one report, and the list is bounded and most recent first', async () => {
  const errors = await startCapture({ maxReports: 2 })
  const order = (number) => errors.capture(Object.assign(new Error(`order ${number}`), { stack: 'at a.js:1:1' }))
  const first = await order(1)
  await errors.capture('x')
  await advance(50)
  const repeat = await order(2)
  expect(repeat).toEqual({ ...first, count: 2, lastSeen: first.firstSeen + 50 })
  await errors.capture('y')
  expect([messages(errors), errors.errorCount.value]).toEqual([['y×1', 'order 1×2'], 4])
  errors.clearErrors()
  expect([messages(errors), errors.errorCount.value]).toEqual([[], 0])
})

test('errors that come before the core wait in order, with their own times', async () => {
  const errors = createErrorCapture()
  const start = Date.now()
  errors.capture('cleared')
  errors.clearErrors()
  const answers = ['x', 'y', 'x'].map((error) => (vi.setSystemTime(Date.now() + 10), errors.capture(error)))
  const times = (await Promise.all(answers)).map(({ firstSeen, lastSeen }) => [firstSeen - start, lastSeen - start])
  expect(times).toEqual([
    [10, 30],
    [20, 20],
    [10, 30],
  ])
  expect(messages(errors).sort()).toEqual(['x×2', 'y×1'])
})

test('a storm is counted in full, and watchers hear of it in batches', async () => {
  const errors = await startCapture()
  const heard = vi.fn()
  watch(errors.errorCount, (count) => heard(count), { flush: 'sync' })
  const error = new Error('storm')
  for (let count = 1; count <= 5000; count++) await errors.capture(error)
  expect(errors.errorCount.value).toBe(5000)
  await advance(200)
  expect(heard).toHaveBeenLastCalledWith(5000)
  expect(heard.mock.calls.length).toBeLessThan(15)
  expect(vi.getTimerCount()).toBe(0)
})

test('ignore takes text, patterns and functions, beside the defaults', async () => {
  const errors = await startCapture({ ignore: ['known', /^vendor/g, (error) => error.quiet, () => fail()] })
  const ignored = [
    'a known one',
    'vendor a',
    'vendor b',
    { quiet: true },
    'Script error.',
    new DOMException('', 'AbortError'),
  ]
  for (const error of ignored) expect(await errors.capture(error)).toBeUndefined()
  await errors.capture('real')
  expect(messages(errors)).toEqual(['real×1'])
})

test('secrets are redacted in every part of a report', async () => {
  history.replaceState(null, '', '/pay?Token=s3cret&page=2#access_token=s3cret')
  const errors = await startCapture({ redact: ['iban', /\w+@shop\.test/i] })
  errors.addBreadcrumb('sent Bearer s3cret', { Cookie: 's3cret' })
  const error = new Error('PASSWORD=s3cret for s3cret@shop.test', { cause: 'apiKey: s3cret' })
  error.stack = 'at f (https://s3cret@x.test/a.js?key=s3cret:1:2)'
  const report = await errors.capture(error, { userIban: 's3cret', 's3cret@shop.test': 1, list: ['S3CRET@shop.test'] })
  history.replaceState(null, '', '/')
  expect(JSON.stringify(report)).not.toMatch(/s3cret/i)
  expect(report.url).toContain('/pay?Token=[redacted]&page=2')
})

test("a pattern leaves the report's own ids alone, and redaction can be turned off", async () => {
  const report = await (await startCapture({ redact: [/[\da-f]/] })).capture('x1')
  expect([report.message, report.id.length, report.source]).toEqual(['x[redacted]', 32, 'manual'])
  expect((await (await startCapture({ redact: false })).capture('token=1')).message).toBe('token=1')
})

test('beforeSend can change, replace or drop a report, and what it adds is redacted', async () => {
  const edits = {
    change: (report) => void (report.context = { user: 7, token: 'x' }),
    replace: (report) => ({ ...report, message: 'other', reference: 'mine' }),
    drop: () => null,
  }
  const errors = await startCapture({ beforeSend: (report, error) => edits[error](report) })
  expect((await errors.capture('change')).context).toEqual({ user: 7, token: '[redacted]' })
  expect(await errors.capture('replace')).toMatchObject({
    message: 'other',
    reference: expect.stringMatching(/^\w{4}-/),
  })
  expect([await errors.capture('drop'), errors.errorCount.value]).toEqual([undefined, 2])
})

test.each([
  ['throws', (report) => ((report.message = 'half done'), fail())],
  ['rejects', async () => fail()],
  ['returns nonsense', () => 7],
  ['makes a cycle', (report) => void (report.context = report)],
  ['captures', () => void useErrorCapture().capture('nested')],
])('a beforeSend that %s is logged, and the report goes as it was', async (_, beforeSend) => {
  const errors = await startCapture({ beforeSend })
  mount({ template: '<p/>' }, { plugins: [errors] })
  await errors.capture('x')
  await advance()
  expect([messages(errors), logged().length]).toEqual([['x×1'], 1])
})

test.each([
  { release: 1 },
  { maxReports: 0 },
  { ignore: 'x' },
  { ignore: [''] },
  { redact: [() => {}] },
  { beforeSend: true },
  { allowUrls: 'x' },
  { sampleRate: 2 },
  { foldAfter: 0 },
  { maxBreadcrumbs: 101 },
  { beforeBreadcrumb: true },
  { keepParams: false },
  { typedText: 'none' },
  { transport: '/api/errors' },
  { transport: { name: 'x', send() {}, format: 'xml' } },
])('options %o are refused by name', (options) => {
  expect(() => createErrorCapture(options)).toThrow(Object.keys(options)[0])
})

test('useErrorCapture says what is missing', () => {
  expect(useErrorCapture).toThrow('app.use(createErrorCapture())')
})
