import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { setTimeout } from 'node:timers/promises'
import { handleTunnelRequest } from '@sentry/core'
import { build } from 'vite'
import { afterAll, beforeEach, expect, onTestFinished, test } from 'vitest'
import { createErrorCapture, sentryTransport } from '../../dist/index.js'
import { root } from '../../scripts/lib/shell.mjs'
import { freePort, startServer } from '../support/processes.js'
import { serveFolder } from '../support/site.js'

const site = await serveFolder('')
const dsn = `${site.url.replace('//', '//key@')}/7`
let events
beforeEach(() => void (events = []))
afterAll(() => site.close())
site.intercept = async (request, response) => {
  const body = await text(request)
  if (request.url === '/tunnel') {
    const answer = await handleTunnelRequest({
      request: new Request(site.url, { method: 'POST', body, headers: request.headers }),
      allowedDsns: [dsn],
    })
    return response.writeHead(answer.status).end()
  }
  // Slow enough for a burst to have to wait for its turn.
  await setTimeout(100)
  events.push([request.url.split('?')[0], JSON.parse(body.split('\n')[2]).exception.values[0].value])
  return response.end()
}

test("a tunnel works with Sentry's own handler", async () => {
  const errors = createErrorCapture({ transport: sentryTransport(dsn, { tunnel: `${site.url}/tunnel` }) })
  await errors.capture(new Error('Through the tunnel'))
  await errors.flush()
  expect([events, site.count(/tunnel/)]).toEqual([[['/api/7/envelope/', 'Through the tunnel']], 1])
})

test("each request's report is delivered from workerd", async () => {
  const folder = join(root, '.scratch', 'workerd')
  const [entry, outDir, port] = [join(folder, 'worker.js'), join(folder, 'dist'), await freePort()]
  mkdirSync(folder, { recursive: true })
  writeFileSync(
    entry,
    `import { createErrorCapture, sentryTransport } from '../../dist/index.js'
    export default { async fetch({ method, url }) {
      if (method === 'GET') return new Response()
      const errors = createErrorCapture({ transport: sentryTransport('${dsn}') })
      await errors.capture(new Error('At the edge'), {}, { fingerprint: url })
      return Response.json(await errors.flush())
    } }`,
  )
  const lib = { entry, formats: ['es'], fileName: 'worker' }
  await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: { lib, outDir },
  })
  const files = ['worker.js', ...readdirSync(outDir).filter((file) => file !== 'worker.js')]
  writeFileSync(
    join(outDir, 'config.capnp'),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "main")],
      services = [
        (name = "collector", external = (address = "${new URL(site.url).host}", http = ())),
        (name = "main", worker = (compatibilityDate = "2026-01-01", globalOutbound = "collector",
          modules = [${files.map((file) => `(name = "${file}", esModule = embed "${file}")`)}]))]);`,
  )
  const { default: workerd } = createRequire(import.meta.url)('workerd')
  const server = await startServer(port, workerd, ['serve', 'config.capnp'], { cwd: outDir })
  onTestFinished(server.close)
  for (const _ of [1, 2])
    expect(await (await fetch(server.url, { method: 'POST' })).text(), server.output()).toBe('true')
  const burst = Array.from({ length: 30 }, (_, page) => fetch(`${server.url}/${page}`, { method: 'POST' }))
  for (const answer of await Promise.all(burst)) expect(await answer.text(), server.output()).toBe('true')
  expect(events).toEqual(Array(32).fill(['/api/7/envelope/', 'At the edge']))
})
