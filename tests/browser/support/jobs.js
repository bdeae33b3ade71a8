// The app in apps/jobs, its server, and a Chromium whose profile is on disk.
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'
import { serveFolder } from '../../support/site.js'
import { buildApp } from './build.js'
import { launchPuppeteer } from './engines.js'

/** `site.answer(job)` gives a status, or a status and headers; it may take its time. `site.got` has every request. */
export async function serveJobs() {
  const site = await serveFolder(await buildApp('tests/browser/apps/jobs', 'jobs'))
  onTestFinished(site.close)
  site.intercept = async (request, response) => {
    if (request.method !== 'POST') return false
    const job = await json(request).catch(() => undefined)
    if (job) site.got.push(job)
    const [status = 200, headers] = [job && (await site.answer(job))].flat()
    return response.writeHead(status, headers).end(`saved ${job?.name}`)
  }
  const headers = { 'Cache-Control': 'no-cache' }
  return Object.assign(site, { got: [], answer: () => 200, names: () => site.got.map(({ name }) => name), headers })
}

export const never = () => new Promise(() => {})

export async function startQueue(page, options) {
  await page.evaluate((given) => window.start(given), options)
  return page
}

/** `kill()` ends all its processes at once, and the next `open()` starts it again. */
export function chromiumOnDisk(site) {
  const userDataDir = mkdtempSync(join(tmpdir(), 'vue-ballast-'))
  let browser
  async function kill() {
    const child = browser?.process()
    browser = undefined
    if (!child) return
    process.kill(-child.pid, 'SIGKILL')
    await once(child, 'exit')
  }
  onTestFinished(() => kill().then(() => rmSync(userDataDir, { recursive: true, force: true, maxRetries: 5 })))

  async function openBlank() {
    browser ??= await launchPuppeteer({ userDataDir })
    const page = await browser.newPage()
    await page.goto(site.url)
    return page
  }
  return { kill, openBlank, open: async (options) => startQueue(await openBlank(), options) }
}
