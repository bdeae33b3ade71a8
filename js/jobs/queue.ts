// This tab's part in a queue: it shows the jobs, hears the other tabs, and runs the jobs when it has the turn.
import { backgroundTimeout, pageStorage } from '../shared/environment.js'
import { linkFinder } from '../shared/link.js'
import { attempt, callUser, logError } from '../shared/safely.js'
import { markWork } from '../shared/unfinished-work.js'
import { reportFailure } from '../task/failures.js'
import type { TaskContext } from '../task/types.js'
import { Database } from './database.js'
import { Engine } from './engine.js'
import { JobList, type Entry } from './job-list.js'
import { Outcomes } from './outcomes.js'
import { followPage, type PageLife } from './page-life.js'
import { formatVersion, revivedError, timeLeft, type JobRecord } from './record.js'
import { Runner, type RunnerOwner } from './runner.js'
import { JobStore, logUnreadable } from './store.js'
import { Tabs, type Message } from './tabs.js'
import { waitForTurn } from './turn.js'
import type { JobHandlers, JobQueueOptions } from './types.js'

/** How often a tab that has jobs which it does not know asks whether another does. */
const askingInterval = 1000

export class Queue implements RunnerOwner {
  readonly storageName: string
  readonly database: Database
  readonly list = new JobList((id) => this.#onChange(id))
  readonly outcomes = new Outcomes()
  readonly store: JobStore
  readonly engine: Engine
  readonly #tabs: Tabs
  readonly #page: PageLife
  readonly #findLink = linkFinder()
  readonly #token = Symbol()
  /** The ids of the jobs that only another build can run. */
  readonly #foreign = new Set<string>()
  #runner: Runner | undefined
  #letGo: (() => void) | undefined
  #askingTimer: number | undefined

  constructor(private readonly options: JobQueueOptions<JobHandlers>) {
    this.storageName = `vue-ballast-jobs:${options.name}`
    this.database = new Database(this.storageName, (hadJobs) => this.#onGone(hadJobs))
    this.#tabs = new Tabs(
      () => this.#sharedName,
      (message) => void this.#hear(message)?.catch(logUnreadable),
    )
    this.store = new JobStore(this.database, this.list, this.outcomes, this.#tabs)
    this.engine = new Engine(options, () => this.#page)
    this.#page = followPage({
      onHide: () => (this.#leave(), this.#tabs.stopListening()),
      onFreeze: () => (this.#leave(), this.database.freeze()),
      onReturn: () => this.#join(),
    })
    this.#join()
  }

  /** Absent where this tab is on its own. */
  get #sharedName(): string | undefined {
    return this.database.isDurable.value && globalThis.navigator?.locks ? this.storageName : undefined
  }

  readonly knows = ({ version, kind }: JobRecord): boolean =>
    version <= formatVersion && Object.hasOwn(this.options.handlers, kind)

  readonly handle = ({ id, kind, attempts }: JobRecord, payload: unknown, context: TaskContext): unknown => {
    const { signal } = context
    const progress = (fraction: number): void => {
      context.progress(fraction)
      if (!signal.aborted && this.#runner?.isAttempting(id) && !Number.isNaN(fraction))
        this.#tell({ type: 'progress', id, progress: Math.min(Math.max(fraction, 0), 1) })
    }
    return this.options.handlers[kind]!(payload as never, { id, signal, attempt: attempts + 1, progress })
  }

  fail({ record, row }: Entry, error: unknown): void {
    const { onError } = this.options
    this.outcomes.fail(record.id, error)
    if (onError) callUser('onError', () => onError(error, row))
    else reportFailure(this.#findLink(), error, record.kind, record.attempts)
  }

  setPaused(isPaused: boolean): void {
    this.#tell({ type: 'paused', isPaused })
  }

  async clear(): Promise<void> {
    // At once, so that nothing more is sent in the name of someone who has signed out.
    this.#tell({ type: 'cleared' })
    await this.database.erase()
    attempt(() => pageStorage()?.removeItem(this.storageName))
  }

  dispose(): void {
    this.#leave()
    this.#page.stop()
    this.#tabs.stopListening()
    this.engine.scheduler.dispose()
    markWork(this.#token, false)
    const left = new DOMException(
      'The job queue was disposed, so this tab will not hear how the job ends',
      'AbortError',
    )
    for (const id of this.outcomes.awaitedIds) this.outcomes.fail(id, left)
    this.database.closeAfterWork()
  }

  #join(): void {
    if (this.#letGo) return
    this.#tabs.listen()
    this.#tabs.tell({ type: 'hello', ids: this.outcomes.awaitedIds })
    this.store.readAll().catch(logUnreadable)
    this.#letGo = waitForTurn(this.#sharedName, () => {
      void (this.#runner = new Runner(this)).start().then(() => this.#askForHelp())
    })
  }

  #leave(): void {
    clearTimeout(this.#askingTimer)
    this.#runner?.stop()
    this.#letGo?.()
    this.#runner = this.#letGo = this.#askingTimer = undefined
  }

  /** To this tab too. */
  #tell(message: Message): void {
    this.#tabs.tell(message)
    void this.#hear(message)
  }

  #hear(message: Message): Promise<void> | void {
    const { scheduler } = this.engine
    switch (message.type) {
      case 'changed':
        return this.store.readAgain(message.id, message.order)
      case 'ended':
        return this.store.end(message.id, { result: message.result })
      case 'progress':
        return this.list.setProgress(message.id, message.progress)
      case 'paused':
        return message.isPaused ? scheduler.pause() : scheduler.resume()
      case 'cleared':
        return this.#endAll()
      case 'hello':
        return this.#greet(message.ids)
      case 'stuck':
        return this.#offerHelp(message.kinds, message.version)
      case 'offer':
        if (!this.#runner?.isAtRest || this.#foreign.size === 0) return
        this.#leave()
        return this.#join()
    }
  }

  #greet(awaitedIds: string[]): void {
    if (this.engine.scheduler.isPaused.value) this.#tabs.tell({ type: 'paused', isPaused: true })
    for (const { id, progress } of this.list.rows.value)
      if (progress && this.#runner) this.#tabs.tell({ type: 'progress', id, progress })
    for (const [id, outcome] of this.outcomes.recent)
      if (awaitedIds.includes(id)) this.#tabs.tell({ type: 'ended', id, ...outcome })
  }

  #askForHelp(): void {
    clearTimeout(this.#askingTimer)
    this.#askingTimer = undefined
    if (!this.#runner || this.#foreign.size === 0 || !this.#sharedName) return
    if (this.#runner.isAtRest)
      this.#tabs.tell({ type: 'stuck', kinds: Object.keys(this.options.handlers), version: formatVersion })
    this.#askingTimer = backgroundTimeout(() => this.#askForHelp(), askingInterval)
  }

  #offerHelp(theirKinds: string[], theirVersion: number): void {
    const isDueHere = (entry: Entry): boolean => {
      const { record } = entry
      const isOnlyOurs = this.knows(record) && (record.version > theirVersion || !theirKinds.includes(record.kind))
      return isOnlyOurs && record.state !== 'failed' && timeLeft(record) === 0 && this.list.isFirst(entry)
    }
    if (this.engine.isAtRest && [...this.list.entries.values()].some(isDueHere)) this.#tabs.tell({ type: 'offer' })
  }

  #onChange(id: string): void {
    const record = this.list.entries.get(id)?.record
    if (record && !this.knows(record)) this.#foreign.add(id)
    else this.#foreign.delete(id)
    // The tab that has run it has the error itself.
    if (record?.state === 'failed' && !this.#runner?.isAttempting(id))
      this.outcomes.fail(id, revivedError(record.error ?? { name: 'Error', message: 'The job has failed' }))
    markWork(this.#token, !this.database.isDurable.value && this.list.entries.size > 0)
    this.#runner?.consider(id)
    if (this.#askingTimer === undefined) this.#askForHelp()
  }

  /** An attempt that is under way may still succeed, if `spares` it. */
  #endAll(spares?: (id: string) => unknown): void {
    // From the back, so that no job moves up and starts.
    for (const id of [...this.list.entries.keys()].reverse()) if (!spares?.(id)) this.store.end(id, {})
  }

  #onGone(hadJobs: boolean): void {
    if (hadJobs) logError('[vue-ballast] The database of the jobs was deleted, and those that waited in it are lost.')
    if (this.database.isDurable.value) this.store.forget()
    this.#endAll((id) => hadJobs && this.#runner?.isAttempting(id))
  }
}
