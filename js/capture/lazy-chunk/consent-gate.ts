import type { Consent } from '../first-load/consent.js'

/** Holds what `enabled` last said, and ends the requests under way when it says no. */
export class ConsentGate {
  /** It can be read above a wasm frame, where `enabled`, which may be user code, cannot. */
  isOpen = true
  readonly requests = new Set<AbortController>()

  constructor(private readonly consent: Consent) {}

  check(): boolean {
    this.isOpen = this.consent.isGiven()
    if (!this.isOpen) for (const request of this.requests) request.abort()
    return this.isOpen
  }

  /** Gives a function that stops it. */
  watch(onChange: (hasOpened: boolean) => void): () => void {
    return this.consent.watch(() => {
      const wasOpen = this.isOpen
      onChange(this.check() && !wasOpen)
    })
  }
}
