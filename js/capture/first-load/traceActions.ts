import { linkOf } from '../../shared/link.js'
import type { ErrorCapture } from '../types.js'

/** The part of a Pinia plugin's context that `traceActions` uses. */
interface StoreContext {
  store: { $id: string; $onAction(listener: (action: { name: string }) => void, detached?: boolean): unknown }
}

/** A Pinia plugin that leaves a breadcrumb for each action: its name, and never its arguments. */
export function traceActions(errors: ErrorCapture): (context: StoreContext) => void {
  const link = linkOf(errors)
  return ({ store }) => void store.$onAction(({ name }) => link.trace('action', `${store.$id}.${name}`), true)
}
