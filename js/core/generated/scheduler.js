/**
 * The low three bits of an answer from `add` or `poll`; the bits above are the task's slot.
 * @enum {0 | 1 | 2 | 3 | 4 | 5 | 6 | 7}
 */
export const Answer = Object.freeze({
    Nothing: 0, "0": "Nothing",
    Added: 1, "1": "Added",
    Shared: 2, "2": "Shared",
    Start: 3, "3": "Start",
    TimedOut: 4, "4": "TimedOut",
    Completed: 5, "5": "Completed",
    Failed: 6, "6": "Failed",
    Cancelled: 7, "7": "Cancelled",
});

/**
 * The numbers that `read` can give.
 * @enum {0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8}
 */
export const Reading = Object.freeze({
    Waiting: 0, "0": "Waiting",
    Running: 1, "1": "Running",
    Completed: 2, "2": "Completed",
    Failed: 3, "3": "Failed",
    Cancelled: 4, "4": "Cancelled",
    Total: 5, "5": "Total",
    Progress: 6, "6": "Progress",
    Idle: 7, "7": "Idle",
    Paused: 8, "8": "Paused",
});

/**
 * See [`Scheduler`]. Counts come in as floats, so that `Infinity` saturates instead of wrapping.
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
     * Adds a task that has no settings but its priority. `Nothing` means that the queue is full.
     * @param {number} now
     * @param {number} priority
     * @returns {number}
     */
    addPlain(now, priority) {
        const ret = wasm.schedulercore_addPlain(this.__wbg_ptr, now, priority);
        return ret;
    }
    /**
     * Adds a task. `on_duplicate` counts through share, replace and queue.
     * @param {number} now
     * @param {number | null | undefined} priority
     * @param {number | null | undefined} delay
     * @param {number | null | undefined} start_after
     * @param {number | null | undefined} timeout
     * @param {number | null | undefined} retries
     * @param {number | null | undefined} retry_delay
     * @param {number | null | undefined} max_delay
     * @param {boolean | null | undefined} jitter
     * @param {number | null | undefined} key
     * @param {number} on_duplicate
     * @returns {number}
     */
    add(now, priority, delay, start_after, timeout, retries, retry_delay, max_delay, jitter, key, on_duplicate) {
        const ret = wasm.schedulercore_add(this.__wbg_ptr, now, !isLikeNone(priority), isLikeNone(priority) ? 0 : priority, !isLikeNone(delay), isLikeNone(delay) ? 0 : delay, !isLikeNone(start_after), isLikeNone(start_after) ? 0 : start_after, !isLikeNone(timeout), isLikeNone(timeout) ? 0 : timeout, !isLikeNone(retries), isLikeNone(retries) ? 0 : retries, !isLikeNone(retry_delay), isLikeNone(retry_delay) ? 0 : retry_delay, !isLikeNone(max_delay), isLikeNone(max_delay) ? 0 : max_delay, isLikeNone(jitter) ? 0xFFFFFF : jitter ? 1 : 0, isLikeNone(key) ? Number.MAX_SAFE_INTEGER : (key) >>> 0, on_duplicate);
        return ret;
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
     * The running attempt failed. Returns the wait before the next one, or -1.
     * @param {number} now
     * @param {number} slot
     * @param {boolean} may_retry
     * @param {number | null | undefined} wait
     * @param {number} random
     * @returns {number}
     */
    fail(now, slot, may_retry, wait, random) {
        const ret = wasm.schedulercore_fail(this.__wbg_ptr, now, slot, may_retry, !isLikeNone(wait), isLikeNone(wait) ? 0 : wait, random);
        return ret;
    }
    /**
     * Whether the user's retry callbacks should be asked.
     * @param {number} slot
     * @returns {boolean}
     */
    hasRetriesLeft(slot) {
        const ret = wasm.schedulercore_hasRetriesLeft(this.__wbg_ptr, slot);
        return ret !== 0;
    }
    /**
     * Whether an attempt of the task is under way.
     * @param {number} slot
     * @returns {boolean}
     */
    isRunning(slot) {
        const ret = wasm.schedulercore_isRunning(this.__wbg_ptr, slot);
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
     * @param {number | null} [max_waiting]
     */
    constructor(auto_start, max_waiting) {
        const ret = wasm.schedulercore_new(auto_start, !isLikeNone(max_waiting), isLikeNone(max_waiting) ? 0 : max_waiting);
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
     * One counter; a flag reads as 0 or 1.
     * @param {Reading} reading
     * @returns {number}
     */
    read(reading) {
        const ret = wasm.schedulercore_read(this.__wbg_ptr, reading);
        return ret;
    }
    /**
     * Works through the queue.
     */
    run() {
        wasm.schedulercore_run(this.__wbg_ptr);
    }
    /**
     * Changes the limits.
     * @param {number} concurrency
     * @param {number | null} [limit]
     * @param {number | null} [interval]
     */
    setLimits(concurrency, limit, interval) {
        wasm.schedulercore_setLimits(this.__wbg_ptr, concurrency, !isLikeNone(limit), isLikeNone(limit) ? 0 : limit, !isLikeNone(interval), isLikeNone(interval) ? 0 : interval);
    }
    /**
     * Stops or allows starts.
     * @param {boolean} paused
     */
    setPaused(paused) {
        wasm.schedulercore_setPaused(this.__wbg_ptr, paused);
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
}
if (Symbol.dispose) SchedulerCore.prototype[Symbol.dispose] = SchedulerCore.prototype.free;
export function __wbg___wbindgen_throw_4c88d8bf264fd984(arg0, arg1) {
    throw new Error(getStringFromWasm0(arg0, arg1));
}
export function __wbg_error_757e9472f8410341(arg0, arg1) {
    let deferred0_0;
    let deferred0_1;
    try {
        deferred0_0 = arg0;
        deferred0_1 = arg1;
        console.error(getStringFromWasm0(arg0, arg1));
    } finally {
        wasm.__wbindgen_export(deferred0_0, deferred0_1, 1);
    }
}
export function __wbg_new_bb74001155cb8ca8() {
    const ret = new Error();
    return addHeapObject(ret);
}
export function __wbg_stack_575c4e0918581b9c(arg0, arg1) {
    const ret = getObject(arg1).stack;
    const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_export2, wasm.__wbindgen_export3);
    const len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbindgen_object_drop_ref(arg0) {
    takeObject(arg0);
}
const SchedulerCoreFinalization = (typeof FinalizationRegistry === 'undefined')
    ? { register: () => {}, unregister: () => {} }
    : new FinalizationRegistry(ptr => wasm.__wbg_schedulercore_free(ptr, 1));

function addHeapObject(obj) {
    if (heap_next === heap.length) heap.push(heap.length + 1);
    const idx = heap_next;
    heap_next = heap[idx];

    heap[idx] = obj;
    return idx;
}

function dropObject(idx) {
    if (idx < 1028) return;
    heap[idx] = heap_next;
    heap_next = idx;
}

let cachedDataViewMemory0 = null;
function getDataViewMemory0() {
    if (cachedDataViewMemory0 === null || cachedDataViewMemory0.buffer.detached === true || (cachedDataViewMemory0.buffer.detached === undefined && cachedDataViewMemory0.buffer !== wasm.memory.buffer)) {
        cachedDataViewMemory0 = new DataView(wasm.memory.buffer);
    }
    return cachedDataViewMemory0;
}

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

function getObject(idx) { return heap[idx]; }

let heap = new Array(1024).fill(undefined);
heap.push(undefined, null, true, false);

let heap_next = heap.length;

function isLikeNone(x) {
    return x === undefined || x === null;
}

function passStringToWasm0(arg, malloc, realloc) {
    if (realloc === undefined) {
        const buf = cachedTextEncoder.encode(arg);
        const ptr = malloc(buf.length, 1) >>> 0;
        getUint8ArrayMemory0().subarray(ptr, ptr + buf.length).set(buf);
        WASM_VECTOR_LEN = buf.length;
        return ptr;
    }

    let len = arg.length;
    let ptr = malloc(len, 1) >>> 0;

    const mem = getUint8ArrayMemory0();

    let offset = 0;

    for (; offset < len; offset++) {
        const code = arg.charCodeAt(offset);
        if (code > 0x7F) break;
        mem[ptr + offset] = code;
    }
    if (offset !== len) {
        if (offset !== 0) {
            arg = arg.slice(offset);
        }
        ptr = realloc(ptr, len, len = offset + arg.length * 3, 1) >>> 0;
        const view = getUint8ArrayMemory0().subarray(ptr + offset, ptr + len);
        const ret = cachedTextEncoder.encodeInto(arg, view);

        offset += ret.written;
        ptr = realloc(ptr, len, offset, 1) >>> 0;
    }

    WASM_VECTOR_LEN = offset;
    return ptr;
}

function takeObject(idx) {
    const ret = getObject(idx);
    dropObject(idx);
    return ret;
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

const cachedTextEncoder = new TextEncoder();

if (!('encodeInto' in cachedTextEncoder)) {
    cachedTextEncoder.encodeInto = function (arg, view) {
        const buf = cachedTextEncoder.encode(arg);
        view.set(buf);
        return {
            read: arg.length,
            written: buf.length
        };
    };
}

let WASM_VECTOR_LEN = 0;


let wasm;
export function __wbg_set_wasm(val) {
    wasm = val;
}
