import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchChromium } from '../../scripts/lib/chromium.mjs'
import { expectText, openPage, press } from '../support/page.js'
import { execute, freePort, startServer } from '../support/processes.js'
import { installProject } from './install.js'

let server, browser
beforeAll(async () => {
  const cwd = await installProject('nuxt')
  await execute(join(cwd, 'node_modules', '.bin', 'nuxt'), ['build'], { cwd })
  const port = await freePort()
  server = await startServer(port, process.execPath, ['.output/server/index.mjs'], {
    cwd,
    env: { HOST: '127.0.0.1', PORT: port },
  })
  browser = await launchChromium()
})
afterAll(() => Promise.all([browser?.close(), server?.close()]))

test('a task runs while the server renders', async () => {
  expect(await (await fetch(server.url)).text()).toContain('<output>42, waiting</output>')
})

test("errors caught during and after hydration do not bring up Nuxt's error page", async () => {
  const page = await openPage(browser, `${server.url}/?break=hydration,mounted,click`)
  await expectText(page.locator('output')).toBe('42, password=[redacted]')
  await press(page, 'click')
  await expect.poll(() => page.locator('[role=alert] code').count()).toBe(3)
  await expectText(page.locator('data')).toBe('4')
  expect([await page.evaluate(() => !!window.useNuxtApp().payload.error), page.problems]).toEqual([false, []])
})

test('an error on the server is a 500, not half a page, and the next request is whole', async () => {
  expect((await fetch(`${server.url}/?break=server`)).status).toBe(500)
  expect((await fetch(server.url)).status).toBe(200)
})
