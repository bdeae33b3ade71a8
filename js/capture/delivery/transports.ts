import { hasPage } from '../../shared/environment.js'
import { attempt, callUser } from '../../shared/safely.js'
import { checkOptions, refuse } from '../../shared/validate.js'
import type { HttpTransportOptions, Transport, TransportRequest } from './types.js'

function post(url: string, request: TransportRequest, headers: HeadersInit): Promise<Response> {
  // A redirect, say to a sign-in page, would end in a 200 that accepted nothing.
  return fetch(url, { ...request, method: 'POST', headers, redirect: 'error' })
}

/** POSTs `{ "version": 1, "reports": [...] }` as JSON. The URL is absolute, or starts with a slash. */
export function httpTransport(url: string | URL, options: HttpTransportOptions = {}): Transport {
  const name = url instanceof URL ? url.href : url
  const parsed = attempt(() => /^(https?:\/)?\/\S*$/i.test(name) && new URL(name, 'http://page'))
  if (typeof name !== 'string' || !parsed || parsed.username || parsed.password) {
    refuse('url', 'an http(s) URL with no credentials, or a path from "/"', url)
  }
  checkOptions('httpTransport options', options, ['headers'])
  const { headers } = options

  function currentHeaders(): Headers {
    const all = new Headers(typeof headers === 'function' ? headers() : headers)
    if (!all.has('Content-Type')) all.set('Content-Type', 'application/json')
    return all
  }

  // The values may be secret, so only the names are shown.
  if (typeof headers !== 'function' && !attempt(currentHeaders)) {
    refuse('headers', 'valid header names and values', Object.keys(headers ?? {}))
  }
  return {
    name,
    send(request) {
      // Not refused at once: the same set-up code runs on the server and in the page.
      if (name[0] === '/' && !hasPage()) return new Response('On a server, the URL must be absolute.', { status: 400 })
      const all = callUser('headers', currentHeaders)
      return all ? post(name, request, all) : Promise.reject()
    },
  }
}

/** Sends to any Sentry-compatible server. */
export function sentryTransport(dsn: string): Transport {
  const parsed = typeof dsn === 'string' ? attempt(() => new URL(dsn)) : undefined
  const [, prefix, project] = /^(.*)\/([\w-]+)\/?$/.exec(parsed?.pathname ?? '') ?? []
  const fault =
    (!/^https?:$/.test(parsed?.protocol ?? '') && 'an http(s) URL') ||
    (!parsed?.username && 'a key') ||
    (!project && 'a project')
  if (fault) refuse('dsn', `like https://KEY@host/PROJECT, and lacks ${fault}`, dsn)
  const name = `${parsed!.origin}${prefix}/api/${project}/envelope/`
  const url = `${name}?sentry_version=7&sentry_key=${parsed!.username}`
  // Plain text spares the request a preflight.
  return { name, format: 'sentry', send: (request) => post(url, request, { 'Content-Type': 'text/plain' }) }
}
