// Errors as the real clients throw them, from a server on loopback.
import { PostgrestClient } from '@supabase/postgrest-js'
import { createTRPCClient, httpLink } from '@trpc/client'
import { initTRPC, TRPCError } from '@trpc/server'
import { createHTTPHandler } from '@trpc/server/adapters/standalone'
import axios from 'axios'
import { request as graphql } from 'graphql-request'
import ky from 'ky'
import { ofetch } from 'ofetch'
import { createPinia, defineStore } from 'pinia'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { createApp } from 'vue'
import { createErrorCapture, httpRetry, httpTransport, traceActions, traceRequests } from '../../dist/index.js'
import { networkCodes, networkWordings, timeoutCodes, wholeNetworkMessages } from '../../dist/shared/failure-table.js'
import { serveFolder } from '../support/site.js'

const { router, procedure } = initTRPC.create()
const trpcHandler = createHTTPHandler({
  basePath: '/trpc/',
  router: router({
    secret: procedure.query(() => Promise.reject(new TRPCError({ code: 'FORBIDDEN' }))),
    busy: procedure.query(() => Promise.reject(new TRPCError({ code: 'SERVICE_UNAVAILABLE' }))),
  }),
})
const site = await serveFolder('')
const { url } = site
afterAll(() => site.close())
site.intercept = (request, response) => {
  const [, first] = request.url.split(/[/?]/)
  if (first === 'trpc') trpcHandler(request, response)
  else if (first === 'hang-up') response.destroy()
  else if (first === 'cut') response.writeHead(200, { 'Content-Length': 99 }).write('part', () => response.destroy())
  else if (/^\d+$/.test(first)) response.writeHead(+first, { 'Retry-After': '7' }).end()
  else if (first !== 'hang') response.writeHead(first === 'collect' ? 200 : 500).end()
  return true
}

const trpc = (path) => createTRPCClient({ links: [httpLink({ url: url + path })] })
const table = (path) => new PostgrestClient(url + path).from('rows').insert({})
const unwrap = ({ error }) => Promise.reject(error)
const orThrow = (response) => Promise.reject(response)
const reportOf = (call, errors = createErrorCapture()) => call().then(expect.unreachable, errors.capture)

function abortSoon() {
  const controller = new AbortController()
  setImmediate(() => controller.abort())
  return controller.signal
}

test.each([
  ['a Response', () => fetch(`${url}/a?token=1`).then(orThrow), undefined],
  ['axios', () => axios.post('a?token=1', {}, { baseURL: url }), 'POST'],
  ['ky', () => ky.put(`${url}/a?token=1`, { retry: 0 }), 'PUT'],
  ['ofetch', () => ofetch('/a?token=1', { baseURL: url, retry: 0 }), 'GET'],
])('%s names the request that failed', async (_, call, method) => {
  const { kind, status, request } = await reportOf(call)
  expect([kind, status, request]).toEqual(['http', 500, { method, url: `${url}/a?token=[redacted]` }])
})

test.each([
  ['axios with a signal that times out', () => axios(`${url}/hang`, { signal: AbortSignal.timeout(5) }), 'timeout'],
  ["axios's own timeout", () => axios(`${url}/hang`, { timeout: 5 }), 'timeout'],
  ["ky's timeout", () => ky(`${url}/hang`, { timeout: 5, retry: 0 }), 'timeout'],
  ["ofetch's timeout", () => ofetch(`${url}/hang`, { timeout: 5, retry: 0 }), 'timeout'],
  ['axios, cancelled', () => axios(`${url}/hang`, { signal: abortSoon() }), undefined],
  ['ofetch, cancelled', () => ofetch(`${url}/hang`, { signal: abortSoon() }), undefined],
  ['tRPC, cancelled', () => trpc('/hang').secret.query(undefined, { signal: abortSoon() }), undefined],
  ['Supabase, cancelled', () => table('/hang').abortSignal(abortSoon()).then(unwrap), undefined],
  ["tRPC's 403", () => trpc('/trpc').secret.query(), 'http'],
  ['tRPC with no answer', () => trpc('/hang-up').secret.query(), 'network'],
  ['Supabase with no answer', () => table('/hang-up').then(unwrap), 'network'],
  ['a body cut off', () => fetch(`${url}/cut`).then((response) => response.text()), 'network'],
  ['a body cut off in axios', () => axios(`${url}/cut`), 'network'],
])('%s', async (_, call, kind) => {
  const error = await call().then(expect.unreachable, (thrown) => thrown)
  expect((await createErrorCapture().capture(error))?.kind).toBe(kind)
  expect(httpRetry(1).when(error)).toBe(kind === 'timeout' || kind === 'network')
})

test.each([
  ["tRPC's 503", () => trpc('/trpc').busy.query()],
  ['a statusCode of 503', () => Promise.reject(Object.assign(new Error('Busy'), { statusCode: 503 }))],
  ...[...networkCodes, ...timeoutCodes].map((code) => [
    code,
    () => Promise.reject(Object.assign(new Error(), { code })),
  ]),
  ...[...networkWordings, ...wholeNetworkMessages].map((words) => [words, () => Promise.reject(new TypeError(words))]),
])('httpRetry and the core both take %s for a failure that may pass', async (_, call) => {
  const error = await call().then(expect.unreachable, (thrown) => thrown)
  const { kind, retryable } = await createErrorCapture().capture(error)
  expect([kind === 'bug', retryable, httpRetry(1).when(error)]).toEqual([false, true, true])
})

const clients = [
  ['axios', (path) => axios(url + path)],
  ['ky', (path) => ky(url + path, { retry: 0 })],
  ['ofetch', (path) => ofetch(url + path, { retry: 0 })],
  ['fetch', (path) => fetch(url + path).then(orThrow)],
]

test.each(clients)("httpRetry reads %s's failures", async (_, get) => {
  const { when, delay, holdQueue } = httpRetry(1)
  const read = (path) => get(path).catch((error) => [when(error), delay(error), holdQueue(error)])
  expect(await Promise.all(['/403', '/413', '/429', '/503', '/hang-up'].map(read))).toEqual([
    [false, 7000, false],
    [false, 7000, false],
    [true, 7000, true],
    [true, 7000, false],
    [true, undefined, false],
  ])
})

test.each(clients)("%s's failures are grouped by route", async (_, get) => {
  const errors = createErrorCapture()
  for (const path of ['/avatar', '/articles/12', '/articles/my-first-long-post'])
    await reportOf(() => get(path), errors)
  expect(errors.reports.value.map(({ count }) => count)).toEqual([2, 1])
})

test("graphql-request's variables stay out of the report", async () => {
  const report = await reportOf(() =>
    graphql(`${url}/graphql`, 'mutation Join { join }', { input: { word: 'hunter2' } }),
  )
  expect([report.message.includes('mutation Join'), JSON.stringify(report).includes('hunter2')]).toEqual([true, false])
})

test("traceRequests notes the app's calls, and not their contents or our own", async () => {
  const original = fetch
  const errors = createErrorCapture({ transport: httpTransport(`${url}/collect`, { headers: async () => ({}) }) })
  onTestFinished(errors.dispose)
  const stop = traceRequests(errors)
  await errors.capture('first')
  await errors.flush()
  const sent = await fetch(
    new Request(`${url}/a?token=1`, { method: 'POST', body: 'hunter2', headers: { X: 'hunter2' } }),
  )
  await expect(fetch(`${url}/hang-up`)).rejects.toThrow('fetch failed')
  stop()
  const { breadcrumbs } = await errors.capture('second')
  const duration = expect.any(Number)
  expect(breadcrumbs.map(({ data }) => data)).toEqual([
    { method: 'POST', url: `${url}/a?token=[redacted]`, status: 500, duration },
    { method: 'GET', url: `${url}/hang-up`, duration },
  ])
  expect([sent.status, sent.bodyUsed, fetch]).toEqual([500, false, original])
})

test('traceActions notes names alone', async () => {
  const errors = createErrorCapture()
  const pinia = createPinia().use(traceActions(errors))
  createApp({}).use(pinia)
  defineStore('cart', { actions: { pay() {} } })(pinia).pay('hunter2')
  expect((await errors.capture('x')).breadcrumbs).toEqual([
    { time: expect.any(Number), category: 'action', message: 'cart.pay' },
  ])
})
