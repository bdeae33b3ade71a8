// When a boundary resets by itself, and how often it may.
import { onActivated, onScopeDispose, watch, type ComponentInternalInstance } from 'vue'
import { backgroundTimeout } from '../shared/environment.js'
import { ignore } from '../shared/safely.js'
import { isOffScreen } from '../shared/vue-reads.js'
import { onHotUpdate } from '../shared/vue-writes.js'
import type { BoundaryState } from './boundary-state.js'

declare const process: { env: { NODE_ENV?: string } }

/** More resets than this in a second are a loop, such as a fallback that resets as it mounts. */
const mostResets = 25
/** Keys that change too fast get one more reset, once they have been still for this long. */
const trailingWait = 100

/** Gives the boundary's `reset`. `clear` ends the failure. */
export function useResets(
  self: ComponentInternalInstance,
  state: BoundaryState,
  keys: () => readonly unknown[] | undefined,
  clear: () => void,
): () => void {
  let times: number[] = []
  let trailing: number | undefined
  let isDueOnReturn = false

  /** False if the loop guard has refused. */
  function tryReset(): boolean {
    const now = performance.now()
    times = times.filter((time) => now - time < 1000)
    if (!state.decided.failure) return true
    if (times.push(now) > mostResets) return false
    clear()
    return true
  }

  function resetForKeys(): void {
    clearTimeout(trailing)
    // A hidden boundary would run its content, and report it, where nobody sees.
    isDueOnReturn = isOffScreen(self)
    if (!isDueOnReturn && !tryReset())
      trailing = backgroundTimeout(() => state.decided.failure && clear(), trailingWait)
  }

  watch(
    () => [...(keys() ?? [])],
    (now, before) => {
      const hasChanged = now.length !== before.length || now.some((key, at) => !Object.is(key, before[at]))
      // A change that comes with the error is the one that caused it.
      if (hasChanged && state.decided.failure && !state.isFresh) resetForKeys()
    },
  )
  onActivated(() => isDueOnReturn && resetForKeys())
  onScopeDispose(() => clearTimeout(trailing))

  const reset = (): void => void tryReset()
  try {
    // Spelt out, and not `isDevelopment()`, so that a bundler drops the code behind it.
    if (process.env.NODE_ENV !== 'production' && globalThis.document) onScopeDispose(onHotUpdate(reset) ?? ignore)
  } catch {
    // There is no bundler, and so no hot update.
  }
  return reset
}
