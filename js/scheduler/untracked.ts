import { effect, stop } from 'vue'
import { ignore } from '../shared/safely.js'

/** Keeps what `work` reads from the caller's effect. Vue does not export `pauseTracking`. */
export function untracked(work: () => void): void {
  stop(effect(work, { scheduler: ignore }))
}
