// What UI kits reject with when a person cancels a dialog, or submits a form that is not yet valid.
// This rule is not in Rust, since a boundary has no core.
import { attempt } from './safely.js'

/** async-validator's, which Element Plus keeps by field, and Naive UI in lists. */
function areFieldErrors(given: object): boolean {
  const entries = Object.values(given).flat()
  return entries.length > 0 && entries.every((entry) => 'field' in entry && 'fieldValue' in entry)
}

/** Whether it is no fault at all. In `setup()` or a render anything is one, since the component is lost. */
export function isOrdinaryRejection(thrown: unknown, phase = ''): boolean {
  if (/^(setup|render) /.test(phase) || thrown instanceof Error) return false
  if (typeof thrown !== 'object') return thrown === 'cancel' || thrown === 'close'
  // The first is Ant Design Vue's.
  return !!attempt(() => ('errorFields' in thrown! && 'outOfDate' in thrown) || areFieldErrors(thrown!))
}
