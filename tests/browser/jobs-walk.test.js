// Seeded runs that add jobs from several tabs, and reload, close and kill at random. JOB_SEEDS=40 makes a long one.
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { seededRandom } from '../support/random.js'
import { engines } from './support/engines.js'
import { chromiumOnDisk, never, serveJobs, startQueue } from './support/jobs.js'

const seeds = Array.from({ length: Number(process.env.JOB_SEEDS ?? 2) }, (_, index) => index + 1)
const options = { concurrency: 3, retries: 1000, delay: 1 }
const groups = ['a', 'b', 'c', undefined]
const totals = { jobs: 0, requests: 0, reload: 0, close: 0, kill: 0 }
afterAll(() => process.env.JOB_SEEDS && console.log(totals))

test.each(seeds)('seed %i: no job is lost, each group keeps its order, and one tab runs at a time', async (seed) => {
  const [random, serversRandom] = [seededRandom(seed), seededRandom(-seed)]
  const pick = (list) => list[Math.floor(random() * list.length)]
  const site = await serveJobs()
  const [browser, acknowledged, applied] = [chromiumOnDisk(site), [], new Set()]
  site.answer = async ({ id }) => {
    const isApplied = serversRandom() > 0.2
    if (isApplied) applied.add(id)
    await new Promise((resolve) => setTimeout(resolve, serversRandom() * 150))
    return isApplied ? 200 : 503
  }
  let pages = []

  async function add(page) {
    const batch = Array.from({ length: 1 + Math.floor(random() * 4) }, () => pick(groups))
    const addAll = (batch) =>
      Promise.all(batch.map((group) => window.add('job', { group: group ?? undefined }, 'probed')))
    const ids = await page.evaluate(addAll, batch)
    acknowledged.push(...ids.map((id, index) => ({ id, group: batch[index] })))
  }
  const steps = {
    add,
    open: async () => pages.length < 3 && pages.push(await browser.open(options)),
    reload: async (page) => startQueue((await page.reload(), page), options),
    close: (page) => ((pages = pages.filter((other) => other !== page)), page.close()),
    kill: () => ((pages = []), browser.kill()),
  }
  const odds = [...Array(9).fill('add'), ...Array(4).fill('open'), ...Array(4).fill('reload'), 'close', 'close', 'kill']
  for (let count = 0; count < 40; count++) {
    const step = pages.length > 0 ? pick(odds) : 'open'
    if (step in totals) totals[step]++
    await steps[step](pick(pages))
  }

  const page = await browser.open(options)
  await add(page)
  // Three kills in one job's attempts look like its own crashes.
  const retryFailed = 'jobs.rows.value.map(({ id, state }) => (state === "failed" && jobs.retry(id), state))'
  await expect.poll(() => page.evaluate(retryFailed)).toEqual([])
  expect(acknowledged.filter(({ id }) => !applied.has(id))).toEqual([])
  for (const group of groups.filter(Boolean)) {
    const ids = acknowledged.filter((job) => job.group === group).map(({ id }) => id)
    expect([...applied].filter((id) => ids.includes(id))).toEqual(ids)
  }
  expect([site.count(/overlap/), await page.evaluate('logs.filter((line) => !line.includes("crashed"))')]).toEqual([
    0,
    [],
  ])
  totals.jobs += acknowledged.length
  totals.requests += site.got.length
})

describe.each(engines)('in %s', (_, launch) => {
  let browser
  beforeAll(async () => void (browser = await launch()))
  afterAll(() => browser.close())

  test('jobs that are added offline, and cut short by reloads, arrive in order under their ids', async () => {
    const [site, page] = [await serveJobs(), await browser.newPage()]
    await page.goto(site.url)
    await startQueue(page, { online: false })
    const ids = await page.evaluate(async () => {
      const note = window.reactive({ name: 'note', text: 'On a train' })
      const jobs = [note, { name: 'last', bytes: new Uint8Array([7]) }].map((it) =>
        window.jobs.add('send', it, { group: 'trip' }),
      )
      return (await Promise.all(jobs)).map(({ id }) => id)
    })
    site.answer = () => (site.got.length <= 4 ? never() : 200)
    for (let count = 1; count <= 5; count++) {
      await page.reload()
      await startQueue(page, { retries: 0 })
      await expect.poll(() => site.got.length).toBeGreaterThanOrEqual(count)
    }
    await expect.poll(() => page.evaluate(() => [window.rows(), window.logs])).toEqual([[], []])
    const note = { id: ids[0], text: 'On a train', attempt: 1 }
    expect(site.got).toMatchObject([...Array(5).fill(note), { id: ids[1], bytes: { 0: 7 } }])
    await page.close()
  })
})
