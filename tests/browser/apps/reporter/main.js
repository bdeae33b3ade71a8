import { createApp, h } from 'vue'
import { createErrorCapture, ErrorBoundary, httpTransport, sentryTransport, traceRequests } from 'vue-ballast'

import workerUrl from './worker.js?worker&url'

const { dsn, collector = '/collect', preload } = window
const errors = createErrorCapture({
  release: 'shop@1.2.3',
  environment: 'test',
  transport: dsn ? sentryTransport(dsn) : httpTransport(collector),
  preload,
})

function chargeCard() {
  throw new RangeError('The amount is too large for /pay?token=hunter2&order=7')
}

function checkOut() {
  try {
    chargeCard()
  } catch (cause) {
    throw new TypeError('Checkout failed: “naïve” 🛒', { cause })
  }
}

const PayButton = { name: 'PayButton', render: () => h('button', { id: 'pay', onClick: checkOut }, 'Pay') }
createApp({ name: 'ShopRoot', render: () => h(ErrorBoundary, () => h(PayButton)) })
  .use(errors)
  .mount('#app')
Object.assign(window, { errors, traceRequests, workerUrl })
