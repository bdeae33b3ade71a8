// Answers one request from a cold handler, and ends the process at once, as its host may.
// Usage: node nuxt-invoke.js <preset> <path> [waitUntil]
import { once } from 'node:events'
import { createServer } from 'node:http'
import { readdirSync } from 'node:fs'
import { pathToFileURL } from 'node:url'

const [preset, path, offersWaitUntil] = process.argv.slice(2)
const pending = []
const context = offersWaitUntil ? { waitUntil: (work) => void pending.push(work) } : undefined

async function askLambda() {
  const { handler } = await import(pathToFileURL('.output/server/index.mjs'))
  const headers = { accept: 'text/html', host: 'shop.test' }
  const event = { version: '2.0', rawPath: path, headers, requestContext: { http: { method: 'GET' } } }
  return async () => (await handler(event, {})).statusCode
}

async function askVercel() {
  globalThis[Symbol.for('@vercel/request-context')] = { get: () => context }
  const folder = readdirSync('.vercel/output/functions').find((name) => /^__\w+\.func$/.test(name))
  const { default: handler } = await import(pathToFileURL(`.vercel/output/functions/${folder}/index.mjs`))
  if (handler.fetch)
    return async () =>
      (await handler.fetch(new Request(`http://shop.test${path}`, { headers: { accept: 'text/html' } }), context))
        .status
  const server = createServer(handler).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const url = `http://127.0.0.1:${server.address().port}${path}`
  return async () => (await fetch(url, { headers: { accept: 'text/html' } })).status
}

const ask = await (preset === 'vercel' ? askVercel() : askLambda())
const status = await ask()
console.log(`\nanswered ${status}`)
await Promise.all(pending)
process.exit()
