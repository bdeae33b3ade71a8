// After an error, the person is no worse off than with plain Vue.
import { expect, test, vi } from 'vitest'
import { createSSRApp, h, onMounted, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { ErrorBoundary, withErrorBoundary } from 'vue-ballast'
import { advance, fail, mount, sleep } from '../support/app.js'
import { fallbackSlot, mountGuarded } from '../support/boundary.js'

const notice = '<template #notice="{ dismiss }"><a @click="dismiss">notice</a></template>'
const parts = {
  Bad: { render: () => fail() },
  BadSetup: { setup: () => fail(), render: () => null },
  BadFunction: () => fail(),
  BadHook: { mounted: () => fail(), render: () => 'hook ' },
  Box: { template: '<p>box <slot /></p>' },
  fail,
}

test.each([
  ['{{ fail() }}', 'caught boom'],
  ['<Bad />', 'caught boom'],
  ['<div><BadSetup /></div>', 'caught boom'],
  ['<BadFunction />', 'caught boom'],
  ['<Transition><KeepAlive><Bad /></KeepAlive></Transition>', 'caught boom'],
  ['<Box><Bad /></Box>', 'box notice'],
  ['<Box><BadSetup /></Box>', 'box notice'],
  ['<Box><BadFunction /></Box>', 'box notice'],
  ['<BadHook />', 'hook notice'],
])('with preserve="deep", %s leaves "%s"', async (content, text) => {
  const page = await mountGuarded(
    `<ErrorBoundary preserve="deep">${content}${fallbackSlot}${notice}</ErrorBoundary>`,
    parts,
  )
  expect([page.text(), page.reported()]).toEqual([text, ['boom']])
})

test('dismiss() keeps the content as it is, and is no reset', async () => {
  const onReset = vi.fn()
  const page = await mountGuarded(
    `<ErrorBoundary preserve="deep" @reset="onReset"><input /><Box><Bad /></Box>${notice}</ErrorBoundary>`,
    { ...parts, onReset },
  )
  page.find('input').value = 'draft'
  await page.click('a')
  expect([page.text(), page.find('input').value, onReset.mock.calls, page.reported()]).toEqual([
    'box',
    'draft',
    [],
    ['boom'],
  ])
})

const entry = { message: 'Required', field: 'name', fieldValue: '' }
test.each([
  ['cancel', false],
  ['close', false],
  [{ name: [entry] }, false],
  [[[entry]], false],
  [{ values: {}, errorFields: [], outOfDate: false }, false],
  [[{ name: undefined, message: 'Required' }], false],
  [[{ errors: ['Required'], rule: {} }], false],
  [Object.assign(new Error('Form validation exception'), { formId: 'v-1', errors: [] }), false],
  [[{ name: 'TypeError', message: 'x is null' }], true],
  [{ name: 'not_found', message: 'No such order' }, true],
  ['cancelled by the server', true],
  [new Error('cancel'), true],
  [[{ message: 'Taken', field: 'name' }], true],
  [{}, true],
])('a rejection with %j is a fault: %s', async (value, isFault) => {
  const handler = vi.fn()
  const Form = {
    setup: () => (onMounted(() => Promise.reject(value)), () => h('a', { onClick: () => Promise.reject(value) })),
  }
  const page = await mountGuarded(
    '<ErrorBoundary preserve="deep"><Form /></ErrorBoundary>',
    { Form },
    { prepare: (app) => (app.config.errorHandler = handler) },
  )
  await page.click('a')
  window.dispatchEvent(Object.assign(new Event('unhandledrejection'), { reason: value }))
  await advance()
  expect([!!page.find('[role=alert]'), page.errors.errorCount.value > 0]).toEqual([isFault, isFault])
  expect(handler.mock.calls.map(([error]) => error)).toEqual([value, value])
})

test('"cancel" from setup() is a fault, since the component is lost', async () => {
  const Child = { setup: () => fail('cancel'), render: () => null }
  expect((await mountGuarded(`<ErrorBoundary><Child />${fallbackSlot}</ErrorBoundary>`, { Child })).text()).toBe(
    'caught cancel',
  )
})

const places = [
  [
    '<table><thead><tr><th colspan="2" /><th /></tr></thead><tbody>_</tbody></table>',
    'tr',
    'tbody > tr > td > div[role=alert]',
  ],
  ['<table><tbody><tr>_</tr></tbody></table>', 'td', 'tr > td > div[role=alert]'],
  ['<ul>_</ul>', 'li', 'ul > li > div[role=alert]'],
  ['<select>_</select>', 'option', 'select > option[disabled]'],
  ['<svg>_</svg>', 'circle', 'svg > text[role=alert]'],
]
test.each([...places, ['<p>_</p>', 'b', 'p > span[role=alert] > span > code']])(
  'in %s the built-in fallback is valid',
  async (frame, _, selector) => {
    const page = await mountGuarded(frame.replace('_', '<ErrorBoundary><Bad /></ErrorBoundary>'), parts)
    expect(page.find(selector)).not.toBeNull()
    if (frame.includes('thead')) expect(page.find('td').colSpan).toBe(3)
  },
)

test.each(places)("and so is a server's, in %s", async (frame, tag, selector) => {
  const template = frame.replace('_', `<ErrorBoundary server-fallback><${tag}><Bad /></${tag}></ErrorBoundary>`)
  const html = await renderToString(createSSRApp({ components: { ErrorBoundary, Bad: parts.Bad }, template }))
  const tags = selector.replace(/\[.*/, '').split(' > ')
  expect(html.replace(/<!--.*?-->/g, '')).toMatch(RegExp(tags.map((name) => `<${name}`).join('[^<]*')))
})

test.each([
  ['the built-in fallback', '', 0],
  ["the app's own", fallbackSlot, 0],
  ['content that loads', '<template #loading><i>wait</i></template>', 50],
])('when "Try again" succeeds with %s, the focus is on the restored content', async (_, slot, wait) => {
  const setup = vi.fn(() => (wait ? sleep(wait).then(() => ({})) : {})).mockImplementationOnce(() => fail())
  const page = await mountGuarded(`<ErrorBoundary><Child />${slot}</ErrorBoundary>`, {
    Child: { setup, template: '<form />' },
  })
  page.find('button').focus()
  await page.click('button')
  await advance(100)
  expect(document.activeElement.localName).toBe('form')
})

test('whoever reads a wrapped component finds its props, emits and options, and none acts twice', async () => {
  const [created, makeList, seen, row] = [vi.fn(), vi.fn(() => []), [], ref(1)]
  const Card = {
    layout: 'admin',
    props: { list: { default: makeList }, isWide: Boolean, modelValue: String },
    emits: ['pick'],
    created,
    template: `<a @click="$emit('pick')">{{ isWide }} {{ list.length }}</a>`,
  }
  const Safe = withErrorBoundary(Card)
  expect([Safe.props, Safe.emits, Safe.layout]).toEqual([Card.props, Card.emits, 'admin'])

  const render = () => ((item) => h(Safe, { 'is-wide': '', title: 't', onPick: () => seen.push(item) }))(row.value)
  const mixin = {
    created() {
      if (this.$options.layout) seen.push('layout')
    },
  }
  const page = mount({ render }, { prepare: (app) => app.mixin(mixin) })
  row.value = 2
  await advance()
  await page.click('a')
  expect([page.element.innerHTML, seen, created.mock.calls.length, makeList.mock.calls.length]).toEqual([
    '<a title="t">true 0</a>',
    ['layout', 2],
    1,
    1,
  ])
  expect(() => withErrorBoundary(Card, { preserve: 'yes' })).toThrow('preserve must be')
})

test("a hook on the content's own vnode is caught", async () => {
  const page = await mountGuarded(`<ErrorBoundary><Box @vue:mounted="fail()" />${fallbackSlot}</ErrorBoundary>`, parts)
  expect(page.text()).toBe('caught boom')
})
