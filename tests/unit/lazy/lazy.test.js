import { expect, test, vi } from 'vitest'
import { defineAsyncComponent, ref } from 'vue'
import { createTaskScheduler, defineLazyComponent } from 'vue-ballast'
import { advance, fail, logged, sleep } from '../support/app.js'
import { fallbackSlot, mountGuarded } from '../support/boundary.js'
import { never } from '../support/tasks.js'

const Loaded = { template: '<p>loaded</p>' }
const placeholders = {
  loadingComponent: { template: '<i>loading</i>' },
  errorComponent: {
    props: ['error', 'retry'],
    template: '<button @click="retry">{{ error.status ?? error.name }}</button>',
  },
}
const lazy = (loader, options) => defineLazyComponent({ loader, ...placeholders, ...options })
const inBoundary = `<ErrorBoundary><Lazy />${fallbackSlot}</ErrorBoundary>`
const underSuspense = '<Suspense><Lazy /><template #fallback>loading</template></Suspense>'

test('the loading component waits for its delay, and one load serves all instances', async () => {
  const loader = vi.fn(() => sleep(300).then(() => ({ default: Loaded })))
  const page = await mountGuarded('<Lazy /><Lazy />', { Lazy: lazy(loader) })
  const texts = []
  for (const time of [199, 1, 100]) texts.push((await advance(time), page.text()))
  expect([texts, loader.mock.calls.length]).toEqual([['', 'loadingloading', 'loadedloaded'], 1])
})

test('props, slots, events and refs pass through', async () => {
  const Field = {
    props: ['label'],
    emits: ['pick'],
    methods: { answer: () => 42 },
    template: `<a @click="$emit('pick', 1)">{{ label }}<slot :n="2" /></a>`,
  }
  const onPick = vi.fn()
  const template = '<Lazy ref="field" label="L" class="wide" @pick="onPick" v-slot="{ n }">{{ n }}</Lazy>'
  const page = await mountGuarded(template, { Lazy: lazy(async () => Field), onPick })
  await page.click('a')
  expect([page.element.innerHTML, onPick.mock.calls, page.vm.$refs.field.answer()]).toEqual([
    '<a class="wide">L2</a>',
    [[1]],
    42,
  ])
})

test.each([
  ['rejects with a plain object', () => Promise.reject({ status: 404 }), '404'],
  ['throws at once', () => fail(new RangeError()), 'RangeError'],
  ['resolves nothing', async () => {}, 'TypeError'],
  ['resolves a module with no default', async () => ({ [Symbol.toStringTag]: 'Module' }), 'TypeError'],
])('a loader that %s reaches the error component, is reported once, and trips no boundary', async (_, loader, text) => {
  const page = await mountGuarded(`${inBoundary} ${inBoundary}`, { Lazy: lazy(loader) })
  expect([page.text(), logged().length]).toEqual([`${text} ${text}`, 1])
  expect(page.errors.reports.value).toMatchObject([{ source: 'lazy', count: 1 }])
})

test.each(['<Lazy />', underSuspense])('in %s a timeout shows, and retry loads again', async (template) => {
  const loader = vi.fn().mockReturnValueOnce(never()).mockResolvedValue(Loaded)
  const page = await mountGuarded(template, { Lazy: lazy(loader, { timeout: 1000 }) })
  await advance(999)
  expect(page.text()).toBe('loading')
  await advance(1)
  expect(page.text()).toBe('TimeoutError')
  await page.click()
  expect([page.text(), loader.mock.calls.length]).toEqual(['loaded', 2])
})

test('under Suspense it holds the fallback until it has loaded', async () => {
  const page = await mountGuarded(underSuspense, { Lazy: defineLazyComponent(() => sleep(50).then(() => Loaded)) })
  expect([page.text(), (await advance(50), page.text())]).toEqual(['loading', 'loaded'])
})

test('it retries with backoff, and a manual retry gets all its attempts again', async () => {
  const loader = vi.fn(async () => (loader.mock.calls.length < 6 ? fail() : Loaded))
  const page = await mountGuarded('<Lazy />', { Lazy: lazy(loader, { retry: { retries: 2, jitter: false } }) })
  await advance(749)
  expect([page.text(), loader.mock.calls.length]).toEqual(['loading', 2])
  await advance(1)
  await page.click()
  await advance(750)
  expect([page.text(), page.reported()]).toEqual(['loaded', ['boom']])
})

test.each([inBoundary, `<ErrorBoundary><Lazy /><template #loading>wait</template>${fallbackSlot}</ErrorBoundary>`])(
  'with no error component the boundary gets the very value, and its reset loads again (%#)',
  async (template) => {
    const loader = vi.fn().mockRejectedValueOnce({ message: 'gone' }).mockResolvedValue(Loaded)
    const page = await mountGuarded(template, { Lazy: defineLazyComponent(loader) })
    expect([page.text(), page.reported(), logged().length]).toEqual(['caught gone', ['gone'], 1])
    await page.click('#reset')
    expect(page.text()).toBe('loaded')
  },
)

test('once removed, it shows, reports and retries nothing', async () => {
  const [shown, loader] = [ref(true), vi.fn(() => sleep(100).then(() => fail()))]
  const page = await mountGuarded('<Lazy v-if="shown" />', { Lazy: lazy(loader, { retry: 3 }), shown })
  shown.value = false
  await advance(60_000)
  expect([page.text(), page.reported(), logged(), loader.mock.calls.length]).toEqual(['', [], [], 1])
})

test('a failure that KeepAlive brings back loads again', async () => {
  const [shown, loader] = [ref(true), vi.fn().mockRejectedValueOnce(new Error()).mockResolvedValue(Loaded)]
  const page = await mountGuarded('<KeepAlive><Lazy v-if="shown" /></KeepAlive>', { Lazy: lazy(loader), shown })
  expect(page.text()).toBe('Error')
  for (const value of [false, true]) {
    shown.value = value
    await advance()
  }
  expect(page.text()).toBe('loaded')
})

test('a failed prefetch is silent, and after a good one the component renders at once', async () => {
  const loader = vi.fn().mockRejectedValueOnce(new Error()).mockResolvedValue(Loaded)
  const Lazy = lazy(loader)
  for (const _ of [1, 2, 3]) await Lazy.prefetch()
  let first
  await mountGuarded('<div @vue:mounted="note"><Lazy /></div>', { Lazy, note: ({ el }) => (first = el.textContent) })
  expect([first, loader.mock.calls.length, logged()]).toEqual(['loaded', 2, []])
})

test('prefetch: "idle" fetches by itself', async () => {
  const loader = vi.fn(async () => Loaded)
  lazy(loader, { prefetch: 'idle' })
  expect(loader).not.toHaveBeenCalled()
  await advance(1000)
  expect(loader).toHaveBeenCalledOnce()
})

test('on a busy scheduler, a component on screen passes prefetches, its own included', async () => {
  const scheduler = createTaskScheduler()
  const Lazy = lazy(async () => Loaded, { scheduler })
  lazy(never, { scheduler }).prefetch()
  for (const time of [10, 5000]) scheduler.addTask(() => sleep(time))
  Lazy.prefetch()
  const page = await mountGuarded('<Lazy />', { Lazy })
  await advance(10)
  expect(page.text()).toBe('loaded')
})

test('a plain defineAsyncComponent’s failure is caught by a boundary', async () => {
  const page = await mountGuarded(inBoundary, { Lazy: defineAsyncComponent(async () => fail()) })
  expect(page.errors.reports.value).toMatchObject([{ phase: 'async component loader' }])
  expect(page.text()).toBe('caught boom')
})

test.each([
  { loader: undefined },
  { delay: -1 },
  { timeout: 0 },
  { retry: 'x' },
  { prefetch: true },
  { errorComponent: 'x' },
  { scheduler: {} },
])('options %o are refused by name', (options) => expect(() => lazy(never, options)).toThrow(Object.keys(options)[0]))

test('when onError calls fail(), the `retry` option applies', async () => {
  const loader = vi.fn().mockRejectedValueOnce(new Error('down')).mockResolvedValue(Loaded)
  const onError = vi.fn((_error, _retry, giveUp) => giveUp())
  const page = await mountGuarded('<Lazy />', { Lazy: lazy(loader, { onError, retry: 1 }) })
  await advance(250)
  expect([page.text(), onError.mock.calls.length]).toEqual(['loaded', 1])
})
