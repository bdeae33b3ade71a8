import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { launchChromium } from '../../scripts/lib/chromium.mjs'
import { root } from '../../scripts/lib/shell.mjs'
import { expectText, openPage, press } from '../support/page.js'
import { execute, freePort, startServer } from '../support/processes.js'
import { buildModuleApp, getPage, takeReports } from './nuxt-app.js'

let browser, cwd, nuxt
beforeAll(async () => {
  ;({ cwd, nuxt } = await buildModuleApp())
  browser = await launchChromium()
})
afterAll(() => browser?.close())

function browserScripts() {
  const folder = join(cwd, '.output/public/_nuxt')
  const files = readdirSync(folder).filter((file) => file.endsWith('.js'))
  return files.map((file) => [file, readFileSync(join(folder, file), 'utf8')])
}

test("the browser's bundle holds nothing unused, and no server code", () => {
  const code = browserScripts().join()
  expect(['Something went wrong', 'scheduler core'].map((text) => code.includes(text))).toEqual([true, false])
  expect(code).not.toContain('<!--[-->')
})

describe.each([
  [
    'a production build',
    (port, env) => startServer(port, process.execPath, ['.output/server/index.mjs'], { cwd, env }),
  ],
  [
    'nuxt dev',
    (port, env) =>
      startServer(port, nuxt, ['dev', '--no-fork', '--host', '127.0.0.1', '--port', `${port}`], { cwd, env }),
  ],
])('%s', (name, start) => {
  let server
  const get = (path) => getPage(server, path)
  beforeAll(async () => {
    const port = await freePort()
    server = await start(port, { HOST: '127.0.0.1', PORT: port, NUXT_PUBLIC_BALLAST_ENVIRONMENT: 'from-env' })
    await vi.waitFor(async () => expect(await (await get('/')).text()).toContain('in stock'), {
      timeout: 120_000,
      interval: 500,
    })
  })
  afterAll(() => server?.close())

  const reports = (count) => takeReports(server, count)

  test('twenty requests at once each get the fallback, and a report of their own', async () => {
    const users = Array.from({ length: 20 }, (_, number) => `user${number}`)
    for (const response of await Promise.all(users.map((user) => get(`/?user=${user}`)))) {
      const html = await response.text()
      expect([response.status, /Something went wrong.*The end/s.test(html)]).toEqual([200, true])
      if (name.includes('production')) expect(html).not.toContain('secret')
    }
    const found = (await reports(20)).map(({ user, message, release, environment, tags }) =>
      [user.id, message, release, environment, tags.side].join(),
    )
    expect(found.sort()).toEqual(
      users.map((user) => `${user},The stock is secret from ${user},from-config,from-env,server`).sort(),
    )
  })

  test("Nuxt's own errors are reported once, and a deliberate 404 is not", async () => {
    const statuses = []
    for (const path of ['/missing', '/no/route', '/broken', '/guarded']) statuses.push((await get(path)).status)
    expect(statuses).toEqual([404, 404, 500, 500])
    expect((await reports(2)).map(({ message, count }) => `${message}×${count}`)).toEqual([
      'The page failed×1',
      'The guard failed×1',
    ])
  })

  test('the page hydrates, tries the widget afresh, and reports its own errors', async () => {
    const page = await openPage(browser, 'about:blank')
    const mismatches = []
    page.on('console', (message) => /mismatch/i.test(message.text()) && mismatches.push(message.text()))
    await page.goto(`${server.url}/?user=ann`)
    await expectText(page.locator('#stock')).toBe('in stock')
    await press(page, 'Crash')
    await page.getByRole('link').first().click()
    const found = (await reports(3)).map(({ message, tags }) => `${tags.side}: ${message}`)
    expect([found, mismatches]).toEqual([
      ['server: The stock is secret from ann', 'page: The handler failed', 'page: The guard failed'],
      [],
    ])
  })

  // The dev server has no chunks.
  if (name !== 'a production build') return
  test("after a deploy, the one reload is Nuxt's own, and the stale chunk is reported once", async () => {
    const page = await openPage(browser, 'about:blank')
    const documents = []
    page.on('request', (request) => request.isNavigationRequest() && documents.push(new URL(request.url()).pathname))
    const [stale] = browserScripts().find(([, code]) => code.includes('About the shop'))
    await page.route(`**/${stale}`, (route) =>
      documents.length > 1 ? route.continue() : route.fulfill({ status: 404 }),
    )
    await page.goto(`${server.url}/?user=ann`)
    await expectText(page.locator('#stock')).toBe('in stock')
    await page.getByRole('link', { name: 'About' }).click()
    await expectText(page.locator('h1')).toBe('About the shop')
    const found = (await reports(2)).map(({ kind, tags, count }) => `${tags.side}: ${kind}×${count}`)
    expect([found, documents]).toEqual([
      ['server: bug×1', 'page: chunk×1'],
      ['/', '/about'],
    ])
  })
})

test('the auto-imports and the options are typed', async () => {
  await execute(nuxt, ['prepare'], { cwd })
  const vueTsc = join(root, 'node_modules', '.bin', 'vue-tsc')
  // The projects that `nuxt typecheck` builds.
  for (const project of ['tsconfig.json', '.nuxt/tsconfig.server.json'])
    expect(await execute(vueTsc, ['--noEmit', '-p', project], { cwd })).toBe('')
})

test.each([
  ['sends nothing', {}, 'const config = { enabled: false }'],
  ['uses serverConfig', { serverConfig: '~/for-nitro' }, 'for-nitro.js'],
])('with a config that imports from the app, Nitro %s', async (name, more, expected) => {
  const folder = join(cwd, '..', name.replace(' ', '-'))
  const config = { modules: ['vue-ballast/nuxt'], ballast: { config: '~/for-app', ...more }, telemetry: false }
  mkdirSync(folder)
  writeFileSync(join(folder, 'nuxt.config.js'), `export default ${JSON.stringify(config)}`)
  writeFileSync(join(folder, 'for-app.js'), "import { useState } from '#app'\nexport default {}")
  writeFileSync(join(folder, 'for-nitro.js'), 'export default {}')
  await execute(nuxt, ['prepare'], { cwd: folder })
  expect(readFileSync(join(folder, '.nuxt/ballast.nitro.mjs'), 'utf8')).toContain(expected)
})
