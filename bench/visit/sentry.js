import { init } from '@sentry/vue'
import { createShop, dsn } from './app.js'

const app = createShop()
init({ app, dsn })
app.mount('#app')
