import * as Sentry from '@sentry/vue'
import { createApp, h, onMounted } from 'vue'
import { traceRequests } from 'vue-ballast'
import { errors, Story } from '../story.js'

function breakElsewhere() {
  setTimeout(() => {
    throw new Error('From a timer')
  })
  throw new Error('Outside any boundary')
}

const Unguarded = { setup: () => (onMounted(breakElsewhere), () => null) }
const app = createApp({ render: () => [h(Unguarded), h(Story)] })
const heardBySentry = []
const installers = [
  () => (app.use(errors), traceRequests(errors, { propagateTo: ['/traced'] })),
  () =>
    Sentry.init({
      app,
      integrations: [Sentry.browserTracingIntegration()],
      tracesSampleRate: 0,
      dsn: `http://key@${location.host}/1`,
      transport: (options) => Sentry.createTransport(options, async () => ({ statusCode: 200 })),
      beforeSend: (event) => (heardBySentry.push(event.exception.values.at(-1).value), null),
    }),
]
for (const install of location.search === '?before' ? installers.reverse() : installers) install()
app.mount('#app')
window.errors = errors
window.heard = () => ({
  sentry: heardBySentry.toSorted(),
  ours: errors.reports.value.map(({ message, count }) => `${message} ×${count}`).sort(),
})
