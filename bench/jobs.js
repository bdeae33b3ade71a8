import { createJobQueue } from '../dist/jobs/index.js'
import { collectGarbage, confirm, median, race } from './measure.js'

/** @typedef {import('./measure.js').Result} Result */

const note = { title: 'On a train', text: 'x'.repeat(500) }

/** @param {string} name @param {(payload: unknown) => unknown} [save] With none, its jobs wait. */
const queueOf = (name, save) => createJobQueue({ name, handlers: { save: save ?? String }, online: !!save })

/** @returns {Promise<IDBDatabase>} */
function openBare() {
  const request = indexedDB.open('bare')
  request.onupgradeneeded = () => request.result.createObjectStore('notes', { autoIncrement: true })
  return new Promise((resolve) => (request.onsuccess = () => resolve(request.result)))
}

export async function addingJobs() {
  const [count, jobs, bare] = [200, queueOf('adding'), await openBare()]
  const add = () => jobs.add('save', note)
  function put() {
    const transaction = bare.transaction('notes', 'readwrite', { durability: 'strict' })
    transaction.objectStore('notes').put(note)
    return new Promise((resolve) => (transaction.oncomplete = resolve))
  }
  const inTurn = (/** @type {() => Promise<unknown>} */ store) => async () => {
    for (let index = 0; index < count; index++) await store()
  }
  const atOnce = (/** @type {() => Promise<unknown>} */ store) => () =>
    Promise.all(Array.from({ length: count }, store))
  return [
    await race('Adding 200 jobs, one after another', { 'a bare put': inTurn(put), 'vue-ballast': inTurn(add) }),
    await race('Adding 200 jobs at once', { 'a bare put': atOnce(put), 'vue-ballast': atOnce(add) }),
  ]
}

/** @returns {Promise<Result[]>} */
export async function startingWithJobs() {
  /** @type {Record<string, number>} */
  const values = {}
  let longTasks = 0
  const observer = new PerformanceObserver((list) => (longTasks += list.getEntries().length))
  for (const count of [1000, 10_000]) {
    const filler = queueOf(`${count}`)
    for (let added = 0; added < count; added += 100)
      await Promise.all(Array.from({ length: 100 }, () => filler.add('save', note)))
    filler.dispose()
    await collectGarbage()
    observer.observe({ type: 'longtask' })
    const times = []
    while (times.length < 5) {
      const start = performance.now()
      /** @type {(value: unknown) => void} */
      let onFirst = String
      const jobs = queueOf(`${count}`, () => (onFirst(0), new Promise(String)))
      await new Promise((resolve) => (onFirst = resolve))
      times.push(performance.now() - start)
      confirm('Rows', jobs.rows.value.length, count)
      await new Promise((resolve) => setTimeout(resolve, 50))
      // Its end is no part of starting.
      observer.disconnect()
      jobs.dispose()
      await new Promise((resolve) => setTimeout(resolve, 50))
      observer.observe({ type: 'longtask' })
    }
    observer.disconnect()
    values[`with ${count} stored`] = median(times)
  }
  return [
    { title: 'From createJobQueue to the first attempt', unit: 'ms', values, showsRatio: true },
    { title: 'Long tasks meanwhile', unit: '', values: { 'over 50 ms': longTasks } },
  ]
}

/** As buffers, which the page's heap counts. It does not count a blob. @returns {Promise<Result>} */
export async function waitingFiles() {
  const used = async () => (await collectGarbage(), Reflect.get(performance, 'memory').usedJSHeapSize / 1e6)
  const before = await used()
  const filler = queueOf('files')
  for (let count = 0; count < 100; count++) await filler.add('save', new Uint8Array(5e6).fill(count))
  const added = (await used()) - before
  filler.dispose()
  const jobs = queueOf('files')
  while (jobs.rows.value.length < 100) await collectGarbage()
  const values = { 'once added': added, 'in the next visit': (await used()) - before }
  return { title: 'Memory held while 500 MB of jobs wait', unit: 'MB', values }
}
