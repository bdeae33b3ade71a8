import { effect, effectScope } from 'vue'
import type { OutboxStatus } from '../../core/generated/capture.js'
import { backgroundTimeout, hasPage } from '../../shared/environment.js'
import { hasConsent, readConsent } from '../first-load/consent.js'
import type { Transport } from '../transport-types.js'
import type { ErrorCaptureOptions } from '../types.js'
import { logTrap, type Cores, type UseCores } from './core-supervisor.js'
import { createHost, type DeliveryHost, type Sender } from './delivery-host.js'
import { OutboxStorage } from './outbox-storage.js'
import { TabLock } from './tab-lock.js'

/** How soon the core is asked about a repeat, or another tab's change. Not each time: they come in storms. */
const glanceWait = 1000
/** Whatever made the core trap may do so again. */
const waitAfterTrap = 5000

/** Wakes the core's delivery loop: on a timer, for a flush, and when the page or the network changes. */
export class SendTimer implements Sender {
  readonly transport: Transport
  readonly storage: OutboxStorage
  readonly requests = new Set<AbortController>()
  readonly #options: ErrorCaptureOptions
  readonly #useCores: UseCores
  readonly #onChange: () => void
  readonly #hosts = new WeakMap<Cores, DeliveryHost>()
  #listening: AbortController | undefined
  #timer: number | undefined
  #deadline = Infinity
  readonly #lock = new TabLock()
  #isSending = false
  #isHurried = false
  #status: OutboxStatus | undefined
  #draining: { promise: Promise<boolean>; resolve(isDrained: boolean): void } | undefined

  constructor(useCores: UseCores, options: ErrorCaptureOptions, onChange: () => void) {
    this.transport = options.transport!
    this.storage = new OutboxStorage(this.transport.name)
    this.#options = options
    this.#useCores = useCores
    this.#onChange = onChange
    this.start()
  }

  start(): void {
    if (this.#listening) return
    const { signal } = (this.#listening = new AbortController())
    // An earlier visit may have left reports.
    this.#wakeIn(0)
    if (!hasPage()) return
    const on = (type: string, listener: (event: Event) => unknown, target: EventTarget = window): void => {
      target.addEventListener(type, listener)
      signal.addEventListener('abort', () => target.removeEventListener(type, listener))
    }
    const comeBack = (): void => {
      window.removeEventListener('pageshow', comeBack)
      this.#lock.isAway = false
      this.#wakeIn(0)
    }
    on('pagehide', () => {
      this.#lock.leave()
      window.addEventListener('pageshow', comeBack)
      signal.onabort = comeBack
      this.#part()
    })
    on('visibilitychange', () => document.visibilityState === 'hidden' && this.#part(), document)
    on('online', () => this.#hurry())
    on(
      'storage',
      (event) => ((event as StorageEvent).key?.startsWith(this.storage.prefix) ?? true) && this.#wakeIn(glanceWait),
    )
    if (this.#options.enabled !== undefined) this.#watchConsent(signal)
  }

  stop(): void {
    if (!this.#listening) return
    this.#part()
    this.#listening.abort()
    this.#listening = undefined
    this.#leaveDestination()
    this.#clearTimer()
    this.#endDraining(false)
  }

  /** An error has been counted. */
  notice(isNew: boolean): void {
    this.start()
    if (isNew) {
      this.checkConsent()
      this.#collect(false)
    }
    this.#wakeIn(isNew ? 0 : glanceWait)
  }

  checkConsent(): boolean {
    const isGiven = (this.storage.hasConsent = hasConsent(this.#options))
    if (!isGiven) for (const request of this.requests) request.abort()
    return isGiven
  }

  /** The same object until something in it changes. */
  status(): OutboxStatus | undefined {
    const status = this.#useCores(({ delivery }) => delivery.status())
    if (JSON.stringify(status) !== JSON.stringify(this.#status)) this.#status = status
    return this.#status
  }

  drain(maySend: boolean): Promise<boolean> {
    if (!maySend || !this.checkConsent()) return Promise.resolve(this.status()?.pending === 0)
    this.start()
    if (!this.#draining) {
      let resolve!: (isDrained: boolean) => void
      this.#draining = { promise: new Promise((given) => (resolve = given)), resolve }
    }
    const { promise } = this.#draining
    this.#collect(true)
    this.#hurry()
    return promise
  }

  /** Only in a page: on a server, a ref that all requests share would keep each one's capture alive. */
  #watchConsent(until: AbortSignal): void {
    const scope = effectScope(true)
    const onChange = (): void => {
      const hadConsent = this.storage.hasConsent
      readTracked()
      if (this.checkConsent() && !hadConsent) this.#isHurried = true
      this.#wakeIn(0)
    }
    const readTracked = scope.run(() => effect(() => readConsent(this.#options), { scheduler: onChange }))!
    until.addEventListener('abort', () => scope.stop())
  }

  #hostFor(cores: Cores): DeliveryHost {
    const isStopped = (): boolean => cores.instance.isBroken || !this.#listening || !this.storage.hasConsent
    if (!this.#hosts.has(cores)) this.#hosts.set(cores, createHost(this, isStopped))
    return this.#hosts.get(cores)!
  }

  #leaveDestination(): void {
    if (!this.#listening) this.#useCores(({ delivery }) => delivery.leave())
  }

  #endDraining(isDrained: boolean): void {
    this.#draining?.resolve(isDrained)
    this.#draining = undefined
  }

  /** Returns when the next count update is due. */
  #collect(everything: boolean): number {
    const next = this.#useCores((cores) =>
      cores.delivery.collect(this.#hostFor(cores), cores.capture, Date.now(), everything),
    )
    return next ?? Infinity
  }

  #sync(): void {
    this.#useCores((cores) => cores.delivery.sync(this.#hostFor(cores), this.#isHurried))
    this.#isHurried = false
  }

  #nextSending(): number {
    return this.#useCores(({ delivery }) => delivery.nextDeadline()) ?? Date.now() + waitAfterTrap
  }

  #hurry(): void {
    this.#isHurried = true
    void this.#wake()
  }

  #clearTimer(): void {
    clearTimeout(this.#timer)
    this.#deadline = Infinity
  }

  #wakeIn(wait: number): void {
    // Not by the system clock, which can be put back.
    const deadline = performance.now() + wait
    if (!this.#listening || deadline >= this.#deadline) return
    this.#clearTimer()
    this.#deadline = deadline
    this.#timer = backgroundTimeout(() => {
      this.#deadline = Infinity
      void this.#wake()
    }, Math.ceil(wait))
  }

  async #wake(): Promise<void> {
    // The round under way looks again when it ends.
    if (this.#isSending) return
    this.#clearTimer()
    if (!this.checkConsent()) return this.#endDraining(this.status()?.pending === 0)
    this.#isSending = true
    this.storage.save()
    this.#collect(false)
    this.#sync()
    this.#onChange()
    let hasTrapped = false
    const round = async (): Promise<void> => {
      // The tab whose turn came first may have been told to wait.
      this.#sync()
      hasTrapped = !(await this.#deliver(false))
    }
    if (this.#nextSending() <= Date.now()) {
      await (this.storage.isShared && navigator.locks ? this.#lock.inTurn(this.storage.prefix, round) : round())
    }
    this.#isSending = false
    if (hasTrapped) this.#wakeIn(waitAfterTrap)
    else this.#plan()
    this.#leaveDestination()
  }

  #plan(): void {
    const nextUpdate = this.#collect(!!this.#draining)
    this.#sync()
    this.#onChange()
    if (this.status()?.pending === 0) this.#endDraining(true)
    this.#wakeIn(Math.min(nextUpdate, this.#nextSending()) - Date.now())
  }

  #part(): void {
    if (!this.checkConsent()) return
    this.#collect(true)
    this.storage.save()
    void this.#deliver(true).then(() => (this.#listening ? this.#wakeIn(0) : this.#leaveDestination()))
  }

  /** Resolves false if the core trapped, when its own promise would never settle. */
  #deliver(isParting: boolean): Promise<boolean> {
    return new Promise((resolve) => {
      const hasBegun = this.#useCores((cores) => {
        const { trapListeners } = cores.instance.classes
        const end = (hasEnded: boolean): void => (trapListeners.delete(onTrap), resolve(hasEnded))
        const onTrap = (error: unknown): void => {
          cores.instance.isBroken = true
          logTrap(error)
          end(false)
        }
        void cores.delivery.deliver(this.#hostFor(cores), isParting).then(() => end(true))
        return trapListeners.add(onTrap)
      })
      if (!hasBegun) resolve(false)
    })
  }
}
