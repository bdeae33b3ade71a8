import { expect, test, vi } from 'vitest'
import { httpTransport, sentryTransport } from 'vue-ballast'

async function requestOf(transport) {
  const fetch = vi.fn(async () => new Response())
  vi.stubGlobal('fetch', fetch)
  await transport.send({ body: 'text', keepalive: true, signal: undefined })
  const [url, { headers, ...rest }] = fetch.mock.calls[0]
  return {
    url,
    headers: [...new Headers(headers)].map(([name, value]) => `${name.toLowerCase()}: ${value}`).sort(),
    ...rest,
  }
}

test('httpTransport posts JSON with fresh headers, and follows no redirect', async () => {
  let token = 'old'
  const transport = httpTransport('/api/errors', { headers: () => ({ Authorization: token }) })
  token = 'new'
  expect(await requestOf(transport)).toEqual({
    url: '/api/errors',
    method: 'POST',
    headers: ['authorization: new', 'content-type: application/json'],
    body: 'text',
    keepalive: true,
    redirect: 'manual',
    referrerPolicy: 'strict-origin',
  })
})

test('sentryTransport keeps the port and prefix, and needs no preflight', async () => {
  expect(await requestOf(sentryTransport('https://abc:old-secret@errors.test:8443/in/side/42'))).toMatchObject({
    url: 'https://errors.test:8443/in/side/api/42/envelope/?sentry_version=7&sentry_key=abc',
    headers: ['content-type: text/plain'],
  })
})

test.each([undefined, '', 'errors.test/api', 'ftp://x.test', 'https://', 'https://a:b@x.test', '/a b'])(
  'the URL %j is refused',
  (url) => {
    expect(() => httpTransport(url)).toThrow(/url must be an http\(s\) URL/)
  },
)

test('a bad header is refused without showing its value', () => {
  vi.stubGlobal('Headers', function () {
    throw new TypeError('s3cret')
  })
  expect(() => httpTransport('/a', { headers: { Token: 's3cret\nX: 1' } })).toThrow(/headers must be .* \["Token"\]$/)
})

test.each([
  [undefined, 'an http(s) URL'],
  ['abc@x.test/1', 'an http(s) URL'],
  ['https://x.test/1', 'a key'],
  ['https://abc@x.test/', 'a project'],
])('the DSN %j lacks %s', (dsn, part) => {
  expect(() => sentryTransport(dsn)).toThrow(`lacks ${part}`)
})
