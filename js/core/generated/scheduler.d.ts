/* tslint:disable */
/* eslint-disable */

/**
 * The low three bits of an answer from `add` or `poll`; the bits above are the task's slot.
 */
export enum Answer {
    Nothing = 0,
    Added = 1,
    Shared = 2,
    Start = 3,
    TimedOut = 4,
    Completed = 5,
    Failed = 6,
    Cancelled = 7,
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
    Idle = 7,
    Paused = 8,
    RateLimited = 9,
}

/**
 * See [`Scheduler`]. Counts come in as floats, so that `Infinity` saturates instead of wrapping.
 */
export class SchedulerCore {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Adds a task that has no settings but its priority. `Nothing` means that the queue is full.
     */
    addPlain(now: number, priority: number): number;
    /**
     * Adds a task. NaN stands for a setting that is absent. `on_duplicate` counts through share, replace and queue.
     */
    add(now: number, priority: number, delay: number, start_after: number, timeout: number, retries: number, retry_delay: number, factor: number, max_delay: number, max_time: number, jitter: number, key: number, on_duplicate: number): number;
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
     * The running attempt failed. Returns the wait before the next one, or -1.
     */
    fail(now: number, slot: number, may_retry: boolean, wait: number | null | undefined, random: number): number;
    /**
     * Whether the user's retry callbacks should be asked.
     */
    hasRetriesLeft(slot: number): boolean;
    /**
     * Nothing starts until this task, whose attempt has failed, has backed off or finished.
     */
    holdQueue(slot: number): void;
    /**
     * One of a task's callers has gone. True if that was the last, and the task is now cancelled.
     */
    leave(slot: number): boolean;
    /**
     * False when polling would be wasted.
     */
    needsPoll(): boolean;
    /**
     * An empty scheduler.
     */
    constructor(auto_start: boolean, max_waiting?: number | null);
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
     * Changes the limits. A `limit` of 0 is none.
     */
    setLimits(concurrency: number, limit: number, interval: number): void;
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
    takeBack(has_failed: boolean): void;
}
