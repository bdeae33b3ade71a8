import type { OutboxStatus } from '../../core/generated/capture.js'
import { logTrap, type Cores, type UseCores } from './core-supervisor.js'
import type { DeliveryHost } from './delivery-host.js'

/** What a courier carries: one capture's reports, or the counts that all of a server's captures have folded. */
export type Cargo = 'reports' | 'counts'

/** The core's delivery, as calls that outlive a trap. */
export class CoreOutbox {
  readonly #hosts = new WeakMap<Cores, DeliveryHost>()
  #status: OutboxStatus | undefined

  constructor(
    private readonly useCores: UseCores,
    private readonly createHost: (cores: Cores) => DeliveryHost,
    private readonly cargo: Cargo,
  ) {}

  /** Takes in the new reports, and the count updates that are due, or all. Returns when the next update is due. */
  collect(everything: boolean): number {
    const next = this.useCores((cores) => {
      const { delivery, capture, shared } = cores
      const [host, now] = [this.#hostFor(cores), Date.now()]
      return this.cargo === 'counts'
        ? delivery.collectCounts(host, shared!, now, everything)
        : delivery.collect(host, capture, now, everything)
    })
    return next ?? Infinity
  }

  sync(isHurried: boolean): void {
    this.useCores((cores) => cores.delivery.sync(this.#hostFor(cores), isHurried))
  }

  /** Undefined if the core has trapped. */
  nextSending(): number | undefined {
    return this.useCores(({ delivery }) => delivery.nextDeadline())
  }

  /** The same object until something in it changes. */
  status(): OutboxStatus | undefined {
    const status = this.useCores(({ delivery }) => delivery.status())
    if (JSON.stringify(status) !== JSON.stringify(this.#status)) this.#status = status
    return this.#status
  }

  leaveDestination(): void {
    this.useCores(({ delivery }) => delivery.leave())
  }

  /** Resolves false if the core trapped, when its own promise would never settle. */
  deliver(isParting: boolean): Promise<boolean> {
    return new Promise((resolve) => {
      const hasBegun = this.useCores((cores) => {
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

  #hostFor(cores: Cores): DeliveryHost {
    if (!this.#hosts.has(cores)) this.#hosts.set(cores, this.createHost(cores))
    return this.#hosts.get(cores)!
  }
}
