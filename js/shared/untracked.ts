import { ReactiveEffect } from 'vue'

/** Keeps what `work` reads from the caller's effect. Vue does not export `pauseTracking`. */
export function untracked<T>(work: () => T): T {
  const effect = new ReactiveEffect(work)
  try {
    return effect.run()
  } finally {
    effect.stop()
  }
}
