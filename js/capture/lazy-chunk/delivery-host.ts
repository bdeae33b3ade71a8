// The platform, as the delivery loop in src/bindings/delivery.rs sees it. No method throws or runs user code.
import { backgroundTimeout } from '../../shared/environment.js'
import { attempt, literal, logError } from '../../shared/safely.js'
import type { Transport } from '../transport-types.js'
import type { ConsentGate } from './consent-gate.js'
import type { Lent } from './lent.js'
import type { OutboxStorage } from './outbox-storage.js'

interface Answer {
  /** 0 if there was none. */
  status: number
  retryAfter?: string
  retryDate: number
  rateLimits?: string
  /** The start of the body, or what the transport threw. */
  reason?: string
}

export interface DeliveryHost {
  list(): string
  read(key: string): string | undefined
  has(key: string): boolean
  write(key: string, value: string): void
  erase(key: string): void
  warn(text: string): void
  now(): number
  random(): number
  isStopped(): boolean
  /** Whether a `keepalive` request would arrive if the page closed now. */
  canOutlivePage(): boolean
  send(body: string, keepalive: boolean, timeout: number): Promise<Answer>
}

interface Sender extends Pick<Lent, 'asOwnRequest'> {
  transport: Transport
  storage: OutboxStorage
  gate: ConsentGate
}

const longestQuote = 300

function ask(sender: Sender, body: string, keepalive: boolean, timeout: number): Promise<Answer> {
  const controller = new AbortController()
  const answer: Answer = { status: 0, retryDate: NaN }

  async function exchange(): Promise<void> {
    // Until now there is a wasm frame below us.
    await undefined
    if (!sender.gate.check()) return
    const request = { body, keepalive, signal: controller.signal }
    const response = (await sender.asOwnRequest(request, () => sender.transport.send(request))) || undefined
    const header = (name: string): string => String(response?.headers?.get(name) ?? '')
    answer.status = typeof response?.status === 'number' ? response.status : 200
    answer.retryAfter = header('Retry-After')
    answer.retryDate = Date.parse(answer.retryAfter)
    answer.rateLimits = header('X-Sentry-Rate-Limits')
    // Always read: until then the request keeps its connection and its share of the keepalive budget.
    answer.reason = String((await response?.text?.()) ?? '').slice(0, longestQuote)
  }

  function noteThrown(error: unknown): void {
    if (error === undefined || controller.signal.aborted) return
    const text = attempt(() =>
      error instanceof Error ? `${error.name}: ${error.message}` : `a value: ${String(error)}`,
    )
    answer.reason = text?.slice(0, longestQuote)
  }

  sender.gate.requests.add(controller)
  return new Promise((resolve) => {
    const timer = backgroundTimeout(() => {
      sender.gate.requests.delete(controller)
      resolve({ ...answer })
      controller.abort(new DOMException('The request took too long', 'TimeoutError'))
    }, timeout)
    void exchange()
      .catch(noteThrown)
      .then(() => {
        clearTimeout(timer)
        sender.gate.requests.delete(controller)
        resolve(answer)
      })
  })
}

export function createHost(sender: Sender, isStopped: () => boolean): DeliveryHost {
  const { storage } = sender
  return {
    list: () => storage.list().join('\n'),
    read: (key) => storage.read(key),
    has: (key) => storage.read(key) !== undefined,
    write: (key, value) => storage.write(key, value),
    erase: (key) => storage.erase(key),
    // Later, since the console may be a tracker's code.
    warn: (text) => void Promise.resolve().then(() => logError(literal(`[vue-ballast] ${text}`))),
    now: () => Date.now(),
    random: () => Math.random(),
    isStopped,
    canOutlivePage: () => storage.isShared && !!attempt(() => navigator.onLine && 'keepalive' in Request.prototype),
    send(body, keepalive, timeout) {
      storage.save()
      return ask(sender, body, keepalive, timeout)
    },
  }
}
