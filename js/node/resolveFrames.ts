import type { ErrorCause, ErrorReport, StackFrame } from '../core/generated/capture.js'
import { checkObject, checkOptions, checkType } from '../shared/validate.js'
import { openMapFolder } from './map-folder.js'
import type { MapLookup } from './read-map.js'

/** A frame that may have been taken back to its source. */
export interface ResolvedFrame extends StackFrame {
  /** That line of the source, if the map holds it. */
  code?: string
}

/** What `resolveFrames` gives. */
export interface ResolvedReport extends ErrorReport {
  frames: ResolvedFrame[]
  causes: (ErrorCause & { frames: ResolvedFrame[] })[]
}

/** The options of `resolveFrames`. */
export interface ResolveFramesOptions {
  /** A folder that holds the build's `.map` files, at any depth, or a folder for each release, named as the release is. */
  maps: string
}

const longestCode = 500
/** No report of ours has more, and a forged one must not keep the server busy. */
const mostFiles = 250

/** The frame stays as it is unless all the maps that may be its own agree. */
function applyMaps(frame: StackFrame, maps: (MapLookup | undefined)[]): ResolvedFrame {
  const { line = 0, column = 1 } = frame
  if (![line, column].every((position) => Number.isInteger(position) && position > 0)) return frame
  const [found, ...others] = maps.map((lookUp) => lookUp?.(line, column))
  if (!found || others.some((other) => JSON.stringify(other) !== JSON.stringify(found))) return frame
  const file = found.source.replace(/^(webpack:\/\/[^/]*\/)?(\.\.?\/)*/, '')
  const { debugId: _ofTheBundle, ...rest } = frame
  const place = {
    file,
    line: found.line,
    column: found.column,
    inApp: !found.isIgnored && !file.includes('node_modules'),
  }
  return { ...rest, ...place, ...(found.code !== undefined && { code: found.code.trim().slice(0, longestCode) }) }
}

/**
 * A copy of the report with its frames, and its causes', as they are in the source. A frame with no usable map stays
 * as it was. The report may come from anyone: no file outside `maps` is read. Rejects if that folder cannot be read.
 */
export async function resolveFrames(report: ErrorReport, options: ResolveFramesOptions): Promise<ResolvedReport> {
  checkObject('report', report)
  checkOptions('resolveFrames options', options, ['maps'])
  checkType('maps', options.maps || null, 'string')
  const findMaps = await openMapFolder(options.maps, typeof report.release === 'string' ? report.release : undefined)
  const found = new Map<string, (MapLookup | undefined)[]>()

  async function resolveFrame(frame: StackFrame): Promise<ResolvedFrame> {
    if (typeof frame?.file !== 'string') return frame
    const debugId = typeof frame.debugId === 'string' ? frame.debugId : undefined
    const key = `${debugId} ${frame.file}`
    if (!found.has(key) && found.size < mostFiles) found.set(key, await findMaps(frame.file, debugId))
    return applyMaps(frame, found.get(key) ?? [])
  }

  async function inTurn<T>(items: T[], resolve: (item: T) => Promise<T>): Promise<T[]> {
    if (!Array.isArray(items)) return items
    const resolved: T[] = []
    for (const item of items) resolved.push(await resolve(item))
    return resolved
  }

  const resolveError = async <T extends Pick<ErrorCause, 'frames'>>(error: T): Promise<T> =>
    error && { ...error, frames: await inTurn(error.frames, resolveFrame) }

  return { ...(await resolveError(report)), causes: await inTurn(report.causes, resolveError) }
}
