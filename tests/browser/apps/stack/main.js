import { createApp, h, KeepAlive, Suspense, Transition } from 'vue'
import { RouteErrorBoundary, SafeRouterView } from 'vue-ballast/router'
import { createMemoryHistory, createRouter, RouterView, useRoute } from 'vue-router'

const save = () => Promise.reject(new Response('', { status: 422 }))
const routes = [
  { path: '/', component: { render: () => h('div', [h('input'), h('button', { onClick: save }, 'Save')]) } },
  { path: '/bad', component: { setup: () => null.x, render: () => h('p') } },
  {
    path: '/item/:id',
    component: {
      setup: () =>
        (
          (route) => () =>
            h('p', route.params.id.toUpperCase())
        )(useRoute()),
    },
  },
]
window.router = createRouter({ history: createMemoryHistory(), routes })

const transition = { mode: 'out-in' }
function stack({ Component }) {
  const suspended = () => h(Suspense, () => Component)
  return h(Transition, transition, window.nesting === 'cached' ? () => h(KeepAlive, suspended) : suspended)
}
const byHand = () => h(RouteErrorBoundary, () => h(RouterView, null, { default: stack }))
const safe = () => h(SafeRouterView, { transition, keepAlive: true })

const app = createApp({ render: window.nesting === 'safe' ? safe : byHand }).use(window.router)
await window.router.isReady()
app.mount('#app')
