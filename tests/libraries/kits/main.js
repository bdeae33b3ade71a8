import 'element-plus/dist/index.css'
import 'element-plus/theme-chalk/dark/css-vars.css'
import { createApp, h, KeepAlive } from 'vue'
import { createErrorCapture } from 'vue-ballast'
import { SafeRouterView } from 'vue-ballast/router'
import { createRouter, createWebHistory, RouterView } from 'vue-router'
import DialogsPage from './DialogsPage.vue'
import ElementPage from './ElementPage.vue'
import NaivePage from './NaivePage.vue'
import VantPage from './VantPage.vue'

document.documentElement.classList.toggle('dark', matchMedia('(prefers-color-scheme: dark)').matches)
const routes = [
  { path: '/element', component: ElementPage },
  { path: '/naive', component: NaivePage },
  { path: '/vant', component: VantPage },
  { path: '/dialogs', component: DialogsPage },
]
const isPlain = location.search === '?plain'
const view = () =>
  h(isPlain ? RouterView : SafeRouterView, null, { default: ({ Component }) => h(KeepAlive, [Component]) })
const app = createApp({ render: () => h('main', [h('h1', 'Orders'), view()]) })
if (!isPlain) app.use((window.errors = createErrorCapture()))
app.use(createRouter({ history: createWebHistory(), routes })).mount('#app')
