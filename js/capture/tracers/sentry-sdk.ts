// Reads the trace of Sentry's SDK, where that runs beside us. If it patched `fetch` before we did, it adds its headers
// after ours, and so they cannot be read from the request. Checked on 11.21.
import { attempt } from '../../shared/safely.js'

interface Scope {
  getClient(): { getIntegrationByName(name: string): unknown } | undefined
  getPropagationContext(): { traceId: string; sampled?: boolean }
  refs?: { span?: { deref(): Span | undefined } }
  /** Before version 11. */
  _sentrySpan?: Span
}

interface Span {
  spanContext(): { traceId: string; traceFlags: number }
}

type Registry = { version: string } & Record<string, { stack: { getScope(): Scope } }>

/** Nothing unless its tracing is on. */
export function sentrysTrace(): { id: string; isSampled?: boolean } | undefined {
  return attempt(() => {
    const registry = Reflect.get(globalThis, '__SENTRY__') as Registry | undefined
    const scope = registry?.[registry.version]?.stack.getScope()
    if (!scope?.getClient()?.getIntegrationByName('BrowserTracing')) return undefined
    const span = (scope.refs?.span?.deref() ?? scope._sentrySpan)?.spanContext()
    const { traceId, sampled } = scope.getPropagationContext()
    return span ? { id: span.traceId, isSampled: span.traceFlags === 1 } : { id: traceId, isSampled: sampled }
  })
}
