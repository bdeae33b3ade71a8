// It must end by itself, though the scheduler is never disposed and the report is never accepted.
import { createSSRApp, h } from 'vue'
import { createErrorCapture, createTaskScheduler, ErrorBoundary } from 'vue-ballast'
import { renderToString } from 'vue/server-renderer'

const errors = createErrorCapture({ transport: { name: 'down', send: () => ({ status: 503 }) } })
const result = await createTaskScheduler().addTask(() => 6 * 7, { delay: 20, timeout: 3_600_000 })
const report = await errors.capture(new Error('Signed in with password=hunter2'))
const html = await renderToString(createSSRApp(() => h(ErrorBoundary, () => h('p', 'Fine'))))
console.log(JSON.stringify([result, report.message, html, await errors.flush(100)]))
