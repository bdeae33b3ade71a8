import { useTaskScheduler } from '../dist/index.js'

const channel = new MessageChannel()

/** @returns {Promise<import('./measure.js').Result[]>} */
export async function responsiveness() {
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
