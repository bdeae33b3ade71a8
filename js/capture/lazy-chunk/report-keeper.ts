// The entry of the lazy chunk: hands occurrences to the core, and keeps the reports that it gives for the page.
import { captureLoader } from '../../core/capture.js'
import { Seen } from '../../core/derived/capture.js'
import type { ErrorReport, OutboxStatus } from '../../core/generated/capture.js'
import type { Occurrence } from '../occurrence.js'
import type { ErrorCaptureOptions } from '../types.js'
import { runBeforeSend } from './before-send.js'
import { superviseCores, type Cores } from './core-supervisor.js'
import { drainCounts, noticeCount } from './counts-courier.js'
import { Courier } from './courier.js'
import { passDebugIds } from './debug-ids.js'
import type { Lent } from './lent.js'
import { readChain } from './read-chain.js'

/** No method throws. */
export interface ReportKeeper {
  take(occurrence: Occurrence): ErrorReport | undefined
  list(isWarning: boolean): readonly ErrorReport[] | undefined
  count(isWarning: boolean): number | undefined
  clear(isWarning: boolean): void
  outbox(): OutboxStatus | undefined
  /** Resolves true once nothing is left to deliver, and false if delivery stops first. */
  drain(maySend: boolean): Promise<boolean>
  /** While inactive it holds no listener and no timer. A new error makes it active again. */
  setActive(isActive: boolean): void
}

export async function createReportKeeper(options: ErrorCaptureOptions, lent: Lent): Promise<ReportKeeper> {
  const { onChange } = lent
  /** Kept until they change, so that watchers of the other list stay quiet. */
  let lists: (readonly ErrorReport[] | undefined)[] = []
  await captureLoader.load(lent.importJavaScriptCore)
  const useCores = superviseCores(options, () => {
    lists = []
    onChange()
  })
  const { transport } = options
  const courier = transport && new Courier(useCores, { ...lent, transport, cargo: 'reports', adoptNote })
  let hasFolded = false

  function adoptNote(note: string): void {
    useCores(({ capture: core }) => {
      const { beforeSend } = options
      const draft = core.draftPartial(note, Date.now())
      if (draft && (!beforeSend || runBeforeSend(beforeSend, draft, undefined, core))) core.keepPartial()
    })
  }

  function makeReport(cores: Cores, occurrence: Occurrence): ErrorReport | undefined {
    const { capture: core } = cores
    const { beforeSend } = options
    passDebugIds(cores)
    const draft = core.draft(occurrence)
    if (!draft) return undefined
    const report =
      beforeSend && !occurrence.isWarning ? runBeforeSend(beforeSend, draft, occurrence.error, core) : JSON.parse(draft)
    const countedIn = report && core.keep()
    if (!countedIn) return report
    hasFolded = true
    return Object.assign(report, JSON.parse(countedIn))
  }

  function take(cores: Cores, occurrence: Occurrence): ErrorReport | undefined {
    const { capture: core, kept } = cores
    const { time, isWarning, repeats } = occurrence
    const seen = core.observe(occurrence)
    if (seen === Seen.Foreign) for (let count = -1; count < (repeats?.times ?? 0); count++) occurrence.passOn?.()
    const made = seen === Seen.New ? makeReport(cores, occurrence) : undefined
    if (!made && seen !== Seen.Repeat) return undefined
    if (repeats) core.repeatLast(repeats.lastTime, repeats.times)

    const reports = kept[isWarning ? 1 : 0]
    const slot = core.latestSlot(isWarning)
    // A new object each time, so that Vue sees the change and an earlier answer stays as it was.
    const report = {
      ...(made ?? reports[slot]!),
      count: core.latestCount(isWarning),
      lastSeen: repeats?.lastTime ?? time,
    }
    lists[Number(isWarning)] = undefined
    onChange()
    if (!isWarning) courier?.notice(!!made)
    if (hasFolded) noticeCount(transport!, lent)
    return (reports[slot] = report)
  }

  return {
    take(occurrence) {
      // Not inside `useCores`, which would take a getter's error for a trap.
      Object.assign(occurrence, readChain(occurrence.error, occurrence.head, lent))
      return useCores((cores) => take(cores, occurrence))
    },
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
    async drain(maySend) {
      const drained = [courier?.drain(maySend) ?? true, !hasFolded || drainCounts(transport!, maySend)]
      return (await Promise.all(drained)).every(Boolean)
    },
    setActive: (isActive) => (isActive ? courier?.start() : courier?.stop()),
  }
}
