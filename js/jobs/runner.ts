// Runs the jobs for one turn. The scheduler decides when each starts and whether it is retried; this stores what it says.
import { isSliceSpent, sliceEnd } from '../scheduler/time-slice.js'
import type { TaskEvent } from '../scheduler/types.js'
import { randomHex } from '../shared/random-hex.js'
import { attempt } from '../shared/safely.js'
import { markWork } from '../shared/unfinished-work.js'
import { allowsReload, earlierAttempts, isExpected, type TaskSettings } from '../task/options.js'
import type { TaskContext } from '../task/types.js'
import type { Engine } from './engine.js'
import type { Entry, JobList } from './job-list.js'
import type { Outcome } from './outcomes.js'
import { unlessLeaving } from './page-life.js'
import { storedError, timeLeft, type JobRecord } from './record.js'
import { logDamaged, logUnreadable, type Edit, type JobStore } from './store.js'
import { markOrderlyEnd, orderlyEnds } from './turn.js'

/** A job fails after so many crashes. It runs alone before the last, so that the jobs beside it are not blamed. */
const mostCrashes = 3

export interface RunnerOwner {
  readonly storageName: string
  readonly list: JobList
  readonly store: JobStore
  readonly engine: Engine
  /** Whether this tab has its handler, and can read its record. */
  knows(record: JobRecord): boolean
  handle(record: JobRecord, payload: unknown, context: TaskContext): unknown
  /** A job has failed for good. */
  fail(entry: Entry, error: unknown): void
}

/** A job that the scheduler has. */
interface Run {
  entry: Entry
  holdsQueue?: boolean
}

export class Runner {
  readonly #turn = randomHex(16)
  readonly #runs = new Map<string, Run>()
  /** By id. Until its end is stored, an attempt is lost in a reload. */
  readonly #attempts = new Set<string>()
  readonly #token = Symbol()
  readonly #stopListening: () => void
  #state: 'starting' | 'running' | 'stopped' = 'starting'

  constructor(private readonly owner: RunnerOwner) {
    this.#stopListening = owner.engine.scheduler.onTask((event) => this.#hear(event))
  }

  /** The scheduler is held until it has all the jobs, so that their priorities and any hold apply. */
  async start(): Promise<void> {
    const { store, list, engine } = this.owner
    await store.readAll().catch(logUnreadable)
    for (const entry of list.entries.values()) if (entry.record.state === 'running') await this.#recover(entry)
    if (this.#state === 'stopped') return
    this.#state = 'running'
    for (const id of list.entries.keys()) {
      this.consider(id)
      if (isSliceSpent(performance.now())) await sliceEnd()
    }
    if (this.#state === 'running') engine.isReady.value = true
  }

  /** Aborts the attempts, and stores nothing. */
  stop(): void {
    if (this.#attempts.size > 0) markOrderlyEnd(this.owner.storageName, this.#turn)
    this.#state = 'stopped'
    this.#runs.clear()
    this.#attempts.clear()
    markWork(this.#token, false)
    this.#stopListening()
    this.owner.engine.reset()
  }

  get isAtRest(): boolean {
    return this.#attempts.size === 0 && this.owner.engine.isAtRest
  }

  isAttempting(id: string): boolean {
    return this.#attempts.has(id)
  }

  /** Call it whenever the list's entry for this id may have changed. */
  consider(id: string): void {
    const { list, engine, knows } = this.owner
    const entry = list.entries.get(id)
    if (!entry && this.#runs.has(id)) {
      this.#release(id)
      engine.scheduler.cancelTask(id)
    }
    if (this.#state !== 'running' || !entry || this.#runs.has(id)) return
    if (entry.record.state !== 'failed' && knows(entry.record) && list.isFirst(entry)) void this.#run({ entry })
  }

  /** An earlier turn has ended in the middle of its attempt. */
  async #recover(entry: Entry): Promise<void> {
    if (!this.owner.knows(entry.record)) return
    const excused = orderlyEnds(this.owner.storageName)
    const cutShort = entry.record.cutShort.filter((turn) => !excused.includes(turn))
    if (cutShort.length >= mostCrashes)
      return this.#fail(entry, new Error(`The page has crashed ${mostCrashes} times while it ran this job`))
    await this.#save(entry, (record) => (record.isReplaced ? null : { ...record, state: 'waiting', cutShort }))
  }

  async #run(run: Run): Promise<void> {
    const { entry } = run
    const { id, cutShort, wait } = entry.record
    const { engine } = this.owner
    const isCurrent = (): boolean => this.#runs.get(id) === run
    this.#runs.set(id, run)
    if (cutShort.length >= mostCrashes - 1) engine.suspects.add(id)
    if (wait?.holdsQueue) engine.holdFor(timeLeft(entry.record))
    try {
      const value = await engine.scheduler.addTask((context) => this.#attempt(entry, context), this.#settingsOf(run))
      if (isCurrent()) await this.#save(entry, () => null, { result: { value } })
    } catch (error) {
      if (isCurrent()) await this.#fail(entry, error)
    }
    if (!isCurrent()) return
    this.#release(id)
    this.consider(id)
  }

  #settingsOf(run: Run): TaskSettings {
    const { id, kind, priority, attempts, firstAttemptAt } = run.entry.record
    const { retry } = this.owner.engine
    const { holdQueue, maxTime = Infinity } = retry
    const startAfter = timeLeft(run.entry.record)
    const timeUsed = firstAttemptAt ? Math.max(Date.now() + startAfter - firstAttemptAt, 0) : 0
    return {
      ...{ key: id, name: kind, priority, startAfter },
      retry: {
        ...retry,
        maxTime: Math.max(maxTime - timeUsed, 0),
        holdQueue: (error) => (run.holdsQueue = !!(typeof holdQueue === 'function' ? holdQueue(error) : holdQueue)),
        [earlierAttempts]: attempts,
      },
      [allowsReload]: true,
      [isExpected]: () => true,
    }
  }

  /** The start is stored first, so that a crash is known, and a job that another tab has just erased is not run. */
  async #attempt(entry: Entry, context: TaskContext): Promise<unknown> {
    const { store, engine, handle } = this.owner
    const { id } = entry.record
    const { signal } = context
    this.#noteAttempt(id, true)
    const begin: Edit = ({ wait: _wait, ...record }) => {
      const cutShort = [...record.cutShort.filter((turn) => turn !== this.#turn), this.#turn]
      return { firstAttemptAt: Date.now(), ...record, state: 'running', cutShort }
    }
    const [, payload] = await Promise.all([this.#save(entry, begin, undefined, 'note'), store.payloadOf(id)])
    signal.throwIfAborted()
    if (payload) return unlessLeaving(() => handle(entry.record, payload.value, context)).finally(engine.readOnline)
    logDamaged(entry.record)
    return this.#save(entry, () => null)
  }

  #hear(event: TaskEvent): void {
    const run = this.#runs.get(event.task.key!)
    if (event.type !== 'retrying' || !run) return
    const { id } = run.entry.record
    const wait = { from: Date.now(), length: event.delay, holdsQueue: !!run.holdsQueue }
    const counts = Number(this.owner.engine.isOnline)
    this.#noteAttempt(id, false)
    this.owner.engine.suspects.delete(id)
    void this.#saveFailure(run.entry, event.error, (record) => ({
      state: 'retrying',
      attempts: record.attempts + counts,
      wait,
    }))
  }

  async #fail(entry: Entry, error: unknown): Promise<void> {
    const isKept = await this.#saveFailure(entry, error, ({ attempts }) => ({
      state: 'failed',
      attempts: attempts + 1,
    }))
    if (isKept) this.owner.fail(entry, error)
  }

  /** False if the job has been replaced or erased meanwhile. */
  async #saveFailure(entry: Entry, error: unknown, more: (record: JobRecord) => Partial<JobRecord>): Promise<boolean> {
    const failure = { cutShort: [], error: storedError(error) }
    await this.#save(entry, (record) => (record.isReplaced ? null : { ...record, ...failure, ...more(record) }))
    return this.owner.list.entries.has(entry.record.id)
  }

  /** With the storage full or gone, the job goes on in this tab alone. Its success may be what makes room. */
  async #save({ record }: Entry, edit: Edit, outcome: Outcome = {}, access?: 'note'): Promise<void> {
    const { store, list } = this.owner
    // The turn may have ended before the transaction begins.
    const ifStillOurs: Edit = (stored) => (this.#state === 'stopped' && !outcome.result ? undefined : edit(stored))
    const found = await store.edit(record, ifStillOurs, outcome, access).catch((error: unknown) => {
      if (this.#state === 'stopped') return undefined
      logUnreadable(error)
      const edited = list.entries.has(record.id) ? attempt(() => edit(record)) : undefined
      if (edited) list.put(edited)
      else store.end(record.id, outcome)
    })
    if (!found && outcome.result) store.end(record.id, outcome)
  }

  #noteAttempt(id: string, isUnderWay: boolean): void {
    if (isUnderWay) this.#attempts.add(id)
    else this.#attempts.delete(id)
    markWork(this.#token, this.#attempts.size > 0)
  }

  #release(id: string): void {
    this.#runs.delete(id)
    this.#noteAttempt(id, false)
    this.owner.engine.suspects.delete(id)
  }
}
