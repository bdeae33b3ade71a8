import { toValue } from 'vue'
import { callUser } from '../../shared/safely.js'
import { untracked } from '../../shared/untracked.js'
import type { ErrorCaptureOptions } from '../types.js'

/** Whether anything may be stored or sent now. A getter that throws says no. */
export function readConsent({ enabled = true }: ErrorCaptureOptions): boolean {
  return !!callUser('enabled', () => toValue(enabled))
}

/** As `readConsent`, for an error that may come from the middle of someone's render. */
export function hasConsent(options: ErrorCaptureOptions): boolean {
  return options.enabled === undefined || untracked(() => readConsent(options))
}
