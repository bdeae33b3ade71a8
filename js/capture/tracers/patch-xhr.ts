import { attempt } from '../../shared/safely.js'
import { patch } from '../patch.js'
import type { RequestWatch, WatchedRequest } from './request-watch.js'

interface Opened {
  method: string
  url: unknown
  isSync: boolean
  ownHeaders: Map<string, string>
  watched?: WatchedRequest
}

export function patchXhr(watch: RequestWatch): (() => void)[] {
  const opened = new WeakMap<XMLHttpRequest, Opened>()

  function end(request: XMLHttpRequest): void {
    const call = opened.get(request)
    call?.watched?.end(request.status)
    if (call) call.watched = undefined
  }

  function onStateChange(this: XMLHttpRequest): void {
    if (this.readyState === 4) end(this)
  }

  function listenTo(request: XMLHttpRequest): XMLHttpRequest {
    request.addEventListener('readystatechange', onStateChange, true)
    return request
  }

  const { prototype } = XMLHttpRequest
  return [
    // Listeners run in the order of adding, so only here can ours come before the app's, which may throw.
    patch(
      globalThis,
      'XMLHttpRequest',
      (original) => new Proxy(original, { construct: (...given) => listenTo(Reflect.construct(...given)) }),
    ),
    patch(
      prototype,
      'open',
      (open) =>
        function (this: XMLHttpRequest, ...given: [method: string, url: unknown, isAsync?: boolean]) {
          opened.set(this, {
            method: given[0],
            url: given[1],
            isSync: given.length > 2 && !given[2],
            ownHeaders: new Map(),
          })
          return Reflect.apply(open, this, given) as void
        },
    ),
    patch(
      prototype,
      'setRequestHeader',
      (set) =>
        function (this: XMLHttpRequest, name, value) {
          set.call(this, name, value)
          if (/^(traceparent|sentry-trace)$/i.test(name)) opened.get(this)?.ownHeaders.set(name.toLowerCase(), value)
        },
    ),
    patch(
      prototype,
      'send',
      (send) =>
        function (this: XMLHttpRequest, ...given) {
          const call = opened.get(this)
          if (!call || call.watched) return send.apply(this, given)
          attempt(() => {
            call.watched = watch.begin(call.method, call.url, given[0])
            // It may have been made by the constructor from before our patch.
            listenTo(this)
            for (const header of call.watched?.headers((name) => call.ownHeaders.get(name)) ?? [])
              this.setRequestHeader(...header)
          })
          try {
            return send.apply(this, given)
          } finally {
            // One that is synchronous throws when it fails, and fires no event.
            if (call.isSync) end(this)
          }
        },
    ),
  ]
}
