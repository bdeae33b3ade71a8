// The tarball in small projects with no settings at all.
import { appendFileSync, cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { launchChromium } from '../../scripts/lib/chromium.mjs'
import { expectText, openPage, reference } from '../support/page.js'
import { execute, freePort, startServer } from '../support/processes.js'
import { serveFolder } from '../support/site.js'
import { installProject } from './install.js'

let projects, browser
beforeAll(async () => {
  projects = await installProject('projects')
  browser = await launchChromium()
})
afterAll(() => browser?.close())

const bin = (name) => join(projects, 'node_modules', '.bin', name)
const runIn = (project, command, ...args) => execute(command, args, { cwd: join(projects, project) })

async function serve(folder) {
  const site = await serveFolder(join(projects, folder))
  onTestFinished(site.close)
  return site
}

async function expectStory(url) {
  const page = await openPage(browser, 'about:blank')
  const logged = []
  page.on('console', (message) => logged.push(message.text()))
  await page.goto(url)
  await expectText(page.locator('output')).toBe('42, 1 done, Signed in with password=[redacted]')
  await expectText(page.getByRole('alert')).toMatch(reference)
  expect(logged.filter((line) => /^Hydration|\[vue/i.test(line))).toEqual([])
  return page
}

test('Vite dev server', async () => {
  const port = await freePort()
  const args = ['--host', '127.0.0.1', '--port', `${port}`]
  const server = await startServer(port, bin('vite'), args, { cwd: join(projects, 'vite') })
  onTestFinished(server.close)
  expect((await expectStory(server.url)).problems).toEqual([])
  expect(server.output()).not.toMatch(/warning|reloading/i)
})

test('Vite build', async () => {
  await runIn('vite', bin('vite'), 'build')
  const site = await serve('vite/dist')
  expect([(await expectStory(site.url)).problems, site.count(/-js-/)]).toEqual([[], 0])
})

test('webpack 5', async () => {
  expect(await runIn('webpack', bin('webpack'), '--mode', 'production')).not.toMatch(/Critical dependency|ERROR/)
  expect((await expectStory((await serve('webpack')).url)).problems).toEqual([])
})

test.each([
  ['vite', 'main.js', 'dist/assets', ['build']],
  [
    'webpack',
    'src/index.js',
    'dist',
    ['--mode', 'production', '--output-clean', '--output-chunk-filename', '[contenthash].js'],
  ],
])('under %s the capture chunk keeps its name when the app changes', async (tool, entry, output, args) => {
  const project = `${tool}-deploys`
  cpSync(join(projects, tool), join(projects, project), { recursive: true })
  async function deploy() {
    await runIn(project, bin(tool), ...args)
    const folder = join(projects, project, output)
    return readdirSync(folder).filter((file) =>
      readFileSync(join(folder, file), 'utf8').includes('The capture core failed'),
    )
  }
  const before = await deploy()
  cpSync(join(projects, project), join(projects, `${project}-before`), { recursive: true })
  appendFileSync(
    join(projects, project, entry),
    `import('vue').then(console.log); import('vue-ballast').then((all) => all.useAsyncTask)`,
  )
  expect([await deploy(), before.length]).toEqual([before, 1])

  // An open tab that has not fetched the chunk yet.
  const served = (name) => (tool === 'vite' ? `${name}/dist` : name)
  const site = await serve(served(`${project}-before`))
  const page = await openPage(browser, 'about:blank')
  let release
  const held = new Promise((resolve) => (release = resolve))
  await page.route(`**/${before[0]}`, (route) => held.then(() => route.continue()))
  await page.goto(site.url, { waitUntil: 'commit' })
  await page.getByRole('alert').waitFor()
  site.folder = join(projects, served(project))
  release()
  await expectText(page.getByRole('alert')).toMatch(reference)
})

test('Vitest with happy-dom and fake timers', async () => {
  expect(await runIn('vitest', bin('vitest'), 'run')).toContain('1 passed')
})

test('server rendering, then hydration', async () => {
  const html = await runIn('ssr', process.execPath, 'render.js')
  expect(html).toBe('<main><output>waiting</output><p>Widget</p></main>')
  await runIn('ssr', bin('vite'), 'build')
  const index = join(projects, 'ssr', 'dist', 'index.html')
  writeFileSync(index, readFileSync(index, 'utf8').replace('<div id="app">', `$&${html}`))
  expect((await expectStory((await serve('ssr/dist')).url)).problems).toEqual([])
})

test.each(['before', 'after'])(
  'with @sentry/vue installed %s us, each hears each error once, in one trace',
  async (order) => {
    await runIn('sentry', bin('vite'), 'build')
    const page = await expectStory(`${(await serve('sentry/dist')).url}/?${order}`)
    await expect
      .poll(() => page.evaluate(() => window.heard()))
      .toEqual({
        sentry: ['From a timer', 'Outside any boundary', 'The widget broke'],
        ours: [
          'From a timer ×1',
          'Outside any boundary ×1',
          'Signed in with password=[redacted] ×1',
          'The widget broke ×1',
        ],
      })

    // Sentry has decided against this trace.
    const [request] = await Promise.all([page.waitForRequest(/traced/), page.evaluate(() => void fetch('/traced'))])
    const { traceparent, 'sentry-trace': sentryTrace, baggage } = request.headers()
    const { traceId } = await page.evaluate(() => window.errors.capture('Traced'))
    expect([traceparent, sentryTrace, baggage]).toEqual([
      expect.stringMatching(`^00-${traceId}-\\w{16}-00$`),
      expect.stringMatching(`^${traceId}-\\w{16}-0$`),
      expect.stringContaining(`sentry-trace_id=${traceId}`),
    ])
  },
)
