// Keeps a capture supplied with working cores, and replaces them after a trap.
import { captureLoader, type CaptureInstance } from '../../core/capture.js'
import type { CaptureCore, DeliveryCore, ErrorReport, SharedDestination } from '../../core/generated/capture.js'
import { hasPage } from '../../shared/environment.js'
import { remember } from '../../shared/remember.js'
import { logError } from '../../shared/safely.js'
import type { ErrorCaptureOptions } from '../types.js'
import { coreSettings } from './core-settings.js'

export interface Cores {
  instance: CaptureInstance
  capture: CaptureCore
  delivery: DeliveryCore
  /** Only on a server. */
  shared?: SharedDestination
  /** The reports, by slot, that `capture` has counts for. Errors first, then warnings. */
  kept: [errors: ErrorReport[], warnings: ErrorReport[]]
  /** The debug ids that `capture` has been told of, by their stacks. */
  debugIds: Map<string, unknown>
}

/** Runs work on the cores. After a trap it gives `undefined`, and the next call gets new ones. */
export type UseCores = <T>(work: (cores: Cores) => T) => T | undefined

function seed(): Uint32Array {
  const words = new Uint32Array(4)
  return globalThis.crypto?.getRandomValues(words) ?? words.map(() => Math.random() * 2 ** 32)
}

/** What a server's captures know together of each destination. None of it is a request's own. */
const destinations = new WeakMap<CaptureInstance, Map<string, SharedDestination>>()
/** An app may make a URL for each tenant. */
const mostDestinations = 1000

function sharedDestination(instance: CaptureInstance, name: string): SharedDestination {
  const byName = destinations.get(instance) ?? new Map<string, SharedDestination>()
  destinations.set(instance, byName)
  return remember(byName, name, byName.get(name) ?? new instance.classes.SharedDestination(), mostDestinations)
}

function start(options: ErrorCaptureOptions): Cores {
  const { transport } = options
  const instance = captureLoader.get()!
  const { CaptureCore, DeliveryCore } = instance.classes
  const capture = new CaptureCore(coreSettings(options), seed())
  const delivery = new DeliveryCore(transport?.format === 'sentry', !!transport?.renewsCredentials)
  const shared = transport && !hasPage() ? sharedDestination(instance, transport.name) : undefined
  if (shared) delivery.join(shared, capture)
  return { instance, capture, delivery, shared, kept: [[], []], debugIds: new Map() }
}

export function logTrap(error: unknown): void {
  logError('[vue-ballast] The capture core failed, and starts afresh. The outbox is kept.', error)
}

/** Call it once the core has loaded. */
export function superviseCores(options: ErrorCaptureOptions, onRestart: () => void): UseCores {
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
