// One request by a transport, and what came of it.
import type { AnswerInput } from '../../core/generated/capture.js'
import { readRetryAfter } from '../../shared/retry-after.js'
import { attempt } from '../../shared/safely.js'
import type { Transport, TransportRequest } from '../transport-types.js'

const longestQuote = 300

/** It never rejects. After an abort it gives at once what is known so far. */
export function exchange(send: Transport['send'], request: TransportRequest): Promise<AnswerInput> {
  const answer: AnswerInput = { status: 0, retryAfter: undefined, rateLimits: undefined, reason: undefined }

  async function ask(): Promise<void> {
    // Until now there is a wasm frame below us.
    await undefined
    const response = (await send(request)) || undefined
    answer.status = typeof response?.status === 'number' ? response.status : 200
    answer.retryAfter = readRetryAfter(response?.headers?.get('Retry-After'))
    answer.rateLimits = String(response?.headers?.get('X-Sentry-Rate-Limits') ?? '')
    // Always read: until then the request keeps its connection and its share of the keepalive budget.
    answer.reason = String((await response?.text?.()) ?? '').slice(0, longestQuote)
  }

  function noteThrown(error: unknown): void {
    if (error === undefined) return
    const describe = (): string =>
      error instanceof Error ? `${error.name}: ${error.message}` : `a value: ${String(error)}`
    answer.reason = attempt(describe)?.slice(0, longestQuote)
  }

  return new Promise((resolve) => {
    const end = (): void => resolve({ ...answer })
    request.signal.addEventListener('abort', end)
    void ask().catch(noteThrown).then(end)
  })
}
