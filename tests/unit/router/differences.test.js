// "What an app can tell", in docs/routes.md.
import { expect, test } from 'vitest'
import { createSSRApp, onActivated, onMounted } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { createMemoryHistory, createRouter } from 'vue-router'
import { SafeRouterView } from 'vue-ballast/router'
import { advance, fail, sleep } from '../support/app.js'
import { openRoutes, page } from '../support/routes.js'

async function serve(template, component, prepare) {
  const router = createRouter({ history: createMemoryHistory(), routes: [{ path: '/', component }] })
  await router.push('/')
  const app = createSSRApp({ components: { SafeRouterView }, template }).use(router)
  prepare?.(app)
  return renderToString(app)
}

test("a page's parent is its boundary, which has its name and not its props, and gets global mixins", async () => {
  const created = []
  const mixin = {
    created() {
      if (this.$.type.name === 'Orders') created.push([this.$parent.$.type.name, Object.keys(this.$props)])
    },
  }
  await serve('<SafeRouterView :suspense="false" />', { name: 'Orders', props: ['id'], ...page('') }, (app) =>
    app.mixin(mixin),
  )
  expect(created).toEqual([
    ['RouterView', []],
    ['Orders', ['id']],
  ])
})

test("an async page's @vue:mounted and early onActivated come just before its mounted", async () => {
  const seen = []
  async function setup() {
    onActivated(() => seen.push('activated'))
    onMounted(() => seen.push('mounted'))
    await sleep(10)
  }
  const stack = `<KeepAlive><Suspense><component :is="Component" @vue:mounted="note" /></Suspense></KeepAlive>`
  const scope = { note: () => seen.push('vnode') }
  await openRoutes(
    `<SafeRouterView v-slot="{ Component }">${stack}</SafeRouterView>`,
    { '/': { setup, ...page('') } },
    { scope },
  )
  const whileLoading = [...seen]
  await advance(100)
  expect([whileLoading, seen.at(-1), seen.toSorted()]).toEqual([[], 'mounted', ['activated', 'mounted', 'vnode']])
})

test('on a server, a page that throws rejects the render, unless the view has server-fallback', async () => {
  const broken = { setup: () => fail(), ...page('') }
  await expect(serve('<SafeRouterView :suspense="false" />', broken)).rejects.toThrow('boom')
  expect(await serve('<SafeRouterView :suspense="false" server-fallback />', broken)).toContain('Something went wrong.')
})
