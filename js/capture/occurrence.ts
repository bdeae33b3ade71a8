import type { ErrorSource } from '../core/generated/capture.js'
import type { Snapshot } from './snapshot.js'

/** An error and its circumstances, fixed when it happened, since the core may hear of it much later. */
export interface Occurrence extends Snapshot {
  error: unknown
  isWarning: boolean
  source: ErrorSource
  time: number
  phase: string
  trail: string[]
  url: string
  /** Each is JSON. */
  breadcrumbs: readonly string[]
  /** JSON, or nothing. */
  context: string
  /** Identical ones that followed while it waited for the core. */
  repeats?: { times: number; lastTime: number }
}
