// The app that uses the Nuxt module: built once in a run, for all the files that test it.
import { writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { expect } from 'vitest'
import { root } from '../../scripts/lib/shell.mjs'
import { makeOnce } from '../support/make-once.js'
import { execute, freePort, startServer } from '../support/processes.js'
import { installProject } from './install.js'

export async function buildModuleApp() {
  const project = await installProject('nuxt')
  const [cwd, nuxt] = [join(project, 'module'), join(project, 'node_modules', '.bin', 'nuxt')]
  const PATH = [process.env.PATH, join(root, 'tests/libraries/node_modules/.bin')].join(delimiter)
  await makeOnce(join(cwd, '.output'), async () =>
    writeFileSync(join(cwd, 'build.log'), await execute(nuxt, ['build'], { cwd, env: { PATH } })),
  )
  return { cwd, nuxt }
}

export async function serveBuild(cwd, env) {
  const port = await freePort()
  const args = ['--enable-source-maps', '.output/server/index.mjs']
  return startServer(port, process.execPath, args, { cwd, env: { HOST: '127.0.0.1', PORT: port, ...env } })
}

export const getPage = (server, path, headers) =>
  fetch(server.url + path, { headers: { Accept: 'text/html', ...headers } })

/** Takes reports from the app's collector, until `isEnough`, which may be a count. A resent one counts once. */
export async function takeReports(server, isEnough) {
  const byId = new Map()
  await expect
    .poll(async () => {
      for (const report of await (await fetch(`${server.url}/api/reports`)).json()) byId.set(report.id, report)
      return typeof isEnough === 'number' ? byId.size >= isEnough : isEnough([...byId.values()])
    })
    .toBe(true)
  return [...byId.values()]
}
