// The rarer promises of docs/boundaries.md.
import { expect, test, vi } from 'vitest'
import { computed, h, ref } from 'vue'
import { createTaskScheduler } from 'vue-ballast'
import { advance, fail, isDevelopment } from '../support/app.js'
import { fallbackSlot, mountGuarded } from '../support/boundary.js'

test.each([
  ['addTask(work)', 'caught boom'],
  ['void addTask(work)', 'Save'],
])('@click="%s", when the task fails, shows %j', async (handler, text) => {
  const scope = { addTask: createTaskScheduler().addTask, work: () => fail() }
  const page = await mountGuarded(
    `<ErrorBoundary><a @click="${handler}">Save</a>${fallbackSlot}</ErrorBoundary>`,
    scope,
  )
  await page.click('a')
  expect([page.text(), page.reported()]).toEqual([text, ['boom']])
})

test('a healthy boundary does not reset', async () => {
  const [setup, key] = [vi.fn(() => () => 'fine'), ref(0)]
  const page = await mountGuarded('<ErrorBoundary ref="own" :reset-keys="[key]"><Child /></ErrorBoundary>', {
    Child: { setup },
    key,
  })
  page.vm.$refs.own.reset()
  key.value++
  await advance()
  expect(setup).toHaveBeenCalledOnce()
})

test('keys that change while KeepAlive hides it reset it when it is shown', async () => {
  const [key, isShown] = [ref(0), ref(true)]
  const setup = vi.fn(() => () => 'mended').mockImplementationOnce(() => fail())
  const Tab = {
    components: { Child: { setup, render() {} } },
    setup: () => ({ key }),
    template: '<ErrorBoundary :reset-keys="[key]"><Child /></ErrorBoundary>',
  }
  const page = await mountGuarded('<KeepAlive><Tab v-if="isShown" /></KeepAlive>', { Tab, isShown })
  const setups = []
  for (const change of [() => (isShown.value = false), () => key.value++, () => (isShown.value = true)]) {
    change()
    await advance()
    setups.push(setup.mock.calls.length)
  }
  expect([setups, page.text()]).toEqual([[1, 1, 2], 'mended'])
})

test('with `preserve` under a Transition it warns, in development', async () => {
  await mountGuarded('<Transition><ErrorBoundary preserve><p /></ErrorBoundary></Transition>')
  expect(console.warn.mock.calls.join().includes('no single root')).toBe(isDevelopment)
})

test('a shared computed that throws trips only the boundary of its first reader', async () => {
  const isBroken = ref(false)
  const total = computed(() => (isBroken.value ? fail() : 7))
  const boundary = `<ErrorBoundary><Total />${fallbackSlot}</ErrorBoundary>`
  const page = await mountGuarded(`${boundary}|${boundary}`, { Total: { render: () => h('p', total.value) } })
  isBroken.value = true
  await advance()
  expect(page.text()).toBe('caught boom|7')
})

test('each word of the built-in notice can be replaced', async () => {
  const labels = Object.fromEntries(
    ['message', 'reference', 'retry', 'reload', 'copy', 'copied', 'dismiss'].map((name) => [name, `<${name}>`]),
  )
  vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue()
  const load = () => fail(new TypeError('Failed to fetch dynamically imported module: /a.js'))
  const page = await mountGuarded(
    '<ErrorBoundary preserve="deep" :labels :show-stack="false"><Chart /></ErrorBoundary>',
    { labels, Chart: { mounted: load, render: () => null } },
  )
  expect(page.text()).toMatch(/^<message><reference> \S+<retry><reload><copy><dismiss>$/)
  await page.click('button:nth-of-type(3)')
  expect(page.text()).toContain('<copied>')
})
