// The lazily loaded half of the error capture: everything that needs the core.
import { Seen } from '../core/derived/capture.js'
import type { CaptureCore, ErrorReport, OutboxStatus } from '../core/generated/capture.js'
import { loadCores, type Cores } from './cores.js'
import { Courier } from './delivery/courier.js'
import { createEditor } from './editor.js'
import type { Occurrence } from './occurrence.js'
import type { Thrown } from './snapshot.js'
import type { ErrorCaptureOptions } from './types.js'

/** No method throws. */
export interface Engine {
  take(occurrence: Occurrence): ErrorReport | undefined
  isChunkFailure(chain: Thrown[]): boolean | undefined
  list(isWarning: boolean): readonly ErrorReport[] | undefined
  count(isWarning: boolean): number | undefined
  clear(isWarning: boolean): void
  outbox(): OutboxStatus | undefined
  /** Resolves true once nothing is left to deliver, and false if delivery stops first. */
  drain(maySend: boolean): Promise<boolean>
  /** While inactive it holds no listener and no timer. A new error makes it active again. */
  setActive(isActive: boolean): void
}

function describe(core: CaptureCore, chain: Thrown[]): void {
  for (const thrown of chain) core.describe(...thrown)
}

export async function createEngine(options: ErrorCaptureOptions, onChange: () => void): Promise<Engine> {
  /** Kept until they change, so that watchers of the other list stay quiet. */
  let lists: (readonly ErrorReport[] | undefined)[] = []
  const useCores = await loadCores(options, () => {
    lists = []
    onChange()
  })
  const edit = createEditor(options)
  const courier = options.transport && new Courier(useCores, options.transport, onChange)

  function admit(core: CaptureCore, occurrence: Occurrence): ErrorReport | undefined {
    const { time, source, phase, trail, url, breadcrumbs, context, isTruncated, isWarning } = occurrence
    const crumbs = breadcrumbs.length > 0 ? `[${breadcrumbs.join()}]` : ''
    const draft = core.draft(time, source, phase, trail.join('\n'), url, crumbs, context, isTruncated)
    const report = draft && edit(core, draft, occurrence.error, isWarning)
    if (report) core.keep(time, courier && !isWarning ? JSON.stringify(report) : undefined, isWarning)
    return report
  }

  function take({ capture: core, kept }: Cores, occurrence: Occurrence): ErrorReport | undefined {
    const { chain, time, trail, isWarning, repeats } = occurrence
    describe(core, chain)
    const seen = core.observe(time, trail[0] ?? '', isWarning)
    const admitted = seen === Seen.New ? admit(core, occurrence) : undefined
    if (!admitted && seen !== Seen.Repeat) return undefined
    if (repeats) core.repeatLast(repeats.lastTime, repeats.times, isWarning)

    const reports = kept[isWarning ? 1 : 0]
    const slot = core.latestSlot(isWarning)
    // A new object each time, so that Vue sees the change and an earlier answer stays as it was.
    const report = {
      ...(admitted ?? reports[slot]!),
      count: core.latestCount(isWarning),
      lastSeen: repeats?.lastTime ?? time,
    }
    lists[Number(isWarning)] = undefined
    onChange()
    if (!isWarning) courier?.notice(!!admitted)
    return (reports[slot] = report)
  }

  return {
    take: (occurrence) => useCores((cores) => take(cores, occurrence)),
    isChunkFailure: (chain) => useCores(({ capture }) => (describe(capture, chain), capture.isChunkFailure())),
    list: (isWarning) =>
      useCores(({ capture, kept }) => {
        const reports = kept[isWarning ? 1 : 0]
        return (lists[Number(isWarning)] ??= Array.from(capture.slots(isWarning), (slot) => reports[slot]!))
      }),
    count: (isWarning) => useCores(({ capture }) => capture.occurrences(isWarning)),
    clear(isWarning) {
      useCores(({ capture, kept }) => {
        capture.clear(isWarning)
        kept[isWarning ? 1 : 0] = []
      })
      lists[Number(isWarning)] = undefined
      onChange()
    },
    outbox: () => courier?.status(),
    drain: (maySend) => courier?.drain(maySend) ?? Promise.resolve(true),
    setActive: (isActive) => (isActive ? courier?.start() : courier?.stop()),
  }
}
