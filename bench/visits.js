// What a visit pays: a production build in Chromium, with the processor slowed to a phone's.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build, preview } from 'vite'
import { root } from '../scripts/lib/shell.mjs'
import { median, rounds } from './measure.js'

const slowdown = Number(process.env.SLOWDOWN ?? 4)
const contenders = {
  'plain Vue': 'plain.html',
  'ours, preload: false': 'ours.html',
  'ours, preloading': 'ours.html?preload',
  '@sentry/vue': 'sentry.html',
}
const titles = {
  bytes: ["A healthy visit's scripts, gzipped", 'kB'],
  busy: ['Its time on the main thread', 'ms'],
  startUp: ['The task in which it starts', 'ms'],
  later: ['Its longest task after that', 'ms'],
  firstReport: ['From the first error to its request', 'ms'],
}

/** @typedef {{ name: string, dur?: number, tid: number, pid: number }} TraceEvent */

/** The main thread's tasks that ran a script, in milliseconds. @param {Buffer} trace */
function scriptTasks(trace) {
  /** @type {(TraceEvent & { ts: number })[]} */
  const events = JSON.parse(`${trace}`).traceEvents
  const scripts = events.filter(({ name }) => /^(v8.evaluateModule|FunctionCall|RunMicrotasks)$/.test(name))
  const ranScript = (/** @type {TraceEvent & { ts: number }} */ { pid, tid, ts, dur = 0 }) =>
    scripts.some((it) => it.pid === pid && it.tid === tid && it.ts >= ts && it.ts <= ts + dur)
  const start = Math.min(...scripts.filter(({ name }) => name === 'v8.evaluateModule').map(({ ts }) => ts))
  const tasks = events.filter((it) => it.name === 'RunTask' && it.ts + (it.dur ?? 0) >= start && ranScript(it))
  return tasks.sort((one, other) => one.ts - other.ts).map(({ dur = 0 }) => dur / 1000)
}

/** @param {import('playwright-core').Browser} browser @param {string} url @param {string} outDir */
async function visit(browser, url, outDir) {
  const page = await browser.newPage()
  const tools = await page.context().newCDPSession(page)
  await Promise.all([
    tools.send('Performance.enable'),
    tools.send('Emulation.setCPUThrottlingRate', { rate: slowdown }),
  ])
  await browser.startTracing(page, { categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline', 'v8'] })
  await page.goto(url)
  await page.waitForTimeout(1000)
  const [startUp = NaN, ...rest] = scriptTasks(await browser.stopTracing())
  const { metrics } = await tools.send('Performance.getMetrics')
  const busy = 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN)
  const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name))
  const scripts = fetched.filter((name) => name.endsWith('.js')).map((name) => join(outDir, new URL(name).pathname))
  const bytes = scripts.reduce((sum, file) => sum + gzipSync(readFileSync(file), { level: 9 }).length, 0) / 1000
  let firstReport = NaN
  if (!url.includes('plain')) {
    const sent = page.waitForRequest((request) => !!request.postData()?.includes('The payment failed'))
    const clickedAt = await page.evaluate(() => [Date.now(), document.querySelector('button')?.click()][0])
    const request = await sent
    await request.response()
    firstReport = request.timing().startTime - Number(clickedAt)
  }
  await page.close()
  return { bytes, busy, startUp, later: Math.max(0, ...rest), firstReport }
}

/** @param {import('playwright-core').Browser} browser @returns {Promise<import('./measure.js').Result[]>} */
export async function visits(browser) {
  const [folder, outDir] = [join(root, 'bench', 'visit'), join(root, '.scratch', 'bench-visit')]
  // One build for each, so that they share no chunk.
  for (const [index, name] of ['plain', 'ours', 'sentry'].entries()) {
    const rolldownOptions = { input: join(folder, `${name}.html`) }
    await build({ root: folder, logLevel: 'error', build: { outDir, emptyOutDir: index === 0, rolldownOptions } })
  }
  const server = await preview({ root: folder, build: { outDir }, preview: { host: '127.0.0.1', port: 0 } })
  /** @type {Record<string, Record<string, number>[]>} */
  const runs = {}
  for (let round = 0; round < rounds; round++) {
    for (const [name, path] of Object.entries(contenders))
      (runs[name] ??= []).push(await visit(browser, `${server.resolvedUrls?.local[0]}${path}`, outDir))
  }
  await server.close()
  return Object.entries(titles).map(([figure, [title = '', unit = '']]) => {
    const medians = Object.entries(runs).map(([name, all]) => [name, median(all.map((run) => run[figure] ?? NaN))])
    return { title, unit, values: Object.fromEntries(medians.filter(([, value]) => !Number.isNaN(value))) }
  })
}
