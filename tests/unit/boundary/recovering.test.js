import { expect, test, vi } from 'vitest'
import { h, onMounted, ref } from 'vue'
import { withErrorBoundary } from 'vue-ballast'
import { advance, fail } from '../support/app.js'
import { fallbackSlot, mountGuarded } from '../support/boundary.js'

test('it adds no element, passes attributes on, and follows its slot', async () => {
  const word = ref('a')
  const page = await mountGuarded(
    '<ErrorBoundary v-for="item in [word]" class="wide"><p>{{ item }}</p></ErrorBoundary>',
    { word },
  )
  word.value = 'b'
  await advance()
  expect(page.element.innerHTML).toBe('<p class="wide">b</p>')
})

test('a reset mounts the content afresh, and a lasting fault brings the fallback back once', async () => {
  const setup = vi.fn(() => fail())
  const onReset = vi.fn()
  const template = `<ErrorBoundary ref="boundary" @reset="onReset"><Child />${fallbackSlot}</ErrorBoundary>`
  const page = await mountGuarded(template, { Child: { setup, template: 'fine' }, onReset })
  await page.click('#reset')
  expect([page.text(), setup.mock.calls.length]).toEqual(['caught boom', 2])
  setup.mockImplementation(() => ({}))
  for (const _ of [1, 2]) {
    page.vm.$refs.boundary.reset()
    await advance()
  }
  expect([page.text(), setup.mock.calls.length, onReset.mock.calls.length, page.vm.$refs.boundary.hasError]).toEqual([
    'fine',
    3,
    2,
    false,
  ])
})

test('a fallback that resets as it mounts does not loop', async () => {
  const Eager = { props: ['reset'], setup: ({ reset }) => (onMounted(reset), () => 'stopped') }
  const page = await mountGuarded('<ErrorBoundary :fallback="Eager">{{ fail() }}</ErrorBoundary>', { Eager, fail })
  expect([page.text(), page.reported()]).toEqual(['stopped', ['boom×26']])
})

test('resetKeys reset on a real change, and not on the one that caused the error', async () => {
  const [id, other, onReset] = [ref(1), ref(0), vi.fn()]
  const template = `{{ other }} <ErrorBoundary :reset-keys="[id, NaN]" @reset="onReset">
    <a @click="id++, fail()">{{ id === 2 ? fail() : id }}</a>${fallbackSlot}</ErrorBoundary>`
  const page = await mountGuarded(template, { id, other, onReset, fail })
  const after = async (change) => (change(), await advance(), [page.text(), onReset.mock.calls.length])
  expect(await after(() => id.value++)).toEqual(['0 caught boom', 0])
  expect(await after(() => other.value++)).toEqual(['1 caught boom', 0])
  expect(await after(() => id.value++)).toEqual(['1 3', 1])
  expect(await after(() => page.find('a').click())).toEqual(['1 caught boom', 1])
})

test('a failing fallback goes to the outer boundary, once', async () => {
  const render = vi.fn(() => fail('worse'))
  const template = `<ErrorBoundary><ErrorBoundary :fallback="Bad">{{ fail() }}</ErrorBoundary>${fallbackSlot}</ErrorBoundary>`
  const page = await mountGuarded(template, { Bad: { render }, fail })
  expect([page.text(), page.reported(), render.mock.calls.length]).toEqual(['caught worse', ['boom', 'worse'], 1])
})

test('with no outer boundary, the built-in fallback stands in for a failing one', async () => {
  const page = await mountGuarded(
    '<ErrorBoundary>{{ fail() }}<template #fallback>{{ fail("worse") }}</template></ErrorBoundary>',
    { fail },
  )
  expect([page.find('[role=alert] strong').textContent, page.reported()]).toEqual([
    'Something went wrong.',
    ['boom', 'worse'],
  ])
})

test('a fallback component gets only the props that it declares', async () => {
  const Mine = { props: ['report'], template: '<p>{{ report?.reference }}</p>' }
  const page = await mountGuarded('<ErrorBoundary :fallback="Mine">{{ fail() }}</ErrorBoundary>', { Mine, fail })
  expect(page.element.innerHTML).toBe(`<p>${page.errors.reports.value[0].reference}</p>`)
})

test('preserve keeps typed text after a handler’s error and its reset, but not after a render error', async () => {
  const [tries, broken] = [ref(0), ref(false)]
  const template = `<ErrorBoundary preserve><input /><a @click="fail('try ' + ++tries)" />{{ broken ? fail('render') : '' }}${fallbackSlot}</ErrorBoundary>`
  const page = await mountGuarded(template, { tries, broken, fail })
  page.find('input').value = 'typed'
  for (const [selector, text] of [
    ['a', 'caught try 1'],
    ['a', 'caught try 2'],
    ['#reset', ''],
    ['a', 'caught try 3'],
  ]) {
    await page.click(selector)
    expect([page.text(), page.find('input').value]).toEqual([text, 'typed'])
  }
  broken.value = true
  await advance()
  expect([page.text(), page.find('input')]).toEqual(['caught render', null])
})

test('withErrorBoundary keeps props, events, slots and exposed members', async () => {
  const Counter = {
    props: { start: Number },
    emits: ['tick'],
    setup(props, { emit, slots, expose }) {
      const count = ref(props.start)
      expose({ count, tick: () => emit('tick', ++count.value) })
      return () => (count.value > 9 ? fail() : h('p', slots.default({ count: count.value })))
    },
  }
  const [onTick, onError] = [vi.fn(), vi.fn()]
  const Safe = withErrorBoundary(Counter, { fallback: () => 'caught', onError })
  const page = await mountGuarded(
    '<Safe ref="safe" :start="1" class="wide" @tick="onTick" v-slot="{ count }">{{ count }}</Safe>',
    { Safe, onTick },
  )
  page.vm.$refs.safe.tick()
  await advance()
  expect([page.element.innerHTML, onTick.mock.calls, page.vm.$refs.safe.count]).toEqual([
    '<p class="wide">2</p>',
    [[2]],
    2,
  ])
  page.vm.$refs.safe.count = 10
  await advance()
  expect([page.text(), onError.mock.calls.length]).toEqual(['caught', 1])
  expect(() => withErrorBoundary(undefined)).toThrow('component must be a component')
})
