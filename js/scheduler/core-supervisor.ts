import { Reading } from '../core/derived/scheduler.js'
import type { SchedulerCore } from '../core/generated/scheduler.js'
import { importJavaScriptCore, schedulerLoader } from '../core/scheduler.js'
import { logError } from '../shared/safely.js'
import { markWork } from '../shared/unfinished-work.js'
import { untracked } from '../shared/untracked.js'
import { CommandRunner, type RunnerOwner } from './command-runner.js'
import { absent, setLimits } from './core-crossing.js'
import { CounterRefs } from './counter-refs.js'
import type { Limits } from './options.js'
import { ProducerLine } from './producer-line.js'
import { TaskEvents } from './task-events.js'
import { cancellation, type Task } from './task.js'
import type { SchedulerOptions } from './types.js'

/** The waits before each try at loading the JavaScript build. */
const loadWaits = [0, 500, 2000]

/** A call that came while there was no core. */
interface Postponed {
  replay(): void
  task?: Task
}

/**
 * Keeps a scheduler supplied with a working core: makes one at the first call that needs it, holds
 * calls while it loads, and replaces one that traps.
 */
export class CoreSupervisor implements RunnerOwner {
  readonly counters = new CounterRefs()
  readonly events: TaskEvents
  /** How often the counters have started again. */
  resets = 0
  lastId = 0
  /** The latest, even if the core has yet to hear of them. */
  limits: Limits
  readonly #autoStart: boolean
  readonly #maxWaiting: number
  #idleWaiters: (() => void)[] | undefined
  #producers: ProducerLine | undefined
  #runner: CommandRunner | undefined
  #instance: { isBroken: boolean } | undefined
  #postponed: Postponed[] = []
  #postponedTasks = 0
  readonly #token = Symbol()
  #isLoading = false
  #isDisposed = false
  #isPaused = false
  /** What the core has been told, which a new core must be told again. */
  readonly #applied: { limits: Limits; isPaused: boolean }

  constructor({ autoStart = true, maxWaiting = absent, onError }: SchedulerOptions, limits: Limits) {
    this.events = new TaskEvents(onError)
    this.#autoStart = autoStart
    this.#maxWaiting = maxWaiting
    this.limits = limits
    this.#applied = { limits, isPaused: false }
    if (!schedulerLoader.get()) void this.#load()
  }

  add(task: Task, age?: number): void {
    task.id ||= ++this.lastId
    if (this.#isDisposed) return task.reject(cancellation())
    const runner = this.#runner ?? this.#connect()
    if (task.groupLimits && this.#producers && runner?.isGroupHeld(task.settings!.group!))
      this.#producers.noteFed(task.settings!.group!)
    if (runner) return runner.add(task, age)
    const added = performance.now()
    this.#countPostponed(1)
    this.#postpone({
      task,
      replay: () => {
        this.#countPostponed(-1)
        this.add(task, performance.now() - added)
      },
    })
  }

  change(work: (core: SchedulerCore) => void): void {
    const runner = this.#runner ?? this.#connect()
    if (runner) runner.change(work)
    else this.#postpone({ replay: () => this.change(work) })
  }

  /** The tasks that the core holds, in no order. */
  unfinished(): Task[] {
    return this.#runner?.tasks.all() ?? []
  }

  has(id: number): boolean {
    return !!this.#runner?.tasks.find(id).length
  }

  cancelTask(idOrKey: number | string): boolean {
    const postponed = this.#findPostponed(idOrKey)
    for (const task of postponed) task.isCancelled = true
    return postponed.length > 0 || this.#changeTasks(idOrKey, (core, task) => core.cancel(task.slot))
  }

  cancelAll(): void {
    for (const { task } of this.#postponed) if (task) task.isCancelled = true
    this.change((core) => core.clear(true))
  }

  setPriority(idOrKey: number | string, priority: number): boolean {
    return this.#changeTasks(
      idOrKey,
      (core, task) => {
        core.setPriority(task.slot, (task.priority = priority))
        return true
      },
      (task) => this.events.tellChange(task),
    )
  }

  resetCounters(): void {
    this.resets++
    this.change((core) => core.resetCounters())
  }

  holdFor(wait: number): void {
    const runner = this.#runner ?? this.#connect()
    if (runner) runner.holdFor(wait)
    else this.#postpone({ replay: () => this.holdFor(wait) })
  }

  setLimits(limits: Limits): void {
    this.limits = limits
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

  onIdle(): Promise<void> {
    return this.#isIdle() ? Promise.resolve() : new Promise((resolve) => (this.#idleWaiters ??= []).push(resolve))
  }

  onWaitingBelow(count: number): Promise<void> {
    return (this.#producers ??= new ProducerLine(this)).join(count)
  }

  countWaiting(feeds?: string): number {
    return (this.#runner?.waitingAhead(feeds) ?? 0) + this.#postponedTasks
  }

  onRest(): void {
    this.#producers?.look()
    if (this.#idleWaiters?.length && this.#isIdle()) for (const resolve of this.#idleWaiters.splice(0)) resolve()
  }

  onTrap(cause: unknown, unfinished: Task[]): void {
    this.#instance!.isBroken = true
    this.#runner = undefined
    const error = new Error('[vue-ballast] The scheduler core failed, and its tasks were dropped', { cause })
    logError(error)
    for (const task of unfinished) for (const caller of task.waitingCallers) caller.reject(error)
    this.counters.changed()
    for (const task of unfinished) this.events.tell(task, { type: 'failed', task: task.info, error })
    this.onRest()
  }

  read(reading: Reading): number {
    const postponed = this.#postponedTasks
    const known = this.#runner?.read(reading)
    if (reading === Reading.Idle) return postponed > 0 ? 0 : (known ?? 1)
    if (reading === Reading.Paused) return known ?? Number(this.#isPaused)
    return (known ?? 0) + (reading === Reading.Waiting || reading === Reading.Total ? postponed : 0)
  }

  /** The core counts a task as finished a moment before its promise is settled. */
  #isIdle(): boolean {
    return !this.#runner?.tasks.size && this.#postponedTasks === 0
  }

  #findPostponed(idOrKey: number | string): Task[] {
    return this.#postponed.flatMap(({ task }) =>
      task && !task.isCancelled && (task.id === idOrKey || task.settings?.key === idOrKey) ? task : [],
    )
  }

  /** Whether `work` took effect on any task, or will once the core has loaded. User code may run only in `after`. */
  #changeTasks(
    idOrKey: number | string,
    work: (core: SchedulerCore, task: Task) => boolean,
    after?: (task: Task) => void,
  ): boolean {
    const runner = this.#runner
    if (!runner) {
      const isKnown = this.#findPostponed(idOrKey).length > 0
      if (isKnown) this.#postpone({ replay: () => this.#changeTasks(idOrKey, work, after) })
      return isKnown
    }
    let changed: Task[] = []
    runner.change((core) => (changed = runner.tasks.find(idOrKey).filter((task) => work(core, task))))
    if (after) changed.forEach(after)
    return changed.length > 0
  }

  #apply(core: SchedulerCore, changes: { limits?: Limits; isPaused?: boolean }): void {
    const { limits, isPaused } = Object.assign(this.#applied, changes)
    setLimits(core, limits)
    core.setPaused(isPaused)
    if (limits.rateLimit || !limits.online) this.#runner!.isTimed = true
  }

  #countPostponed(more: number): void {
    this.#postponedTasks += more
    markWork(this.#token, this.#postponedTasks > 0)
  }

  #postpone(call: Postponed): void {
    this.#postponed.push(call)
    untracked(() => this.counters.changed())
  }

  #connect(): CommandRunner | undefined {
    const instance = schedulerLoader.get()
    if (!instance) return void this.#load()
    const core = new instance.classes.SchedulerCore(this.#autoStart, this.#maxWaiting)
    this.#instance = instance
    this.#runner = new CommandRunner(core, this)
    this.#apply(core, {})
    if (this.#postponed.length > 0) {
      for (const call of this.#postponed.splice(0)) call.replay()
      this.counters.changed()
      this.onRest()
    }
    return this.#runner
  }

  async #load(): Promise<void> {
    if (this.#isLoading) return
    this.#isLoading = true
    let failure: unknown
    for (const wait of loadWaits) {
      if (wait > 0) await new Promise((resolve) => setTimeout(resolve, wait))
      failure = await schedulerLoader.load(importJavaScriptCore).then(
        () => undefined,
        (cause: unknown) => new Error('[vue-ballast] The scheduler core could not be loaded', { cause }),
      )
      if (!failure || this.#postponedTasks === 0) break
    }
    this.#isLoading = false
    if (!failure) return void (this.#runner ?? this.#connect())
    // The next call tries again.
    this.#dropPostponedTasks((task) => {
      task.reject(failure)
      this.events.reportFailure(task, failure)
    })
  }

  #dropPostponedTasks(drop: (task: Task) => void): void {
    const tasks = this.#postponed.flatMap((call) => call.task ?? [])
    if (tasks.length === 0) return
    this.#postponed = this.#postponed.filter((call) => !call.task)
    this.#countPostponed(-tasks.length)
    this.counters.changed()
    tasks.forEach(drop)
    this.onRest()
  }
}
