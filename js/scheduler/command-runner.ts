import { effectScope, getCurrentScope } from 'vue'
import { Answer, Reading } from '../core/derived/scheduler.js'
import type { SchedulerCore } from '../core/generated/scheduler.js'
import { runInContext } from '../shared/async-context.js'
import { callUser } from '../shared/safely.js'
import { untracked } from '../shared/untracked.js'
import {
  askAboutRetry,
  followRejection,
  outlastedError,
  timeoutError,
  waitChooser,
  type RetryAdvice,
} from '../task/failures.js'
import { Attempt } from './attempt.js'
import { advise, describeTask, kindOf, slotOf } from './core-crossing.js'
import type { CounterRefs } from './counter-refs.js'
import { DeadlineClock } from './deadline-clock.js'
import { GroupIndex } from './group-index.js'
import { QueueFullError } from './QueueFullError.js'
import { SignalWatch } from './signal-watch.js'
import type { TaskEvents } from './task-events.js'
import { TaskIndex } from './task-index.js'
import { cancellation, type Task } from './task.js'
import { isSliceSpent, sliceEnd, sliceLength } from './time-slice.js'

/** Past this many calls inside one another, an outer one does the work, and the stack is safe. */
const deepestNesting = 32

export interface RunnerOwner {
  readonly events: TaskEvents
  readonly counters: CounterRefs
  /** Nothing more can be done at the moment. */
  onRest(): void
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
export class CommandRunner {
  readonly tasks = new TaskIndex()
  /** Until there is a rate limit or a task with settings, the core needs no time, which is dear to read. */
  isTimed = false
  readonly #core: SchedulerCore
  readonly #owner: RunnerOwner
  readonly #clock = new DeadlineClock(() => this.#pump(false))
  readonly #signals = new SignalWatch((callers, reason) => this.#leave(callers, reason))
  readonly #resume = () => this.#pump(true)
  readonly #changed = () => this.#owner.counters.changed()
  readonly #onProgress = (task: Task) => {
    const { slot, settings, current } = task
    // The timer is left to ring early, and is then set anew.
    this.#core.progress(settings?.stallTimeout ? this.#clock.now() : 0, slot, current!.progress)
    this.#owner.events.tellChange(task)
    untracked(this.#changed)
  }
  #groups: GroupIndex | undefined
  /** The task whose own `addTask` call is under way, and which is therefore in its own scope and request. */
  #adding: Task | undefined
  #nesting = 0
  #hasTrapped = false
  #awaitsTurn = false
  /** A task has been started and not yet called. No other may pass it. */
  #isAnnouncing = false
  /** One error serves a whole clearing: each would capture a stack. */
  #abortError: DOMException | undefined

  constructor(core: SchedulerCore, owner: RunnerOwner) {
    this.#core = core
    this.#owner = owner
  }

  read(reading: Reading): number {
    return this.#core.read(reading)
  }

  isGroupHeld(group: string): boolean {
    const number = this.#groups?.find(group)
    return number !== undefined && this.#core.isGroupHeld(this.#clock.now(), number)
  }

  /** The waiting tasks that a producer must mind, if it `feeds` this held group or none. */
  waitingAhead(feeds: string | undefined): number {
    return this.#core.waitingAhead((feeds === undefined ? feeds : this.#groups?.find(feeds)) ?? -1)
  }

  holdFor(wait: number): void {
    this.isTimed = true
    this.change((core) => core.holdFor(this.#clock.now(), wait))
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

  /** `age` is how long ago the user added it, if it has had to wait for the core. */
  add(task: Task, age?: number): void {
    const signal = task.settings?.signal
    if (signal?.aborted) return task.reject(signal.reason)
    const { events, counters } = this.#owner
    try {
      const answer = this.#offer(task, age)
      if (answer === Answer.Nothing) {
        return task.reject(new QueueFullError(`The queue is full: ${this.read(Reading.Waiting)} tasks are waiting`))
      }
      task.slot = slotOf(answer)
      if (signal) this.#signals.add(task)
      if (kindOf(answer) === Answer.Shared) return this.#share(task)
      this.tasks.add(task)
      if (task.isCancelled) this.#core.cancel(task.slot)
      if (!counters.isObserved && !events.follows(task) && !this.#core.needsPollAfterAdding(task.slot)) return
    } catch (error) {
      return this.#trap(error, task)
    }
    if (age === undefined) this.#adding = task
    untracked(events.follows(task) ? () => this.#announceAdding(task) : this.#resume)
    this.#adding = undefined
  }

  #announceAdding(task: Task): void {
    this.#owner.events.tell(task, { type: 'added', task: task.info }, this.#changed)
    this.#pump(true)
  }

  #offer({ settings, priority, groupLimits }: Task, age = 0): number {
    const core = this.#core
    // The time matters to a plain task only when the queue is full.
    if (!settings) return core.add(-Infinity, priority) || core.add(this.#clock.now(), priority)
    this.isTimed = true
    const now = this.#clock.now()
    const { key, group } = settings
    const groupNumber = groupLimits && (this.#groups ??= new GroupIndex(core)).numberOf(group!, groupLimits, now)
    describeTask(core, settings, key === undefined ? key : this.tasks.keyNumber(key), groupNumber)
    return core.add(now - age, priority)
  }

  #share(caller: Task): void {
    const task = this.tasks.at(caller.slot)
    task.callers = (task.callers ?? new Set([task])).add(caller)
    task.priority = this.#core.priority(task.slot)
    this.#owner.events.tellChange(task)
    untracked(this.#resume)
  }

  #leave(callers: Task[], reason: unknown): void {
    this.change((core) => {
      for (const caller of callers) {
        const task = this.tasks.at(caller.slot)
        if (core.leave(task.slot)) task.value = reason
        else if (task.callers && task.callers.size > 1) {
          task.callers.delete(caller)
          this.#signals.remove(caller)
          caller.reject(reason)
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
      this.#owner.counters.changed()
      // The first start of a call never waits for a turn, so there the time matters only to the core.
      let now = this.isTimed ? clock.now() : isCall ? undefined : clock.roughly()
      let begun = now
      while (!this.#hasTrapped) {
        const isSpent = now !== undefined && isSliceSpent(clock.raw) && (!isCall || now - begun! >= sliceLength)
        const answer = isSpent && !isCall ? Answer.Nothing : core.poll(now ?? 0, !isSpent && !this.#isAnnouncing)
        if (answer === Answer.Nothing) return isSpent ? this.#resumeAfterTurn() : this.#rest(core.nextDeadline(), now)
        const hasTakenTime = this.#execute(kindOf(answer), this.tasks.at(slotOf(answer)))
        if (!this.#hasTrapped && !core.needsPoll()) return this.#rest(Infinity)
        if (hasTakenTime) now = clock.now()
        begun ??= now
      }
    } catch (error) {
      this.#trap(error)
    } finally {
      if (--this.#nesting === 0) this.#abortError = undefined
    }
  }

  #resumeAfterTurn(): void {
    if (this.#awaitsTurn) return
    this.#awaitsTurn = true
    void sliceEnd().then(() => {
      this.#awaitsTurn = false
      this.#pump(true)
    })
  }

  #rest(deadline: number, now = 0): void {
    this.#clock.ringAt(deadline, now)
    // Time alone can change `isRateLimited`. With no deadline, it has not.
    if (deadline !== Infinity) this.#owner.counters.changed()
    this.#owner.onRest()
  }

  /** Returns false if no user code ran, and so no time has passed to speak of. */
  #execute(command: Answer, task: Task): boolean {
    if (command === Answer.Completed && !task.callers && !task.groupLimits && !this.#owner.events.follows(task)) {
      task.resolve(task.value)
      this.#release(task)
      return false
    }
    if (task === this.#adding && this.#nesting === 1) this.#runUserCode(command, task)
    // Watchers that a task makes must not die with the scope of whoever happens to set it going.
    else if (getCurrentScope()) effectScope(true).run(() => this.#runAsRequest(command, task))
    else this.#runAsRequest(command, task)
    return true
  }

  #runAsRequest(command: Answer, task: Task): void {
    if (task.context) task.context.runInAsyncScope(this.#runUserCode, this, command, task)
    else this.#runUserCode(command, task)
  }

  #runUserCode(command: Answer, task: Task): void {
    if (command === Answer.Start) this.#start(task)
    else if (command === Answer.TimedOut || command === Answer.Stalled) this.#timeOut(task, command === Answer.Stalled)
    else this.#settle(task, command)
  }

  #start(task: Task): void {
    task.attempts++
    const attempt = (task.current = new Attempt(task, this.#onProgress))
    this.#announceStart(task)
    if (task.settings?.signal || task.callers) this.#dropAbortedCallers(task)
    if (task.current !== attempt) return

    const { body } = task
    let result: Promise<unknown>
    try {
      result = Promise.resolve(body(attempt.createContext()))
    } catch (error) {
      result = Promise.reject(error)
    }
    attempt.result = result
    result.then(
      (value) => this.#end(task, attempt, true, value),
      (error) => this.#end(task, attempt, false, error),
    )
  }

  /** An earlier listener on the same signal can start a task before ours has run. */
  #dropAbortedCallers(task: Task): void {
    for (const caller of task.waitingCallers) {
      const signal = caller.settings?.signal
      if (signal?.aborted && caller.slot >= 0) this.#leave([caller], signal.reason)
    }
  }

  #announceStart(task: Task): void {
    const { events, counters } = this.#owner
    const isFollowed = events.follows(task)
    if (!isFollowed && !counters.isObserved) return
    this.#isAnnouncing = true
    if (isFollowed) events.tell(task, { type: 'started', task: task.info }, this.#changed)
    counters.changed()
    this.#isAnnouncing = false
    // Listeners and watchers take time.
    if (this.isTimed && task.slot >= 0) this.#core.callLate(this.#clock.now(), task.slot)
  }

  #end(task: Task, attempt: Attempt<Task>, hasSucceeded: boolean, value: unknown): void {
    if (task.current !== attempt || attempt.hasFailed) return
    try {
      if (!hasSucceeded) this.#fail(task, attempt, value)
      else if (this.#core.succeed(task.slot)) task.value = value
    } catch (error) {
      return this.#trap(error)
    }
    this.#pump(false)
  }

  /** The time runs on while retry callbacks are awaited, so that one that reads a stalled body is not stuck. */
  #timeOut(task: Task, hasStalled: boolean): void {
    const attempt = task.current!
    const error = timeoutError(task.settings!, hasStalled ? attempt.progress : undefined)
    if (attempt.hasReadSignal && attempt.result) followRejection(error, attempt.result)
    attempt.abort(error)
    if (task.current === attempt && !attempt.hasFailed) this.#fail(task, attempt, error)
  }

  #fail(task: Task, attempt: Attempt<Task>, error: unknown): void {
    attempt.hasFailed = true
    task.error = error
    const { retry } = task.settings ?? {}
    const holdQueue = retry?.holdQueue
    const mayRetry = this.#core.fail(task.slot)
    // After the last attempt, only a wait that `delay` reads from the answer is held.
    const mayHold = mayRetry || (retry && waitChooser(retry))
    const holds =
      mayHold && (typeof holdQueue === 'function' ? callUser('retry.holdQueue', () => holdQueue(error)) : holdQueue)
    // A callback may have cancelled it, and its slot may be another's by now.
    if (task.current !== attempt) return
    if (holds) this.#core.holdQueue(task.slot)
    const asked = retry && (mayRetry || holds) ? askAboutRetry(retry, error, task.attempts) : undefined
    if (!(asked instanceof Promise)) return task.current === attempt ? this.#backOff(task, asked) : undefined

    void asked.then((advice) => {
      if (task.current !== attempt) return
      try {
        this.#backOff(task, advice)
      } catch (trap) {
        return this.#trap(trap)
      }
      this.#pump(false)
    })
  }

  #backOff(task: Task, advice: RetryAdvice): void {
    const wait = advise(this.#core, this.#clock.now(), task.slot, advice)
    const { events, counters } = this.#owner
    if (wait !== undefined) {
      task.current = undefined
      events.tell(task, { type: 'retrying', task: task.info, error: task.error, delay: wait }, this.#changed)
    }
    counters.changed()
  }

  #settle(task: Task, outcome: Answer): void {
    const { events } = this.#owner
    const { current, value, waitingCallers } = task
    this.#release(task)
    if (task.groupLimits) this.#groups!.dropIfSpent(task.settings!.group!, this.#clock.now())
    if (outcome === Answer.Completed) {
      for (const caller of waitingCallers) caller.resolve(value)
      if (events.follows(task)) events.tell(task, { type: 'completed', task: task.info, result: value })
    } else if (outcome === Answer.Failed) {
      const error = task.attempts > 0 ? task.error : outlastedError(task.settings!)
      for (const caller of waitingCallers) caller.reject(error)
      // The core fails a retry by itself when its turn comes too late.
      events.tell(task, { type: 'failed', task: task.info, error }, this.#changed)
      events.reportFailure(task, error)
    } else {
      const reason = value !== undefined ? value : (this.#abortError ??= cancellation())
      for (const caller of waitingCallers) caller.reject(reason)
      current?.abort(reason)
      if (events.follows(task)) events.tell(task, { type: 'cancelled', task: task.info, reason })
    }
  }

  #release(task: Task): void {
    this.tasks.remove(task)
    task.current = task.value = undefined
    task.slot = -1
    if (!task.settings) return
    for (const caller of task.waitingCallers) {
      caller.slot = -1
      this.#signals.remove(caller)
    }
  }

  #trap(error: unknown, newcomer?: Task): void {
    if (this.#hasTrapped) return newcomer?.reject(error)
    this.#hasTrapped = true
    this.#clock.ringAt(Infinity, 0)
    const unfinished = this.tasks.all()
    const attempts = unfinished.map((task) => task.current)
    for (const task of unfinished) this.#release(task)
    this.#owner.onTrap(error, newcomer && !unfinished.includes(newcomer) ? [...unfinished, newcomer] : unfinished)
    unfinished.forEach((task, index) => runInContext(task.context, () => attempts[index]?.abort(error)))
  }
}
