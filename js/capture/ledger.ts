// One error often passes through several layers: a task fails, a handler rethrows, a boundary catches.
import type { ErrorReport, ErrorSource } from '../core/generated/capture.js'

type Answer = Promise<ErrorReport | undefined>

interface Sighting {
  owner: object
  /** The first layer comes first. */
  layers: ErrorSource[]
  time: number
  answer: Answer
}

/** Within this time, a layer that sees an error again is taken to be hearing another echo of it. */
const echoTime = 1000

/** Shared by all captures, since the page's listeners hear every app's errors. */
const sightings = new WeakMap<object, Sighting>()
/** Primitives have no identity, so only the latest is remembered, and only briefly. */
let primitive: { value: unknown; sighting: Sighting } | undefined

/** Calls `record`, unless another layer has already recorded this occurrence. */
export function once(owner: object, error: unknown, source: ErrorSource, record: () => Answer): Answer {
  const time = Date.now()
  const isObject = Object(error) === error
  const seen = isObject ? sightings.get(error as object) : Object.is(primitive?.value, error) && primitive?.sighting
  const isPageWide = source === 'window' || source === 'rejection'
  if (seen && seen.layers[0] !== source && (seen.owner === owner || isPageWide)) {
    const isNewLayer = !seen.layers.includes(source)
    if (isNewLayer) seen.layers.push(source)
    if ((isNewLayer && isObject) || time - seen.time < echoTime) return seen.answer
  }
  const sighting = { owner, layers: [source], time, answer: record() }
  if (isObject) sightings.set(error as object, sighting)
  else primitive = { value: error, sighting }
  return sighting.answer
}
