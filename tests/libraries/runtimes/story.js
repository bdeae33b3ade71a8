// Run by Deno and Bun, with the address of a server whose answers break off.
import { createErrorCapture, createTaskScheduler, httpTransport } from '../../../dist/index.js'

const site = process.argv[2]
const errors = createErrorCapture({ transport: httpTransport(`${site}/collect`) })

let hasTimerFired = false
let tasksBeforeTimer = 0
const { addTask } = createTaskScheduler({ concurrency: 1 })
setTimeout(() => (hasTimerFired = true), 1)
const work = () => {
  for (const end = performance.now() + 1; performance.now() < end;);
  if (!hasTimerFired) tasksBeforeTimer++
}
await Promise.all(Array.from({ length: 100 }, () => addTask(work)))

await fetch(`${site}/cut`)
  .then((response) => response.text())
  .catch(errors.capture)
try {
  ;[1].forEach(function save() {
    throw new Error('Not saved')
  })
} catch (error) {
  await errors.capture(error)
}
console.log(JSON.stringify({ tasksBeforeTimer, isFlushed: await errors.flush() }))
