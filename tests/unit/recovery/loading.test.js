// Each test imports the package afresh, with a chunk that it can hold back or break.
import { afterEach, describe, expect, test, vi } from 'vitest'
import { advance, deferred, fail, logged, mount } from '../support/app.js'
import { distinctWord } from '../../support/words.js'
import { counters } from '../support/tasks.js'
import { chunkPath, importWith, settle } from './support.js'

const javaScriptCorePath = '../../../dist/core/derived/scheduler-js.js'

afterEach(() => [chunkPath, javaScriptCorePath].forEach((path) => vi.doUnmock(path)))

describe('when the capture chunk cannot load', () => {
  test('boundaries work, errors reach the console, and a bounded backlog is reported once it does', async () => {
    const gate = vi.fn(() => fail())
    const { createErrorCapture, ErrorBoundary } = await importWith(chunkPath, gate)
    const errors = createErrorCapture({ maxReports: 5000 })
    const template = '<Boundary>{{ fail() }}</Boundary>'
    const page = mount(
      { components: { Boundary: ErrorBoundary }, setup: () => ({ fail }), template },
      { plugins: [errors] },
    )
    const early = errors.capture('early')
    await settle()
    expect([await early, await errors.flush(), page.find('strong').textContent]).toEqual([
      undefined,
      true,
      'Something went wrong.',
    ])
    expect(logged()).toEqual([
      'Error caught by ErrorBoundary: boom',
      expect.stringContaining('could not be loaded'),
      '[vue-ballast] Not reported:',
    ])

    for (let count = 0; count < 3000; count++) await errors.capture(distinctWord(count))
    expect(gate).toHaveBeenCalledOnce()
    gate.mockImplementation(() => {})
    await settle(1000)
    expect(errors.reports.value.slice(-2).map(({ message }) => message)).toEqual(['early', 'boom'])
    expect(errors.errorCount.value).toBeGreaterThan(990)
    expect(errors.errorCount.value).toBeLessThanOrEqual(1000)
  })

  test('it is tried again at most 60 s apart', async () => {
    const gate = vi.fn(() => fail())
    const errors = (await importWith(chunkPath, gate)).createErrorCapture()
    errors.capture('x')
    await settle()
    for (let minute = 0; minute < 12; minute++) {
      gate.mockClear()
      await settle(60_000)
      expect(gate).toHaveBeenCalled()
    }
    errors.dispose()
  })

  test('a load that hangs keeps nobody waiting', async () => {
    const gate = deferred()
    const errors = (await importWith(chunkPath, () => gate.promise)).createErrorCapture({
      transport: { name: 'x', send() {} },
    })
    const answers = Promise.all([errors.capture('x'), errors.flush(100)])
    await advance(10_000)
    expect(await answers).toEqual([undefined, false])
    gate.resolve()
    await settle(1000)
    expect(await errors.flush()).toBe(true)
    expect(errors.outbox.value.delivered).toBe(1)
    errors.dispose()
  })
})

describe('without WebAssembly', () => {
  test('calls made while the JavaScript build loads keep their order', async () => {
    vi.stubGlobal('WebAssembly', undefined)
    const gate = deferred()
    const scheduler = (await importWith(javaScriptCorePath, () => gate.promise)).createTaskScheduler()
    const outcomes = ['a', 'cleared'].map((name) => scheduler.addTask(() => name))
    scheduler.clearQueue()
    outcomes.push(scheduler.addTask(() => 'b'))
    const idle = scheduler.onIdle()
    expect(scheduler.isIdle.value).toBe(false)
    gate.resolve()
    await idle
    expect((await Promise.allSettled(outcomes)).map(({ value, reason }) => value ?? reason.name)).toEqual([
      'a',
      'AbortError',
      'b',
    ])
    expect(counters(scheduler)).toEqual({ total: 2, completed: 2, cancelled: 1 })
  })

  test.each([
    ['its key', ({ cancelTask }) => cancelTask('key')],
    ['its id', ({ cancelTask }) => cancelTask(1)],
    ['cancelAll', ({ cancelAll }) => cancelAll()],
    ['its signal', (_, controller) => controller.abort()],
    ['dispose', ({ dispose }) => dispose()],
  ])('a task that is cancelled meanwhile by %s never runs', async (_, cancel) => {
    vi.stubGlobal('WebAssembly', undefined)
    const [gate, work, controller] = [deferred(), vi.fn(), new AbortController()]
    const scheduler = (await importWith(javaScriptCorePath, () => gate.promise)).createTaskScheduler()
    const task = scheduler.addTask(work, { key: 'key', signal: controller.signal })
    cancel(scheduler, controller)
    gate.resolve()
    await expect(task).rejects.toMatchObject({ name: 'AbortError' })
    await settle()
    expect(work).not.toHaveBeenCalled()
  })

  test('if that build cannot load either, tasks reject, and the next call tries again', async () => {
    vi.stubGlobal('WebAssembly', undefined)
    const gate = vi.fn(() => fail())
    const { addTask } = (await importWith(javaScriptCorePath, gate)).createTaskScheduler()
    const task = addTask(() => {})
    for (const time of [0, 500, 2000]) await settle(time)
    await expect(task).rejects.toThrow('could not be loaded')
    gate.mockImplementation(() => {})
    expect(await addTask(() => 'ran')).toBe('ran')
  })
})

test('importing instantiates nothing, and with WebAssembly the JavaScript build is never fetched', async () => {
  const gate = vi.fn()
  const { Module } = WebAssembly
  const compile = vi.spyOn(WebAssembly, 'Module').mockImplementation(function (bytes) {
    return new Module(bytes)
  })
  const { createTaskScheduler } = await importWith(javaScriptCorePath, gate)
  expect(compile).not.toHaveBeenCalled()
  await Promise.all([1, 2].map(() => createTaskScheduler().addTask(() => {})))
  expect([compile.mock.calls.length, gate.mock.calls.length]).toEqual([1, 0])
})
