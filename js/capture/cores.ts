import { captureLoader } from '../core/capture.js'
import type { CaptureCore, DeliveryCore, ErrorReport } from '../core/generated/capture.js'
import type { CoreInstance } from '../core/loader.js'
import { hasPage } from '../shared/environment.js'
import { logError } from '../shared/safely.js'
import { cut } from './plain.js'
import type { ErrorCaptureOptions } from './types.js'

export interface Cores {
  instance: CoreInstance<unknown>
  capture: CaptureCore
  delivery: DeliveryCore
  /** The reports, by slot, that `capture` has counts for. Errors first, then warnings. */
  kept: [errors: ErrorReport[], warnings: ErrorReport[]]
}

/** Runs work on the cores. After a trap it gives `undefined`, and the next call gets new ones. */
export type UseCores = <T>(work: (cores: Cores) => T) => T | undefined

function seed(): Uint32Array {
  const words = new Uint32Array(4)
  return globalThis.crypto?.getRandomValues(words) ?? words.map(() => Math.random() * 2 ** 32)
}

function start({ release = '', environment = '', maxReports, ignore, redact, transport }: ErrorCaptureOptions): Cores {
  const instance = captureLoader.get()!
  // Apps' tests often stub `navigator` with only the part they need.
  const userAgent = (hasPage() && navigator.userAgent) || ''
  const { CaptureCore, DeliveryCore } = instance.classes
  const capture = new CaptureCore(cut(release, 200), cut(environment, 200), cut(userAgent, 500), maxReports, seed())
  for (const rule of ignore ?? []) if (typeof rule === 'string') capture.ignore(rule)
  for (const rule of redact || []) if (typeof rule === 'string') capture.redactName(rule)
  if (redact === false) capture.redactNothing()
  return { instance, capture, delivery: new DeliveryCore(transport?.format === 'sentry'), kept: [[], []] }
}

export function logTrap(error: unknown): void {
  logError('[vue-ballast] The capture core failed, and starts afresh. The outbox is kept.', error)
}

export async function loadCores(options: ErrorCaptureOptions, onRestart: () => void): Promise<UseCores> {
  await captureLoader.load()
  let cores = start(options)
  return (work) => {
    try {
      if (cores.instance.isBroken) {
        cores = start(options)
        onRestart()
      }
      return work(cores)
    } catch (error) {
      cores.instance.isBroken = true
      logTrap(error)
      onRestart()
      return undefined
    }
  }
}
