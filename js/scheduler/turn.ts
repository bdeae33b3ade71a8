// Gives the event loop a turn when tasks run back to back. The loop is the page's, so all
// schedulers share one slice.
import { hasFakeTimers } from './clock.js'

export const sliceLength = 5

/** When work began, if the event loop has not turned since. */
let sliceStart: number | undefined
const waiting: (() => void)[] = []

function endSlice(): void {
  sliceStart = undefined
  for (const resume of waiting.splice(0)) resume()
}

function beginSlice(now: number): void {
  sliceStart = now
  if (typeof MessageChannel === 'undefined') return void setTimeout(endSlice)
  // Background tabs throttle timers, but not messages. A lasting channel would keep Node alive, and
  // Node empties one before it turns the loop.
  const { port1, port2 } = new MessageChannel()
  port1.onmessage = () => {
    port1.close()
    endSlice()
  }
  port2.postMessage(0)
}

/** Under fake timers it never is: a jump of their clock is not work, and tests expect no real waits. */
export function isSliceSpent(now: number): boolean {
  // A test may have swapped the clock for an earlier one.
  if (sliceStart !== undefined) return Math.abs(now - sliceStart) >= sliceLength && !hasFakeTimers()
  if (!hasFakeTimers()) beginSlice(now)
  return false
}

/** Only for when the slice is spent. */
export function afterTurn(resume: () => void): void {
  if (!waiting.includes(resume)) waiting.push(resume)
}
