// What the Nuxt module adds to a healthy request that sets a user: the server's own processor time.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { Agent, get } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { root } from '../scripts/lib/shell.mjs'
import { median, rounds } from './measure.js'

const consumers = join(root, 'tests', 'consumers')
const sideBySide = 10
const tellsItsTime = `
  process.on('message', () => process.send(process.cpuUsage()))
  await import('./.output/server/index.mjs')`

/** @param {string} cwd @param {string} command @param {string[]} args */
const quietly = (cwd, command, args, env = {}) =>
  execFileSync(command, args, { cwd, env: { ...process.env, ...env }, stdio: 'pipe' })

/** @param {string} folder */
function install(folder) {
  for (const file of ['package.json', 'package-lock.json']) cpSync(join(consumers, 'nuxt', file), join(folder, file))
  quietly(root, 'npm', ['pack', '--ignore-scripts', '--pack-destination', folder])
  const tarball = readdirSync(folder).find((file) => file.endsWith('.tgz'))
  quietly(folder, 'npm', ['install', '--ignore-scripts', `./${tarball}`])
}

/** @param {string} cwd @param {boolean} isPlain */
async function serve(cwd, isPlain) {
  cpSync(join(consumers, 'nuxt-compared'), cwd, { recursive: true })
  quietly(cwd, '../node_modules/.bin/nuxt', ['build'], isPlain ? { PLAIN: '1' } : {})
  const env = { ...process.env, HOST: '127.0.0.1', PORT: '0', NUXT_PUBLIC_BALLAST_DSN: 'http://key@127.0.0.1:9/1' }
  const child = spawn(process.execPath, ['--input-type=module', '-e', tellsItsTime], {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  })
  const [greeting] = await once(/** @type {import('node:stream').Readable} */ (child.stdout), 'data')
  return { child, url: `${/http\S+/.exec(`${greeting}`)}`, agent: new Agent({ keepAlive: true }) }
}

/** Microseconds for each request. @param {Awaited<ReturnType<typeof serve>>} server @param {string} path */
async function timeRequests({ child, url, agent }, path, /** @type {number} */ count) {
  async function used() {
    child.send('time')
    const [{ user, system }] = await once(child, 'message')
    return user + system
  }
  async function lane() {
    for (let sent = 0; sent < count / sideBySide; sent++) {
      const [response] = await once(get(url + path, { agent }), 'response')
      if (response.statusCode !== 200) throw new Error(`${path} was answered with ${response.statusCode}`)
      await once(response.resume(), 'end')
    }
  }
  const before = await used()
  await Promise.all(Array.from({ length: sideBySide }, lane))
  return ((await used()) - before) / count
}

/** @returns {Promise<import('./measure.js').Result[]>} */
export async function nuxtRequests() {
  const folder = mkdtempSync(join(tmpdir(), 'vue-ballast-'))
  install(folder)
  const servers = [await serve(join(folder, 'plain'), true), await serve(join(folder, 'ours'), false)]
  const results = []
  for (const [title, path, count] of /** @type {const} */ ([
    ['a trivial route', '/api/none', 5000],
    ['a page', '/bare/none', 1000],
  ])) {
    /** @type {number[][]} */
    const times = [[], []]
    for (let round = -3; round < rounds; round++) {
      for (const [index, server] of servers.entries()) {
        const time = await timeRequests(server, path, count)
        if (round >= 0) times[index]?.push(time)
      }
    }
    const [plain = NaN, ours = NaN] = times.map(median)
    const values = { 'plain Nuxt': plain, 'with the module': ours }
    results.push({ title: `Nuxt's processor time for ${title}`, unit: 'µs', values, showsRatio: true })
  }
  for (const { child, agent } of servers) {
    agent.destroy()
    child.kill()
  }
  rmSync(folder, { recursive: true })
  return results
}
