import { effect, effectScope, toValue } from 'vue'
import { callUser } from '../../shared/safely.js'
import { untracked } from '../../shared/untracked.js'
import type { ErrorCaptureOptions } from '../types.js'

/** The `enabled` option: whether anything may be stored or sent. A getter that throws says no. */
export interface Consent {
  /** It subscribes nobody, since an error may come from the middle of someone's render. */
  isGiven(): boolean
  /** Gives a function that stops it. */
  watch(onChange: () => void): () => void
}

export function createConsent({ enabled = true }: ErrorCaptureOptions): Consent {
  const read = (): boolean => !!callUser('enabled', () => toValue(enabled))
  return {
    isGiven: () => enabled === true || untracked(read),
    watch(onChange) {
      const scope = effectScope(true)
      const track: () => boolean = scope.run(() => effect(read, { scheduler: () => (track(), onChange()) }))!
      return () => scope.stop()
    },
  }
}
