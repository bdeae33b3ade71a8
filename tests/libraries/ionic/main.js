// The recipe in docs/routes.md.
import { IonApp, IonicVue, IonPage, IonRouterOutlet } from '@ionic/vue'
import { createRouter, createWebHistory } from '@ionic/vue-router'
import '@ionic/vue/css/core.css'
import { createApp, h, ref } from 'vue'
import { RouteErrorBoundary } from 'vue-ballast/router'
import { RouterLink } from 'vue-router'

const price = ref({ amount: 9 })
const Price = { render: () => h('p', price.value.amount) }
const button = () => h('button', { onClick: () => (price.value = null) }, 'Break')
const Order = {
  render: () => h(IonPage, () => [h('input'), h(Price), button(), h(RouterLink, { to: '/help' }, () => 'Help')]),
}
const Help = { render: () => h(IonPage, () => h('h1', 'How to order')) }
const routes = [
  { path: '/', component: Order },
  { path: '/help', component: Help },
]

const router = createRouter({ history: createWebHistory(), routes })
const app = createApp({
  render: () => h(IonApp, () => h(RouteErrorBoundary, { preserve: 'deep' }, () => h(IonRouterOutlet))),
})
app.use(IonicVue).use(router)
router.isReady().then(() => app.mount('#app'))
