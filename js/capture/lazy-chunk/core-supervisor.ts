// Keeps a capture supplied with working cores, and replaces them after a trap.
import { captureLoader, type CaptureInstance } from '../../core/capture.js'
import type { Breadcrumb, CaptureCore, ErrorReport } from '../../core/generated/capture.js'
import { logError } from '../../shared/safely.js'
import type { ErrorCaptureOptions } from '../types.js'
import { coreSettings } from './core-settings.js'

export interface Cores {
  instance: CaptureInstance
  capture: CaptureCore
  /** The reports, by slot, that `capture` has counts for. Errors first, then warnings. */
  kept: [errors: ErrorReport[], warnings: ErrorReport[]]
  /** Those of the last new report, most of which the next one has too. */
  breadcrumbs: Breadcrumb[]
  /** The debug ids that `capture` has been told of, by their stacks. */
  debugIds: Map<string, unknown>
  latestStack?: string
}

/** Runs work on the cores. After a trap it gives `undefined`, and the next call gets new ones. */
export type UseCores = <T>(work: (cores: Cores) => T) => T | undefined

function seed(): Uint32Array {
  const words = new Uint32Array(4)
  return globalThis.crypto?.getRandomValues(words) ?? words.map(() => Math.random() * 2 ** 32)
}

function start(options: ErrorCaptureOptions): Cores {
  const instance = captureLoader.get()!
  instance.classes.asyncTrap.hear = noteTrap.bind(undefined, instance)
  const capture = new instance.classes.CaptureCore(coreSettings(options), seed())
  return { instance, capture, kept: [[], []], breadcrumbs: [], debugIds: new Map() }
}

function noteTrap(instance: CaptureInstance, error: unknown): void {
  instance.isBroken = true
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
      noteTrap(cores.instance, error)
      onRestart()
      return undefined
    }
  }
}
