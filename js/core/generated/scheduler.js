/**
 * The low four bits of an answer from `add` or `poll`; the bits above are the task's slot.
 * @enum {0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8}
 */
export const Answer = Object.freeze({
    Nothing: 0, "0": "Nothing",
    Added: 1, "1": "Added",
    Shared: 2, "2": "Shared",
    Start: 3, "3": "Start",
    TimedOut: 4, "4": "TimedOut",
    Stalled: 5, "5": "Stalled",
    Completed: 6, "6": "Completed",
    Failed: 7, "7": "Failed",
    Cancelled: 8, "8": "Cancelled",
});

/**
 * The numbers that `read` can give.
 * @enum {0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10}
 */
export const Reading = Object.freeze({
    Waiting: 0, "0": "Waiting",
    Running: 1, "1": "Running",
    Completed: 2, "2": "Completed",
    Failed: 3, "3": "Failed",
    Cancelled: 4, "4": "Cancelled",
    Total: 5, "5": "Total",
    Progress: 6, "6": "Progress",
    WorkProgress: 7, "7": "WorkProgress",
    Idle: 8, "8": "Idle",
    Paused: 9, "9": "Paused",
    RateLimited: 10, "10": "RateLimited",
});

/**
 * See [`Scheduler`]. Counts come in as floats, so that `Infinity` saturates instead of wrapping, and NaN stands for
 * a setting that is absent.
 *
 * An options object would need `Deserialize`, some 20 kB. So the `with…` methods describe the task that is added next.
 */
export class SchedulerCore {
    __destroy_into_raw() {
        const ptr = this.__wbg_ptr;
        this.__wbg_ptr = 0;
        SchedulerCoreFinalization.unregister(this);
        return ptr;
    }
    free() {
        const ptr = this.__destroy_into_raw();
        wasm.__wbg_schedulercore_free(ptr, 0);
    }
    /**
     * Adds the task that has been described. `Nothing` means that the queue is full.
     * @param {number} now
     * @param {number} priority
     * @returns {number}
     */
    add(now, priority) {
        const ret = wasm.schedulercore_add(this.__wbg_ptr, now, priority);
        return ret;
    }
    /**
     * What the retry callbacks made of a failure. Returns the wait before the next attempt, or -1.
     * @param {number} now
     * @param {number} slot
     * @param {boolean} may_retry
     * @param {number} wait
     * @param {number} random
     * @returns {number}
     */
    advise(now, slot, may_retry, wait, random) {
        const ret = wasm.schedulercore_advise(this.__wbg_ptr, now, slot, may_retry, wait, random);
        return ret;
    }
    /**
     * The task that was started last is called only now.
     * @param {number} now
     * @param {number} slot
     */
    callLate(now, slot) {
        wasm.schedulercore_callLate(this.__wbg_ptr, now, slot);
    }
    /**
     * Cancels a task. False if it had finished.
     * @param {number} slot
     * @returns {boolean}
     */
    cancel(slot) {
        const ret = wasm.schedulercore_cancel(this.__wbg_ptr, slot);
        return ret !== 0;
    }
    /**
     * Cancels the waiting tasks, and the running ones if asked.
     * @param {boolean} running_too
     */
    clear(running_too) {
        wasm.schedulercore_clear(this.__wbg_ptr, running_too);
    }
    /**
     * False if the group is still needed.
     * @param {number} now
     * @param {number} number
     * @returns {boolean}
     */
    dropGroup(now, number) {
        const ret = wasm.schedulercore_dropGroup(this.__wbg_ptr, now, number);
        return ret !== 0;
    }
    /**
     * The running attempt has failed. True if another could follow.
     * @param {number} slot
     * @returns {boolean}
     */
    fail(slot) {
        const ret = wasm.schedulercore_fail(this.__wbg_ptr, slot);
        return ret !== 0;
    }
    /**
     * Nothing starts for so long, as a server has asked in an earlier visit.
     * @param {number} now
     * @param {number} wait
     */
    holdFor(now, wait) {
        wasm.schedulercore_holdFor(this.__wbg_ptr, now, wait);
    }
    /**
     * Nothing else starts until this failed task's wait is over.
     * @param {number} slot
     */
    holdQueue(slot) {
        wasm.schedulercore_holdQueue(this.__wbg_ptr, slot);
    }
    /**
     * Whether a hold is on the group.
     * @param {number} now
     * @param {number} number
     * @returns {boolean}
     */
    isGroupHeld(now, number) {
        const ret = wasm.schedulercore_isGroupHeld(this.__wbg_ptr, now, number);
        return ret !== 0;
    }
    /**
     * One of a task's callers has gone. True if that was the last, and the task is now cancelled.
     * @param {number} slot
     * @returns {boolean}
     */
    leave(slot) {
        const ret = wasm.schedulercore_leave(this.__wbg_ptr, slot);
        return ret !== 0;
    }
    /**
     * False when the task that has just been added can only wait for its turn.
     * @param {number} slot
     * @returns {boolean}
     */
    needsPollAfterAdding(slot) {
        const ret = wasm.schedulercore_needsPollAfterAdding(this.__wbg_ptr, slot);
        return ret !== 0;
    }
    /**
     * False when polling would be wasted.
     * @returns {boolean}
     */
    needsPoll() {
        const ret = wasm.schedulercore_needsPoll(this.__wbg_ptr);
        return ret !== 0;
    }
    /**
     * An empty scheduler.
     * @param {boolean} auto_start
     * @param {number} max_waiting
     */
    constructor(auto_start, max_waiting) {
        const ret = wasm.schedulercore_new(auto_start, max_waiting);
        this.__wbg_ptr = ret;
        SchedulerCoreFinalization.register(this, this.__wbg_ptr, this);
        return this;
    }
    /**
     * When to poll again; `Infinity` for never.
     * @returns {number}
     */
    nextDeadline() {
        const ret = wasm.schedulercore_nextDeadline(this.__wbg_ptr);
        return ret;
    }
    /**
     * The next thing to do.
     * @param {number} now
     * @param {boolean} may_start
     * @returns {number}
     */
    poll(now, may_start) {
        const ret = wasm.schedulercore_poll(this.__wbg_ptr, now, may_start);
        return ret;
    }
    /**
     * An unfinished task's priority.
     * @param {number} slot
     * @returns {number}
     */
    priority(slot) {
        const ret = wasm.schedulercore_priority(this.__wbg_ptr, slot);
        return ret;
    }
    /**
     * The running attempt has come this far.
     * @param {number} now
     * @param {number} slot
     * @param {number} fraction
     */
    progress(now, slot, fraction) {
        wasm.schedulercore_progress(this.__wbg_ptr, now, slot, fraction);
    }
    /**
     * One counter; a flag reads as 0 or 1.
     * @param {Reading} reading
     * @returns {number}
     */
    read(reading) {
        const ret = wasm.schedulercore_read(this.__wbg_ptr, reading);
        return ret;
    }
    /**
     * Forgets the finished tasks.
     */
    resetCounters() {
        wasm.schedulercore_resetCounters(this.__wbg_ptr);
    }
    /**
     * Works through the queue.
     */
    run() {
        wasm.schedulercore_run(this.__wbg_ptr);
    }
    /**
     * Starts a group, under a number that has been dropped or else the next.
     * @param {number} number
     * @param {number} concurrency
     * @param {number} limit
     * @param {number} interval
     */
    setGroup(number, concurrency, limit, interval) {
        wasm.schedulercore_setGroup(this.__wbg_ptr, number, concurrency, limit, interval);
    }
    /**
     * Changes the limits.
     * @param {number} concurrency
     * @param {number} limit
     * @param {number} interval
     * @param {boolean} online
     */
    setLimits(concurrency, limit, interval, online) {
        wasm.schedulercore_setLimits(this.__wbg_ptr, concurrency, limit, interval, online);
    }
    /**
     * Stops or allows starts.
     * @param {boolean} paused
     */
    setPaused(paused) {
        wasm.schedulercore_setPaused(this.__wbg_ptr, paused);
    }
    /**
     * Changes a task's priority.
     * @param {number} slot
     * @param {number} priority
     */
    setPriority(slot, priority) {
        wasm.schedulercore_setPriority(this.__wbg_ptr, slot, priority);
    }
    /**
     * The running attempt succeeded. False if the task was no longer running.
     * @param {number} slot
     * @returns {boolean}
     */
    succeed(slot) {
        const ret = wasm.schedulercore_succeed(this.__wbg_ptr, slot);
        return ret !== 0;
    }
    /**
     * Takes back one failure, or else one cancellation, of a task that is being added again.
     * @param {boolean} has_failed
     * @param {number} size
     */
    takeBack(has_failed, size) {
        wasm.schedulercore_takeBack(this.__wbg_ptr, has_failed, size);
    }
    /**
     * The waiting tasks that a producer must mind. `group` is the held one that it feeds, or negative.
     * @param {number} group
     * @returns {number}
     */
    waitingAhead(group) {
        const ret = wasm.schedulercore_waitingAhead(this.__wbg_ptr, group);
        return ret >>> 0;
    }
    /**
     * The next task's waits between attempts.
     * @param {number} delay
     * @param {number} factor
     * @param {number} max_delay
     * @param {number} jitter
     */
    withBackoff(delay, factor, max_delay, jitter) {
        wasm.schedulercore_withBackoff(this.__wbg_ptr, delay, factor, max_delay, jitter);
    }
    /**
     * The next task's group.
     * @param {number} number
     */
    withGroup(number) {
        wasm.schedulercore_withGroup(this.__wbg_ptr, number);
    }
    /**
     * The next task's key. `on_duplicate` counts through share, replace and queue.
     * @param {number} key
     * @param {number} on_duplicate
     */
    withKey(key, on_duplicate) {
        wasm.schedulercore_withKey(this.__wbg_ptr, key, on_duplicate);
    }
    /**
     * The next task's retries.
     * @param {number} retries
     * @param {number} max_time
     * @param {number} earlier_attempts
     */
    withRetries(retries, max_time, earlier_attempts) {
        wasm.schedulercore_withRetries(this.__wbg_ptr, retries, max_time, earlier_attempts);
    }
    /**
     * The next task's waits and time limits.
     * @param {number} delay
     * @param {number} start_after
     * @param {number} timeout
     * @param {number} stall_timeout
     */
    withTimes(delay, start_after, timeout, stall_timeout) {
        wasm.schedulercore_withTimes(this.__wbg_ptr, delay, start_after, timeout, stall_timeout);
    }
    /**
     * The next task's share of the work, and of the rate limits.
     * @param {number} size
     * @param {number} cost
     */
    withWeights(size, cost) {
        wasm.schedulercore_withWeights(this.__wbg_ptr, size, cost);
    }
}
if (Symbol.dispose) SchedulerCore.prototype[Symbol.dispose] = SchedulerCore.prototype.free;
export function __wbg___wbindgen_throw_4c88d8bf264fd984(arg0, arg1) {
    throw new Error(getStringFromWasm0(arg0, arg1));
}
const SchedulerCoreFinalization = (typeof FinalizationRegistry === 'undefined')
    ? { register: () => {}, unregister: () => {} }
    : new FinalizationRegistry(ptr => wasm.__wbg_schedulercore_free(ptr, 1));

function getStringFromWasm0(ptr, len) {
    ptr = ptr >>> 0;
    return decodeText(getUint8ArrayMemory0().subarray(ptr, ptr + len));
}

let cachedUint8ArrayMemory0 = null;
function getUint8ArrayMemory0() {
    if (cachedUint8ArrayMemory0 === null || cachedUint8ArrayMemory0.byteLength === 0) {
        cachedUint8ArrayMemory0 = new Uint8Array(wasm.memory.buffer);
    }
    return cachedUint8ArrayMemory0;
}

let cachedTextDecoder = new TextDecoder('utf-8', { ignoreBOM: true });
cachedTextDecoder.decode();
const MAX_SAFARI_DECODE_BYTES = 2146435072;
let numBytesDecoded = 0;
function decodeText(bytes) {
    numBytesDecoded += bytes.length;
    if (numBytesDecoded >= MAX_SAFARI_DECODE_BYTES) {
        cachedTextDecoder = new TextDecoder('utf-8', { ignoreBOM: true });
        cachedTextDecoder.decode();
        numBytesDecoded = bytes.length;
    }
    return cachedTextDecoder.decode(bytes);
}


let wasm;
export function __wbg_set_wasm(val) {
    wasm = val;
}
