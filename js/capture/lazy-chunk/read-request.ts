// Where each HTTP client keeps the call that failed. Only its method, URL and status are read.
import type { Thrown } from '../occurrence.js'
import { asSent, clip, read, readText, tagOf } from '../read-value.js'

export function readStatus(error: unknown): number | undefined {
  const status =
    read(error, 'status') ??
    read(error, 'statusCode') ??
    read(read(error, 'response'), 'status') ??
    // tRPC
    read(read(error, 'data'), 'httpStatus')
  return typeof status === 'number' && status >>> 0 === status ? status : undefined
}

function axiosUrl(config: unknown): string | undefined {
  const [base, url] = [readText(config, 'baseURL'), readText(config, 'url')]
  if (!base || /^(\w+:)?\/\//.test(url ?? '')) return url
  return url ? `${base.replace(/\/$/, '')}/${url.replace(/^\//, '')}` : base
}

export function readRequest(error: unknown): Pick<Thrown, 'method' | 'url'> | undefined {
  const [config, request, options] = [read(error, 'config'), read(error, 'request'), read(error, 'options')]
  const url =
    axiosUrl(config) ??
    // ky's is a Request; ofetch's is whatever it was called with.
    readText(request, 'url') ??
    readText(request, 'href') ??
    (options ? readText(error, 'request') : undefined) ??
    readText(read(error, 'response') ?? read(read(error, 'meta'), 'response'), 'url') ??
    (read(error, 'ok') === false && tagOf(error) === 'Response' ? readText(error, 'url') : undefined)
  if (!url) return undefined
  const method = readText(config ?? options, 'method') ?? readText(request, 'method') ?? (options ? 'GET' : undefined)
  return { method: method && clip(method).toUpperCase(), url: asSent(clip(url)) }
}
