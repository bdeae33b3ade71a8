import { createApp } from 'vue'
import { createErrorCapture, httpTransport } from 'vue-ballast'
import { createWebHistory } from 'vue-router'
import App from './App.vue'
// Stored jobs go on from the start, whichever page is open.
import './notes'
import { createDemoRouter, loadErrorPage } from './router'
import './style.css'

const errors = createErrorCapture({
  release: 'demo',
  environment: import.meta.env.MODE,
  transport: httpTransport('/api/errors'),
})

createApp(App).use(errors).use(createDemoRouter(createWebHistory(), errors)).mount('#app')

// The error page is wanted most when the network has gone, so it is fetched ahead.
setTimeout(() => loadErrorPage().catch(() => {}), 2000)
