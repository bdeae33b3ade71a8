import { attempt, logError } from '../../shared/safely.js'
import { checkOptions, refuse } from '../../shared/validate.js'
import type { HttpTransportOptions, SentryTransportOptions, Transport, TransportRequest } from '../transport-types.js'

function checkUrl(name: string, url: string | URL): string {
  const text = url instanceof URL ? url.href : url
  const parsed = attempt(() => /^(https?:\/)?\/\S*$/i.test(text) && new URL(text, 'http://page'))
  const isValid = typeof text === 'string' && parsed && !parsed.username && !parsed.password
  return isValid ? text : refuse(name, 'an http(s) URL with no credentials, or a path from "/"', url)
}

async function post(url: string, request: TransportRequest, headers: HeadersInit): Promise<Response> {
  const here = attempt(() => location)
  // Not refused at once: the same set-up code runs on the server and in the page.
  if (url[0] === '/' && !here) return new Response('On a server, the URL must be absolute.', { status: 400 })
  // A worker that was made from a blob has an origin, but no base for a path.
  return fetch(here?.protocol === 'blob:' ? new URL(url, here.origin) : url, {
    ...request,
    method: 'POST',
    headers,
    // A redirect, say to a sign-in page, would end in a 200 that accepted nothing. workerd has no 'error'.
    redirect: 'manual',
    // The page's address may hold a token.
    referrerPolicy: 'strict-origin',
  })
}

/** POSTs `{ "version": 1, "reports": [...] }` as JSON. The URL is absolute, or starts with a slash. */
export function httpTransport(url: string | URL, options: HttpTransportOptions = {}): Transport {
  const name = checkUrl('url', url)
  checkOptions('httpTransport options', options, ['headers'])
  const { headers } = options
  let hasLogged = false

  function withContentType(given: Record<string, string> | undefined): Headers {
    const all = new Headers(given)
    if (!all.has('Content-Type')) all.set('Content-Type', 'application/json')
    return all
  }

  // The values may be secret, so only the names are shown.
  if (typeof headers !== 'function' && !attempt(() => withContentType(headers))) {
    refuse('headers', 'valid header names and values', Object.keys(headers ?? {}))
  }
  return {
    name,
    renewsCredentials: typeof headers === 'function',
    async send(request) {
      let all: Headers
      try {
        all = withContentType(typeof headers === 'function' ? await headers() : headers)
      } catch (error) {
        if (!hasLogged) logError('[vue-ballast] headers threw:', error)
        hasLogged = true
        // With no reason, so that it is not logged again.
        return Promise.reject()
      }
      return post(name, request, all)
    },
  }
}

/** Sends to any Sentry-compatible server. */
export function sentryTransport(dsn: string, options: SentryTransportOptions = {}): Transport {
  const parsed = typeof dsn === 'string' ? attempt(() => new URL(dsn)) : undefined
  const [, prefix, project] = /^(.*)\/([\w-]+)\/?$/.exec(parsed?.pathname ?? '') ?? []
  const fault =
    (!/^https?:$/.test(parsed?.protocol ?? '') && 'an http(s) URL') ||
    (!parsed?.username && 'a key') ||
    (!project && 'a project')
  if (fault) refuse('dsn', `like https://KEY@host/PROJECT, and lacks ${fault}`, dsn)
  checkOptions('sentryTransport options', options, ['tunnel'])
  const { origin, protocol, host, username: key } = parsed!
  const name = `${origin}${prefix}/api/${project}/envelope/`
  const tunnel = options.tunnel === undefined ? undefined : checkUrl('tunnel', options.tunnel)
  // A tunnel learns from the envelope's first line where to pass it on.
  const opening = tunnel ? `{"dsn":${JSON.stringify(`${protocol}//${key}@${host}${prefix}/${project}`)},` : '{'
  const url = tunnel ?? `${name}?sentry_version=7&sentry_key=${key}`
  return {
    name,
    format: 'sentry',
    // Plain text spares the request a preflight.
    send: (request) =>
      post(url, { ...request, body: request.body.replace('{', () => opening) }, { 'Content-Type': 'text/plain' }),
  }
}
