// One app with the module and without, in each Nuxt, over a table of faults.
import { hostname } from 'node:os'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { launchChromium } from '../../scripts/lib/chromium.mjs'
import { expectText, openPage, press } from '../support/page.js'
import { getPage, serveBuild } from './nuxt-app.js'
import { buildCompared, nuxts, startBackEnd } from './nuxt-compared.js'

const pageFaults = ['gone', 'closed', 'thrown', 'template', 'fetched', 'redirect', 'middleware']
const partFaults = ['deep', 'deep-template', 'widget']
const routes = ['/api/none', '/api/denied', '/api/thrown', '/api/captured', '/api/dropped', '/no/such/page']

async function answerOf(server, path) {
  const response = await fetch(server.url + path, { headers: { Accept: 'text/html' }, redirect: 'manual' })
  const html = await response.text()
  const shown = html
    .replace(/<(head|script|style)\b[^]*?<\/\1>|<[^>]*>/g, ' ')
    .replaceAll(server.url, '')
    .replace(/\s+/g, ' ')
  const [cache, location] = ['Cache-Control', 'Location'].map((name) => response.headers.get(name))
  return { path, status: response.status, cache, location, shown }
}

const fallback = expect.stringContaining('Something went wrong')

let browser
beforeAll(async () => void (browser = await launchChromium()))
afterAll(() => browser?.close())

describe.each(nuxts)('Nuxt: $name', (nuxt) => {
  let builds, backEnd, plain, ours
  beforeAll(async () => void (builds = await Promise.all(['plain', 'ours'].map((kind) => buildCompared(nuxt, kind)))))
  beforeEach(async () => {
    backEnd = await startBackEnd()
    ;[plain, ours] = await Promise.all(builds.map((cwd) => serveBuild(cwd, backEnd.env)))
  })
  afterEach(async () => {
    await Promise.all([plain.close(), ours.close()])
    backEnd.close()
  })

  const answers = (server, paths) => Promise.all(paths.map((path) => answerOf(server, path)))
  /** A server that has ended has nothing left to send. */
  const allMessages = async () => (await ours.close(), backEnd.messages())

  async function visit(server, path) {
    const page = await openPage(browser, server.url + path)
    await page.waitForFunction(() => window.useNuxtApp?.().isHydrating === false)
    return page
  }

  test("with the module alone, every status, cache header and page is plain Nuxt's", async () => {
    const paths = [...['none', ...pageFaults, ...partFaults].map((fault) => `/bare/${fault}`), ...routes]
    const expected = await answers(plain, paths)
    expect(await answers(ours, paths)).toEqual(expected)
    expect(new Set(expected.map(({ status }) => status))).toEqual(new Set([200, 302, 401, 404, 500, 503]))
  })

  test("under the layout's boundary, a page's own failure is answered as by plain Nuxt", async () => {
    const paths = ['none', ...pageFaults].map((fault) => `/guarded/${fault}`)
    expect(await answers(ours, paths)).toEqual(await answers(plain, paths))
  })

  test('a fallback for the whole page is a 500, and one for a part is a 200', async () => {
    const statuses = { deep: 500, 'deep-template': 500, widget: 200, sidebar: 200 }
    for (const [fault, status] of Object.entries(statuses)) {
      const path = `/guarded/${fault}`
      const answer = await answerOf(ours, path)
      expect(answer).toMatchObject({ path, status, cache: expect.stringMatching(/no-store/), shown: fallback })
    }
    await expectText((await visit(ours, '/guarded/deep')).locator('.part')).toBe('A part')
  })

  test('a click handler that throws leaves the page and its draft, and is reported each time', async () => {
    for (const server of [plain, ours]) {
      const page = await visit(server, '/bare/none')
      await page.locator('input').fill('A draft')
      await press(page, 'Crash')
      await press(page, 'Crash')
      if (server === ours) await expect.poll(() => backEnd.events.at(-1)?.extra.count).toBe(2)
      expect(await page.locator('input').inputValue()).toBe('A draft')
      expect(await page.evaluate(() => window.useNuxtApp().vueApp.config.errorHandler)).toBe(undefined)
    }
  })

  test("an error that a boundary catches during hydration does not bring up Nuxt's error page", async () => {
    const page = await visit(ours, '/guarded/mounted')
    await expectText(page.getByRole('alert')).toMatch(/Reference/)
    await expectText(page.locator('h1')).toBe('mounted')
  })

  const goTo = (page, path) => page.evaluate((to) => void window.useNuxtApp().$router.push(to), path)

  test('"Try again" fetches what a page\'s useFetch has failed to get', async () => {
    const page = await visit(ours, '/guarded/none')
    backEnd.price = ''
    await goTo(page, '/guarded/live')
    await page.getByRole('alert').first().getByRole('button', { name: 'Try again' }).waitFor()
    backEnd.price = '10 euros'
    await press(page, 'Try again')
    await expectText(page.locator('output')).toBe('10 euros')
  })

  test("in the browser, a page's 503 gets the fallback, and not an error page that plain Nuxt would not show", async () => {
    const page = await visit(ours, '/guarded/none')
    await goTo(page, '/guarded/closed')
    await expectText(page.locator('.ballast-fallback')).toMatch(/Reference/)
    expect(await page.evaluate(() => !!window.useNuxtApp().payload.error)).toBe(false)
    await expect.poll(() => backEnd.events[0]?.exception.values).toMatchObject([{ value: 'The shop is closed' }])
  })

  test.each(['price', 'stock'])('a warm swr page keeps its good copy through an outage: %s', async (part) => {
    const path = `/guarded/${part}`
    async function shownInOutage(server) {
      Object.assign(backEnd, { price: '9 euros', priceRequests: 0 })
      const seen = new Set([(await answerOf(server, path)).shown])
      backEnd.price = ''
      // Each renewal fails, and the next request starts another.
      const askAgain = async () => (seen.add((await answerOf(server, path)).shown), backEnd.priceRequests)
      await expect.poll(askAgain).toBeGreaterThan(4)
      return [...seen]
    }
    // Nitro 3 gives up its copy by itself.
    const expected = nuxt.nitro === 3 ? await shownInOutage(plain) : [expect.stringContaining('9 euros')]
    expect(await shownInOutage(ours)).toEqual(expected)
    backEnd.price = '10 euros'
    await expect.poll(async () => (await answerOf(ours, path)).shown).toContain('10 euros')
  })

  test.each([
    ['price', 200],
    ['stock', 500],
  ])('a cold swr page stores no fallback: %s', async (part, status) => {
    const path = `/guarded/${part}`
    backEnd.price = ''
    const unstored = { status, cache: 'no-store', shown: fallback }
    const askTwice = async (server) => [await answerOf(server, path), await answerOf(server, path)]
    const expected = nuxt.nitro === 3 ? await askTwice(plain) : [unstored, unstored]
    expect(await askTwice(ours)).toMatchObject(expected)
    backEnd.price = '10 euros'
    expect(await answerOf(ours, path)).toMatchObject({ status: 200, shown: expect.stringContaining('10 euros') })
  })

  test('Nuxt prefetches none of our chunks', async () => {
    const html = await (await getPage(ours, '/bare/none')).text()
    const links = html.match(/<link rel="(prefetch|modulepreload)"[^>]*>/g)
    const sizeOf = async (link) => (await (await fetch(ours.url + /href="(.*?)"/.exec(link)[1])).text()).length
    const prefetched = await Promise.all(links.filter((link) => link.includes('prefetch')).map(sizeOf))
    expect(Math.max(0, ...prefetched)).toBeLessThan(50_000)
  })

  test('a 404, a 401 and the render after navigateTo() are not reported', async () => {
    const paths = ['bare', 'guarded'].flatMap((guard) => ['gone', 'redirect', 'hasty'].map((it) => `/${guard}/${it}`))
    await answers(ours, [...paths, '/api/denied', '/no/such/page'])
    const fetched = await answers(ours, ['/bare/fetched', '/guarded/fetched'])
    expect(await allMessages()).toHaveLength(fetched.filter(({ status }) => status !== 404).length)
  })

  test.each(['bare', 'guarded'])('nor is that render reported in the page: %s', async (guard) => {
    const page = await visit(ours, `/${guard}/deep-free`)
    await page.getByRole('link', { name: 'Hasty' }).click()
    await expectText(page.locator('h1')).toBe('none')
    await press(page, 'Crash')
    await expect.poll(backEnd.messages).toEqual(['The handler failed'])
  })

  test("each failure is reported once, with its route, its user, the host's name and the runtime", async () => {
    const paths = [
      '/bare/thrown',
      '/guarded/thrown',
      '/guarded/deep',
      '/bare/middleware',
      '/api/thrown',
      '/api/dropped',
    ]
    await answers(ours, paths)
    await expect.poll(backEnd.messages).toContain('Nobody awaited this')
    await allMessages()
    const found = backEnd.events.map(({ request, transaction }) => [new URL(request.url).pathname, transaction])
    const route = (path) => (path.startsWith('/api') ? 'GET /api/:fault' : 'GET /:guard/:fault')
    expect(found.sort()).toEqual(paths.map((path) => [path, route(path)]).sort())
    for (const event of backEnd.events) {
      expect(event).toMatchObject({
        user: { id: 'ann' },
        environment: 'production',
        server_name: hostname(),
        contexts: { runtime: { name: 'node', version: process.versions.node } },
      })
    }
  })

  test('a server that lives on does not keep a failing request waiting, and on SIGTERM sends all', async () => {
    let open
    backEnd.gate = new Promise((resolve) => (open = resolve))
    const words = [...'abcdefghijkl'].map((letter) => `${letter}x`)
    await answers(ours, [...words.map((word) => `/api/thrown-${word}`), ...Array(8).fill('/guarded/widget')])
    const closed = ours.close()
    open()
    await closed
    const counts = new Map(backEnd.events.map(({ tags, extra }) => [tags.reference, extra.count]))
    expect([...counts.values()].reduce((sum, count) => sum + count)).toBe(20)
  })

  test('a scheduled task that throws is reported', async () => {
    const sweeping = await serveBuild(builds[1], { ...backEnd.env, SWEEP_FAILS: '1' })
    await expect.poll(backEnd.messages).toContain('The sweep failed')
    await sweeping.close()
    expect([backEnd.events[0].transaction, sweeping.output()]).toEqual([
      'sweep',
      expect.stringContaining('sweep failed'),
    ])
  })
})
