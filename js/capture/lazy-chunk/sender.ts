// One capture's end of delivery: it tells the machine what happens, and lends it the transport.
import { Event } from '../../core/derived/capture.js'
import type { DeliveryHost, OutboxStatus } from '../../core/generated/capture.js'
import { currentAsyncContext, runInContext } from '../../shared/async-context.js'
import { hasPage } from '../../shared/environment.js'
import type { Transport, TransportRequest } from '../transport-types.js'
import type { Cores, UseCores } from './core-supervisor.js'
import { destinationOf, type Destination } from './destination.js'
import type { Lent } from './lent.js'
import { listenToPage } from './page-events.js'

/** Whatever made the core trap may do so again. */
const waitAfterTrap = 5000
/** A worker's request that does not carry on within this time has ended. */
const longestSilence = 1000
let senders = 0

interface Flush {
  event: Event
  outcome: Promise<boolean>
  isDrained?: boolean
  /** Carries on in the request that waits. */
  resume?(): void
  /** Since when that request has been asked to, and has not. */
  nudgedAt?: number
}

export class Sender {
  readonly id = ++senders >>> 0
  readonly destination: Destination
  /** What `enabled` last said. It can be read above a wasm frame, where `enabled` itself cannot. */
  hasConsent = true
  /** On a server, a transport's `headers` must see their own request. */
  #context = currentAsyncContext()
  #joined: Cores | undefined
  #stopListening: (() => void) | undefined
  #flush: Flush | undefined
  #status: OutboxStatus | undefined

  constructor(
    private readonly transport: Transport,
    private readonly useCores: UseCores,
    private readonly lent: Lent,
    private readonly onConsent: () => void,
  ) {
    this.destination = destinationOf(transport)
  }

  get isFlushing(): boolean {
    return !!this.#flush
  }

  onChange(): void {
    this.lent.onChange()
  }

  start(): void {
    if (this.#stopListening) return
    const tell = (event: Event): void => this.tell(event)
    // Not on a server, where a ref that all requests share would keep each one's capture alive.
    const undoers = hasPage()
      ? [listenToPage(this.destination.storage.prefix, tell), this.lent.consent.watch(() => this.checkConsent())]
      : []
    this.#stopListening = () => undoers.forEach((undo) => undo())
    this.tell(Event.Start)
    if (this.hasConsent) this.onConsent()
  }

  /** It then holds no listener, and no timer once its requests have ended. */
  stop(): void {
    if (!this.#stopListening) return
    this.tell(Event.Stop)
    this.#stopListening()
    this.#stopListening = undefined
  }

  tell(event: Event): void {
    this.checkConsent()
    this.#tell(event)
  }

  checkConsent(): void {
    if (this.lent.consent.isGiven() === this.hasConsent) return
    this.destination.storage.mayStore = this.hasConsent = !this.hasConsent
    this.#tell(this.hasConsent ? Event.ConsentGiven : Event.ConsentWithdrawn)
    if (this.hasConsent) this.onConsent()
  }

  /** For a call that takes the machine's turn. New cores are first told all that the old ones knew. */
  hostIn(cores: Cores): DeliveryHost {
    const { core, host } = this.destination.machineIn(cores.instance)
    if (this.#joined !== cores) {
      const isRestart = !!this.#joined
      this.#joined = cores
      cores.capture.join(core, this.id, !!this.transport.renewsCredentials)
      const known = [!this.hasConsent && Event.ConsentWithdrawn, this.#stopListening ? this.#flush?.event : Event.Stop]
      for (const event of isRestart ? known : []) if (event) cores.capture.tell(this.hostIn(cores), event)
    }
    this.destination.admit(this)
    return host
  }

  /** An error is about to be taken in. */
  prepare(): void {
    this.#context = currentAsyncContext()
    this.start()
    this.checkConsent()
  }

  /** The same object until something in it changes. */
  status(): OutboxStatus | undefined {
    const status = this.useCores(({ capture }) => capture.outbox()) ?? this.#status
    if (JSON.stringify(status) !== JSON.stringify(this.#status)) this.#status = status
    return this.#status
  }

  send(request: TransportRequest): ReturnType<Transport['send']> {
    return runInContext(this.#context, () => {
      this.checkConsent()
      if (!this.hasConsent) return Promise.reject()
      return this.lent.asOwnRequest(request, () => this.transport.send(request))
    })
  }

  flush(isFinal: boolean): Promise<boolean> {
    this.start()
    const event = isFinal ? Event.FinalFlush : Event.Flush
    const isFirst = !this.#flush
    const flush = (this.#flush ??= { event, outcome: Promise.resolve(false) })
    this.tell(event)
    if (isFirst) flush.outcome = this.#waitFor(flush)
    return flush.outcome
  }

  endFlush(isDrained: boolean): void {
    if (this.#flush) Object.assign(this.#flush, { isDrained }).resume?.()
    this.#flush = undefined
  }

  /** Takes a turn soon: in its own request if that is waiting, since a worker ends what an ended request began. */
  nudge(): void {
    const flush = this.#flush
    if (flush && Date.now() - (flush.nudgedAt ??= Date.now()) < longestSilence) flush.resume?.()
    else void Promise.resolve().then(() => this.tell(Event.Time))
  }

  async #waitFor(flush: Flush): Promise<boolean> {
    while (flush.isDrained === undefined) {
      if (!flush.nudgedAt) await new Promise<void>((resume) => (flush.resume = resume))
      flush.nudgedAt = undefined
      if (flush.isDrained === undefined) this.tell(Event.Time)
    }
    return flush.isDrained
  }

  #tell(event: Event): void {
    const isTold = this.useCores((cores) => (cores.capture.tell(this.hostIn(cores), event), true))
    if (!isTold) this.destination.alarm.setWithin(waitAfterTrap)
    this.destination.storage.save()
  }
}
