// The upload recipe, taken from docs/scheduler.md as it stands, with real requests.
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { launchChromium } from '../../scripts/lib/chromium.mjs'
import { root } from '../../scripts/lib/shell.mjs'
import { openPage, press } from '../support/page.js'
import { serveFolder } from '../support/site.js'
import { buildApp } from './support/build.js'

function buildRecipe() {
  const app = join('.scratch', 'upload-recipe')
  const [list, row] = Array.from(
    readFileSync(join(root, 'docs/scheduler.md'), 'utf8').matchAll(/^```vue\n(.*?)^```/gms),
    ([, code]) => code,
  )
  for (const file of ['index.html', 'vite.config.js'])
    cpSync(join(root, 'tests/browser/apps/shop', file), join(root, app, file))
  const main = "import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount('#app')"
  for (const [name, code] of Object.entries({ 'App.vue': list, 'UploadRow.vue': row, 'main.js': main }))
    writeFileSync(join(root, app, name), code)
  return buildApp(app, 'upload-recipe')
}

test('uploads wait out the network, a 503 is tried again, and a 413 is left to the person', async () => {
  const [site, browser] = [await serveFolder(await buildRecipe()), await launchChromium()]
  onTestFinished(() => (site.close(), browser.close()))
  const answers = { 'busy.txt': [503, 201], 'large.txt': [413, 201] }
  site.intercept = async (request, response) => {
    if (request.method !== 'POST') return false
    for await (const name of request) response.writeHead(answers[name].shift()).end()
    return true
  }
  const page = await openPage(browser, site.url)
  const rows = () =>
    page.locator('p').evaluateAll((all) => all.map((row) => row.textContent.replace(/\s+/g, ' ').trim()))

  await page.context().setOffline(true)
  await page.waitForFunction(() => !navigator.onLine)
  await page
    .locator('input')
    .setInputFiles(Object.keys(answers).map((name) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(name) })))
  await expect.poll(rows).toEqual(['busy.txt Cancel', 'large.txt Cancel'])
  await page.context().setOffline(false)
  await expect.poll(rows).toEqual(['busy.txt', 'large.txt Retry'])
  await press(page, 'Retry')
  await expect.poll(rows).toEqual(['busy.txt', 'large.txt'])
  expect([site.count(/^POST/), page.problems]).toEqual([4, []])
})
