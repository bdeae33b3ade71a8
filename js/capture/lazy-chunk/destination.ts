// The platform, as one destination's machine in src/delivery sees it. It does as it is told, and decides nothing.
import type { CaptureInstance } from '../../core/capture.js'
import { Event } from '../../core/derived/capture.js'
import type { DeliveryCore, DeliveryHost } from '../../core/generated/capture.js'
import { hasPage } from '../../shared/environment.js'
import { remember } from '../../shared/remember.js'
import { attempt, ignore, literal, logError } from '../../shared/safely.js'
import type { Transport } from '../transport-types.js'
import { Alarm } from './alarm.js'
import { exchange } from './exchange.js'
import { OutboxStorage } from './outbox-storage.js'
import type { Sender } from './sender.js'
import { TabLock } from './tab-lock.js'

export interface Machine {
  instance: CaptureInstance
  core: DeliveryCore
  host: DeliveryHost
}

const inProcess = new Map<string, Destination>()
/** An app may make a URL for each tenant. */
const mostDestinations = 1000

/** A process's captures share one. A page's share the storage, as tabs do. */
export function destinationOf(transport: Transport): Destination {
  if (hasPage()) return new Destination(transport.name, transport.format)
  const { name, format = 'json' } = transport
  const key = `${format} ${name}`
  return remember(inProcess, key, inProcess.get(key) ?? new Destination(name, format), mostDestinations)
}

export class Destination {
  readonly storage: OutboxStorage
  readonly alarm = new Alarm(() => [...this.#senders.values()].pop()?.tell(Event.Time))
  /** Those that the machine needs. On a server, that is until their reports have gone. */
  readonly #senders = new Map<number, Sender>()
  readonly #lock: TabLock
  #machine: Machine | undefined
  #latestSender: number | undefined

  constructor(
    name: string,
    private readonly format: Transport['format'],
  ) {
    this.storage = new OutboxStorage(name)
    this.#lock = new TabLock(this.storage.prefix, () => this.#senders.forEach((it) => it.tell(Event.LockAnswered)))
  }

  /** After a trap it is a new one, which finds the outbox in the storage. */
  machineIn(instance: CaptureInstance): Machine {
    if (this.#machine?.instance === instance) return this.#machine
    this.#lock.drop()
    this.#senders.forEach((sender) => sender.nudge())
    const hasLock = this.storage.isShared && !!navigator.locks
    const core = new instance.classes.DeliveryCore(this.format === 'sentry', hasPage(), hasLock)
    return (this.#machine = { instance, core, host: this.#createHost(instance) })
  }

  /** Call it before each of a sender's turns. */
  admit(sender: Sender): void {
    this.#senders.set(sender.id, sender)
    // In a worker, a timer dies with the request that set it.
    if (this.#latestSender !== sender.id) this.alarm.clear()
    this.#latestSender = sender.id
  }

  #createHost(instance: CaptureInstance): DeliveryHost {
    const { storage } = this
    const senders = this.#senders
    const requests = new Map<number, () => void>()
    return {
      list: () => storage.list(),
      read: (key) => storage.read(key),
      has: (key) => storage.read(key) !== undefined,
      write: (key, value) => storage.write(key, value),
      erase: (key) => storage.erase(key),
      // Later, since the console may be a tracker's code.
      warn: (text) => void Promise.resolve().then(() => logError(literal(`[vue-ballast] ${text}`))),
      wallTime: () => Date.now(),
      steadyTime: () => performance.now(),
      random: () => Math.random(),
      canOutlivePage: () => storage.isShared && !!attempt(() => navigator.onLine && 'keepalive' in Request.prototype),
      send(id, number, body, keepalive) {
        const [sender, controller] = [senders.get(id)!, new AbortController()]
        const timeout = (): Error => new DOMException('The request took too long', 'TimeoutError')
        requests.set(number, () => controller.abort(sender.hasConsent ? timeout() : undefined))
        storage.save()
        const answer = exchange((request) => sender.send(request), { body, keepalive, signal: controller.signal })
        // A core that has trapped hears no more.
        return new Promise((resolve) =>
          answer.then((given) => (requests.delete(number), instance.isBroken || resolve(given))),
        )
      },
      abort: (number) =>
        void Promise.resolve()
          .then(requests.get(number))
          // A worker refuses to end what another request began.
          .catch(ignore)
          .then(() => requests.delete(number)),
      nudge: (id) => senders.get(id)?.nudge(),
      takeLock: () => this.#lock.take(),
      dropLock: () => this.#lock.drop(),
      endFlush(id, isDrained) {
        senders.get(id)?.endFlush(isDrained)
        // The request that has set the timer may now end, so one that still waits sets it again.
        ;[...senders.values()].findLast((sender) => sender.isFlushing)?.nudge()
      },
      release(id) {
        senders.get(id)?.onChange()
        senders.delete(id)
      },
      wakeIn: (wait) => {
        this.alarm.setWithin(wait)
        for (const sender of senders.values()) sender.onChange()
      },
    }
  }
}
