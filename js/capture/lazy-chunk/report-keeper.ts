// The entry of the lazy chunk: hands occurrences to the core, and keeps the reports that it gives for the page.
import { captureLoader } from '../../core/capture.js'
import { Event } from '../../core/derived/capture.js'
import type { Breadcrumb, ErrorReport, OccurrenceInput, OutboxStatus, Taken } from '../../core/generated/capture.js'
import type { Occurrence } from '../occurrence.js'
import type { ErrorCaptureOptions } from '../types.js'
import { logRefusedEdit, runBeforeSend } from './before-send.js'
import { superviseCores, type Cores } from './core-supervisor.js'
import { passDebugIds } from './debug-ids.js'
import { adoptNotes, settleNote } from './earlier-notes.js'
import type { Lent } from './lent.js'
import { readChain } from './read-chain.js'
import { Sender } from './sender.js'

/** No method throws. */
export interface ReportKeeper {
  take(occurrence: Occurrence): ErrorReport | undefined
  list(isWarning: boolean): readonly ErrorReport[] | undefined
  count(isWarning: boolean): number | undefined
  clear(isWarning: boolean): void
  outbox(): OutboxStatus | undefined
  /** Resolves true once nothing is left to deliver, and false if delivery stops first. */
  drain(maySend: boolean, isFinal: boolean): Promise<boolean> | boolean
  /** While inactive it holds no listener and no timer. A new error makes it active again. */
  setActive(isActive: boolean): void
}

/** Of plain JSON. It is several times as fast as parsing that again. */
function copy<T>(value: T): T {
  if (typeof value !== 'object' || !value) return value
  if (Array.isArray(value)) return value.map(copy) as T
  const fields = { ...value }
  for (const name in fields) if (typeof fields[name] === 'object') fields[name] = copy(fields[name])
  return fields
}

function readBreadcrumbs(cores: Cores, json: string): Breadcrumb[] {
  const given: (Breadcrumb | number)[] = JSON.parse(json)
  cores.breadcrumbs = given.map((crumb) => (typeof crumb === 'number' ? cores.breadcrumbs[crumb]! : crumb))
  return copy(cores.breadcrumbs)
}

export async function createReportKeeper(options: ErrorCaptureOptions, lent: Lent): Promise<ReportKeeper> {
  const { onChange } = lent
  const { transport, beforeSend } = options
  /** Kept until they change, so that watchers of the other list stay quiet. */
  let lists: (readonly ErrorReport[] | undefined)[] = []
  await captureLoader.load(lent.importJavaScriptCore)
  const useCores = superviseCores(options, () => {
    lists = []
    onChange()
  })
  let hasAdopted = false
  /** While earlier visits' notes are being taken in. */
  let adopting: Promise<unknown> | undefined
  const sender = transport && new Sender(transport, useCores, lent, adoptEarlierNotes)
  sender?.start()

  function adoptEarlierNotes(): void {
    if (hasAdopted) return
    hasAdopted = true
    adopting = adoptNotes(sender!.destination.storage.prefix, lent.ownNotes, adopt)?.then(() => (adopting = undefined))
  }

  function adopt(note: string): void {
    useCores((cores) => {
      const draft = cores.capture.draftPartial(note, Date.now())
      const verdict = draft && runBeforeSend(beforeSend, draft, undefined)
      if (verdict && !cores.capture.keepPartial(verdict.edited, sender!.hostIn(cores))) logRefusedEdit()
    })
  }

  function askCore(cores: Cores, occurrence: Occurrence & OccurrenceInput): Taken | undefined {
    const { isWarning, error } = occurrence
    const host = (): ReturnType<Sender['hostIn']> | undefined => (isWarning ? undefined : sender?.hostIn(cores))
    const taken = cores.capture.take(occurrence, !!beforeSend && !isWarning, host())
    if (!taken?.report || taken.counted) return taken
    const verdict = runBeforeSend(beforeSend, taken.report, error)
    return verdict && cores.capture.keep(occurrence, verdict.edited, host())
  }

  function take(cores: Cores, occurrence: Occurrence & OccurrenceInput): ErrorReport | undefined {
    const { time, isWarning, repeats, lastRepeat } = occurrence
    passDebugIds(cores, occurrence.head.stack ?? occurrence.callStack)
    const { isForeign, isEditRefused, report: json, breadcrumbs, counted, countedIn } = askCore(cores, occurrence) ?? {}
    if (isForeign) for (let count = 0; count <= repeats; count++) occurrence.passOn?.()
    if (isEditRefused) logRefusedEdit()
    if (!counted) return undefined

    const [slot, count] = counted
    const reports = cores.kept[isWarning ? 1 : 0]
    // A new object each time, so that Vue sees the change and an earlier answer stays as it was.
    const report: ErrorReport = json ? JSON.parse(json) : { ...reports[slot]! }
    if (breadcrumbs) report.breadcrumbs = readBreadcrumbs(cores, breadcrumbs)
    report.count = count
    report.lastSeen = lastRepeat ?? time
    if (countedIn) [report.id, report.reference] = countedIn
    lists[Number(isWarning)] = undefined
    onChange()
    return (reports[slot] = report)
  }

  return {
    take(occurrence) {
      const { error, head, earlyNote, isWarning } = occurrence
      // Not inside `useCores`, which would take a getter's error for a trap.
      const { chain, isTruncated } = readChain(error, head, lent)
      const noteSent = earlyNote && settleNote(sender!.destination.storage.prefix, earlyNote)
      if (!isWarning) sender?.prepare()
      const report = useCores((cores) => take(cores, Object.assign(occurrence, { chain, isTruncated, noteSent })))
      // Asking for the lock just as the page goes could keep it out of the back/forward cache.
      if (globalThis.event?.type === 'beforeunload') sender?.tell(Event.Hidden)
      return report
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
    outbox: () => sender?.status(),
    drain(maySend, isFinal) {
      if (!sender || !maySend) return !sender?.status()?.pending
      return adopting?.then(() => sender.flush(isFinal)) ?? sender.flush(isFinal)
    },
    setActive: (isActive) => (isActive ? sender?.start() : sender?.stop()),
  }
}
