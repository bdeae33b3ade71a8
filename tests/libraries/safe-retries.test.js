// How often an order reaches a server that counts, by each real client.
import axios from 'axios'
import ky1 from 'ky'
import ky from 'ky-2'
import { ofetch } from 'ofetch'
import { afterAll, describe, expect, test } from 'vitest'
import { createTaskScheduler, httpRetry, useAsyncTask } from '../../dist/index.js'
import { freePort } from '../support/processes.js'
import { serveFolder } from '../support/site.js'

const site = await serveFolder('')
afterAll(() => site.close())
const counts = new Map()
site.intercept = (request, response) => {
  const [, answer, wait] = request.url.split(/[/?]/)
  counts.set(request.url, (counts.get(request.url) ?? 0) + 1)
  if (answer === 'lost') response.destroy()
  else if (answer !== 'slow') response.writeHead(+answer, wait === 'wait' ? { 'Retry-After': '0' } : {}).end()
  return true
}

const clients = {
  axios: (url, options) => axios(url, options),
  ky: (url, options) => ky(url, { ...options, retry: 0 }),
  'ky 1': (url, options) => ky1(url, { ...options, retry: 0 }),
  ofetch: (url, options) => ofetch(url, { ...options, retry: 0 }),
  fetch: (url, options) => fetch(url, options).then((response) => response.ok || Promise.reject(response)),
}
const engines = {
  scheduler: (task, options) => createTaskScheduler({ onError() {} }).addTask(task, options),
  useAsyncTask: (task, options) => useAsyncTask(task, { ...options, expected: () => true }).execute(),
}

async function attempts(client, answer, { method = 'POST', headers, engine = 'scheduler', limits, ...retry } = {}) {
  const url = answer.startsWith('http') ? answer : `${site.url}/${answer}?${Math.random()}`
  let made = 0
  const task = ({ signal }) => (made++, clients[client](url, { method, headers, signal }))
  await engines[engine](task, { ...limits, retry: httpRetry({ retries: 2, delay: 1, ...retry }) }).catch(() => {})
  if (answer === 'lost' || /^\d/.test(answer)) expect(counts.get(url.slice(site.url.length))).toBe(made)
  return made
}

describe.each(['axios', 'ky', 'ofetch'])('%s', (client) => {
  test.each([
    ['lost', {}, 1],
    ['lost', { method: 'PATCH' }, 1],
    ['500', {}, 1],
    ['503', {}, 1],
    ['503/wait', {}, 3],
    ['408', {}, 3],
    ['425', {}, 3],
    ['429', {}, 3],
    ['lost', { method: 'GET' }, 3],
    ['lost', { method: 'PUT' }, 3],
    ['502', { method: 'DELETE' }, 3],
    ['501', { method: 'GET' }, 1],
    ['505', { method: 'GET' }, 1],
    ['lost', { idempotent: true }, 3],
    ['lost', { headers: { 'Idempotency-Key': 'k' } }, 3],
    ['500', { headers: { 'idempotency-key': 'k' }, idempotent: false }, 3],
    ['lost', { method: 'GET', idempotent: false }, 1],
  ])('an answer of %s, with %j, is asked for %i times', async (answer, options, count) => {
    expect(await attempts(client, answer, options)).toBe(count)
  })
})

test.each(Object.keys(clients))('%s repeats a POST whose connection is refused', async (client) => {
  expect(await attempts(client, `http://127.0.0.1:${await freePort()}`, { idempotent: false })).toBe(3)
})

test.each(['lost', '500'])('fetch names no method, so with %s it takes idempotent: false', async (answer) => {
  expect([await attempts('fetch', answer), await attempts('fetch', answer, { idempotent: false })]).toEqual([3, 1])
})

test('nor does ky 1, for an answer that is lost', async () => {
  expect([await attempts('ky 1', 'lost'), await attempts('ky 1', '500')]).toEqual([3, 1])
})

test("an app's own error with a status of 0 had no answer, unlike an opaque Response", () => {
  const own = Object.assign(new Error('000 No connection'), { status: 0 })
  expect([own, Response.error()].map(httpRetry(1).when)).toEqual([true, false])
})

test('your own `when` has the last word, unless idempotent is false', async () => {
  const when = () => true
  const made = [await attempts('axios', '400', { when }), await attempts('axios', '500', { when, idempotent: false })]
  expect(made).toEqual([3, 1])
})

describe.each(Object.keys(engines).flatMap((engine) => ['timeout', 'stallTimeout'].map((limit) => [engine, limit])))(
  'in %s, ended by our own %s',
  (engine, limit) => {
    const ended = (client, options) => attempts(client, 'slow', { engine, limits: { [limit]: 30 }, ...options })

    test.each(['axios', 'ofetch'])("%s's own rejection names the method", async (client) => {
      const keyed = { headers: { 'Idempotency-Key': 'k' } }
      expect([await ended(client), await ended(client, { method: 'GET' }), await ended(client, keyed)]).toEqual([
        1, 3, 3,
      ])
    })

    test.each(['ky', 'fetch'])("%s's does not", async (client) => {
      expect([await ended(client), await ended(client, { idempotent: false })]).toEqual([3, 1])
    })
  },
)
