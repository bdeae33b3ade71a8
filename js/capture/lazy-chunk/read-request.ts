// The call that an HTTP client's error tells of. Only its method and URL are read.
import { readMethod } from '../../shared/failed-request.js'
import { read } from '../../shared/safely.js'
import type { Thrown } from '../occurrence.js'
import { asSent, clip, readText, tagOf } from '../read-value.js'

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
  const method = readMethod(error)
  return { method: method && clip(method), url: asSent(clip(url)) }
}
