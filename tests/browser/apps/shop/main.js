import { createApp } from 'vue'
import { createErrorCapture, httpTransport } from 'vue-ballast'
import { guardRouter } from 'vue-ballast/router'
import { createRouter, createWebHistory } from 'vue-router'
import App from './App.vue'

const errors = createErrorCapture({ transport: httpTransport('/collect') })
const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', component: { render: () => 'Home' } },
    { path: '/about', component: () => import('./AboutPage.vue') },
    { path: '/error', component: { render: () => 'Error page' } },
  ],
})
guardRouter(router, errors, { errorRoute: '/error' })
createApp(App).use(errors).use(router).mount('#app')
window.errors = errors
