import { expect, test, vi } from 'vitest'
import { createApp, onUnmounted } from 'vue'
import { useAsyncTask, useErrorCapture, useTaskScheduler } from 'vue-ballast'
import { advance, fail, isDevelopment, logged, mount, startCapture } from '../support/app.js'

const summary = (errors) => errors.reports.value.map(({ source, message, count }) => `${source} ${message}×${count}`)
const dispatch = (type, fields) => window.dispatchEvent(Object.assign(new Event(type), fields))
const Clicker = { methods: { fail }, template: '<button @click="fail()" />' }

test.each([
  ['setup function', { setup: () => fail(), template: '<p>{{ missing.value }}</p>' }],
  ['render function', { render: () => fail() }],
  ['created hook', { created: () => fail() }],
  ['mounted hook', { mounted: () => fail() }],
  [
    'updated hook',
    {
      mounted() {
        this.$forceUpdate()
      },
      updated: () => fail(),
    },
  ],
  ['watcher callback', { watch: { $attrs: { handler: () => fail(), immediate: true } } }],
  ['directive hook', { directives: { bad: { mounted: () => fail() } }, template: '<p v-bad />' }],
])('an error in the %s is reported once, with its component and ancestors', async (phase, options) => {
  const errors = await startCapture()
  const Widget = { name: 'Widget', props: ['secretPlan'], template: '<p/>', ...options }
  mount({ name: 'Shop', components: { Widget }, template: '<Widget secret-plan="private" />' }, { plugins: [errors] })
  await advance()
  expect(errors.reports.value).toMatchObject([
    { source: 'vue', phase, component: 'Widget', componentTrail: ['Widget', 'Shop'] },
  ])
  expect(JSON.stringify(errors.reports.value)).not.toContain('private')
  expect(logged()).toEqual(['Error: boom'])
})

test('window errors and unhandled rejections are reported, and not silenced', async () => {
  const errors = await startCapture()
  mount(Clicker, { plugins: [errors] })
  expect(dispatch('error', { error: new Error('timer') })).toBe(true)
  dispatch('error', { error: null, message: 'bare', filename: 'https://x.test/a.js', lineno: 3, colno: 4 })
  dispatch('error', { error: null, message: 'Script error.' })
  dispatch('unhandledrejection', { reason: 0 })
  expect(summary(errors)).toEqual(['rejection 0×1', 'window bare×1', 'window timer×1'])
  expect(errors.reports.value[1].frames).toEqual([{ file: 'https://x.test/a.js', line: 3, column: 4, inApp: true }])
})

test.each([new Error('x'), 'x'])(
  '%o passes through a task, a boundary and the window, and counts once each time',
  async (error) => {
    const errors = await startCapture()
    const Saver = { setup: () => useAsyncTask(() => fail(error)), template: '<button @click="execute()" />' }
    const page = mount(
      { components: { Saver }, template: '<ErrorBoundary preserve><Saver /></ErrorBoundary>' },
      { plugins: [errors] },
    )
    for (const count of [1, 2]) {
      await page.click()
      dispatch('unhandledrejection', { reason: error })
      expect(await errors.capture(error)).toMatchObject({ count })
      expect(summary(errors)).toEqual([`task x×${count}`])
    }
    expect(page.text()).toContain(errors.reports.value[0].reference)
  },
)

test('handlers set before and after still run, even ones that rethrow, and come back on dispose', async () => {
  const errors = await startCapture()
  const earlier = vi.fn((error) => fail(error))
  const page = mount(Clicker, { plugins: [errors], prepare: (app) => (app.config.errorHandler = earlier) })
  const wrapped = page.app.config.errorHandler
  const later = (page.app.config.errorHandler = vi.fn((...given) => wrapped(...given)))
  await page.click()
  expect([earlier.mock.calls.length, later.mock.calls.length, summary(errors), logged()]).toEqual([
    1,
    1,
    ['vue boom×1'],
    ['Error: boom'],
  ])
  errors.dispose()
  expect(page.app.config.errorHandler).toBe(later)
  expect(await errors.capture('late')).toBeUndefined()
})

test.each(['dispose', 'unmount'])('%s removes every listener, patch and timer', async (way) => {
  const balance = new Map()
  for (const target of [window, document]) {
    for (const [name, step] of [
      ['addEventListener', 1],
      ['removeEventListener', -1],
    ]) {
      const original = target[name].bind(target)
      vi.spyOn(target, name).mockImplementation(
        (type, ...rest) => (balance.set(type, (balance.get(type) ?? 0) + step), original(type, ...rest)),
      )
    }
  }
  const { pushState } = history
  const errors = await startCapture({ transport: { name: 'down', send: () => fail() } })
  const { app } = mount({ setup: () => (onUnmounted(() => fail()), () => null) }, { plugins: [errors] })
  await errors.capture('x')
  if (way === 'dispose') errors.dispose()
  else app.unmount()
  await advance(5000)
  expect([balance.size, new Set(balance.values())]).toEqual([10, new Set([0])])
  expect([history.pushState, app.config.errorHandler, app.config.warnHandler]).toEqual([
    pushState,
    undefined,
    undefined,
  ])
  expect([errors.errorCount.value, vi.getTimerCount()]).toEqual([way === 'unmount' ? 2 : 1, 0])
  if (way === 'dispose') app.config.errorHandler = () => {}
})

test('two apps keep their reports and clicks apart, and a window error goes to the first', async () => {
  const [first, second] = [await startCapture(), await startCapture()]
  const Worker = {
    setup: () => ({ ...useTaskScheduler(), own: useErrorCapture(), fail }),
    template: '<button @click="addTask(() => fail(7))" />',
  }
  mount(Clicker, { plugins: [first] })
  const page = mount(Worker, { plugins: [second] })
  await page.click()
  dispatch('error', { error: new Error('timer') })
  expect([summary(first), summary(second)]).toEqual([['window timer×1'], ['task 7×1']])
  expect(first.reports.value[0].breadcrumbs).toBeUndefined()
  expect(page.vm.own).toBe(second)
})

test('two captures on one app both hear its errors', async () => {
  const captures = [await startCapture(), await startCapture()]
  await mount(Clicker, { plugins: captures }).click()
  expect(captures.map(summary)).toEqual([['vue boom×1'], ['vue boom×1']])
})

test("Vue's warnings are kept in development, still shown, and never sent", async () => {
  const send = vi.fn()
  const errors = await startCapture({ transport: { name: 'x', send } })
  mount({ name: 'Shop', template: '<p>{{ missing }}</p>' }, { plugins: [errors] })
  await errors.flush()
  const expected = isDevelopment
    ? [{ name: 'VueWarning', component: 'Shop', message: expect.stringContaining('"missing"') }]
    : []
  expect(errors.warnings.value).toMatchObject(expected)
  expect([errors.warningCount.value, console.warn.mock.calls.length]).toEqual([expected.length, expected.length])
  expect([errors.errorCount.value, send.mock.calls]).toEqual([0, []])
  errors.clearWarnings()
  expect(errors.warnings.value).toEqual([])
})

test('breadcrumbs hold navigations, clicks without content, and named tasks, and are bounded', async () => {
  const errors = await startCapture()
  const page = mount(
    {
      setup: () => useTaskScheduler(),
      template: '<form id="pay"><button type="button" class="big" title="private">private</button></form>',
    },
    { plugins: [errors] },
  )
  for (let count = 0; count < 40; count++) errors.addBreadcrumb(`note ${count}`, { count })
  history.pushState(null, '', '/cart?token=1')
  await page.click()
  await page.vm.addTask(() => {}, { name: 'save' })
  await page.vm.addTask(() => {})
  const { breadcrumbs } = await errors.capture('x')
  expect(breadcrumbs).toHaveLength(30)
  expect(breadcrumbs.slice(-5)).toEqual(
    [
      { category: 'manual', message: 'note 39', data: { count: 39 } },
      { category: 'navigation', message: `${location.origin}/cart?token=[redacted]` },
      { category: 'click', message: 'div > form#pay > button.big' },
      { category: 'task', message: 'save: started' },
      { category: 'task', message: 'save: completed' },
    ].map((crumb) => ({ ...crumb, time: Date.now() })),
  )
})

test.each(['beforeSend', 'the app'])(
  "what %s does to one report's breadcrumbs leaves the next's alone",
  async (who) => {
    const edit = ({ message, breadcrumbs: [crumb] }) => {
      if (message !== 'first') return
      crumb.data.items.push('cups')
      crumb.message = 'edited'
    }
    const errors = await startCapture(who === 'beforeSend' ? { beforeSend: edit } : {})
    errors.addBreadcrumb('added', { items: ['tea'] })
    const first = await errors.capture('first')
    if (who === 'the app') edit(first)
    const second = await errors.capture('second')
    expect([...first.breadcrumbs, ...second.breadcrumbs]).toMatchObject([
      { message: 'edited', data: { items: ['tea', 'cups'] } },
      { message: 'added', data: { items: ['tea'] } },
    ])
  },
)

test("in a Nuxt app it listens by Nuxt's hook, and leaves the handler to Nuxt", async () => {
  const errors = await startCapture()
  const [handler, hook] = [vi.fn(), vi.fn()]
  let config
  const create = (root) => Object.assign(createApp(root), { $nuxt: { hooks: { hook } } })
  mount(Clicker, { plugins: [errors], create, prepare: (app) => ((config = app.config).errorHandler = handler) })
  const [[name, listener]] = hook.mock.calls
  listener(new Error('x'), null, 'native event handler')
  await advance(1000)
  expect([name, config.errorHandler, errors.errorCount.value]).toEqual(['vue:error', handler, 1])
})
