// What runs in Chromium.
import { useTaskScheduler } from '../dist/index.js'
import { timeFirst } from './first-use.js'

const channel = new MessageChannel()

/** @returns {Promise<import('./measure.js').Result[]>} */
async function responsiveness() {
  /** @type {PerformanceEntry[]} */
  const longTasks = []
  new PerformanceObserver((list) => longTasks.push(...list.getEntries())).observe({ type: 'longtask' })
  const { addTask, onIdle, isIdle } = useTaskScheduler()
  const spin = () => {
    const end = performance.now() + 1
    while (performance.now() < end);
  }
  let [lastTurn, longest] = [performance.now(), 0]
  channel.port1.onmessage = () => {
    longest = Math.max(longest, performance.now() - lastTurn)
    lastTurn = performance.now()
    if (!isIdle.value) channel.port2.postMessage(0)
  }
  channel.port2.postMessage(0)
  for (let count = 0; count < 2000; count++) void addTask(spin)
  await onIdle()
  await new Promise((resolve) => setTimeout(resolve, 100))
  const title = 'While 2,000 tasks of 1 ms drain'
  return [
    { title, unit: 'long tasks', values: { 'vue-ballast': longTasks.length } },
    { title: 'The longest wait for a turn meanwhile', unit: 'ms', values: { 'vue-ballast': longest } },
  ]
}

const topics = {
  async scheduler() {
    const results = await responsiveness()
    for (const measure of (await import('./scheduler.js')).races) results.push(await measure())
    return results
  },
  async capture() {
    const { distinctErrors, repeatedError } = await import('./capture.js')
    return [await distinctErrors(), await repeatedError()]
  },
  async boundaries() {
    const { inPage, heapInPage } = await import('./boundaries.js')
    return [...(await inPage()), ...(await heapInPage())]
  },
}

Object.assign(window, {
  timeFirst,
  /** @param {keyof typeof topics} topic */
  async runBenchmarks(topic) {
    // The long-task observer does not see work that the debugger's own call starts.
    await new Promise((resolve) => setTimeout(resolve))
    return topics[topic]()
  },
})
