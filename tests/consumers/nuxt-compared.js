// Builds of the app in nuxt-compared, and the back end that it fetches from and reports to.
import { once } from 'node:events'
import { cpSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { makeOnce } from '../support/make-once.js'
import { execute } from '../support/processes.js'
import { installProject } from './install.js'

/** `npm run test:nuxts` tries the second list. */
export const nuxts = process.env.MORE_NUXTS
  ? [
      { name: '4.3', packages: ['nuxt@4.3'] },
      { name: 'newest', packages: ['nuxt@4'], isHosted: true },
      { name: 'nitro-3', packages: ['nuxt@4', 'nitro@3.0.261103-rc'], env: { NUXT_5: '1' }, nitro: 3, isHosted: true },
    ]
  : [
      { name: 'oldest', project: 'nuxt-oldest' },
      { name: 'pinned', project: 'nuxt', isHosted: true },
    ]

/** `kind` is `plain`, `ours`, or a preset of Nitro's. */
export async function buildCompared({ name, project, packages, env }, kind) {
  const folder = await (project ? installProject(project) : installProject(`nuxt-${name}`, packages))
  const cwd = join(folder, `compared-${kind}`)
  const how = { plain: { PLAIN: '1' }, ours: {} }[kind] ?? { NITRO_PRESET: kind }
  return makeOnce(cwd, async () => {
    cpSync(join(import.meta.dirname, 'nuxt-compared'), cwd, { recursive: true })
    cpSync(join(folder, 'package.json'), join(cwd, 'package.json'))
    await execute(join(folder, 'node_modules/.bin/nuxt'), ['build'], { cwd, env: { ...env, ...how } })
  })
}

/** `events` are in Sentry's format. While `gate` is pending, reports are neither taken nor answered. */
export async function startBackEnd() {
  const backEnd = { events: [], price: '9 euros', priceRequests: 0, gate: undefined }
  const server = createServer(async (request, response) => {
    response.setHeader('Access-Control-Allow-Origin', '*')
    if (request.url === '/absent') return response.writeHead(404).end()
    if (request.url === '/price') {
      backEnd.priceRequests++
      return response.writeHead(backEnd.price ? 200 : 502, { 'Content-Type': 'text/plain' }).end(backEnd.price)
    }
    const body = await text(request).catch(() => '')
    await backEnd.gate
    if (body) backEnd.events.push(JSON.parse(body.split('\n')[2]))
    response.end('{}')
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const host = `127.0.0.1:${server.address().port}`
  return Object.assign(backEnd, {
    env: { NUXT_PUBLIC_UPSTREAM: `http://${host}`, NUXT_PUBLIC_BALLAST_DSN: `http://key@${host}/1` },
    messages: () => backEnd.events.map(({ exception }) => exception.values.at(-1).value),
    close: () => (server.closeAllConnections(), server.close()),
  })
}
