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

/** Only `reset` may cost content that was kept its state. */
type Way = 'reset' | 'retry' | 'visit' | 'keys'

/** False if the loop guard has refused. */
export type Recover = (way: Way) => boolean

function endFailure(boundary: Boundary, way: Way): void {
  const { kept, decided } = boundary
  if (!decided.failure) return
  if (decided.kind === 'fallback' || (way === 'reset' && !decided.failure.isFromHandler)) {
    kept?.clear()
    boundary.change({ kind: 'content', generation: decided.generation + 1 })
  } else if (way === 'visit') {
    kept!.visit()
  } else {
    kept!.forgetHandler()
    if (way !== 'reset') kept!.tryAgain()
  }
  boundary.owner.emit('reset')
}

/** Call it in one of the boundary's hooks, where watchers belong to it as they do in `setup()`. */
export function startResets(boundary: Boundary): Recover {
  const { self, owner } = boundary
  let times: number[] = []
  let trailing: number | undefined
  let dueOnReturn: Way | false = false

  const recover: Recover = (way) => {
    if (!boundary.decided.failure) return true
    const now = performance.now()
    times = times.filter((time) => now - time < 1000)
    if (times.push(now) > mostResets) return false
    endFailure(boundary, way)
    return true
  }

  function recoverUnasked(way: Way): void {
    clearTimeout(trailing)
    // A hidden boundary would run its content, and report it, where nobody sees.
    dueOnReturn = boundary.decided.kind === 'fallback' && isOffScreen(self) && way
    if (!dueOnReturn && !recover(way)) trailing = setTimeout(endFailure, trailingWait, boundary, way)
  }

  function whenChanged(keys: () => readonly unknown[] | undefined, way: Way): void {
    watch(
      () => [...(keys() ?? [])],
      (now, before) => {
        const hasChanged = now.length !== before.length || now.some((key, at) => !Object.is(key, before[at]))
        // A change that comes with the error is the one that caused it.
        if (hasChanged && boundary.decided.failure && !boundary.isFresh) recoverUnasked(way)
      },
    )
  }

  whenChanged(() => owner.props.resetKeys, 'keys')
  whenChanged(() => owner.visit?.(), 'visit')
  onActivated(() => dueOnReturn && recoverUnasked(dueOnReturn))
  onScopeDispose(() => clearTimeout(trailing))

  try {
    // Spelt out, and not `isDevelopment()`, so that a bundler drops the code behind it.
    if (process.env.NODE_ENV !== 'production' && globalThis.document)
      onScopeDispose(onHotUpdate(() => recover('keys')) ?? ignore)
  } catch {
    // There is no bundler, and so no hot update.
  }
  return recover
}
