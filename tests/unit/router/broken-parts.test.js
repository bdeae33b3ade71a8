// A part that fails stays mounted. What stands beside it, when that goes, and what "Try again" does.
import { describe, expect, test, vi } from 'vitest'
import { defineAsyncComponent, h, onMounted, reactive, ref } from 'vue'
import { advance, fail, isDevelopment, logged, sleep } from '../support/app.js'
import { openRoutes, page } from '../support/routes.js'

const box = (app) => app.find('[role=alert]')
const button = (app, label) => [...app.element.querySelectorAll('button')].find((it) => it.textContent === label)
const press = (app, label) => (button(app, label).click(), advance(100))
const type = (field, value) => (
  Object.assign(field, { value }).dispatchEvent(new Event('input', { bubbles: true })),
  advance()
)

const slot = (inner) => `<SafeRouterView v-slot="{ Component }">${inner}</SafeRouterView>`
const cached = '<KeepAlive><component :is="Component" /></KeepAlive>'
const forms = [
  '<SafeRouterView keep-alive />',
  '<SafeRouterView :suspense="false" keep-alive />',
  slot(cached),
  `<RouteErrorBoundary preserve="deep"><RouterView v-slot="{ Component }">${cached}</RouterView></RouteErrorBoundary>`,
]

describe.each(forms)('%s', (template) => {
  const open = (component) =>
    openRoutes(template, { '/': { component }, '/other': { template: '<input id="other" />' } })

  async function openCells() {
    const state = reactive({ cells: { a: true, b: true }, round: 0 })
    const Cell = {
      props: ['name'],
      render: ({ name }) => (state.cells[name] ? fail(new Error(`${name} ${state.round}`)) : name),
    }
    const app = await open({
      render: () =>
        h(
          'p',
          Object.keys(state.cells).map((name) => h(Cell, { name, key: name })),
        ),
    })
    return { ...app, state, after: async (change) => (change(state), await advance(), !!box(app)) }
  }

  test('a page that renders before its data has come draws itself, once, as in plain Vue', async () => {
    const load = vi.fn(() => sleep(50).then(() => ({ name: 'Reds' })))
    function setup() {
      const team = ref()
      onMounted(async () => (team.value = await load()))
      return () => h('p', team.value.name)
    }
    const app = await open({ setup })
    expect(box(app).style.position).toBe('')
    await advance(100)
    expect([app.text(), load.mock.calls.length]).toEqual(['Reds', 1])
  })

  test('a page whose setup() failed is tried on the next visit, and other tabs keep their text', async () => {
    const app = await open({
      setup: vi.fn(() => () => h('p', 'home')).mockImplementationOnce(() => fail()),
      render() {},
    })
    await app.go('/other')
    await type(app.find('input'), 'draft')
    expect([await app.go('/'), await app.go('/other'), app.find('input').value]).toEqual(['home', '', 'draft'])
  })

  test('the notice follows all the broken cells', async () => {
    const { after } = await openCells()
    expect([await after((it) => delete it.cells.a), await after((it) => (it.cells.b = false))]).toEqual([true, false])
  })

  test('after Dismiss it stays away while they go on failing, and returns for one that breaks anew', async () => {
    const app = await openCells()
    await press(app, 'Dismiss')
    const changes = [(it) => it.round++, (it) => (it.cells.a = false), (it) => (it.round++, (it.cells.a = true))]
    const seen = []
    for (const change of changes) seen.push(await app.after(change))
    expect(seen).toEqual([false, false, true])
  })

  test('for a cell that fails at every frame it is one element, unchanged, and keeps the focus', async () => {
    const app = await openCells()
    const [element, html, focused] = [box(app), box(app).outerHTML, button(app, 'Dismiss')]
    focused.focus()
    for (let frame = 0; frame < 5; frame++) await app.after((it) => it.round++)
    expect([box(app) === element, box(app).outerHTML, document.activeElement === focused]).toEqual([true, html, true])
  })

  test.each([
    ['<Widget />', true],
    ['<KeepAlive><Widget /></KeepAlive>', true],
    ['<Transition><Widget /></Transition>', true],
    ['<div v-once><Widget /></div>', false],
  ])('after a failed fetch in %s, "Try again" mounts only that afresh', async (place, canMount) => {
    const [load, mountedBeside] = [vi.fn(async () => 'loaded').mockRejectedValueOnce(new Error('down')), vi.fn()]
    const Widget = {
      data: () => ({ text: '', amount: 1 }),
      async mounted() {
        this.text = await load()
      },
      template: '<i>{{ text }}<input v-model="amount" /></i>',
    }
    const Beside = { mounted: mountedBeside, template: '<input id="beside" />' }
    const app = await open({ components: { Widget, Beside }, template: `<div><Beside />${place}</div>` })
    await type(app.find('#beside'), 'draft')
    await press(app, 'Try again')
    expect([app.find('i').textContent, !!box(app), button(app, 'Try again')]).toEqual([
      canMount ? 'loaded' : '',
      !canMount,
      undefined,
    ])
    expect([app.find('#beside').value, mountedBeside.mock.calls.length]).toEqual(['draft', 1])
  })

  test.each([
    ['<input :value="text" @input="text = $event.target.value" />'],
    ['<input type="search" v-model="text" />'],
    ['<Teleport to="body"><input v-model="text" /></Teleport>'],
  ])('there is no such button once something is typed in its %s', async (field) => {
    const Form = { data: () => ({ text: '' }), mounted: () => fail(), template: `<div>${field}</div>` }
    const app = await open(Form)
    expect(button(app, 'Try again')).toBeDefined()
    await type(document.querySelector('input'), 'draft')
    expect([!!box(app), button(app, 'Try again')]).toEqual([true, undefined])
  })

  test("nor after a handler's or a watcher's error", async () => {
    const app = await open({
      data: () => ({ n: 0 }),
      watch: { n: () => fail() },
      methods: { fail },
      template: '<p><a @click="fail()" /><b @click="n++" /></p>',
    })
    for (const selector of ['a', 'b']) {
      await app.click(selector)
      expect([!!box(app), button(app, 'Try again')]).toEqual([true, undefined])
      await press(app, 'Dismiss')
    }
  })

  test('an async component that did not load is loaded again', async () => {
    const loader = vi.fn(async () => page('chart')).mockRejectedValueOnce(new Error('down'))
    const Chart = defineAsyncComponent(loader)
    const app = await open({ render: () => h('div', h(Chart)) })
    await press(app, 'Try again')
    expect(app.text()).toBe('chart')
  })

  test('100 visits with a notice leave no more nodes than one', async () => {
    const app = await openCells()
    const counts = new Set()
    for (let visit = 0; visit < 100; visit++) {
      await app.go('/other')
      counts.add(app.element.childNodes.length)
      await app.go('/')
      expect(box(app)).not.toBeNull()
    }
    expect(counts.size).toBe(1)
  })
})

test('`notice` says which errors get one. The rest are reported and logged, and a fallback always shows', async () => {
  const notice = vi.fn((error) => !error.isToasted)
  const methods = { save: () => fail({ isToasted: true, message: 'toasted' }), fail }
  const Form = { name: 'OrderForm', methods, template: '<p><a @click="save" /><b @click="fail()" /></p>' }
  const pages = { '/': Form, '/bad': { render: () => fail() } }
  const app = await openRoutes('<SafeRouterView :notice />', pages, { scope: { notice } })
  await app.click('a')
  expect([box(app), app.reported(), logged().length]).toEqual([null, ['toasted'], 1])
  expect(notice.mock.calls[0][1]).toEqual({ phase: 'native event handler', component: 'OrderForm' })
  await app.click('b')
  expect(box(app)).not.toBeNull()

  const quiet = await openRoutes('<SafeRouterView :notice="false" />', pages)
  await quiet.click('b')
  expect([box(quiet), await quiet.go('/bad')]).toEqual([null, expect.stringContaining('went wrong')])
})

test('#notice gets `retry` where there is something to try, and its `reset` mounts the page afresh', async () => {
  let isBroken = true
  const Cell = { render: () => (isBroken ? fail() : 'cell') }
  const notice = '<template #notice="{ retry, reset }"><a v-if="retry" @click="retry" /><b @click="reset" /></template>'
  const texts = []
  for (const selector of ['a', 'b']) {
    isBroken = true
    const app = await openRoutes(`<SafeRouterView>${notice}</SafeRouterView>`, {
      '/': { render: () => h('p', [h('input'), h(Cell)]) },
    })
    await type(app.find('input'), 'draft')
    isBroken = false
    await app.click(selector)
    texts.push(`${app.text()} ${app.find('input').value}`)
  }
  expect(texts).toEqual(['cell draft', 'cell '])
})

test('under preserve="deep", new resetKeys try the broken parts, and keep the text', async () => {
  const [id, setup] = [ref(1), vi.fn(() => () => 'card').mockImplementationOnce(() => fail())]
  const scope = { id, Card: { setup, render() {} } }
  const template = '<ErrorBoundary preserve="deep" :reset-keys="[id]"><input /><Card /></ErrorBoundary>'
  const app = await openRoutes(template, { '/': page('') }, { scope })
  await type(app.find('input'), 'draft')
  id.value++
  await advance()
  expect([app.text(), app.find('input').value]).toEqual(['card', 'draft'])
})

test("a page's broken fallback goes to the boundary outside", async () => {
  const view = '<SafeRouterView><template #fallback>{{ null.x }}</template></SafeRouterView>'
  const template = `<ErrorBoundary>${view}<template #fallback>outer</template></ErrorBoundary>`
  expect((await openRoutes(template, { '/': { render: () => fail() } })).text()).toBe('outer')
})

test.each([
  ['IndexedDB', new DOMException('The transaction was aborted', 'AbortError'), 1],
  [
    'a wrapped timeout',
    Object.assign(new Error('x', { cause: new DOMException('', 'TimeoutError') }), { name: 'AbortError' }),
    1,
  ],
  ['a deliberate abort', new DOMException('The user aborted a request.', 'AbortError'), 0],
])("a handler's AbortError from %s shows nothing, and is left to the capture", async (_, error, reports) => {
  const app = await openRoutes('<SafeRouterView />', {
    '/': { render: () => h('a', { onClick: async () => fail(error) }) },
  })
  await app.click('a')
  expect([box(app), app.reported().length, logged().length]).toEqual([null, reports, 1])
})

test('an error that only mentions a MIME type offers no reload', async () => {
  const app = await openRoutes('<SafeRouterView />', {
    '/': { render: () => fail(new Error('Unsupported MIME type: image/heic')) },
  })
  expect([!!box(app), button(app, 'Reload the page')]).toEqual([true, undefined])
})

test.each([
  ['<KeepAlive><SafeRouterView /></KeepAlive>', 1],
  ['<Transition><SafeRouterView /></Transition>', 1],
  ['<Transition><div><SafeRouterView /></div></Transition>', 0],
])('%s gets %d warning in development', async (template, count) => {
  await openRoutes(template, { '/': page('') })
  const warnings = console.warn.mock.calls.filter(([text]) => text.includes('directly inside'))
  expect(warnings).toHaveLength(isDevelopment ? count : 0)
})

test("with its own Suspense in out-in mode, the view's empty moment takes no place in the cache", async () => {
  const template = `<SafeRouterView :keep-alive="{ max: 2 }" :transition="{ mode: 'out-in', duration: 10 }" />`
  const app = await openRoutes(template, { '/': { template: '<input />' }, '/other': page('other') })
  app.find('input').value = 'draft'
  for (const path of ['/other', '/', '/other', '/']) await app.go(path).then(() => advance(200))
  expect(app.find('input').value).toBe('draft')
})
