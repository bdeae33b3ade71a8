// `useAsyncTask` has two engines: the Rust core when it is given a scheduler, and js/task/run-single.ts when not.
import { describe, expect, test, vi } from 'vitest'
import { nextTick, ref, watch, watchEffect } from 'vue'
import { createTaskScheduler, httpRetry, useAsyncTask } from 'vue-ballast'
import { advance, fail, logged, mount, sleep, startCapture } from '../support/app.js'
import { never, timeline } from '../support/tasks.js'

const steady = (retry) => ({ retry: { retries: 3, jitter: false, ...retry } })

/** Tells of its progress every 90 ms, and then hangs. */
const moving =
  (...fractions) =>
  async (progress) => {
    for (const fraction of fractions) await sleep(90).then(() => progress(fraction))
    return never()
  }

const busy = (wait) => () =>
  fail(Object.assign(new Error('Busy'), { status: 503, headers: wait && { 'Retry-After': wait } }))

describe.each([
  ['alone', () => undefined],
  ['on a scheduler', () => createTaskScheduler({ concurrency: 9 })],
])('%s', (_, makeScheduler) => {
  const use = (fn, options) => useAsyncTask(fn, { scheduler: makeScheduler(), ...options })

  test.each([
    ['no options', {}, [0], 0],
    ['both waits', { delay: 10.2, startAfter: 20 }, [31], 31],
    ['a wait over 2^31', { startAfter: 2 ** 32 }, [2 ** 32], 2 ** 32],
    ['doubling', steady(), [0, 250, 750, 1750], 1750],
    ['a cap', steady({ maxDelay: 300 }), [0, 250, 550, 850], 850],
    ['a factor', steady({ delay: 10, factor: 3 }), [0, 10, 40, 130], 130],
    ['a factor of 1', steady({ delay: 10, factor: 1 }), [0, 10, 20, 30], 30],
    ['no wait', steady({ delay: 0 }), [0, 0, 0, 0], 0],
    ['jitter', { retry: 2 }, [0, 125, 375], 375],
    ['maxTime', steady({ maxTime: 750 }), [0, 250, 750], 750],
    ['maxTime, from the first start', { startAfter: 1000, ...steady({ maxTime: 749 }) }, [1000, 1250], 1250],
    ['a chosen wait', steady({ delay: (_, n) => [90_000, NaN, -1][n - 1] }), [0, 90_000, 90_500, 90_500], 90_500],
    ['a chosen wait past maxTime', steady({ delay: () => 101, maxTime: 100 }), [0], 0],
    ['an async delay', steady({ retries: 1, delay: () => sleep(5).then(() => 20) }), [0, 25], 25],
    ['a delay that rejects', steady({ retries: 1, delay: async () => fail() }), [0, 250], 250],
    ['when', steady({ when: (_, n) => n < 2 }), [0, 250], 250],
    ['an async when', steady({ when: (_, n) => sleep(5).then(() => n < 2) }), [0, 255], 260],
    ['a when that rejects', steady({ when: async () => fail() }), [0], 0],
    ['a timeout', { timeout: 100, ...steady({ retries: 1 }) }, [0, 350], 450, never],
    ['a stall', { stallTimeout: 100, ...steady({ retries: 1 }) }, [0, 350], 450, never],
    ['progress that stops', { stallTimeout: 100 }, [0], 370, moving(0.1, 0.2, 0.3)],
    ['progress that does not rise', { stallTimeout: 100 }, [0], 190, moving(0.5, 0.5)],
    ['no answer after a progress of 1', { stallTimeout: 100, ...steady() }, [0], 1180, moving(0.5, 1)],
    ['a stall just short of 1', { stallTimeout: 100, ...steady({ retries: 1 }) }, [0, 440], 630, moving(0.99)],
    ["httpRetry's own backoff", { retry: httpRetry({ retries: 1, delay: 10, jitter: false }) }, [0, 10], 10, busy()],
    ['Retry-After, over that', { retry: httpRetry({ retries: 1, delay: 10 }) }, [0, 1000], 1000, busy('1')],
    ['a delay function, over that', { retry: httpRetry({ retries: 1, delay: () => 10 }) }, [0, 10], 10, busy('1')],
    ['progress that is NaN', { stallTimeout: 100 }, [0], 100, moving(NaN)],
    ['progress, and a timeout', { stallTimeout: 100, timeout: 300 }, [0], 300, moving(0.1, 0.2, 0.3)],
  ])('%s', async (_, options, starts, end, work = () => fail()) => {
    vi.spyOn(Math, 'random').mockReturnValue(0)
    const origin = performance.now()
    const now = () => Math.round(performance.now() - origin)
    const seen = []
    const { execute, error } = use(({ attempt, progress }) => ((seen[attempt - 1] = now()), work(progress)), options)
    const ended = execute().catch(now)
    await advance(2 ** 33)
    expect([seen, await ended, vi.getTimerCount()]).toEqual([starts, end, 0])
    expect(error.value.name).toBe(options.timeout || options.stallTimeout ? 'TimeoutError' : 'Error')
  })

  test.each([
    ['its first wait', { startAfter: 100 }, fail],
    ['its attempt', { timeout: 100 }, never],
    ['its backoff', { retry: 3 }, fail],
    ['an async when', steady({ when: () => sleep(100).then(() => true) }), fail],
  ])('cancelled in %s, it ends at once and in silence', async (_, options, work) => {
    const fn = vi.fn(() => work())
    const { execute, cancel, error } = use(fn, options)
    const call = execute()
    await advance(50)
    const calls = fn.mock.calls.length
    cancel()
    expect(await call).toBeUndefined()
    await advance(50)
    expect([fn.mock.calls.length, error.value, logged(), vi.getTimerCount()]).toEqual([calls, undefined, [], 0])
  })

  test('a timeout frees a `when` that reads a stalled body', async () => {
    const stalled = (signal) => new Promise((_, reject) => signal.addEventListener('abort', reject))
    const { execute, error } = use(({ signal }) => fail({ signal }), {
      timeout: 100,
      retry: { retries: 1, when: ({ signal }) => stalled(signal) },
    })
    execute().catch(() => {})
    await advance(100)
    expect(error.value.signal.reason.name).toBe('TimeoutError')
  })

  test('it starts inside execute, untracked, with a context that can be spread', async () => {
    const [source, contexts] = [ref(0), []]
    const { execute } = use((context) => contexts.push({ ...context, read: source.value }))
    watchEffect(() => void execute())
    expect(contexts).toEqual([{ signal: expect.any(AbortSignal), attempt: 1, progress: expect.any(Function), read: 0 }])
    source.value++
    await nextTick()
    expect(contexts).toHaveLength(1)
  })

  test('an AbortError of its own is a failure', async () => {
    const thrown = new DOMException('mine', 'AbortError')
    const { execute, error } = use(() => fail(thrown))
    await expect(execute()).rejects.toBe(thrown)
    expect([error.value, logged()]).toEqual([thrown, ['Task failed:']])
  })

  test('a failure is reported to its app, after the breadcrumbs of its steps', async () => {
    const errors = await startCapture()
    const page = mount(
      { setup: () => use(() => fail(), { name: 'save', retry: 1 }), render() {} },
      { plugins: [errors] },
    )
    page.vm.execute().catch(() => {})
    await advance(250)
    const [{ source, context, breadcrumbs }] = errors.reports.value
    expect([source, context, logged()]).toEqual(['task', { task: 'save', attempts: 2 }, ['Task "save" failed:']])
    expect(breadcrumbs.map(({ message }) => message).join()).toBe(
      'save: started,save: retrying,save: started,save: failed',
    )
  })

  test('with "queue", all calls run in order, even after one fails, and it loads until the last', async () => {
    const { lasting, notes } = timeline()
    const task = use((_, name) => lasting(name, 10)().then(() => (name === 'b' ? fail() : name)), {
      onDuplicate: 'queue',
    })
    const loading = []
    watch(task.isLoading, (flag) => loading.push(flag), { flush: 'sync' })
    const calls = Promise.allSettled(['a', 'b', 'c'].map((name) => task.execute(name)))
    await advance(30)
    expect(notes).toEqual(['a+@0', 'a-@10', 'b+@10', 'b-@20', 'c+@20', 'c-@30'])
    expect((await calls).map(({ value, reason }) => value ?? reason.message)).toEqual(['a', 'boom', 'c'])
    expect([task.data.value, task.error.value, loading]).toEqual(['c', undefined, [true, false]])
  })

  test('with "queue", cancel ends the waiting calls too', async () => {
    const fn = vi.fn(never)
    const { execute, cancel } = use(fn, { onDuplicate: 'queue' })
    const calls = [execute(), execute()]
    cancel()
    expect([await Promise.all(calls), fn.mock.calls.length]).toEqual([[undefined, undefined], 1])
  })

  test('with "share", a call joins the one under way, and a later one runs anew', async () => {
    const { execute } = use((_, word) => sleep(10).then(() => word), { onDuplicate: 'share' })
    const calls = [execute('a'), execute('b')]
    await advance(10)
    calls.push(execute('c'))
    await advance(10)
    expect(await Promise.all(calls)).toEqual(['a', 'a', 'c'])
  })
})
