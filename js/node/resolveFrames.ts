import type { ErrorCause, ErrorReport, StackFrame } from '../core/generated/capture.js'
import { checkObject, checkOptions, checkType } from '../shared/validate.js'
import { findMap, listMaps, type LoadedMap } from './map-folder.js'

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
  /** A folder that holds the build's `.map` files, at any depth. */
  maps: string
}

const longestCode = 500
/** No report of ours has more, and a forged one must not keep the server busy. */
const mostFiles = 250

function applyMap(frame: StackFrame, { map, payload }: LoadedMap): ResolvedFrame {
  const { line = 0, column = 1 } = frame
  if (!Number.isInteger(line) || !Number.isInteger(column)) return frame
  const { generatedLine, originalSource, originalLine = 0, originalColumn = 0 } = map.findEntry(line - 1, column - 1)
  // Node gives the nearest mapping, even from an earlier line.
  if (generatedLine !== line - 1 || typeof originalSource !== 'string') return frame
  const file = originalSource.replace(/^(webpack:\/\/[^/]*\/)?(\.\.?\/)*/, '')
  const code = payload.sourcesContent?.[payload.sources.indexOf(originalSource)]?.split(/\r\n?|\n/)[originalLine]
  const { debugId: _ofTheBundle, ...rest } = frame
  const place = { file, line: originalLine + 1, column: originalColumn + 1, inApp: !file.includes('node_modules') }
  return { ...rest, ...place, ...(code !== undefined && { code: code.trim().slice(0, longestCode) }) }
}

/**
 * A copy of the report with its frames, and its causes', as they are in the source. A frame with no usable map stays
 * as it was. The report may come from anyone: no file outside `maps` is read. Rejects if that folder cannot be read.
 */
export async function resolveFrames(report: ErrorReport, options: ResolveFramesOptions): Promise<ResolvedReport> {
  checkObject('report', report)
  checkOptions('resolveFrames options', options, ['maps'])
  checkType('maps', options.maps || null, 'string')
  const paths = await listMaps(options.maps)
  const found = new Map<string, LoadedMap | undefined>()

  async function resolveFrame(frame: StackFrame): Promise<ResolvedFrame> {
    if (typeof frame?.file !== 'string') return frame
    const debugId = typeof frame.debugId === 'string' ? frame.debugId : undefined
    const key = `${debugId} ${frame.file}`
    if (!found.has(key) && found.size < mostFiles) found.set(key, await findMap(paths, frame.file, debugId))
    const map = found.get(key)
    return map ? applyMap(frame, map) : frame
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
