// The platform, as the delivery loop in src/bindings/delivery.rs sees it. No method throws or runs user code.
import { backgroundTimeout } from '../../shared/environment.js'
import { ignore, literal, logError } from '../../shared/safely.js'
import type { OutboxStorage } from './storage.js'
import type { Transport } from './types.js'

interface Answer {
  /** 0 if there was none. */
  status: number
  retryAfter?: string
  retryDate: number
  rateLimits?: string
  reason?: string
}

export interface DeliveryHost {
  list(): string
  read(key: string): string | undefined
  write(key: string, value: string): void
  erase(key: string): void
  warn(text: string): void
  now(): number
  random(): number
  isStopped(): boolean
  send(body: string, keepalive: boolean, timeout: number): Promise<Answer>
}

const longestQuote = 300

function ask(transport: Transport, body: string, keepalive: boolean, timeout: number): Promise<Answer> {
  const controller = new AbortController()
  const answer: Answer = { status: 0, retryDate: NaN }

  async function exchange(): Promise<void> {
    // Until now there is a wasm frame below us.
    await undefined
    const response = (await transport.send({ body, keepalive, signal: controller.signal })) || undefined
    const header = (name: string): string => String(response?.headers?.get(name) ?? '').slice(0, longestQuote)
    answer.status = typeof response?.status === 'number' ? response.status : 200
    answer.retryAfter = header('Retry-After')
    answer.retryDate = Date.parse(answer.retryAfter)
    answer.rateLimits = header('X-Sentry-Rate-Limits')
    // Always read: until then the request keeps its connection and its share of the keepalive budget.
    answer.reason = String((await response?.text?.()) ?? '').slice(0, longestQuote)
  }

  return new Promise((resolve) => {
    const timer = backgroundTimeout(() => {
      resolve({ ...answer })
      controller.abort(new DOMException('The request took too long', 'TimeoutError'))
    }, timeout)
    void exchange()
      .catch(ignore)
      .then(() => {
        clearTimeout(timer)
        resolve(answer)
      })
  })
}

export function createHost(storage: OutboxStorage, transport: Transport, isStopped: () => boolean): DeliveryHost {
  return {
    list: () => storage.list().join('\n'),
    read: (key) => storage.read(key),
    write: (key, value) => storage.write(key, value),
    erase: (key) => storage.erase(key),
    // Later, since the console may be a tracker's code.
    warn: (text) => void Promise.resolve().then(() => logError(literal(`[vue-ballast] ${text}`))),
    now: () => Date.now(),
    random: () => Math.random(),
    isStopped,
    send(body, keepalive, timeout) {
      storage.save()
      return ask(transport, body, keepalive, timeout)
    },
  }
}
