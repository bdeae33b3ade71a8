import { attempt } from '../../shared/safely.js'
import type { Cores } from './core-supervisor.js'

/** Where chunks register, as they load: Sentry's tools use the first, and some bundlers the second. */
const registries = ['_debugIds', '_sentryDebugIds']

/** Tells the core of the ids that are new. They go on the frames now, since a later release may send the report. */
export function passDebugIds(cores: Cores, errorStack: string | undefined): void {
  // In a storm, no new chunk is among the frames.
  if (errorStack === cores.latestStack) return
  cores.latestStack = errorStack
  const { capture, debugIds } = cores
  for (const name of registries) {
    for (const [stack, id] of attempt(() => Object.entries(Reflect.get(globalThis, name) ?? {})) ?? []) {
      if (typeof id !== 'string' || debugIds.get(stack) === id) continue
      debugIds.set(stack, id)
      capture.addDebugId(stack, id)
    }
  }
}
