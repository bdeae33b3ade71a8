// WebKitGTK, driven by WebDriver, behind the few of Puppeteer's methods that the tests use.
import { spawn } from 'node:child_process'
import { setTimeout } from 'node:timers/promises'
import { expect } from 'vitest'
import { ensureBrowser } from '../../../scripts/setup/browsers.mjs'
import { freePort } from '../../support/processes.js'

function createPage(command) {
  async function evaluate(work, ...args) {
    const script = `const done = arguments[1]
      Promise.resolve().then(() => (${work})(...JSON.parse(arguments[0]))).then(
        (value) => done(JSON.stringify({ value })), (error) => done(JSON.stringify({ error: String(error) })))`
    const { value, error } = JSON.parse(await command('/execute/async', { script, args: [JSON.stringify(args)] }))
    if (error) throw new Error(error)
    return value
  }

  async function find(selector) {
    const text = /^::-p-text\((.*)\)$/.exec(selector)?.[1]
    const query = text
      ? { using: 'xpath', value: `//body//*[text()[contains(., "${text}")]]` }
      : { using: 'css selector', value: selector }
    return `/element/${Object.values(await command('/element', query))[0]}`
  }

  return {
    evaluate,
    goto: (url) => command('/url', { url }),
    reload: () => command('/refresh', {}),
    close: () => command('/url', { url: 'about:blank' }),
    locator: (selector) => ({ click: async () => command(`${await find(selector)}/click`, {}) }),
    type: async (selector, text) => command(`${await find(selector)}/value`, { text }),
    $: (selector) => evaluate((given) => document.querySelector(given) && {}, selector),
    $eval: (selector, read) => evaluate(`(given) => (${read})(document.querySelector(given))`, selector),
    waitForFunction: (isMet, _options, ...args) => expect.poll(() => evaluate(isMet, ...args)).toBeTruthy(),
    screenshot: async () => Buffer.from(await command('/screenshot'), 'base64'),
  }
}

/** It has one window. Its caches outlast a page, so give each test a server on a port of its own. */
export async function launchWebKit() {
  const port = await freePort()
  const driver = spawn('xvfb-run', ['-a', ensureBrowser('webkit'), '--host=127.0.0.1', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  })
  const end = () => void process.kill(-driver.pid)

  async function send(path, body, method = body ? 'POST' : 'GET') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error}: ${value.message}`)
    return value
  }

  try {
    while (!(await send('/status').catch(() => false))) {
      if (driver.exitCode !== null) throw new Error("WebKit's driver has ended")
      await setTimeout(100)
    }
    const timeouts = { implicit: 30_000, script: 120_000 }
    const { sessionId } = await send('/session', { capabilities: { alwaysMatch: { timeouts } } })
    const page = createPage((path, body) => send(`/session/${sessionId}${path}`, body))
    return { newPage: async () => page, close: () => send(`/session/${sessionId}`, undefined, 'DELETE').finally(end) }
  } catch (error) {
    if (driver.exitCode === null) end()
    throw error
  }
}
