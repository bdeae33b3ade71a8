// Stands around each request, in Nitro 2 and 3. Their hooks can neither hold back a failed response, nor tell a
// rejection which request it is in.
import { answerUncached, type RequestEvent } from './h3.js'
import { builtIn, type Host } from './host.js'
import { Work, workOf } from './work.js'

type NitroRequest = Request & { context?: RequestEvent['context']; waitUntil?: Work['waitUntil'] }

export interface ErrorContext {
  event?: RequestEvent
  tags?: string[]
}

export interface NitroApp {
  hooks: {
    hook(name: 'error', listener: (error: unknown, context?: ErrorContext) => unknown): unknown
    hook(name: 'request' | 'beforeResponse' | 'close', listener: (event: RequestEvent) => unknown): unknown
  }
  /** Nitro 2's. */
  h3App: { handler(event: RequestEvent): Promise<unknown> }
  /** Nitro 3's. */
  fetch(request: NitroRequest): Response | Promise<Response>
}

interface Storage {
  getStore(): Work | undefined
  run<T>(work: Work, answer: () => T): T
}

let storage: Storage | undefined

/** The request that this code was started by, where the runtime can tell. */
export const currentWork = (): Work | undefined => storage?.getStore()

export function followAsyncWork(): void {
  const hooks = builtIn<{ AsyncLocalStorage: new () => Storage }>('node:async_hooks')
  storage ??= hooks && new hooks.AsyncLocalStorage()
}

const runAs = <T>(work: Work, answer: () => T): T => (storage ? storage.run(work, answer) : answer())

async function deliverAfter<T>(work: Work, answer: T | Promise<T>): Promise<T> {
  try {
    return await answer
  } finally {
    work.isAnswered = true
    await work.deliver()
  }
}

interface LocalFetch {
  raw(url: string, options: object): Promise<Response>
}

/** `hear` is given a request's error before its response is sent. Nitro's own hook hears of it too late for that. */
export function surroundNitro2(
  { h3App, hooks }: NitroApp,
  host: Host,
  hear: (error: unknown, context: ErrorContext) => void,
): void {
  const { handler } = h3App
  function surrounded(event: RequestEvent): Promise<unknown> {
    const { method, headers } = event.node.req
    const work = new Work(host, { path: event.path, method, header: (name) => headers[name] }, currentWork())
    work.event = event
    event.context.ballast = work
    const answer = runAs(work, () => handler(event))
    if (host.isLongLived) return answer
    const heard = answer.catch((error: unknown) => {
      hear(error, { event })
      throw error
    })
    return deliverAfter(work, heard)
  }
  h3App.handler = Object.assign(surrounded, handler)
  if (!host.isLongLived) hooks.hook('beforeResponse', (event) => workOf(event)?.deliver())

  host.fetchOwn = (path, request) =>
    (globalThis as unknown as { $fetch: LocalFetch }).$fetch.raw(path, {
      ...request,
      retry: 0,
      ignoreResponseError: true,
    })
  host.passCacheBy = createCachePass(hooks)
}

export function surroundNitro3(nitroApp: NitroApp, host: Host): void {
  const { fetch, hooks } = nitroApp
  nitroApp.fetch = (request) => {
    const { url, method, headers } = request
    const path = url.slice(url.indexOf('/', url.indexOf('//') + 2))
    const work = new Work(host, { path, method, header: (name) => headers.get(name) }, currentWork())
    work.waitUntil = request.waitUntil?.bind(request)
    ;(request.context ??= {}).ballast = work
    const answer = runAs(work, () => fetch(request))
    return host.isLongLived ? answer : deliverAfter(work, answer)
  }
  hooks.hook('request', (event) => void Object.assign(workOf(event) ?? {}, { event }))
  host.fetchOwn = async (path, request) => nitroApp.fetch(new Request(`http://localhost${path}`, request))
}

const trueStatus = 'x-ballast-status'

/**
 * Nitro 2's cache neither stores a 500 nor drops its copy for one, where `no-store` would cost it the copy. So the cache
 * is shown a 500, and the visitor is given the true status.
 */
function createCachePass(hooks: NitroApp['hooks']): Host['passCacheBy'] {
  let isListening = false

  function restore(event: RequestEvent): void {
    const status = event.node.res.getHeader(trueStatus)
    if (!status) return
    event.node.res.removeHeader(trueStatus)
    answerUncached(event, Number(status))
  }

  return ({ node: { res } }, status) => {
    if (!isListening) hooks.hook('beforeResponse', restore)
    isListening = true
    res.setHeader(trueStatus, String(status ?? res.getHeader(trueStatus) ?? res.statusCode))
    res.statusCode = 500
  }
}
