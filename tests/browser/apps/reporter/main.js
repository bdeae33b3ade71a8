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

async function search({ key, target }) {
  if (key !== 'Enter') return
  const url = `/api/tasks/3?s=${encodeURIComponent(target.value.split(' ')[0])}&token=hunter2`
  history.pushState(null, '', `/find?q=${encodeURIComponent(target.value)}`)
  const { status } = await fetch(url)
  throw Object.assign(new Error(`Request failed with status code ${status}`), { config: { url }, status })
}

const SearchBox = { name: 'SearchBox', render: () => h('input', { type: 'search', onKeydown: search }) }
const mounted = () => window.failsToStart && checkOut()
createApp({ name: 'ShopRoot', mounted, render: () => [h(ErrorBoundary, () => h(PayButton)), h(SearchBox)] })
  .use(errors)
  .mount('#app')
Object.assign(window, { errors, createErrorCapture, traceRequests, workerUrl })
