// Reads a source map as ECMA-426 describes it. The library trusts its input, and a damaged map would name wrong lines.
import { decodedMappings, FlattenMap, traceSegment, TraceMap } from '@jridgewell/trace-mapping'

/** Lines and columns count from 1. */
export interface SourcePlace {
  source: string
  line: number
  column: number
  /** That line of the source, if the map holds it. */
  code?: string
  /** Whether the map lists the source as not the app's own. */
  isIgnored: boolean
}

export type MapLookup = (line: number, column: number) => SourcePlace | undefined

type Fields = Record<string, unknown>
type Check = (value: unknown) => boolean

const largestNumber = 2 ** 31 - 1

const isObject = (value: unknown): value is Fields => Object(value) === value
const isText: Check = (value) => typeof value === 'string'
const isTextOrNull: Check = (value) => value === null || isText(value)
const isBelow =
  (end: number): Check =>
  (value) =>
    Number.isInteger(value) && (value as number) >= 0 && (value as number) < end
const isPosition = isBelow(largestNumber + 1)
const isListOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check)
const isAbsentOr = (check: Check, value: unknown): boolean => value == null || check(value)

/** One, four or five numbers in base 64. A digit from `g` on says that more follow, and those past 32 bits must be zero. */
const vlq = '(?:[g-z0-9+/]{0,6}[A-D]|[g-z0-9+/]{0,5}[E-Za-f]|[g-z0-9+/]{6}[g-j]g*A)'
const segmentPattern = RegExp(`^${vlq}(?:${vlq}{3,4})?$`)

function hasSoundMappings(map: Fields): boolean {
  const lines = (map.mappings as string).split(';')
  if (!lines.every((line) => !line || line.split(',').every((segment) => segmentPattern.test(segment)))) return false
  const traced = new TraceMap(map as never)
  const checks = [isPosition, isBelow(traced.sources.length), isPosition, isPosition, isBelow(traced.names.length)]
  return decodedMappings(traced).every((line) =>
    line.every((fields) => fields.every((field, at) => checks[at]!(field))),
  )
}

function areSoundSections(sections: unknown): boolean {
  let last = { line: -1, column: 0 }
  return isListOf((section) => {
    if (!isObject(section) || !isObject(section.offset)) return false
    const offset = section.offset as typeof last
    const isInOrder = offset.line > last.line || (offset.line === last.line && offset.column > last.column)
    last = offset
    return isPosition(offset.line) && isPosition(offset.column) && isInOrder && isSound(section.map)
  })(sections)
}

function isSound(map: unknown): boolean {
  if (!isObject(map) || map.version !== 3 || !isAbsentOr(isText, map.file)) return false
  if ('sections' in map) return map.mappings === undefined && areSoundSections(map.sections)
  return (
    isListOf(isTextOrNull)(map.sources) &&
    isAbsentOr(isText, map.sourceRoot) &&
    isAbsentOr(isListOf(isTextOrNull), map.sourcesContent) &&
    isAbsentOr(isListOf(isText), map.names) &&
    isAbsentOr(isListOf(isBelow((map.sources as unknown[]).length)), map.ignoreList) &&
    isText(map.mappings) &&
    hasSoundMappings(map)
  )
}

/** Throws if the map is damaged. */
export function readMap(json: unknown): MapLookup {
  if (!isSound(json)) throw new SyntaxError('It is not a source map by the rules of ECMA-426')
  const map = FlattenMap(json as never)
  return (generatedLine, generatedColumn) => {
    // By its index, since two sources may have one name.
    const [, index = -1, line = 0, column = 0] = traceSegment(map, generatedLine - 1, generatedColumn - 1) ?? []
    if (!map.sources[index]) return undefined
    const code = map.sourcesContent?.[index]?.split(/\r\n|[\r\n\u2028\u2029]/)[line]
    const isIgnored = !!map.ignoreList?.includes(index)
    return { source: map.resolvedSources[index]!, line: line + 1, column: column + 1, code, isIgnored }
  }
}
