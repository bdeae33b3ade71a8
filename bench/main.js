// Run by `npm run bench`. Give "node" or "chromium" for only that half, and topics or rows' names for only those.
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { build, preview } from 'vite'
import { launchChromium } from '../scripts/lib/chromium.mjs'
import { root } from '../scripts/lib/shell.mjs'
import { firstCalls } from './first-use.js'
import { median, rounds } from './measure.js'
import { nuxtRequests } from './nuxt.js'
import { rows } from './rows.js'
import { visits } from './visits.js'

/** @typedef {import('./measure.js').Result} Result */

const given = process.argv.slice(2)
const named = given.filter((word) => word !== 'node' && word !== 'chromium')
const isWanted = (/** @type {string[]} */ ...names) => named.length === 0 || names.some((name) => named.includes(name))

/** @param {string} place */
function rowsIn(place) {
  const wanted = Object.entries(rows).filter(
    ([name, [topic, , where]]) => where.includes(place) && isWanted(name, topic),
  )
  return wanted.map(([name]) => name)
}

/** @param {Result} result */
function print({ title, unit, values, showsRatio }) {
  console.log(`\n${title}`)
  const [ours = NaN] = Object.values(values)
  for (const [index, [name, value]] of Object.entries(values).entries()) {
    const ratio = showsRatio && index > 0 ? `   ${(value / ours).toFixed(2)} times as long` : ''
    console.log(`  ${name.padEnd(28)}${value.toFixed(1).padStart(9)} ${unit}${ratio}`)
  }
}

/** Each time is from a process that has compiled nothing. @param {(name: string) => unknown} timeCold */
async function printFirstUse(timeCold) {
  if (!isWanted('scheduler')) return
  /** @type {Record<string, number>} */
  const values = {}
  for (const name of Object.keys(firstCalls)) {
    const times = []
    while (times.length < rounds) times.push(Number(await timeCold(name)))
    values[name] = median(times)
  }
  print({ title: 'First use of the scheduler', unit: 'ms', values })
}

async function inNode() {
  console.log(`\n=== Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model} ===`)
  /** @param {string} program */
  const inNewProcess = (program) =>
    `${execFileSync(process.execPath, ['--expose-gc', '--input-type=module', '-e', program], { cwd: root })}`
  await printFirstUse((name) =>
    inNewProcess(`import { timeFirst } from './bench/first-use.js'; console.log(String(timeFirst('${name}')))`),
  )
  for (const name of rowsIn('node')) {
    const program = `import { runRow } from './bench/rows.js'; console.log(JSON.stringify(await runRow('${name}')))`
    JSON.parse(inNewProcess(program)).forEach(print)
  }
  if (isWanted('nuxt')) (await nuxtRequests()).forEach(print)
}

async function inChromium() {
  const config = { root: join(root, 'bench'), build: { outDir: join(root, '.scratch', 'bench'), emptyOutDir: true } }
  await build({ ...config, logLevel: 'error' })
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } })
  const browser = await launchChromium(['--js-flags=--expose-gc', '--enable-precise-memory-info'])
  console.log(`\n=== Chromium ${browser.version()} ===`)
  /** A new page has a process of its own, with nothing compiled. @param {string} call */
  async function inNewPage(call) {
    const page = await browser.newPage()
    await page.goto(`${server.resolvedUrls?.local[0]}`)
    // A starting browser would be competing for the processor.
    await page.waitForTimeout(500)
    return page.evaluate(call).finally(() => page.close())
  }
  await printFirstUse((name) => inNewPage(`timeFirst('${name}')`))
  for (const name of rowsIn('chromium')) /** @type {Result[]} */ (await inNewPage(`runRow('${name}')`)).forEach(print)
  if (isWanted('visits')) (await visits(browser)).forEach(print)
  await Promise.all([browser.close(), server.close()])
}

if (!given.includes('chromium')) await inNode()
if (!given.includes('node')) await inChromium()
