import { Reading } from '../core/derived/scheduler.js'
import type { SchedulerCore } from '../core/generated/scheduler.js'
import { schedulerLoader } from '../core/scheduler.js'
import { logError } from '../shared/safely.js'
import { Audience } from './audience.js'
import { cancellation } from './errors.js'
import type { Limits } from './options.js'
import { Runner, type RunnerOwner } from './runner.js'
import { LiveState } from './state.js'
import type { Task } from './task.js'
import type { SchedulerOptions } from './types.js'
import { untracked } from './untracked.js'

/** The waits before each try at loading the JavaScript build. */
const loadWaits = [0, 500, 2000]

/** A call that came while there was no core. */
interface Postponed {
  replay(): void
  task?: Task
}

/** Keeps a scheduler supplied with a working core: holds calls while one loads, and replaces one that traps. */
export class Supervisor implements RunnerOwner {
  readonly state = new LiveState((reading) => this.#read(reading))
  readonly audience: Audience
  readonly #options: Pick<SchedulerOptions, 'autoStart' | 'maxWaiting'>
  readonly #idleWaiters: (() => void)[] = []
  #runner: Runner | undefined
  #instance: { isBroken: boolean } | undefined
  #postponed: Postponed[] = []
  #postponedTasks = 0
  #isLoading = false
  #lastId = 0
  #isDisposed = false
  #isPaused = false
  /** What the core has been told, which a new core must be told again. */
  #applied: { limits: Limits; isPaused: boolean }

  constructor({ autoStart, maxWaiting, onError }: SchedulerOptions, limits: Limits) {
    this.audience = new Audience(onError)
    this.#options = { autoStart, maxWaiting }
    this.#applied = { limits, isPaused: false }
    this.#connect()
  }

  add(task: Task, age = 0): void {
    task.id ||= ++this.#lastId
    if (this.#isDisposed) return task.reject(cancellation())
    if (this.#runner) return this.#runner.add(task, age)
    const added = performance.now()
    this.#postponedTasks++
    this.#postpone({
      task,
      replay: () => {
        this.#postponedTasks--
        this.add(task, performance.now() - added)
      },
    })
  }

  change(work: (core: SchedulerCore) => void): void {
    if (this.#runner) this.#runner.change(work)
    else this.#postpone({ replay: () => this.change(work) })
  }

  setLimits(limits: Limits): void {
    this.change((core) => this.#apply(core, { limits }))
  }

  setPaused(isPaused: boolean): void {
    this.#isPaused = isPaused
    this.change((core) => this.#apply(core, { isPaused }))
  }

  dispose(): void {
    this.#isDisposed = true
    this.#dropPostponedTasks((task) => task.reject(cancellation()))
    this.#runner?.change((core) => core.clear(true))
  }

  whenIdle(): Promise<void> {
    return this.#read(Reading.Idle) ? Promise.resolve() : new Promise((resolve) => this.#idleWaiters.push(resolve))
  }

  onIdle(): void {
    if (this.#idleWaiters.length === 0 || !this.#read(Reading.Idle)) return
    for (const resolve of this.#idleWaiters.splice(0)) resolve()
  }

  onTrap(cause: unknown, unfinished: Task[]): void {
    this.#instance!.isBroken = true
    this.#runner = undefined
    const error = new Error('[vue-ballast] The scheduler core failed, and its tasks were dropped', { cause })
    logError(error)
    this.#connect()
    for (const task of unfinished) task.reject(error)
    this.state.changed()
    for (const task of unfinished) this.audience.tell({ type: 'failed', task: task.info, error })
    this.onIdle()
  }

  #read(reading: Reading): number {
    const postponed = this.#postponedTasks
    const known = this.#runner?.read(reading)
    if (reading === Reading.Idle) return postponed > 0 ? 0 : (known ?? 1)
    if (reading === Reading.Paused) return known ?? Number(this.#isPaused)
    return (known ?? 0) + (reading === Reading.Waiting || reading === Reading.Total ? postponed : 0)
  }

  #apply(core: SchedulerCore, changes: { limits?: Limits; isPaused?: boolean }): void {
    const { limits, isPaused } = Object.assign(this.#applied, changes)
    core.setLimits(limits.concurrency, limits.rateLimit?.limit, limits.rateLimit?.interval)
    core.setPaused(isPaused)
  }

  #postpone(call: Postponed): void {
    this.#postponed.push(call)
    untracked(() => this.state.changed())
    if (!this.#runner) this.#connect()
  }

  #connect(): void {
    const instance = schedulerLoader.get()
    if (!instance) return void this.#load()
    const core = new instance.classes.SchedulerCore(this.#options.autoStart ?? true, this.#options.maxWaiting)
    this.#apply(core, {})
    this.#instance = instance
    this.#runner = new Runner(core, this)
    for (const call of this.#postponed.splice(0)) call.replay()
    this.state.changed()
    this.onIdle()
  }

  async #load(): Promise<void> {
    if (this.#isLoading) return
    this.#isLoading = true
    let failure: unknown
    for (const wait of loadWaits) {
      if (wait > 0) await new Promise((resolve) => setTimeout(resolve, wait))
      failure = await schedulerLoader.load().then(
        () => undefined,
        (cause: unknown) => new Error('[vue-ballast] The scheduler core could not be loaded', { cause }),
      )
      if (!failure || this.#postponedTasks === 0) break
    }
    this.#isLoading = false
    if (!failure) return this.#runner ? undefined : this.#connect()
    // The next call tries again.
    this.#dropPostponedTasks((task) => {
      task.reject(failure)
      this.audience.reportFailure(task, failure)
    })
  }

  #dropPostponedTasks(drop: (task: Task) => void): void {
    const tasks = this.#postponed.flatMap((call) => call.task ?? [])
    if (tasks.length === 0) return
    this.#postponed = this.#postponed.filter((call) => !call.task)
    this.#postponedTasks -= tasks.length
    this.state.changed()
    tasks.forEach(drop)
    this.onIdle()
  }
}
