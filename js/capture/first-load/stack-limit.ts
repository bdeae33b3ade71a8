import { ignore } from '../../shared/safely.js'

const engine = Error as { stackTraceLimit?: number }
const [defaultLimit, ourLimit] = [10, 50]
let holders = 0

/** V8 keeps ten frames, which often end inside Vue. Gives a function that undoes it. A limit of the app's own stays. */
export function raiseStackLimit(): () => void {
  if (engine.stackTraceLimit === defaultLimit) {
    // Not an assignment, which would throw where the built-in objects are frozen.
    Reflect.set(engine, 'stackTraceLimit', ourLimit)
  } else if (!holders) return ignore
  holders++
  return () => void (!--holders && engine.stackTraceLimit === ourLimit && (engine.stackTraceLimit = defaultLimit))
}
