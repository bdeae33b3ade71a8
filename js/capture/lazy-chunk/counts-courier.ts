// On a server, the counts of repeats belong to no request, so each destination has a courier of its own for them.
// It goes by the transport of the request that last added to a count, and lets go of that when all has been sent.
import { ignore } from '../../shared/safely.js'
import type { Transport } from '../transport-types.js'
import { superviseCores } from './core-supervisor.js'
import { Courier } from './courier.js'
import type { Lent } from './lent.js'

interface Latest extends Pick<Lent, 'consent'> {
  transport: Transport
}

const byDestination = new Map<string, { courier: Courier; latest: Latest }>()

function hire(latest: Latest, asOwnRequest: Lent['asOwnRequest']): Courier {
  const { name, format, renewsCredentials } = latest.transport
  const transport: Transport = { name, format, renewsCredentials, send: (request) => latest.transport.send(request) }
  const courier: Courier = new Courier(superviseCores({ transport }, ignore), {
    cargo: 'counts',
    transport,
    asOwnRequest,
    consent: { isGiven: () => latest.consent.isGiven(), watch: () => ignore },
    onChange: ignore,
    onDone() {
      byDestination.delete(name)
      courier.stop()
    },
  })
  return courier
}

/** An occurrence has been folded into a count. */
export function noticeCount(transport: Transport, { consent, asOwnRequest }: Lent): void {
  const hired = byDestination.get(transport.name)
  const latest = Object.assign(hired?.latest ?? {}, { transport, consent })
  const courier = hired?.courier ?? hire(latest, asOwnRequest)
  byDestination.set(transport.name, { courier, latest })
  courier.notice(false)
}

/** Resolves once the counts that are due have been sent. */
export function drainCounts({ name }: Transport, maySend: boolean): Promise<boolean> | true {
  return byDestination.get(name)?.courier.drain(maySend) ?? true
}
