import { expect, test, vi } from 'vitest'
import { createSSRApp, h, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { defineLazyComponent, ErrorBoundary, withErrorBoundary } from 'vue-ballast'
import { advance, fail, isDevelopment, logged, mount } from '../support/app.js'
import { fallbackSlot, mountGuarded } from '../support/boundary.js'

test('keys that change too fast get one more reset when they stop', async () => {
  const value = ref(0)
  const template = `<ErrorBoundary :reset-keys="[value]">{{ value < 40 ? fail() : 'good' }}</ErrorBoundary>`
  const page = await mountGuarded(template, { value, fail })
  while (value.value++ < 40) await advance(16)
  await advance(200)
  expect(page.text()).toBe('good')
})

test.each([
  ['', ''],
  ['preserve', ''],
  ['', '<template #loading>wait</template>'],
  ['', '<!-- a note -->'],
  ['', '<i v-if="false" />'],
])('class, v-show and scoped styles reach the content and the fallback (%s%s)', async (props, beside) => {
  const [isShown, isBroken] = [ref(false), ref(false)]
  const Child = { render: () => (isBroken.value ? fail() : h('p')) }
  const template = `<ErrorBoundary class="wide" v-show="isShown" ${props}><Child />${beside}</ErrorBoundary>`
  const page = mount({ __scopeId: 'data-v-1', components: { Child }, setup: () => ({ isShown }), template })
  const look = (selector) => page.find(`${selector}.wide[data-v-1]`).style.display === 'none'
  const looks = [look('p')]
  isBroken.value = true
  looks.push((await advance(), look('[role=alert]')))
  isShown.value = true
  looks.push((await advance(), look('[role=alert]')))
  expect([looks, console.warn.mock.calls]).toEqual([[true, true, false], []])
})

test('text in a boundary hydrates beside other text', async () => {
  const template = '<p>Total: <ErrorBoundary>{{ 3 }}</ErrorBoundary> items</p>'
  const html = await renderToString(createSSRApp({ components: { ErrorBoundary }, template }))
  const page = mount({ template }, { html, create: createSSRApp })
  expect([page.text(), logged(), console.warn.mock.calls]).toEqual(['Total: 3 items', [], []])
})

test('a hot update resets it, in development only', async () => {
  vi.stubGlobal('__VUE_HMR_RUNTIME__', globalThis.__VUE_HMR_RUNTIME__ ?? { rerender() {} })
  const Child = { __hmrId: 'child', render: () => fail() }
  const page = await mountGuarded(`<ErrorBoundary><Child />${fallbackSlot}</ErrorBoundary>`, { Child })
  globalThis.__VUE_HMR_RUNTIME__.rerender('child', () => 'mended')
  await advance()
  expect(page.text()).toBe(isDevelopment ? 'mended' : 'caught boom')
})

test('a chunk that is gone offers a reload, and never reloads unasked', async () => {
  const reload = vi.spyOn(location, 'reload').mockImplementation(() => {})
  const loader = async () => fail(new TypeError('Failed to fetch dynamically imported module: /a.js'))
  const errorComponent = { props: ['reload'], template: '<a @click="reload" />' }
  const scope = { Plain: defineLazyComponent(loader), Own: defineLazyComponent({ loader, errorComponent }) }
  const page = await mountGuarded('<ErrorBoundary><Plain /></ErrorBoundary><Own />', scope)
  expect(reload).not.toHaveBeenCalled()
  for (const selector of ['button + button', 'a']) await page.click(selector)
  expect(reload).toHaveBeenCalledTimes(2)
})

test('a wrapped lazy component is cached by its name', async () => {
  const [isShown, setup] = [ref(true), vi.fn(() => () => 'chart')]
  const Chart = withErrorBoundary(defineLazyComponent(async () => ({ name: 'SalesChart', setup })))
  const page = await mountGuarded('<KeepAlive include="SalesChart"><Chart v-if="isShown" /></KeepAlive>', {
    Chart,
    isShown,
  })
  for (isShown.value of [false, true]) await advance()
  expect([page.text(), setup.mock.calls.length]).toEqual(['chart', 1])
})

test('a lazy component takes suspensible and hydrate', async () => {
  const Slow = defineLazyComponent({
    loader: () => new Promise(() => {}),
    suspensible: false,
    delay: 0,
    loadingComponent: () => 'own',
  })
  expect(
    (await mountGuarded('<Suspense><Slow /><template #fallback>outer</template></Suspense>', { Slow })).text(),
  ).toBe('own')

  const [mounted, hydrate] = [vi.fn(), vi.fn()]
  const Late = defineLazyComponent({ loader: async () => ({ mounted, template: '<p/>' }), hydrate })
  await mountGuarded('<Late />', { Late }, { html: '<p></p>', create: createSSRApp })
  expect(mounted).not.toHaveBeenCalled()
  hydrate.mock.calls[0][0]()
  await advance()
  expect(mounted).toHaveBeenCalledOnce()
})
