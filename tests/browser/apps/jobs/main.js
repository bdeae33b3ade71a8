import axios from '../../../libraries/node_modules/axios/index.js'
import { createApp, reactive, ref } from 'vue'
import { createErrorCapture, httpRetry } from 'vue-ballast'
import { createJobQueue } from 'vue-ballast/jobs'
import { unfinishedWork } from '../../../../dist/shared/unfinished-work.js'

const tab = `${Math.random()}`.slice(2)
const [logs, errors] = [[], createErrorCapture()]
createApp({ render: () => null })
  .use(errors)
  .mount('#app')
console.error = (...parts) => logs.push(parts.join(' '))
window.onunhandledrejection = ({ reason }) => logs.push(`Unhandled: ${reason}`)

let [attemptsUnderWay, releaseProbe, probing] = [0, undefined, undefined]

/** A lock of the test's own, held while this tab has attempts. If another tab has it, two run jobs at once. */
async function aloneAmongTabs(signal, work) {
  let hasEnded = false
  const end = () => hasEnded || ((hasEnded = true), --attemptsUnderWay || releaseProbe())
  if (attemptsUnderWay++ === 0) {
    const released = new Promise((resolve) => (releaseProbe = resolve))
    const ask = (lock) => (lock ? released : fetch('/overlap', { method: 'POST' }))
    probing = Promise.resolve(probing).then(() => navigator.locks.request('probe', { ifAvailable: true }, ask))
  }
  signal.addEventListener('abort', end)
  return work().finally(end)
}

async function send(payload, { id, signal, attempt, progress }) {
  progress(0.5)
  const { file } = payload
  const body = JSON.stringify({ ...payload, file: file && `${file.name}: ${await file.text()}`, id, attempt, tab })
  const response = await fetch('/jobs', { method: 'POST', body, signal })
  if (!response.ok) throw response
  return response.text()
}

const allHandlers = {
  send,
  newer: send,
  probed: (payload, context) => aloneAmongTabs(context.signal, () => send(payload, context)),
  byAxios: (payload) => axios.post('/jobs', payload),
}

function start({ without, retries, delay = 10, ...options } = {}) {
  const handlers = Object.fromEntries(Object.entries(allHandlers).filter(([kind]) => kind !== without))
  const retry = retries === undefined ? undefined : httpRetry({ retries, delay, jitter: false, idempotent: true })
  window.jobs = createJobQueue({ name: 'notes', handlers, retry, ...options })
}

/** What each job's `done` has settled with. */
const outcomes = {}

async function add(name, options, kind = 'send') {
  const { id, done } = await window.jobs.add(kind, { name }, { label: name, ...options })
  done.then(
    (result) => (outcomes[name] = result),
    (error) => (outcomes[name] = `${error.name ?? 'Response'} ${error.status ?? ''}`.trim()),
  )
  return id
}

const rows = () => window.jobs.rows.value.map(({ label, state }) => `${label} ${state}`)
Object.assign(window, { start, add, rows, outcomes, logs, errors, tab, reactive, ref, unfinishedWork })
