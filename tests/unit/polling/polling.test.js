import { expect, onTestFinished, test, vi } from 'vitest'
import { createSSRApp, effectScope, ref } from 'vue'
import { createTaskScheduler, usePolling } from 'vue-ballast'
import { unfinishedWork } from '../../../dist/shared/unfinished-work.js'
import { advance, fail, logged, mount, sleep, startCapture } from '../support/app.js'
import { never } from '../support/tasks.js'

/** `work` is given the number of the call, from 0. */
function poll(work, options) {
  const [origin, starts, scope] = [Date.now(), [], effectScope()]
  const fn = (context) => work(starts.push(Date.now() - origin) - 1, context)
  onTestFinished(() => scope.stop())
  return { ...scope.run(() => usePolling(fn, { interval: 1000, ...options })), starts, scope }
}

const places = {
  hidden: (isAway) => {
    vi.spyOn(document, 'visibilityState', 'get').mockReturnValue(isAway ? 'hidden' : 'visible')
    document.dispatchEvent(new Event('visibilitychange'))
  },
  offline: (isAway) => {
    vi.spyOn(navigator, 'onLine', 'get').mockReturnValue(!isAway)
    window.dispatchEvent(new Event(isAway ? 'offline' : 'online'))
  },
}

test('the interval runs from the end of a call, and a refresh joins the one under way', async () => {
  const { starts, refresh, data, isLoading } = poll((number) => sleep(3000).then(() => number))
  const joined = refresh()
  expect(isLoading.value).toBe(true)
  await advance(7500)
  expect([starts, data.value, await joined, isLoading.value]).toEqual([[0, 4000], 1, 0, false])
  refresh()
  await advance(4000)
  expect(starts).toEqual([0, 4000, 7500, 11_500])
})

test.each(Object.keys(places))('it rests while %s, and on return calls at once only if one is due', async (place) => {
  const { starts, isActive } = poll(() => {})
  for (const away of [500, 10_000]) {
    await advance(100)
    places[place](true)
    await advance(away)
    expect([isActive.value, vi.getTimerCount()]).toEqual([true, 0])
    places[place](false)
  }
  await advance(1000)
  expect(starts).toEqual([0, 10_700, 11_700])
})

test('with whileHidden it goes on', async () => {
  places.hidden(true)
  const { starts } = poll(() => {}, { whileHidden: true })
  await advance(2000)
  expect(starts).toEqual([0, 1000, 2000])
})

test('it rests inside a component that KeepAlive has put away, and ends when that unmounts', async () => {
  const [fn, isShown] = [vi.fn(), ref(true)]
  const Child = { setup: () => void usePolling(fn, { interval: 1000 }), template: '<i />' }
  const Page = { components: { Child }, template: '<p><Child /></p>' }
  const template = '<KeepAlive><Page v-if="isShown" /></KeepAlive>'
  const { app } = mount({ components: { Page }, setup: () => ({ isShown }), template })
  const counts = []
  for (const step of [() => (isShown.value = false), () => (isShown.value = true), () => app.unmount()]) {
    step()
    await advance(5500)
    counts.push(fn.mock.calls.length)
  }
  expect([counts, vi.getTimerCount()]).toEqual([[1, 7, 7], 0])
})

test('in an outage it backs off, keeps its data and reports once; the next outage is reported again', async () => {
  const errors = await startCapture()
  mount({ render() {} }, { plugins: [errors] })
  const { starts, data, error } = poll((number) => ([0, 5].includes(number) ? number : fail()), { maxInterval: 5000 })
  await advance(12_000)
  expect([data.value, error.value.message, errors.errorCount.value]).toEqual([0, 'boom', 1])
  await advance(5000)
  expect([data.value, error.value]).toEqual([5, undefined])
  await advance(1000)
  expect([starts, errors.errorCount.value]).toEqual([[0, 1000, 3000, 7000, 12_000, 17_000, 18_000], 2])
})

test.each([
  ['a minute', {}, 60_000],
  ['the interval, if that is longer', { interval: 90_000 }, 90_000],
])('the longest wait is %s', async (_, options, wait) => {
  const { starts } = poll(() => fail(), options)
  await advance(1_000_000)
  expect(starts.at(-1) - starts.at(-2)).toBe(wait)
})

test('it obeys Retry-After, even past maxInterval and on return', async () => {
  const { starts } = poll(() => fail(new Response(null, { status: 429, headers: { 'Retry-After': '120' } })))
  await advance(100_000)
  for (const isAway of [true, false]) places.hidden(isAway)
  await advance(20_000)
  expect(starts).toEqual([0, 120_000])
})

test('an expected error, and one for a lost network, are not reported', async () => {
  const expected = poll(() => fail(), { expected: () => true })
  const cutOff = poll(() => sleep(5).then(() => (places.offline(true), fail())))
  await advance(10)
  expect([expected.error.value.message, cutOff.error.value.message, logged()]).toEqual(['boom', 'boom', []])
})

test('a call that times out is aborted, and counts as a failure', async () => {
  const signals = []
  const { starts, error } = poll((_, { signal }) => (signals.push(signal), never()), { timeout: 500 })
  await advance(2500)
  expect([starts, error.value.name, signals[0].aborted]).toEqual([[0, 2500], 'TimeoutError', true])
})

test('until and pause stop it, and resume goes on', async () => {
  const { starts, isActive, pause, resume } = poll((number) => number, { until: (data) => data === 1 })
  await advance(5000)
  expect(isActive.value).toBe(false)
  resume()
  await advance(500)
  pause()
  resume()
  await advance(500)
  pause()
  await advance(5000)
  expect(starts).toEqual([0, 1000, 5000, 6000])
})

test('a new interval applies to the wait under way, and a bad one is logged and left out', async () => {
  const interval = ref(60_000)
  const { starts } = poll(() => {}, { interval })
  await advance(500)
  interval.value = 2000
  await advance(2000)
  interval.value = NaN
  await advance(2000)
  expect([starts, logged()]).toEqual([[0, 2000, 4000], [expect.stringContaining('interval')]])
})

test('an interval of 0 gives the page turns, and still backs off', async () => {
  const { starts } = poll((number) => number < 3 || fail(), { interval: 0 })
  await advance(1000)
  expect(starts).toEqual([0, 1, 2, 3, 203, 603])
})

test("its scope's end aborts the call, in silence", async () => {
  let given
  const { scope, isLoading, isActive, resume } = poll((_, { signal }) => ((given = signal), never()))
  scope.stop()
  resume()
  await advance()
  expect([given.aborted, isLoading.value, isActive.value, logged()]).toEqual([true, false, false, []])
})

test('on a scheduler it waits its turn, reports once, and outlives a cleared queue', async () => {
  const scheduler = createTaskScheduler()
  scheduler.addTask(() => sleep(300))
  const { starts, error } = poll(() => fail(), { scheduler })
  scheduler.clearQueue()
  await advance(500)
  expect(error.value).toBe(undefined)
  await advance(3000)
  expect([starts, logged()]).toEqual([[1000, 3000], ['Task failed:']])
})

test.each([() => undefined, () => createTaskScheduler()])('it does not hold off a reload', async (makeScheduler) => {
  const before = unfinishedWork.size
  const { isLoading } = poll(never, { scheduler: makeScheduler() })
  await advance()
  expect([isLoading.value, unfinishedWork.size]).toEqual([true, before])
})

test('it hydrates as a server has drawn it, and then starts', async () => {
  const setup = () => usePolling(never, { interval: 1000 })
  const app = { setup, template: '<p>{{ isLoading }} {{ isActive }}</p>' }
  const page = mount(app, { create: createSSRApp, html: '<p>false false</p>' })
  await advance()
  expect([page.text(), logged()]).toEqual(['true true', []])
})

test.each([[{}], [{ interval: -1 }], [{ interval: 1, until: 1 }], [{ interval: 1, maxInterval: '1' }], [undefined]])(
  'the options %j are refused',
  (options) => expect(() => usePolling(never, options)).toThrow('[vue-ballast]'),
)
