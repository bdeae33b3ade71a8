import { Answer, Reading } from '../core/derived/scheduler.js'
import type { SchedulerCore } from '../core/generated/scheduler.js'
import { callUser } from '../shared/safely.js'
import type { Audience } from './audience.js'
import { Clock } from './clock.js'
import { cancellation, QueueFullError } from './errors.js'
import { KeyNumbers } from './keys.js'
import { duplicatePolicies } from './options.js'
import { SignalWatch } from './signals.js'
import type { LiveState } from './state.js'
import { Attempt, type Task } from './task.js'
import { afterTurn, isSliceSpent, sliceLength } from './turn.js'
import { untracked } from './untracked.js'

/** Past this many calls inside one another, an outer one does the work, and the stack is safe. */
const deepestNesting = 32

export interface RunnerOwner {
  readonly audience: Audience
  readonly state: LiveState
  onIdle(): void
  /** The core has thrown, and this runner is finished. */
  onTrap(error: unknown, unfinished: Task[]): void
}

/**
 * Carries out one core's commands.
 *
 * User code may call back in at any point where it runs, so each step tells the core first and
 * looks again afterwards. All user code is guarded where it is called: what reaches a `catch` here
 * came from the core.
 */
export class Runner {
  readonly #core: SchedulerCore
  readonly #owner: RunnerOwner
  readonly #clock = new Clock(() => this.#pump(false))
  readonly #keys = new KeyNumbers()
  readonly #signals = new SignalWatch((tasks, reason) => this.#abort(tasks, reason))
  readonly #resume = () => this.#pump(true)
  readonly #changed = () => this.#owner.state.changed()
  /** By slot. */
  #tasks: (Task | undefined)[] = []
  #unsettled = 0
  #nesting = 0
  #hasTrapped = false
  /** One error serves a whole clearing: each would capture a stack. */
  #abortError: DOMException | undefined

  constructor(core: SchedulerCore, owner: RunnerOwner) {
    this.#core = core
    this.#owner = owner
  }

  read(reading: Reading): number {
    return this.#core.read(reading)
  }

  /** Changes the core, then does whatever follows from that. */
  change(work: (core: SchedulerCore) => void): void {
    try {
      work(this.#core)
    } catch (error) {
      return this.#trap(error)
    }
    untracked(this.#resume)
  }

  /** `age` is how long ago the user added it. */
  add(task: Task, age: number): void {
    const signal = task.settings?.signal
    if (signal?.aborted) return task.reject(signal.reason)
    const { audience, state } = this.#owner
    try {
      const answer = this.#offer(task, age)
      if ((answer & 7) !== Answer.Added) return this.#decline(task, answer)
      this.#tasks[(task.slot = answer >> 3)] = task
      this.#unsettled++
      this.#signals.add(task)
      if (!this.#core.needsPoll() && !state.isObserved && !audience.follows(task)) return
    } catch (error) {
      return this.#trap(error, task)
    }
    untracked(() => {
      if (audience.follows(task)) audience.tell({ type: 'added', task: task.info }, this.#changed)
      this.#pump(true)
    })
  }

  #offer({ settings, priority }: Task, age: number): number {
    // The time matters to a plain task only when the queue is full, and reading it is dear.
    if (!settings) return this.#core.addPlain(-Infinity, priority) || this.#core.addPlain(this.#clock.now(), priority)
    const { delay, startAfter, timeout, retry, key, onDuplicate } = settings
    return this.#core.add(
      this.#clock.now() - age,
      priority,
      delay,
      startAfter,
      timeout,
      retry?.retries,
      typeof retry?.delay === 'number' ? retry.delay : undefined,
      retry?.maxDelay,
      retry?.jitter,
      this.#keys.hold(key),
      onDuplicate ? duplicatePolicies.indexOf(onDuplicate) : 0,
    )
  }

  #decline(task: Task, answer: number): void {
    this.#keys.release(task.settings?.key)
    if (answer === Answer.Nothing) {
      return task.reject(new QueueFullError(`The queue is full: ${this.read(Reading.Waiting)} tasks are waiting`))
    }
    this.#signals.add(task)
    void this.#tasks
      [answer >> 3]!.promise.then(task.resolve, (error) => task.reject(error))
      .then(() => this.#signals.remove(task))
  }

  #abort(tasks: Task[], reason: unknown): void {
    this.change((core) => {
      for (const task of tasks) {
        if (task.slot >= 0) {
          if (core.cancel(task.slot)) task.value = reason
        } else {
          // It only shares another task's outcome, and that task goes on.
          this.#signals.remove(task)
          task.reject(reason)
        }
      }
    })
  }

  /**
   * A call from the user always settles what it ended and has a few milliseconds of its own for
   * starts. Work that follows from a task's end waits, settling included, once the slice is spent:
   * a loop that awaits one task after another must give way too.
   */
  #pump(isCall: boolean): void {
    if (this.#nesting >= deepestNesting) return
    this.#nesting++
    const core = this.#core
    const clock = this.#clock
    try {
      this.#owner.state.changed()
      let now = clock.now()
      const begun = now
      while (!this.#hasTrapped) {
        const isSpent = isSliceSpent(clock.raw) && (!isCall || now - begun >= sliceLength)
        const answer = isSpent && !isCall ? Answer.Nothing : core.poll(now, !isSpent)
        if (answer === Answer.Nothing) return isSpent ? afterTurn(this.#resume) : this.#rest(now)
        if (this.#execute(answer & 7, this.#tasks[answer >> 3]!)) now = clock.now()
      }
    } catch (error) {
      this.#trap(error)
    } finally {
      if (--this.#nesting === 0) this.#abortError = undefined
    }
  }

  #rest(now: number): void {
    this.#clock.ringAt(this.#core.nextDeadline(), now)
    if (this.#unsettled > 0) return
    if (this.#tasks.length > 64) this.#tasks = []
    this.#owner.onIdle()
  }

  /** Returns false if no user code ran, and so no time has passed to speak of. */
  #execute(command: Answer, task: Task): boolean {
    if (command === Answer.Start) this.#start(task)
    else if (command === Answer.TimedOut) this.#timeOut(task)
    else return this.#settle(task, command)
    return true
  }

  #start(task: Task): void {
    const { audience, state } = this.#owner
    const attempt = (task.current = new Attempt(++task.attempts))
    if (audience.follows(task)) audience.tell({ type: 'started', task: task.info }, this.#changed)
    state.changed()
    // An earlier listener on the same signal can get us here before ours has run.
    const signal = task.settings?.signal
    if (signal?.aborted) return this.#abort([task], signal.reason)
    if (task.current !== attempt) return

    const { body } = task
    let result: Promise<unknown>
    try {
      result = Promise.resolve(body(attempt))
    } catch (error) {
      result = Promise.reject(error)
    }
    result.then(
      (value) => task.current === attempt && this.#end(task, true, value),
      (error) => task.current === attempt && this.#end(task, false, error),
    )
  }

  #end(task: Task, hasSucceeded: boolean, value: unknown): void {
    try {
      if (!hasSucceeded) this.#fail(task, value)
      else if (this.#core.succeed(task.slot)) task.value = value
    } catch (error) {
      return this.#trap(error)
    }
    this.#pump(false)
  }

  #timeOut(task: Task): void {
    const error = new DOMException(`${task.label} timed out after ${task.settings?.timeout} ms`, 'TimeoutError')
    Attempt.abort(task.current, error)
    this.#fail(task, error)
  }

  #fail(task: Task, error: unknown): void {
    const core = this.#core
    const { when, delay } = task.settings?.retry ?? {}
    let mayRetry = task.slot >= 0 && core.hasRetriesLeft(task.slot)
    if (mayRetry && when) mayRetry = !!callUser('retry.when', () => when(error, task.attempts))
    const asked = mayRetry && typeof delay === 'function' && callUser('retry.delay', () => delay(error, task.attempts))
    // The callbacks may have cancelled it, and its slot may be another's by now.
    if (task.slot < 0 || !core.isRunning(task.slot)) return

    task.current = undefined
    const advised = typeof asked === 'number' ? asked : undefined
    const wait = core.fail(this.#clock.now(), task.slot, mayRetry, advised, Math.random())
    const { audience, state } = this.#owner
    if (wait < 0) task.value = error
    else audience.tell({ type: 'retrying', task: task.info, error, delay: wait }, this.#changed)
    state.changed()
  }

  #settle(task: Task, outcome: Answer): boolean {
    const { audience } = this.#owner
    const { current, value } = task
    this.#release(task)
    if (outcome === Answer.Completed) {
      task.resolve(value)
      if (!audience.follows(task)) return false
      audience.tell({ type: 'completed', task: task.info, result: value })
    } else if (outcome === Answer.Failed) {
      task.reject(value)
      audience.tell({ type: 'failed', task: task.info, error: value })
      audience.reportFailure(task, value)
    } else {
      const reason = value !== undefined ? value : (this.#abortError ??= cancellation())
      task.reject(reason)
      Attempt.abort(current, reason)
      if (audience.follows(task)) audience.tell({ type: 'cancelled', task: task.info, reason })
    }
    return true
  }

  #release(task: Task): void {
    this.#tasks[task.slot] = task.current = task.value = undefined
    task.slot = -1
    this.#unsettled--
    if (!task.settings) return
    this.#keys.release(task.settings.key)
    this.#signals.remove(task)
  }

  #trap(error: unknown, newcomer?: Task): void {
    if (this.#hasTrapped) return newcomer?.reject(error)
    this.#hasTrapped = true
    this.#clock.ringAt(Infinity, 0)
    const unfinished = this.#tasks.filter((task) => task !== undefined)
    const attempts = unfinished.map((task) => task.current)
    for (const task of unfinished) this.#release(task)
    this.#owner.onTrap(error, newcomer && !unfinished.includes(newcomer) ? [...unfinished, newcomer] : unfinished)
    for (const attempt of attempts) Attempt.abort(attempt, error)
  }
}
