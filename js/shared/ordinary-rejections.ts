// What UI kits reject with when a person cancels a dialog, or submits a form that is not yet valid.
// This rule is not in Rust, since a boundary has no core.
import { attempt } from './safely.js'

type Fields = Record<string, unknown>

const hasOnly = (given: object, names: string): boolean => `${Object.keys(given).sort()}` === names

function isFinding(entry: Fields): boolean {
  // async-validator's, which Element Plus keeps by field, and Naive UI in lists.
  if ('field' in entry && 'fieldValue' in entry) return true
  // Ant Design Vue's for one field, and Vant's, which a serialised error resembles.
  return hasOnly(entry, 'errors,rule') || (hasOnly(entry, 'message,name') && !/error|exception/i.test(`${entry.name}`))
}

function isInvalidForm(thrown: Fields): boolean {
  // Nuxt UI's.
  if (thrown instanceof Error) return 'formId' in thrown && Array.isArray(thrown.errors)
  // Ant Design Vue's.
  if ('errorFields' in thrown && 'outOfDate' in thrown) return true
  // Vant's for one field. A back end's error may have these keys too, but names no field of the page.
  if (hasOnly(thrown, 'message,name')) return document.getElementsByName(`${thrown.name}`).length > 0
  const entries = Object.values(thrown).flat() as Fields[]
  return entries.length > 0 && entries.every((entry) => (Array.isArray(thrown) || 'field' in entry) && isFinding(entry))
}

/** Whether it is no fault at all. In `setup()` or a render anything is one, since the component is lost. */
export function isOrdinaryRejection(thrown: unknown, phase = ''): boolean {
  if (/^(setup|render) /.test(phase)) return false
  if (typeof thrown !== 'object') return thrown === 'cancel' || thrown === 'close'
  return !!attempt(() => isInvalidForm(thrown as Fields))
}
