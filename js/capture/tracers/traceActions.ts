import { linkOf, type CaptureLink } from '../../shared/link.js'
import { checkOptions } from '../../shared/validate.js'
import { checkList } from '../first-load/options.js'
import { isFoundIn } from '../text-rule.js'
import type { ErrorCapture } from '../types.js'

/** The part of a Pinia plugin's context that `traceActions` uses. */
interface StoreContext {
  store: { $id: string; $onAction(listener: (action: { name: string }) => void, detached?: boolean): unknown }
}

/** The options of `traceActions`. */
export interface TraceActionsOptions {
  /** Text or patterns to look for in `store.action`. Such actions leave no breadcrumb. */
  ignore?: readonly (string | RegExp)[]
}

/** An action that has run since the last breadcrumb of another kind moves to the end, with a count. */
function noteAction(link: CaptureLink, name: string): void {
  const notes = link.waitingNotes
  const latest = link.trace('action', name) && notes.at(-1)
  for (let at = notes.length - 2; latest && notes[at]?.category === 'action'; at--) {
    const { message, data, hasConsent } = notes[at]!
    if (message !== latest.message || hasConsent !== latest.hasConsent) continue
    const { count = 1 } = JSON.parse(data ?? '{}')
    latest.data = JSON.stringify({ ...JSON.parse(latest.data ?? '{}'), count: count + 1 })
    notes.splice(at, 1)
    return
  }
}

/** A Pinia plugin that leaves a breadcrumb for each action: its name, and never its arguments. */
export function traceActions(errors: ErrorCapture, options: TraceActionsOptions = {}): (context: StoreContext) => void {
  const link = linkOf(errors)
  checkOptions('traceActions options', options, ['ignore'])
  checkList('ignore', options.ignore, 'non-empty strings and patterns')
  const isIgnored = (name: string): boolean | undefined => options.ignore?.some((rule) => isFoundIn(name, rule))
  return ({ store }) => {
    store.$onAction(({ name }) => isIgnored(`${store.$id}.${name}`) || noteAction(link, `${store.$id}.${name}`), true)
  }
}
