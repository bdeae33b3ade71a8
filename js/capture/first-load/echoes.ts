// One error often passes through several layers: a task fails, a handler rethrows, a boundary catches.
// This rule is not in Rust: it goes by object identity, and must answer before the core has loaded.
import type { ErrorSource } from '../../core/generated/capture.js'
import { hasPage } from '../../shared/environment.js'
import type { Answer } from '../occurrence.js'

interface Sighting {
  owner: object
  /** The first layer comes first. */
  layers: ErrorSource[]
  time: number
  answer: Answer
}

interface Sightings {
  objects: WeakMap<object, Sighting>
  /** Primitives have no identity, so only the latest is remembered, and only briefly. */
  primitive?: { value: unknown; sighting: Sighting }
}

/** Calls `record`, unless another layer has already recorded this occurrence. */
export type EchoFilter = (error: unknown, source: ErrorSource, record: () => Answer) => Answer

/** Within this time, a layer that sees an error again is taken to be hearing another echo of it. */
const echoTime = 1000

/** Shared by a page's captures, since its listeners hear every app's errors. */
let pageSightings: Sightings | undefined

export function createEchoFilter(): EchoFilter {
  const owner: Sightings = { objects: new WeakMap() }
  const sightings = hasPage() ? (pageSightings ??= owner) : owner

  return (error, source, record) => {
    const { objects, primitive } = sightings
    const time = Date.now()
    const isObject = Object(error) === error
    const seen = isObject ? objects.get(error as object) : Object.is(primitive?.value, error) && primitive?.sighting
    const isPageWide = source === 'window' || source === 'rejection'
    if (seen && seen.layers[0] !== source && (seen.owner === owner || isPageWide)) {
      const isNewLayer = !seen.layers.includes(source)
      if (isNewLayer) seen.layers.push(source)
      if ((isNewLayer && isObject) || time - seen.time < echoTime) return seen.answer
    }
    const sighting = { owner, layers: [source], time, answer: record() }
    if (isObject) objects.set(error as object, sighting)
    else sightings.primitive = { value: error, sighting }
    return sighting.answer
  }
}
