import { expect, test, vi } from 'vitest'
import { h, nextTick, onBeforeUnmount, onMounted, onUnmounted, ref, watchEffect, shallowRef } from 'vue'
import { useErrorBoundary, useTaskScheduler } from 'vue-ballast'
import { advance, deferred, fail, isDevelopment, logged, mount, sleep } from '../support/app.js'
import { fallbackSlot, mountGuarded } from '../support/boundary.js'

const guarded = (content, attributes = '') => `<ErrorBoundary ${attributes}>${content}${fallbackSlot}</ErrorBoundary>`
const blank = () => h('p')
const failLater = async () => (await undefined, fail())

test.each([
  ['setup function', { setup: () => fail(), template: '<p>{{ missing.value }}</p>' }],
  ['render function', { render: () => fail() }],
  ['render function', () => fail()],
  ['mounted hook', { setup: () => (onMounted(() => fail()), blank) }],
  ['mounted hook', { setup: () => (onMounted(failLater), blank) }],
  ['watcher callback', { setup: () => (watchEffect(() => fail()), blank) }],
  ['native event handler', () => h('a', { onClick: () => fail() })],
  ['native event handler', () => h('a', { onClick: failLater })],
  [
    'mounted hook',
    {
      components: { Inner: { mounted: () => fail(), render: blank } },
      template: '<Teleport to="body"><Inner /></Teleport>',
    },
  ],
])('catches an error in a descendant’s %s (%#)', async (phase, Child) => {
  const page = await mountGuarded(`${guarded('<Child />')}<i> rest</i>`, { Child })
  page.find('a')?.click()
  await advance()
  expect([page.text(), document.querySelector('p')]).toEqual(['caught boom rest', null])
  expect(page.errors.reports.value).toMatchObject([{ source: 'boundary', phase, count: 1 }])
})

test.each(['{{ fail() }}', '<a @click="fail()" />'])('catches %s written directly in its slot', async (content) => {
  const page = await mountGuarded(guarded(content), { fail })
  page.find('a')?.click()
  await advance()
  expect(page.text()).toBe('caught boom')
})

test.each([undefined, null, 0, '', false])('a thrown %j counts', async (value) => {
  const Child = () => {
    throw value
  }
  const page = await mountGuarded(guarded('<Child />', 'ref="boundary"'), { Child })
  expect(page.text()).toBe(`caught ${value}`.trim())
  expect([page.vm.$refs.boundary.hasError, page.vm.$refs.boundary.error]).toEqual([true, value])
})

test('it logs, emits, stops the error, and tells the app’s handler once, even one that rethrows', async () => {
  const error = new Error('100%s')
  const [handler, onError] = [vi.fn((thrown) => fail(thrown)), vi.fn()]
  const Widget = { name: 'Widget', mounted: () => fail(error), render: blank }
  const template = `<ErrorBoundary>${guarded('<Widget />', '@error="onError"')}</ErrorBoundary>`
  const page = mount(
    { components: { Widget }, setup: () => ({ onError }), template },
    { prepare: (app) => (app.config.errorHandler = handler) },
  )
  await nextTick()
  expect(page.text()).toBe('caught 100%s')
  expect(console.error.mock.calls).toEqual([['Error caught by ErrorBoundary: 100%%s', error, 'Widget', 'mounted hook']])
  expect(onError.mock.calls).toEqual([[error, { component: 'Widget', phase: 'mounted hook' }]])
  expect(handler.mock.calls.map(([thrown, instance]) => [thrown, instance.$options.name])).toEqual([[error, 'Widget']])
})

test('with the plugin, a tracker still hears once and the console shows it once', async () => {
  const tracker = vi.fn()
  await mountGuarded(guarded('{{ fail() }}'), { fail }, { prepare: (app) => (app.config.errorHandler = tracker) })
  expect([tracker.mock.calls.length, logged()]).toEqual([1, ['Error caught by ErrorBoundary: boom']])
})

test('in a burst the first error is shown, and the rest are reported', async () => {
  const Bad = {
    props: ['word'],
    setup: ({ word }) => (onMounted(() => fail(word)), onUnmounted(() => fail(`un${word}`)), blank),
  }
  const page = await mountGuarded(guarded('<Bad word="one" /><Bad word="two" />'), { Bad })
  expect([page.text(), page.reported()]).toEqual(['caught one', ['one', 'two', 'unone', 'untwo']])
})

test.each([
  ['unmounted', '<Late v-if="shown" /><i v-else>healthy</i>'],
  ['deactivated', '<KeepAlive><Late v-if="shown" /></KeepAlive><i v-if="!shown">healthy</i>'],
])('a late error from a child that is %s is reported and trips nothing', async (_, content) => {
  const [late, shown] = [deferred(), ref(true)]
  const Late = { setup: () => (onMounted(() => late.promise), blank) }
  const page = await mountGuarded(guarded(content), { Late, shown })
  shown.value = false
  await advance()
  late.reject('late')
  await advance()
  expect([page.text(), page.reported()]).toEqual(['healthy', ['late']])
})

test('an error as a child leaves, or from content before a reset, trips nothing', async () => {
  const [late, shown] = [deferred(), ref(true)]
  const Leaver = { setup: () => (onBeforeUnmount(() => fail('leaving')), blank) }
  const Old = () => [h('a', { onClick: () => late.promise }), h('b', { onClick: () => fail() }, 'healthy')]
  const page = await mountGuarded(guarded('<Leaver v-if="shown" /><Old />'), { Leaver, Old, shown })
  shown.value = false
  await advance()
  for (const selector of ['a', 'b', '#reset']) await page.click(selector)
  late.reject('late')
  await advance()
  expect([page.text(), page.reported()]).toEqual(['healthy', ['leaving', 'boom', 'late']])
})

test('a page that fails to render while KeepAlive hides it comes back with its fallback', async () => {
  const [shown, broken] = [ref(true), ref(false)]
  const Tab = { setup: () => ({ broken, fail }), template: guarded('{{ broken ? fail() : "fine" }}') }
  const page = await mountGuarded('<KeepAlive><Tab v-if="shown" /></KeepAlive>', { Tab, shown })
  for (const flag of [shown, broken, shown]) {
    flag.value = !flag.value
    await advance()
  }
  expect(page.text()).toBe('caught boom')
})

test.each([
  ['its own #loading', guarded('<Slow /><Slow /><template #loading>wait</template>')],
  ['a Suspense outside', `<Suspense>${guarded('<Slow />')}<template #fallback>wait</template></Suspense>`],
  ['a Suspense inside', guarded('<Suspense><Slow /><template #fallback>wait</template></Suspense>')],
])('async setup that rejects under %s is caught, and works after a reset', async (_, template) => {
  let isBroken = true
  const Slow = {
    setup: () => sleep(100).then(() => (isBroken ? fail() : { word: { text: 'ok' } })),
    template: '<p>{{ word.text }}</p>',
  }
  const page = await mountGuarded(template, { Slow })
  expect(page.text()).toBe('wait')
  await advance(100)
  expect([page.text(), page.errors.reports.value.length]).toEqual(['caught boom', 1])
  isBroken = false
  await page.click('#reset')
  await advance(100)
  expect(page.text()).toMatch(/^(ok)+$/)
})

test('with no Suspense, Vue drops an async setup’s rejection, and only its warning is kept', async () => {
  const Slow = { setup: () => sleep(100).then(() => fail()), template: '<p />' }
  const page = await mountGuarded(guarded('<Slow />'), { Slow })
  await advance(100)
  const hasWarning = page.errors.warnings.value.some(({ message }) => message.includes('no <Suspense>'))
  expect([page.text(), page.reported(), hasWarning]).toEqual(['', [], isDevelopment])
})

test('#loading shows again for content that is swapped in later, whose failure is caught', async () => {
  const slowly = (finish) => ({ setup: () => sleep(100).then(finish), template: '<p>slow</p>' })
  const view = shallowRef({ template: '<p>home</p>' })
  const page = await mountGuarded(guarded('<component :is="view" /><template #loading>wait</template>'), { view })
  const seen = [page.text()]
  for (const next of [slowly(() => ({})), { template: '<p>quick</p>' }, slowly(() => fail())]) {
    view.value = next
    for (const wait of [0, 100]) seen.push((await advance(wait), page.text()))
  }
  expect(seen).toEqual(['home', 'wait', 'slow', 'quick', 'quick', 'wait', 'caught boom'])
  expect(page.reported()).toEqual(['boom'])
})

test('content that is swapped out while it loads trips nothing when it fails', async () => {
  const view = shallowRef({ setup: () => sleep(100).then(() => fail()), template: '<p />' })
  const page = await mountGuarded(guarded('<component :is="view" /><template #loading>wait</template>'), { view })
  view.value = { template: '<p>home</p>' }
  await advance(100)
  // Whether it is reported depends on Vue: newer versions call no hook for it.
  expect(page.text()).toBe('home')
})

test('errors that `when` declines travel outward, and a `when` that throws declines nothing', async () => {
  const template = `<ErrorBoundary>${guarded('{{ fail() }}', ':when')}<template #fallback>outer</template></ErrorBoundary>`
  const declining = await mountGuarded(template, { fail, when: () => false })
  expect([declining.text(), declining.reported()]).toEqual(['outer', ['boom']])
  expect((await mountGuarded(template, { fail, when: () => fail() })).text()).toBe('caught boom')
})

test('cancelling a task that a handler returned is no failure', async () => {
  const Queue = {
    setup: () => useTaskScheduler(),
    template: '<a @click="addTask(() => {}, 100)">fine</a><b @click="clearQueue" />',
  }
  const page = await mountGuarded(guarded('<Queue />'), { Queue })
  await page.click('a')
  await page.click('b')
  expect([page.text(), logged()]).toEqual(['fine', []])
})

test('a timer’s error needs showError, which reaches the nearest boundary', async () => {
  let controls
  const Clock = { setup: () => ((controls = useErrorBoundary()), () => 'ticking') }
  const page = await mountGuarded(`<ErrorBoundary>${guarded('<Clock />')}</ErrorBoundary>`, { Clock })
  controls.showError(new Error('timer'))
  await advance()
  expect([page.text(), page.reported()]).toEqual(['caught timer', ['timer']])
  controls.reset()
  await advance()
  expect(page.text()).toBe('ticking')
  expect(useErrorBoundary).toThrow('inside an <ErrorBoundary>')
})
