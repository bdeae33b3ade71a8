// What a report says, and what it must not.
import { expect, onTestFinished, test, vi } from 'vitest'
import { reactive, ref, watchEffect } from 'vue'
import { createErrorCapture } from 'vue-ballast'
import { advance, logged, startCapture } from '../support/app.js'

async function startSending(options) {
  const sent = []
  const send = ({ body }) => void sent.push(...JSON.parse(body).reports)
  return { sent, errors: await startCapture({ transport: { name: 'x', send }, ...options }) }
}

test.each([
  [[[{ message: 'Too short', field: 'motto', fieldValue: 'hunter22' }]], { message: 'motto: Too short' }],
  [
    { code: '1001', msg: 'Balance too low', data: null },
    { message: 'Balance too low', code: '1001' },
  ],
  [
    { errcode: 40001, errmsg: 'Not allowed' },
    { message: 'Not allowed', code: '40001' },
  ],
  [{ error: { message: 'No such plan', code: 'missing' } }, { message: 'No such plan', code: 'missing' }],
  [
    { name: 'Ann', city: 'Bonn' },
    { name: 'Object', message: 'Object with keys: name, city' },
  ],
  [['Ann', 'Bonn'], { message: 'Array of length 2' }],
  [new String('Boxed'), { message: 'Boxed' }],
  [
    Object.assign(new Error('Denied'), { extensions: { code: 'FORBIDDEN', role: ['admin'] } }),
    { details: { extensions: { code: 'FORBIDDEN', role: ['admin'] } } },
  ],
  [
    new ErrorEvent('error', { error: new RangeError('Inner'), message: 'Outer' }),
    { name: 'RangeError', message: 'Inner' },
  ],
  [
    Object.defineProperty(new Event('error'), 'target', {
      value: { error: new DOMException('Full', 'QuotaExceededError') },
    }),
    { name: 'QuotaExceededError' },
  ],
  [new CloseEvent('close', { code: 1006 }), { code: '1006' }],
])('%j gives %j', async (thrown, expected) => {
  expect(await (await startCapture()).capture(thrown)).toMatchObject(expected)
})

test("an element's value, a request's body and its headers are not collected, wherever they are given", async () => {
  const errors = await startCapture()
  const input = Object.assign(document.createElement('input'), { value: 'hunter22', _value: 'hunter22' })
  const event = Object.defineProperty(new Event('input'), 'target', { value: input })
  const response = {
    status: 500,
    config: { url: '/pay', data: 'hunter22', headers: { a: 'hunter22' } },
    request: { body: 'hunter22' },
  }
  for (const thrown of [input, event, Object.assign(new Error('x'), { input, response }), response]) {
    expect(JSON.stringify(await errors.capture(thrown, { input }))).not.toContain('hunter22')
  }
})

test('thrown text and objects get the frames of the call, so that places stay apart', async () => {
  const errors = await startCapture()
  const save = async (value) => await errors.capture(value)
  const load = async (value) => await errors.capture(value)
  for (const value of ['Failed', { a: 1 }]) {
    const [one, other] = [await save(value), await load(value)]
    expect([one.frames[0].function, other.frames[0].function, one.fingerprint === other.fingerprint]).toEqual([
      'save',
      'load',
      false,
    ])
  }
})

test('the stack limit is raised until the last capture is disposed, unless the app has set it', async () => {
  vi.resetModules()
  const { createErrorCapture } = await import('vue-ballast')
  const before = Error.stackTraceLimit
  onTestFinished(() => void (Error.stackTraceLimit = before))
  Error.stackTraceLimit = 10
  const captures = [createErrorCapture(), createErrorCapture()]
  const deep = (depth) => (depth ? [deep(depth - 1)][0] : new Error('deep'))
  const error = deep(60)
  expect(captures.map((errors) => (errors.dispose(), Error.stackTraceLimit))).toEqual([50, 10])
  expect((await (await startCapture()).capture(error)).frames).toHaveLength(50)
  Error.stackTraceLimit = 3
  createErrorCapture().dispose()
  expect(Error.stackTraceLimit).toBe(3)
})

test('an update has the user and tags of its own moment, as beforeSend leaves them', async () => {
  const { errors, sent } = await startSending({ beforeSend: (report) => void delete report.user?.email })
  const error = new Error('Again')
  for (const id of ['ann', 'ann', 'bob', undefined]) {
    errors.setUser(id && { id, email: 'secret' })
    errors.setTags({ who: id })
    errors.addBreadcrumb(`${id}`)
    await errors.capture(error)
    await errors.flush()
  }
  expect(sent.map(({ count, user, tags }) => [count, user, tags?.who])).toEqual([
    [1, { id: 'ann' }, 'ann'],
    [2, { id: 'ann' }, 'ann'],
    [3, { id: 'bob' }, 'bob'],
    [4, undefined, undefined],
  ])
  const distinct = (name) => new Set(sent.map((report) => report[name])).size
  expect([distinct('reference'), distinct('id'), errors.reports.value.length]).toEqual([1, 4, 1])
})

test('errors that wait for the core keep their own users', async () => {
  const errors = createErrorCapture()
  onTestFinished(errors.dispose)
  const error = new Error('Again')
  const answers = ['ann', 'bob'].map((id) => (errors.setUser({ id }), errors.capture(error)))
  expect((await Promise.all(answers)).map(({ user }) => user.id)).toEqual(['ann', 'bob'])
})

test('an effect that captures is subscribed to nothing by it', async () => {
  const errors = await startCapture()
  const [context, inner] = [reactive({ list: [1], tags: { a: 'b' } }), ref(1)]
  const effect = vi.fn(() => {
    errors.capture(context, { context, inner })
    errors.captureMessage('x', { context })
    errors.addBreadcrumb('x', { context, inner })
  })
  onTestFinished(watchEffect(effect))
  context.list.push(inner.value++)
  context.more = true
  await advance()
  expect(effect).toHaveBeenCalledOnce()
})

test('messages, levels, tags and a fingerprint for one capture, and breadcrumbs as objects', async () => {
  const { errors, sent } = await startSending()
  errors.setTags({ plan: 'team' })
  errors.addBreadcrumb({ message: 'Paid', category: 'billing', level: 'warning', data: { token: 'x' } })
  await errors.captureMessage('Slow start', { context: { time: 9 } })
  await errors.capture(new Error('Odd'), undefined, { level: 'warning', tags: { step: 'pay' }, fingerprint: 'odd' })
  await errors.capture(new Error('Dead'), undefined, { level: 'fatal' })
  await errors.capture(new Error('Plain'))
  await errors.flush()
  expect(sent.map(({ message, level, tags }) => [message, level, tags])).toEqual([
    ['Slow start', 'info', { plan: 'team' }],
    ['Odd', 'warning', { plan: 'team', step: 'pay' }],
    ['Dead', 'fatal', { plan: 'team' }],
    ['Plain', undefined, { plan: 'team' }],
  ])
  expect([sent[0].context, sent[1].fingerprint, errors.errorCount.value]).toEqual([{ time: 9 }, 'odd', 2])
  expect(sent[0].breadcrumbs).toMatchObject([
    { message: 'Paid', category: 'billing', level: 'warning', data: { token: '[redacted]' } },
  ])
})

test('a bad level or bad tags are logged, and the error is still reported', async () => {
  const report = await (await startCapture()).capture(new Error('Kept'), undefined, { level: 'loud', tags: { a: {} } })
  expect([report.message, report.level, logged().length]).toEqual(['Kept', undefined, 2])
})

test('the fields that hold a request are not collected', async () => {
  const names = 'config options request response req res meta headers body variables params parameters'.split(' ')
  const error = Object.assign(
    new Error('x'),
    { plan: 'team' },
    Object.fromEntries(names.map((name) => [name, { motto: 'hunter22' }])),
  )
  expect((await (await startCapture()).capture(error)).details).toEqual({ plan: 'team' })
})

test("without `buildSpecific`, an engine's error in minified code goes to Sentry with a fingerprint", async () => {
  const error = new TypeError("Cannot read properties of undefined (reading 'id')")
  error.stack = `${error}\n    at t (https://shop.test/assets/index-B3xYz_1a.js:1:9000)`
  const found = []
  for (const beforeSend of [undefined, (report) => void delete report.buildSpecific]) {
    const send = ({ body }) => void found.push('fingerprint' in JSON.parse(body.split('\n')[2]))
    const errors = await startCapture({ transport: { name: `${found.length}`, format: 'sentry', send }, beforeSend })
    await errors.capture(error)
    await advance(1000)
  }
  expect(found).toEqual([false, true])
})
