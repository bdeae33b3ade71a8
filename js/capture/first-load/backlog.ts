// Loads the lazy chunk, and holds the work that comes before it. Its rules cannot be in Rust, which is in that chunk.
import { currentAsyncContext, runInContext } from '../../shared/async-context.js'
import { backgroundTimeout, hasPage, pageStorage, whenIdle } from '../../shared/environment.js'
import { asOwnRequest } from '../../shared/own-requests.js'
import { retryableImport } from '../../shared/retryable-import.js'
import { logError, read } from '../../shared/safely.js'
import type { ReportKeeper } from '../lazy-chunk/report-keeper.js'
import type { Answer, Note, Occurrence } from '../occurrence.js'
import type { ErrorCaptureOptions } from '../types.js'
import type { Consent } from './consent.js'
import { leaveNote } from './early-notes.js'
import { keysUnder, noteMark, outboxPrefix } from './outbox-prefix.js'
import { plainJson } from './plain-copy.js'
import { readable, readHead } from './read-thrown.js'

const importChunk = /* @__PURE__ */ retryableImport(() => import('../lazy-chunk/report-keeper.js'))
const importJavaScriptCore = /* @__PURE__ */ retryableImport(() => import('../../core/derived/capture-js.js'))

const mostJobs = 1000
/** Callers wait this long for the chunk. What they gave is kept for longer. */
const patience = 10_000
const longestRetryWait = 60_000
const reportIdLength = 32

export interface Backlog {
  /** Once the chunk has loaded. */
  keeper?: ReportKeeper
  /** Whether there has been anything to do, in this visit or left from another. */
  hasWork(): boolean
  /** Resolves `undefined` if the chunk cannot be had; the job still runs if it comes later. */
  run<T>(job: (keeper: ReportKeeper) => T | Promise<T>): Promise<T | undefined>
  /** The breadcrumbs are taken only if this occurrence itself will reach the core. */
  take(occurrence: Occurrence, takeNotes: () => Note[]): Answer
  /** Whether a chunk that failed is tried again by itself. */
  setActive(isActive: boolean): void
}

function hasStoredWork(prefix: string | undefined): boolean {
  return (
    !!prefix &&
    keysUnder(prefix, pageStorage()).some((key) => key.length === reportIdLength || key.startsWith(noteMark))
  )
}

function savesData(): boolean {
  return !!(navigator as { connection?: { saveData?: boolean } }).connection?.saveData
}

export function createBacklog(options: ErrorCaptureOptions, consent: Consent, onChange: () => void): Backlog {
  const jobs: ((keeper: ReportKeeper) => void)[] = []
  const waitingFaults = new Map<string, { latest: Occurrence; answer: Answer; copies: number }>()
  const impatient: ((nothing: undefined) => void)[] = []
  const prefix = options.transport && outboxPrefix(options.transport.name)
  const ownNotes: string[] = []
  let isLoading = false
  let isActive = true
  let failures = 0
  let retryTimer: number | undefined

  function fail(error: unknown): void {
    const isHopeless = 'ServiceWorkerGlobalScope' in globalThis
    const outlook = isHopeless
      ? 'since a service worker may not use import(). Bundle the worker into one file'
      : 'and will be tried again'
    if (!failures++) logError(`[vue-ballast] The error capture could not be loaded, ${outlook}:`, error)
    for (const resolve of impatient.splice(0)) resolve(undefined)
    if (isActive && !isHopeless) retryTimer = backgroundTimeout(load, Math.min(500 * 2 ** failures, longestRetryWait))
    isLoading = false
  }

  async function load(): Promise<void> {
    if (isLoading) return
    isLoading = true
    clearTimeout(retryTimer)
    let hangTimer: number | undefined
    try {
      const { createReportKeeper } = await new Promise<Awaited<ReturnType<typeof importChunk>>>((resolve, reject) => {
        hangTimer = backgroundTimeout(() => reject(new Error('Timed out')), patience)
        importChunk().then(resolve, reject)
      })
      const keeper = await createReportKeeper(options, {
        consent,
        ownNotes,
        asOwnRequest,
        plainJson,
        readable,
        readHead,
        importJavaScriptCore,
        onChange,
      })
      // Jobs may add jobs, which must keep their place in line.
      for (const job of jobs) job(keeper)
      jobs.length = impatient.length = 0
      waitingFaults.clear()
      backlog.keeper = keeper
      onChange()
    } catch (error) {
      fail(error)
    }
    clearTimeout(hangTimer)
  }

  /** Before the first error, when the network may be gone, but not in competition with the app. */
  function preload(): void {
    if (!hasPage()) void load()
    else if (!savesData()) whenIdle(() => isActive && !failures && void load())
  }

  function enqueue<T>(job: (keeper: ReportKeeper) => T | Promise<T>): Promise<T | undefined> {
    return new Promise((resolve) => {
      if (jobs.length >= mostJobs) return resolve(undefined)
      // On a server, `beforeSend` must see the request that failed, not the one that began the load.
      const context = currentAsyncContext()
      jobs.push((keeper) => resolve(runInContext(context, () => job(keeper))))
      // After a failure the retry timer sets the pace, so that a storm of errors is no storm of requests.
      if (failures && !isLoading) return resolve(undefined)
      impatient.push(resolve)
      void load()
    })
  }

  const backlog: Backlog = {
    hasWork: () => isLoading || failures > 0 || hasStoredWork(prefix),
    run(job) {
      if (backlog.keeper) return Promise.resolve(job(backlog.keeper))
      // A repeat must not be folded into an error from before, say, a clearing.
      waitingFaults.clear()
      return enqueue(job)
    },
    take(occurrence, takeNotes) {
      if (backlog.keeper) {
        occurrence.notes = takeNotes()
        return Promise.resolve(backlog.keeper.take(occurrence))
      }
      // Exact copies are folded, so that a storm cannot fill the backlog. The core says what else is a repeat.
      const { error, isWarning, isLeaving, hasConsent, time, level } = occurrence
      const marks = ['cause', 'code', 'status', 'config', 'errors'].map((name) => read(readable(error), name))
      const key = JSON.stringify({ ...occurrence, error: plainJson([error, marks]), time: 0, context: 0 })
      const { latest, answer: latestAnswer, copies = 0 } = waitingFaults.get(key) ?? {}
      if (latest && copies >= (options.foldAfter ?? 1)) {
        latest.repeats++
        latest.lastRepeat = time
        return latestAnswer!
      }
      const hasRoom = jobs.length < mostJobs
      const answer = enqueue((keeper) => keeper.take(occurrence))
      if (hasRoom) {
        occurrence.notes = takeNotes()
        waitingFaults.set(key, { latest: occurrence, answer, copies: copies + 1 })
        if (prefix && hasConsent && !isWarning && !isLeaving && !/^(warning|info|debug)$/.test(`${level}`))
          occurrence.earlyNote = leaveNote(prefix, occurrence, options.release)
        if (occurrence.earlyNote) ownNotes.push(occurrence.earlyNote.key)
      }
      // The other layers log their own errors.
      if (occurrence.source === 'manual') {
        void answer.then(() => (hasRoom && backlog.keeper) || logError('[vue-ballast] Not reported:', occurrence.error))
      }
      return answer
    },
    setActive(isNowActive) {
      isActive = isNowActive
      if (!isActive) clearTimeout(retryTimer)
      else if (backlog.hasWork()) void load()
      else if (options.preload !== false) preload()
      if (backlog.keeper || isLoading || jobs.length > 0) void backlog.run((keeper) => keeper.setActive(isNowActive))
    },
  }
  return backlog
}
