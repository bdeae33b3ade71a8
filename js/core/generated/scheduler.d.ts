/* tslint:disable */
/* eslint-disable */

/**
 * The low four bits of an answer from `add` or `poll`; the bits above are the task's slot.
 */
export enum Answer {
    Nothing = 0,
    Added = 1,
    Shared = 2,
    Start = 3,
    TimedOut = 4,
    Stalled = 5,
    Completed = 6,
    Failed = 7,
    Cancelled = 8,
}

/**
 * The numbers that `read` can give.
 */
export enum Reading {
    Waiting = 0,
    Running = 1,
    Completed = 2,
    Failed = 3,
    Cancelled = 4,
    Total = 5,
    Progress = 6,
    WorkProgress = 7,
    Idle = 8,
    Paused = 9,
    RateLimited = 10,
}

/**
 * See [`Scheduler`]. Counts come in as floats, so that `Infinity` saturates instead of wrapping, and NaN stands for
 * a setting that is absent.
 *
 * An options object would need `Deserialize`, some 20 kB. So the `with…` methods describe the task that is added next.
 */
export class SchedulerCore {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Adds the task that has been described. `Nothing` means that the queue is full.
     */
    add(now: number, priority: number): number;
    /**
     * What the retry callbacks made of a failure. Returns the wait before the next attempt, or -1.
     */
    advise(now: number, slot: number, may_retry: boolean, wait: number, random: number): number;
    /**
     * The task that was started last is called only now.
     */
    callLate(now: number, slot: number): void;
    /**
     * Cancels a task. False if it had finished.
     */
    cancel(slot: number): boolean;
    /**
     * Cancels the waiting tasks, and the running ones if asked.
     */
    clear(running_too: boolean): void;
    /**
     * False if the group is still needed.
     */
    dropGroup(now: number, number: number): boolean;
    /**
     * The running attempt has failed. True if another could follow.
     */
    fail(slot: number): boolean;
    /**
     * Nothing starts for so long, as a server has asked in an earlier visit.
     */
    holdFor(now: number, wait: number): void;
    /**
     * Nothing else starts until this failed task's wait is over.
     */
    holdQueue(slot: number): void;
    /**
     * Whether a hold is on the group.
     */
    isGroupHeld(now: number, number: number): boolean;
    /**
     * One of a task's callers has gone. True if that was the last, and the task is now cancelled.
     */
    leave(slot: number): boolean;
    /**
     * False when the task that has just been added can only wait for its turn.
     */
    needsPollAfterAdding(slot: number): boolean;
    /**
     * False when polling would be wasted.
     */
    needsPoll(): boolean;
    /**
     * An empty scheduler.
     */
    constructor(auto_start: boolean, max_waiting: number);
    /**
     * When to poll again; `Infinity` for never.
     */
    nextDeadline(): number;
    /**
     * The next thing to do.
     */
    poll(now: number, may_start: boolean): number;
    /**
     * An unfinished task's priority.
     */
    priority(slot: number): number;
    /**
     * The running attempt has come this far.
     */
    progress(now: number, slot: number, fraction: number): void;
    /**
     * One counter; a flag reads as 0 or 1.
     */
    read(reading: Reading): number;
    /**
     * Forgets the finished tasks.
     */
    resetCounters(): void;
    /**
     * Works through the queue.
     */
    run(): void;
    /**
     * Starts a group, under a number that has been dropped or else the next.
     */
    setGroup(number: number, concurrency: number, limit: number, interval: number): void;
    /**
     * Changes the limits.
     */
    setLimits(concurrency: number, limit: number, interval: number, online: boolean): void;
    /**
     * Stops or allows starts.
     */
    setPaused(paused: boolean): void;
    /**
     * Changes a task's priority.
     */
    setPriority(slot: number, priority: number): void;
    /**
     * The running attempt succeeded. False if the task was no longer running.
     */
    succeed(slot: number): boolean;
    /**
     * Takes back one failure, or else one cancellation, of a task that is being added again.
     */
    takeBack(has_failed: boolean, size: number): void;
    /**
     * The waiting tasks that a producer must mind. `group` is the held one that it feeds, or negative.
     */
    waitingAhead(group: number): number;
    /**
     * The next task's waits between attempts.
     */
    withBackoff(delay: number, factor: number, max_delay: number, jitter: number): void;
    /**
     * The next task's group.
     */
    withGroup(number: number): void;
    /**
     * The next task's key. `on_duplicate` counts through share, replace and queue.
     */
    withKey(key: number, on_duplicate: number): void;
    /**
     * The next task's retries.
     */
    withRetries(retries: number, max_time: number, earlier_attempts: number): void;
    /**
     * The next task's waits and time limits.
     */
    withTimes(delay: number, start_after: number, timeout: number, stall_timeout: number): void;
    /**
     * The next task's share of the work, and of the rate limits.
     */
    withWeights(size: number, cost: number): void;
}
