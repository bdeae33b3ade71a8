import { createErrorCapture, ErrorBoundary, sentryTransport } from '../../dist/index.js'
import { createShop, dsn } from './app.js'

const errors = createErrorCapture({ transport: sentryTransport(dsn), preload: location.search === '?preload' })
createShop(ErrorBoundary).use(errors).mount('#app')
