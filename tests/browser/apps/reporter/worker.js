import { createErrorCapture, httpTransport } from 'vue-ballast'

const errors = createErrorCapture({ transport: httpTransport('/collect') })
const logged = []
console.error = (text) => logged.push(text)

self.onmessage = async ({ data, source }) => {
  await errors.capture(new Error(data))
  await errors.flush(1000)
  ;(source ?? self).postMessage(logged)
}
