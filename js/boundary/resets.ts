// When a boundary resets by itself, and how often it may.
import { onActivated, onScopeDispose, watch } from 'vue'
import { ignore } from '../shared/safely.js'
import { isOffScreen } from '../shared/vue-reads.js'
import { onHotUpdate } from '../shared/vue-writes.js'
import type { Boundary } from './Boundary.js'

declare const process: { env: { NODE_ENV?: string } }

/** More resets than this in a second are a loop, such as a fallback that resets as it mounts. */
const mostResets = 25
/** Keys that change too fast get one more reset, once they have been still for this long. */
const trailingWait = 100

/**
 * Gives the boundary's `reset`. `clear` ends the failure. Call it in one of the boundary's hooks, where watchers
 * belong to it as they do in `setup()`.
 */
export function startResets(boundary: Boundary, clear: (mayRemount: boolean) => void): () => void {
  const { self, owner } = boundary
  let times: number[] = []
  let trailing: number | undefined
  let isDueOnReturn = false

  /** False if the loop guard has refused. */
  function tryReset(): boolean {
    if (!boundary.decided.failure) return true
    const now = performance.now()
    times = times.filter((time) => now - time < 1000)
    if (times.push(now) > mostResets) return false
    clear(true)
    return true
  }

  function resetForKeys(): void {
    clearTimeout(trailing)
    // A hidden boundary would run its content, and report it, where nobody sees.
    isDueOnReturn = isOffScreen(self)
    if (!isDueOnReturn && !tryReset())
      trailing = setTimeout(() => boundary.decided.failure && clear(true), trailingWait)
  }

  function whenChanged(keys: () => readonly unknown[] | undefined, act: () => void): void {
    watch(
      () => [...(keys() ?? [])],
      (now, before) => {
        const hasChanged = now.length !== before.length || now.some((key, at) => !Object.is(key, before[at]))
        // A change that comes with the error is the one that caused it.
        if (hasChanged && boundary.decided.failure && !boundary.isFresh) act()
      },
    )
  }

  whenChanged(() => owner.props.resetKeys, resetForKeys)
  // A navigation never costs a page that was kept its state.
  whenChanged(
    () => owner.visit?.(),
    () => (boundary.decided.kind === 'fallback' ? resetForKeys() : clear(false)),
  )
  onActivated(() => isDueOnReturn && resetForKeys())
  onScopeDispose(() => clearTimeout(trailing))

  try {
    // Spelt out, and not `isDevelopment()`, so that a bundler drops the code behind it.
    if (process.env.NODE_ENV !== 'production' && globalThis.document) onScopeDispose(onHotUpdate(tryReset) ?? ignore)
  } catch {
    // There is no bundler, and so no hot update.
  }
  return tryReset
}
