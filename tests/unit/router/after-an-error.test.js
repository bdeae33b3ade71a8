// What is left of a page, and what is said beside it.
import { describe, expect, test, vi } from 'vitest'
import { defineAsyncComponent, h, inject, onActivated, provide, reactive, ref } from 'vue'
import { guardRouter } from 'vue-ballast/router'
import { advance, fail, isDevelopment, sleep, startCapture } from '../support/app.js'
import { openRoutes, page } from '../support/routes.js'

const withSlot = (more = '') =>
  `<main><SafeRouterView ref="view"><template #default="{ Component }"><KeepAlive><component :is="Component" /></KeepAlive></template>${more}</SafeRouterView></main>`
const forms = [withSlot(), '<main><SafeRouterView ref="view" :suspense="false" keep-alive /></main>']
const button = (app, label) =>
  [...app.element.querySelectorAll('button')].find(({ textContent }) => textContent === label)
const press = async (app, label) => (button(app, label).click(), advance())

function orderPage() {
  const state = reactive({ isCellBroken: false, isSaveBroken: true, renders: 0 })
  const Cell = { props: ['round'], render: () => (state.isCellBroken ? fail(new Error('cell')) : h('i', 'cell')) }
  const save = () => sleep(10).then(() => state.isSaveBroken && fail(new Error('save')))
  const template = '<div><input /><Cell :round="state.renders" /><button @click="save">Save</button></div>'
  return {
    state,
    pages: {
      '/': { component: { components: { Cell }, setup: () => ({ state, save }), template } },
      '/other': page('other'),
    },
  }
}

describe.each(forms)('%s', (template) => {
  test('a cell that breaks leaves the page and its text, also after "Try again"', async () => {
    const { state, pages } = orderPage()
    const app = await openRoutes(template, pages)
    app.find('input').value = 'draft'
    state.isCellBroken = true
    await advance()
    expect([app.find('input').value, app.find('i'), app.vm.$refs.view.hasError, app.reported()]).toEqual([
      'draft',
      null,
      true,
      ['cell'],
    ])
    expect(app.find('div + [role=alert]').style.position).toBe('fixed')
    state.isCellBroken = false
    await press(app, 'Try again')
    expect([app.find('input').value, app.text()]).toEqual(['draft', 'cellSave'])
  })

  test('a dismissed notice stays away while the same cell goes on failing', async () => {
    const { state, pages } = orderPage()
    const app = await openRoutes(template, pages)
    app.find('input').value = 'draft'
    state.isCellBroken = true
    await advance()
    await press(app, 'Dismiss')
    state.renders++
    await advance()
    expect([app.text(), app.find('input').value, app.reported()]).toEqual(['Save', 'draft', ['cell×2']])
  })

  test("a handler's notice goes when the person tries again, or navigates, and the text stays", async () => {
    const { state, pages } = orderPage()
    const app = await openRoutes(template, pages)
    const hasNoticeAfter = async (act) => (await act(), await advance(10), !!app.find('[role=alert]'))
    const save = () => press(app, 'Save')
    app.find('input').value = 'draft'
    const seen = [
      await hasNoticeAfter(save),
      await hasNoticeAfter(() => app.click('input')),
      await hasNoticeAfter(save),
    ]
    for (const path of ['/?query', '/other'])
      seen.push(await hasNoticeAfter(() => app.go(path)), await hasNoticeAfter(async () => (await app.go('/'), save())))
    state.isSaveBroken = false
    seen.push(await hasNoticeAfter(save))
    expect([seen, app.find('input').value]).toEqual([[true, true, true, false, true, false, true, false], 'draft'])
  })

  test('a page that is tried again is activated, and has its guards', async () => {
    const [setup, seen] = [vi.fn().mockImplementationOnce(() => fail()), []]
    const Page = {
      ...page('home'),
      setup: () => (setup(), void onActivated(() => seen.push('activated'))),
      beforeRouteEnter: (_to, _from, next) => next((vm) => seen.push(vm.$el.textContent)),
      beforeRouteLeave: () => void seen.push('leave'),
    }
    const app = await openRoutes(template, { '/': Page, '/other': page('other') })
    await press(app, 'Try again')
    await app.go('/other')
    expect(seen.sort()).toEqual(['activated', 'home', 'leave'])
  })
})

describe.each([...forms, '<RouteErrorBoundary preserve="deep"><RouterView /></RouteErrorBoundary>'])(
  '%s',
  (template) => {
    const noticeIn = (app) => app.find('[role=alert]')?.style.position

    test("a cell's notice floats, goes when the cell is drawn again, and comes back if it breaks anew", async () => {
      const { state, pages } = orderPage()
      const app = await openRoutes(template, pages)
      app.find('input').value = 'draft'
      const seen = []
      for (const isCellBroken of [true, true, false, true]) {
        Object.assign(state, { isCellBroken, renders: state.renders + 1 })
        await advance()
        seen.push(noticeIn(app))
      }
      expect([seen, app.find('input').value]).toEqual([['fixed', 'fixed', undefined, 'fixed'], 'draft'])
    })

    test('it goes with the part that could not be set up', async () => {
      const isOpen = ref(true)
      const Dialog = { setup: () => fail(), render: () => null }
      const app = await openRoutes(template, { '/': { render: () => h('div', isOpen.value ? h(Dialog) : 'closed') } })
      const before = noticeIn(app)
      isOpen.value = false
      await advance()
      expect([before, app.text()]).toEqual(['fixed', 'closed'])
    })

    test("a handler's notice goes when the next try begins", async () => {
      const app = await openRoutes(template, orderPage().pages)
      await press(app, 'Save')
      await advance(10)
      const before = noticeIn(app)
      await press(app, 'Save')
      expect([before, noticeIn(app)]).toEqual(['fixed', undefined])
    })
  },
)

test('#notice gets dismiss and what the app provides; without it #fallback stands in; a broken one gives way', async () => {
  const Note = {
    setup: () =>
      (
        (word) => () =>
          word
      )(inject('word')),
  }
  const Frame = { setup: (_, { slots }) => (provide('word', 'Sorry'), slots.default) }
  const texts = []
  for (const slot of [
    '<template #notice="{ error, dismiss }"><a @click="dismiss"><Note /> {{ error.message }}</a></template><template #fallback>no</template>',
    '<template #fallback="{ reset }"><a @click="reset">mine</a></template>',
    '<template #notice>{{ null.x }}</template>',
  ]) {
    const app = await openRoutes(`<Frame>${withSlot(slot)}</Frame>`, orderPage().pages, { scope: { Note, Frame } })
    await press(app, 'Save')
    await advance(10)
    texts.push(app.text().slice(0, 18))
    await app.click('a, [role=alert] button:last-of-type')
    expect(app.text()).toBe('cellSave')
  }
  expect(texts).toEqual(['cellSaveSorry save', 'cellSavemine', 'cellSaveSomething '])
})

test('an app can read and set the options of the page that the slot is given', async () => {
  const Page = { ...page('home'), layout: 'wide' }
  const template = `<SafeRouterView v-slot="{ Component }">{{ Component.type.layout }} {{ (Component.type.name = 'Home') }}</SafeRouterView>`
  expect([(await openRoutes(template, { '/': Page })).text(), Page.name]).toEqual(['wide Home', 'Home'])
})

test('what a form of the view does not use gets a warning in development', async () => {
  await openRoutes(
    '<SafeRouterView keep-alive>slot</SafeRouterView><SafeRouterView :suspense="false"><template #loading /></SafeRouterView>',
    { '/': page('') },
  )
  expect(console.warn.mock.calls.filter(([text]) => text.includes('does not use')).length).toBe(isDevelopment ? 2 : 0)
})

test('a guard whose dialog is cancelled leaves the person where they are', async () => {
  const errors = await startCapture()
  const pages = {
    '/': { ...page('home'), beforeRouteLeave: (to) => to.path === '/error' || Promise.reject('cancel') },
    '/error': page('error'),
    '/other': page(''),
  }
  const app = await openRoutes(withSlot(), pages, {
    prepare: (router) => guardRouter(router, errors, { errorRoute: '/error' }),
  })
  await expect(app.go('/other')).rejects.toBe('cancel')
  await advance(100)
  expect([app.text(), errors.errorCount.value]).toEqual(['home', 0])
})

describe('with a Suspense of its own', () => {
  test('next(vm) gets the new page, though that has a lazy widget', async () => {
    const seen = []
    const Widget = defineAsyncComponent(() => sleep(50).then(() => page('widget')))
    const Next = {
      name: 'Next',
      render: () => h('div', [h(Widget)]),
      beforeRouteEnter: (_to, _from, next) => next((vm) => seen.push(vm.$options.name)),
    }
    const app = await openRoutes('<SafeRouterView />', { '/': { ...page('home'), name: 'Home' }, '/next': Next })
    expect([await app.go('/next'), seen]).toEqual(['widget', ['Next']])
  })

  test.each(['', ':suspense="false"'])('a transition that comes and goes by route keeps the cache %s', async (form) => {
    const pages = {
      '/': { template: '<input />' },
      '/fading': { component: page('fading'), meta: { transition: { duration: 30 } } },
    }
    const app = await openRoutes(`<SafeRouterView keep-alive :transition="$route.meta.transition" ${form} />`, pages)
    app.find('input').value = 'draft'
    expect([await app.go('/fading'), await app.go('/'), app.find('input').value]).toEqual(['fading', '', 'draft'])
  })

  test('a deep failure replaces the page only if preserve is true or false, and no boundary is in the trail', async () => {
    const preserve = ref()
    for (preserve.value of [undefined, true, false]) {
      const { state, pages } = orderPage()
      state.isCellBroken = true
      const app = await openRoutes('<SafeRouterView :preserve />', pages, { scope: { preserve } })
      expect([!!app.find('input'), !!app.find('[role=alert]')]).toEqual([preserve.value === undefined, true])
      expect(app.errors.reports.value[0].componentTrail).toEqual([
        'Anonymous',
        'Anonymous',
        'RouterView',
        'SafeRouterView',
        'Page',
      ])
    }
  })
})

test.each([
  ['a link', (app) => app.click('a')],
  ['a form', (app) => (app.find('form').dispatchEvent(new Event('submit')), advance())],
  ['the same click again', (app) => app.click('li')],
])("a handler's notice goes with %s, and not with a click on other text", async (_, tryAgain) => {
  const save = vi.fn().mockImplementationOnce(() => fail())
  const template = '<div><li @click="save" /><a /><form /><p /></div>'
  const app = await openRoutes(withSlot(), { '/': { setup: () => ({ save }), template } })
  for (const selector of ['li', 'p']) await app.click(selector)
  const hadNotice = !!app.find('[role=alert]')
  await tryAgain(app)
  expect([hadNotice, app.find('[role=alert]')]).toEqual([true, null])
})
