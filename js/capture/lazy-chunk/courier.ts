import type { OutboxStatus } from '../../core/generated/capture.js'
import { hasPage } from '../../shared/environment.js'
import type { Transport } from '../transport-types.js'
import { Alarm } from './alarm.js'
import { ConsentGate } from './consent-gate.js'
import { CoreOutbox, type Cargo } from './core-outbox.js'
import type { UseCores } from './core-supervisor.js'
import { createHost } from './delivery-host.js'
import { Flushing } from './flushing.js'
import type { Lent } from './lent.js'
import { OutboxStorage } from './outbox-storage.js'
import { listenToPage } from './page-events.js'
import { TabLock } from './tab-lock.js'

/** How soon the core is asked about a repeat, or another tab's change. Not each time: they come in storms. */
const glanceWait = 1000
/** Whatever made the core trap may do so again. */
const waitAfterTrap = 5000

/** While stopped it holds no listener and no timer, though a round that has begun runs to its end. */
type Duty = { kind: 'stopped' } | { kind: 'started'; stopListening(): void }
/** A hurried round does not wait out our own backoff. */
type Pace = 'usual' | 'hurried'

export interface Errand extends Pick<Lent, 'consent' | 'asOwnRequest' | 'onChange'> {
  transport: Transport
  cargo: Cargo
  adoptNote?(note: string): void
  /** Nothing waits, and no count is due. */
  onDone?(): void
}

/** Says when the core's delivery loop runs: on a timer, for a flush, and when the page or the network changes. */
export class Courier {
  readonly #consent: ConsentGate
  readonly #storage: OutboxStorage
  readonly #outbox: CoreOutbox
  readonly #alarm = new Alarm(() => void this.#runRound())
  readonly #lock = new TabLock()
  readonly #flushing = new Flushing()
  #duty: Duty = { kind: 'stopped' }
  #round: 'none' | 'under way' = 'none'
  #nextPace: Pace = 'usual'

  constructor(
    useCores: UseCores,
    private readonly errand: Errand,
  ) {
    const { transport, consent, asOwnRequest, cargo } = errand
    const gate = (this.#consent = new ConsentGate(consent))
    const storage = (this.#storage = new OutboxStorage(transport.name, gate))
    this.#outbox = new CoreOutbox(
      useCores,
      ({ instance }) =>
        createHost(
          { transport, storage, gate, asOwnRequest },
          () => instance.isBroken || this.#isStopped || !gate.isOpen,
        ),
      cargo,
    )
    this.start()
  }

  get #isStopped(): boolean {
    return this.#duty.kind === 'stopped'
  }

  start(): void {
    if (!this.#isStopped) return
    // Not on a server, where a ref that all requests share would keep each one's capture alive.
    const undoers = hasPage() ? [this.#listenToPage(), this.#watchConsent()] : []
    this.#duty = { kind: 'started', stopListening: () => undoers.forEach((undo) => undo()) }
    // An earlier visit may have left reports.
    this.#wakeIn(0)
  }

  stop(): void {
    if (this.#duty.kind === 'stopped') return
    this.#sendBeforeParting()
    this.#duty.stopListening()
    this.#duty = { kind: 'stopped' }
    this.#lock.isAway = false
    this.#outbox.leaveDestination()
    this.#alarm.clear()
    this.#flushing.end(false)
  }

  /** An error has been counted. */
  notice(isNew: boolean): void {
    this.start()
    if (isNew) {
      this.#consent.check()
      this.#outbox.collect(false)
      // A round would ask for the lock just as the page goes, and that can keep it out of the back/forward cache.
      if (globalThis.event?.type === 'beforeunload') this.#sendBeforeParting()
    }
    this.#wakeIn(isNew ? 0 : glanceWait)
  }

  status(): OutboxStatus | undefined {
    return this.#outbox.status()
  }

  drain(maySend: boolean): Promise<boolean> {
    if (!maySend || !this.#consent.check()) return Promise.resolve(this.#isEmpty())
    this.start()
    const drained = this.#flushing.join()
    this.#outbox.collect(true)
    // Any request may flush the counts, and that must not end their backoff each time.
    if (this.errand.cargo === 'reports') this.#nextPace = 'hurried'
    void this.#runRound()
    return drained
  }

  #listenToPage(): () => void {
    return listenToPage({
      onHidden: () => this.#sendBeforeParting(),
      onLeave: () => {
        this.#lock.leave()
        this.#sendBeforeParting()
      },
      onReturn: () => {
        this.#lock.isAway = false
        this.#wakeIn(0)
      },
      onOnline: () => this.#hurry(),
      onStorage: (key) => (key?.startsWith(this.#storage.prefix) ?? true) && this.#wakeIn(glanceWait),
    })
  }

  #watchConsent(): () => void {
    return this.#consent.watch((hasOpened) => {
      if (hasOpened) this.#nextPace = 'hurried'
      this.#wakeIn(0)
    })
  }

  #isEmpty(): boolean {
    return this.status()?.pending === 0
  }

  #sync(): void {
    this.#outbox.sync(this.#nextPace === 'hurried')
    this.#nextPace = 'usual'
  }

  #nextSending(): number {
    return this.#outbox.nextSending() ?? Date.now() + waitAfterTrap
  }

  #hurry(): void {
    this.#nextPace = 'hurried'
    void this.#runRound()
  }

  #wakeIn(wait: number): void {
    if (!this.#isStopped) this.#alarm.setWithin(wait)
  }

  async #runRound(): Promise<void> {
    // That one looks again when it ends.
    if (this.#round === 'under way') return
    this.#alarm.clear()
    if (!this.#consent.check()) return this.#flushing.end(this.#isEmpty())
    this.#round = 'under way'
    for (const note of this.#storage.takeEarlierNotes()) this.errand.adoptNote?.(note)
    this.#outbox.collect(false)
    this.#storage.save()
    this.#sync()
    this.errand.onChange()
    let hasTrapped = false
    const send = async (): Promise<void> => {
      // The tab whose turn came first may have been told to wait.
      this.#sync()
      hasTrapped = !(await this.#outbox.deliver(false))
    }
    if (this.#nextSending() <= Date.now()) {
      await (this.#storage.isShared && navigator.locks ? this.#lock.inTurn(this.#storage.prefix, send) : send())
    }
    this.#round = 'none'
    if (hasTrapped) this.#wakeIn(waitAfterTrap)
    else this.#planNextRound()
    if (this.#isStopped) this.#outbox.leaveDestination()
  }

  #planNextRound(): void {
    const nextUpdate = this.#outbox.collect(this.#flushing.isAwaited)
    this.#sync()
    this.errand.onChange()
    if (this.#isEmpty()) this.#flushing.end(true)
    if (this.#isEmpty() && nextUpdate === Infinity) this.errand.onDone?.()
    this.#wakeIn(Math.min(nextUpdate, this.#nextSending()) - Date.now())
  }

  #sendBeforeParting(): void {
    if (!this.#consent.check()) return
    this.#outbox.collect(true)
    this.#storage.save()
    void this.#outbox.deliver(true).then(() => (this.#isStopped ? this.#outbox.leaveDestination() : this.#wakeIn(0)))
  }
}
