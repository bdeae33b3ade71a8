import axios from 'axios'
import ky from 'ky'
import { createApp } from 'vue'
import { createErrorCapture, sentryTransport, traceRequests } from 'vue-ballast'
import App from './App.vue'

// The unrelated change, which moves every column and minified name.
if (import.meta.env.VITE_BUILD === 'B') window.extra = ky

const errors = createErrorCapture({ release: import.meta.env.VITE_BUILD, transport: sentryTransport(window.dsn) })
traceRequests(errors)
errors.setUser({ id: 'u-7', email: 'ann@a.example' })
errors.setTags({ plan: 'team' })
createApp(App).use(errors).mount('#app')
Object.assign(window, { errors, axios })
