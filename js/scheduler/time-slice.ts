// Gives the event loop a turn when tasks run back to back. The loop is the page's, so all
// schedulers share one slice.
import { hasFakeTimers } from './deadline-clock.js'

export const sliceLength = 5

/** When work began, if the event loop has not turned since. */
let sliceStart: number | undefined
let turn = /* @__PURE__ */ Promise.resolve()

function onNextTurn(callback: () => void): void {
  const { setImmediate } = globalThis as { setImmediate?(callback: () => void): void }
  // On Deno and Bun, a message gives timers no turn. A test's fake would never be called.
  if (setImmediate && !('clock' in setImmediate)) return setImmediate(callback)
  if (typeof MessageChannel === 'undefined') return void setTimeout(callback)
  // Background tabs throttle timers, but not messages.
  const { port1, port2 } = new MessageChannel()
  port1.onmessage = () => {
    port1.close()
    callback()
  }
  port2.postMessage(0)
}

function beginSlice(now: number): void {
  sliceStart = now
  turn = new Promise((resolve) =>
    onNextTurn(() => {
      sliceStart = undefined
      resolve()
    }),
  )
}

/** Under fake timers it never is: a jump of their clock is not work, and tests expect no real waits. */
export function isSliceSpent(now: number): boolean {
  // A test may have swapped the clock for an earlier one.
  if (sliceStart !== undefined) return Math.abs(now - sliceStart) >= sliceLength && !hasFakeTimers()
  if (!hasFakeTimers()) beginSlice(now)
  return false
}

/** A promise, not a list of callbacks: on a server, each waiter must go on as its own request. */
export function sliceEnd(): Promise<void> {
  return turn
}
