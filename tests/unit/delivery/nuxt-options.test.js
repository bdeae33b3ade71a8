// @vitest-environment node
// Where the Nuxt module's options send a report. tests/consumers has the module in a real app.
import { expect, onTestFinished, test, vi } from 'vitest'
import { createCapture, readConfig } from '../../../dist/nuxt/create-capture.js'
import { Work } from '../../../dist/nuxt/work.js'
import { advance, fail } from '../support/app.js'

async function requestsOf(settings, config, isServer) {
  const fetch = vi.fn(async () => new Response())
  vi.stubGlobal('fetch', fetch)
  const work = isServer ? new Work({ latestCaptures: new Map() }) : undefined
  const errors = createCapture(settings, readConfig(config, { tenant: 'acme' }), new WeakSet(), work)
  onTestFinished(errors.dispose)
  await errors.capture(new Error('x'))
  await advance(1000)
  return fetch.mock.calls.map(([url, { body }]) => ({ host: new URL(url).host, body }))
}

const [dsn, tunnel] = ['https://key@sentry.test/1', 'https://shop.test/tunnel']

test.each([
  [false, 'shop.test'],
  [true, 'sentry.test'],
])('only the page uses the tunnel (on the server: %s)', async (isServer, host) => {
  expect(await requestsOf({ dsn, tunnel, url: 'https://unused.test' }, {}, isServer)).toMatchObject([{ host }])
})

test('a config function is given the app or the event, and if it throws, nothing is sent', async () => {
  const [{ body }] = await requestsOf({ dsn }, ({ tenant }) => ({ environment: tenant }), true)
  expect([body.includes('"environment":"acme"'), await requestsOf({ dsn }, () => fail(), true)]).toEqual([true, []])
})
