/**
 * See [`Capture`].
 */
export class CaptureCore {
    __destroy_into_raw() {
        const ptr = this.__wbg_ptr;
        this.__wbg_ptr = 0;
        CaptureCoreFinalization.unregister(this);
        return ptr;
    }
    free() {
        const ptr = this.__destroy_into_raw();
        wasm.__wbg_capturecore_free(ptr, 0);
    }
    /**
     * Takes in the debug id that a chunk has registered.
     * @param {string} stack
     * @param {string} id
     */
    addDebugId(stack, id) {
        let ptr0, len0, ptr1, len1;
        try {
            ptr0 = passStringToWasm0(stack, wasm.__wbindgen_export, wasm.__wbindgen_export2);
            len0 = WASM_VECTOR_LEN;
            ptr1 = passStringToWasm0(id, wasm.__wbindgen_export, wasm.__wbindgen_export2);
            len1 = WASM_VECTOR_LEN;
        } catch (e) {
            if (ptr1) { wasm.__wbindgen_export3(ptr1, len1 * 1, 1); }
            if (ptr0) { wasm.__wbindgen_export3(ptr0, len0 * 1, 1); }
            throw e;
        }
        wasm.capturecore_addDebugId(this.__wbg_ptr, ptr0, len0, ptr1, len1);
    }
    /**
     * Forgets the errors, or the warnings.
     * @param {boolean} is_warning
     */
    clear(is_warning) {
        wasm.capturecore_clear(this.__wbg_ptr, is_warning);
    }
    /**
     * The partial report for an earlier visit's note.
     * @param {string} note
     * @param {number} now
     * @returns {string | undefined}
     */
    draftPartial(note, now) {
        try {
            const retptr = wasm.__wbindgen_add_to_stack_pointer(-16) >>> 0;
            const val2 = +now;
            const ptr0 = passStringToWasm0(note, wasm.__wbindgen_export, wasm.__wbindgen_export2);
            const len0 = WASM_VECTOR_LEN;
            wasm.capturecore_draftPartial(retptr, this.__wbg_ptr, ptr0, len0, val2);
            var r0 = getDataViewMemory0().getInt32(retptr + 4 * 0, true);
            var r1 = getDataViewMemory0().getInt32(retptr + 4 * 1, true);
            let v3;
            if (r0 !== 0) {
                v3 = getStringFromWasm0(r0, r1);
                wasm.__wbindgen_export3(r0, r1 * 1, 1);
            }
            return v3;
        } finally {
            wasm.__wbindgen_add_to_stack_pointer(16);
        }
    }
    /**
     * The report for the last error observed.
     * @param {object} occurrence
     * @returns {string | undefined}
     */
    draft(occurrence) {
        const borrow0 = addBorrowedObject(occurrence);
        try {
            const retptr = wasm.__wbindgen_add_to_stack_pointer(-16) >>> 0;
            wasm.capturecore_draft(retptr, this.__wbg_ptr, borrow0);
            var r0 = getDataViewMemory0().getInt32(retptr + 4 * 0, true);
            var r1 = getDataViewMemory0().getInt32(retptr + 4 * 1, true);
            let v2;
            if (r0 !== 0) {
                v2 = getStringFromWasm0(r0, r1);
                wasm.__wbindgen_export3(r0, r1 * 1, 1);
            }
            return v2;
        } finally {
            wasm.__wbindgen_add_to_stack_pointer(16);
            heap[stack_pointer++] = undefined;
        }
    }
    /**
     * Sends the partial draft.
     */
    keepPartial() {
        wasm.capturecore_keepPartial(this.__wbg_ptr);
    }
    /**
     * Keeps the draft. If a server's ledger only counts it, gives the fields that lead to that count, as JSON.
     * @returns {string | undefined}
     */
    keep() {
        try {
            const retptr = wasm.__wbindgen_add_to_stack_pointer(-16) >>> 0;
            wasm.capturecore_keep(retptr, this.__wbg_ptr);
            var r0 = getDataViewMemory0().getInt32(retptr + 4 * 0, true);
            var r1 = getDataViewMemory0().getInt32(retptr + 4 * 1, true);
            let v1;
            if (r0 !== 0) {
                v1 = getStringFromWasm0(r0, r1);
                wasm.__wbindgen_export3(r0, r1 * 1, 1);
            }
            return v1;
        } finally {
            wasm.__wbindgen_add_to_stack_pointer(16);
        }
    }
    /**
     * The count of the fault seen last.
     * @param {boolean} is_warning
     * @returns {number}
     */
    latestCount(is_warning) {
        const ret = wasm.capturecore_latestCount(this.__wbg_ptr, is_warning);
        return ret;
    }
    /**
     * The slot of the fault seen last.
     * @param {boolean} is_warning
     * @returns {number}
     */
    latestSlot(is_warning) {
        const ret = wasm.capturecore_latestSlot(this.__wbg_ptr, is_warning);
        return ret >>> 0;
    }
    /**
     * `seed` is four random words.
     * @param {object} settings
     * @param {Uint32Array | number[]} seed
     */
    constructor(settings, seed) {
        const borrow0 = addBorrowedObject(settings);
        try {
            const ptr1 = passArray32ToWasm0(seed, wasm.__wbindgen_export);
            const len1 = WASM_VECTOR_LEN;
            const ret = wasm.capturecore_new(borrow0, ptr1, len1);
            this.__wbg_ptr = ret;
            CaptureCoreFinalization.register(this, this.__wbg_ptr, this);
            return this;
        } finally {
            heap[stack_pointer++] = undefined;
        }
    }
    /**
     * Takes in an error, and the breadcrumbs since the last.
     * @param {object} occurrence
     * @returns {Seen}
     */
    observe(occurrence) {
        const borrow0 = addBorrowedObject(occurrence);
        try {
            const ret = wasm.capturecore_observe(this.__wbg_ptr, borrow0);
            return ret;
        } finally {
            heap[stack_pointer++] = undefined;
        }
    }
    /**
     * Occurrences since the last clearing.
     * @param {boolean} is_warning
     * @returns {number}
     */
    occurrences(is_warning) {
        const ret = wasm.capturecore_occurrences(this.__wbg_ptr, is_warning);
        return ret;
    }
    /**
     * Counts more occurrences of the last error observed.
     * @param {number} now
     * @param {number} times
     */
    repeatLast(now, times) {
        wasm.capturecore_repeatLast(this.__wbg_ptr, now, times);
    }
    /**
     * Checks and redacts what `beforeSend` made of the draft.
     * @param {string} edited
     * @returns {string | undefined}
     */
    revise(edited) {
        try {
            const retptr = wasm.__wbindgen_add_to_stack_pointer(-16) >>> 0;
            const ptr0 = passStringToWasm0(edited, wasm.__wbindgen_export, wasm.__wbindgen_export2);
            const len0 = WASM_VECTOR_LEN;
            wasm.capturecore_revise(retptr, this.__wbg_ptr, ptr0, len0);
            var r0 = getDataViewMemory0().getInt32(retptr + 4 * 0, true);
            var r1 = getDataViewMemory0().getInt32(retptr + 4 * 1, true);
            let v2;
            if (r0 !== 0) {
                v2 = getStringFromWasm0(r0, r1);
                wasm.__wbindgen_export3(r0, r1 * 1, 1);
            }
            return v2;
        } finally {
            wasm.__wbindgen_add_to_stack_pointer(16);
        }
    }
    /**
     * The kept faults' slots, most recently seen first.
     * @param {boolean} is_warning
     * @returns {Uint32Array}
     */
    slots(is_warning) {
        try {
            const retptr = wasm.__wbindgen_add_to_stack_pointer(-16) >>> 0;
            wasm.capturecore_slots(retptr, this.__wbg_ptr, is_warning);
            var r0 = getDataViewMemory0().getInt32(retptr + 4 * 0, true);
            var r1 = getDataViewMemory0().getInt32(retptr + 4 * 1, true);
            var v1 = getArrayU32FromWasm0(r0, r1).slice();
            wasm.__wbindgen_export3(r0, r1 * 4, 4);
            return v1;
        } finally {
            wasm.__wbindgen_add_to_stack_pointer(16);
        }
    }
}
if (Symbol.dispose) CaptureCore.prototype[Symbol.dispose] = CaptureCore.prototype.free;

/**
 * See [`Delivery`]. The host comes with each call: held here, it could never be garbage collected.
 */
export class DeliveryCore {
    __destroy_into_raw() {
        const ptr = this.__wbg_ptr;
        this.__wbg_ptr = 0;
        DeliveryCoreFinalization.unregister(this);
        return ptr;
    }
    free() {
        const ptr = this.__destroy_into_raw();
        wasm.__wbg_deliverycore_free(ptr, 0);
    }
    /**
     * As `collect`, for the counts that a server's captures have folded.
     * @param {any} host
     * @param {SharedDestination} destination
     * @param {number} now
     * @param {boolean} is_flush
     * @returns {number}
     */
    collectCounts(host, destination, now, is_flush) {
        const borrow0 = addBorrowedObject(host);
        try {
            _assertClass(destination, SharedDestination);
            const ret = wasm.deliverycore_collectCounts(this.__wbg_ptr, borrow0, destination.__wbg_ptr, now, is_flush);
            return ret;
        } finally {
            heap[stack_pointer++] = undefined;
        }
    }
    /**
     * Moves new reports and due count updates (or all) into the outbox. Returns when to call again,
     * or `deliver`; `Infinity` for never.
     * @param {any} host
     * @param {CaptureCore} core
     * @param {number} now
     * @param {boolean} everything
     * @returns {number}
     */
    collect(host, core, now, everything) {
        const borrow0 = addBorrowedObject(host);
        try {
            _assertClass(core, CaptureCore);
            const ret = wasm.deliverycore_collect(this.__wbg_ptr, borrow0, core.__wbg_ptr, now, everything);
            return ret;
        } finally {
            heap[stack_pointer++] = undefined;
        }
    }
    /**
     * Sends until nothing more may go. When `parting`, all requests start before this returns,
     * since the page may not live to see the first answer.
     * @param {any} host
     * @param {boolean} parting
     * @returns {Promise<any>}
     */
    deliver(host, parting) {
        const val1 = +parting;
        const ret = wasm.deliverycore_deliver(this.__wbg_ptr, addHeapObject(host), val1);
        return takeObject(ret);
    }
    /**
     * Shares the hold, the backoff, the bound on waiting reports and the counts of faults with other captures.
     * @param {SharedDestination} destination
     * @param {CaptureCore} core
     */
    join(destination, core) {
        _assertClass(destination, SharedDestination);
        _assertClass(core, CaptureCore);
        wasm.deliverycore_join(this.__wbg_ptr, destination.__wbg_ptr, core.__wbg_ptr);
    }
    /**
     * Makes room for the other captures, since this one has stopped.
     */
    leave() {
        wasm.deliverycore_leave(this.__wbg_ptr);
    }
    /**
     * Delivery in Sentry's format, or else in our own.
     * @param {boolean} is_sentry
     * @param {boolean} renews_credentials
     */
    constructor(is_sentry, renews_credentials) {
        const ret = wasm.deliverycore_new(is_sentry, renews_credentials);
        this.__wbg_ptr = ret;
        DeliveryCoreFinalization.register(this, this.__wbg_ptr, this);
        return this;
    }
    /**
     * When `deliver` next has something to send; `Infinity` for never.
     * @returns {number}
     */
    nextDeadline() {
        const ret = wasm.deliverycore_nextDeadline(this.__wbg_ptr);
        return ret;
    }
    /**
     * The counts.
     * @returns {OutboxStatus | undefined}
     */
    status() {
        const ret = wasm.deliverycore_status(this.__wbg_ptr);
        return takeObject(ret);
    }
    /**
     * Catches up with the storage, and ends our own waits if in a `hurry`.
     * @param {any} host
     * @param {boolean} hurry
     */
    sync(host, hurry) {
        const borrow0 = addBorrowedObject(host);
        try {
            wasm.deliverycore_sync(this.__wbg_ptr, borrow0, hurry);
        } finally {
            heap[stack_pointer++] = undefined;
        }
    }
}
if (Symbol.dispose) DeliveryCore.prototype[Symbol.dispose] = DeliveryCore.prototype.free;

/**
 * See [`Observation`].
 * @enum {0 | 1 | 2 | 3}
 */
export const Seen = Object.freeze({
    Ignored: 0, "0": "Ignored",
    Foreign: 1, "1": "Foreign",
    Repeat: 2, "2": "Repeat",
    New: 3, "3": "New",
});

/**
 * A [`Destination`] and a [`Ledger`] for all the captures in a server's process.
 */
export class SharedDestination {
    __destroy_into_raw() {
        const ptr = this.__wbg_ptr;
        this.__wbg_ptr = 0;
        SharedDestinationFinalization.unregister(this);
        return ptr;
    }
    free() {
        const ptr = this.__destroy_into_raw();
        wasm.__wbg_shareddestination_free(ptr, 0);
    }
    /**
     * One that nothing is known of.
     */
    constructor() {
        const ret = wasm.shareddestination_new();
        this.__wbg_ptr = ret;
        SharedDestinationFinalization.register(this, this.__wbg_ptr, this);
        return this;
    }
}
if (Symbol.dispose) SharedDestination.prototype[Symbol.dispose] = SharedDestination.prototype.free;
export function __wbg___wbindgen_is_function_741ff2bb612836f5(arg0) {
    const ret = typeof(getObject(arg0)) === 'function';
    return ret;
}
export function __wbg___wbindgen_is_undefined_be5b34249ff1fc15(arg0) {
    const ret = getObject(arg0) === undefined;
    return ret;
}
export function __wbg___wbindgen_string_get_7ce8eee7fd327545(arg0, arg1) {
    const obj = getObject(arg1);
    const ret = typeof(obj) === 'string' ? obj : undefined;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg___wbindgen_throw_4c88d8bf264fd984(arg0, arg1) {
    throw new Error(getStringFromWasm0(arg0, arg1));
}
export function __wbg__wbg_cb_unref_09736879a3f67559(arg0) {
    getObject(arg0)._wbg_cb_unref();
}
export function __wbg_callStack_3c1bfde70ad9943c(arg0) {
    const ret = getObject(arg0).callStack;
    return addHeapObject(ret);
}
export function __wbg_call_a410eb4b59ed5965() { return handleError(function (arg0, arg1, arg2) {
    const ret = getObject(arg0).call(getObject(arg1), getObject(arg2));
    return addHeapObject(ret);
}, arguments); }
export function __wbg_canOutlivePage_235b34f735965384(arg0) {
    const ret = getObject(arg0).canOutlivePage();
    return ret;
}
export function __wbg_category_920422a1a24627a8(arg0) {
    const ret = getObject(arg0).category;
    return addHeapObject(ret);
}
export function __wbg_chain_e94055281859f3b3(arg0) {
    const ret = getObject(arg0).chain;
    return addHeapObject(ret);
}
export function __wbg_code_a86b3a01816ae159(arg0) {
    const ret = getObject(arg0).code;
    return addHeapObject(ret);
}
export function __wbg_context_755987f37e5c276d(arg0) {
    const ret = getObject(arg0).context;
    return addHeapObject(ret);
}
export function __wbg_data_6fd5261710c97e38(arg0) {
    const ret = getObject(arg0).data;
    return addHeapObject(ret);
}
export function __wbg_environment_323ad9c98041068d(arg0) {
    const ret = getObject(arg0).environment;
    return addHeapObject(ret);
}
export function __wbg_erase_9618a1775660ddff(arg0, arg1, arg2) {
    getObject(arg0).erase(getStringFromWasm0(arg1, arg2));
}
export function __wbg_error_757e9472f8410341(arg0, arg1) {
    let deferred0_0;
    let deferred0_1;
    try {
        deferred0_0 = arg0;
        deferred0_1 = arg1;
        console.error(getStringFromWasm0(arg0, arg1));
    } finally {
        wasm.__wbindgen_export3(deferred0_0, deferred0_1, 1);
    }
}
export function __wbg_fields_fe2e953f2e0b8360(arg0) {
    const ret = getObject(arg0).fields;
    return addHeapObject(ret);
}
export function __wbg_findMatches_3a0c42db3c8dbf7b(arg0, arg1, arg2, arg3, arg4) {
    const ret = getObject(arg1).findMatches(getStringFromWasm0(arg2, arg3), arg4 !== 0);
    const ptr1 = passArray32ToWasm0(ret, wasm.__wbindgen_export);
    const len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_fingerprint_c7bd34c204207c70(arg0) {
    const ret = getObject(arg0).fingerprint;
    return addHeapObject(ret);
}
export function __wbg_foldAfter_9bd18fe720c66e73(arg0) {
    const ret = getObject(arg0).foldAfter;
    return isLikeNone(ret) ? Number.MAX_SAFE_INTEGER : (ret) >>> 0;
}
export function __wbg_from_736e9e630099ab5d(arg0) {
    const ret = getObject(arg0).from;
    return addHeapObject(ret);
}
export function __wbg_hasAllowedUrls_64e272bd0a0ee908(arg0) {
    const ret = getObject(arg0).hasAllowedUrls;
    return ret;
}
export function __wbg_hasConsent_09bde0e6bb23c3e5(arg0) {
    const ret = getObject(arg0).hasConsent;
    return ret;
}
export function __wbg_hasIgnoredUrls_b278c98c9a50bd5e(arg0) {
    const ret = getObject(arg0).hasIgnoredUrls;
    return ret;
}
export function __wbg_hasPatterns_cbd6a65ad86da8bf(arg0) {
    const ret = getObject(arg0).hasPatterns;
    return ret;
}
export function __wbg_hasTransport_f4f49129b5151863(arg0) {
    const ret = getObject(arg0).hasTransport;
    return ret;
}
export function __wbg_has_40744e02ca7cc2a7(arg0, arg1, arg2) {
    const ret = getObject(arg0).has(getStringFromWasm0(arg1, arg2));
    return ret;
}
export function __wbg_isAllowedUrl_fe5fbfebcb4fdc68(arg0, arg1, arg2) {
    const ret = getObject(arg0).isAllowedUrl(getStringFromWasm0(arg1, arg2));
    return ret;
}
export function __wbg_isIgnoredUrl_d26c89607abc1bf5(arg0, arg1, arg2) {
    const ret = getObject(arg0).isIgnoredUrl(getStringFromWasm0(arg1, arg2));
    return ret;
}
export function __wbg_isLeaving_17cfd97816b47c00(arg0) {
    const ret = getObject(arg0).isLeaving;
    return ret;
}
export function __wbg_isStopped_1d96eaef0d579a91(arg0) {
    const ret = getObject(arg0).isStopped();
    return ret;
}
export function __wbg_isTruncated_b86fa15bf7631857(arg0) {
    const ret = getObject(arg0).isTruncated;
    return ret;
}
export function __wbg_isWarning_4b6c72fe14916d5d(arg0) {
    const ret = getObject(arg0).isWarning;
    return ret;
}
export function __wbg_item_5a3a13abf9cb5018(arg0, arg1) {
    const ret = getObject(arg0)[arg1 >>> 0];
    return isLikeNone(ret) ? 0 : addHeapObject(ret);
}
export function __wbg_keptParameters_4db1e3b05a2c2e01(arg0) {
    const ret = getObject(arg0).keptParameters;
    return isLikeNone(ret) ? 0 : addHeapObject(ret);
}
export function __wbg_level_fc30b1b6a6faa8bd(arg0) {
    const ret = getObject(arg0).level;
    return addHeapObject(ret);
}
export function __wbg_list_3be8348fd2ede035(arg0, arg1) {
    const ret = getObject(arg1).list();
    const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    const len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_maxBreadcrumbs_770e93f379839188(arg0) {
    const ret = getObject(arg0).maxBreadcrumbs;
    return isLikeNone(ret) ? Number.MAX_SAFE_INTEGER : (ret) >>> 0;
}
export function __wbg_maxReports_208820f0d95f00ae(arg0) {
    const ret = getObject(arg0).maxReports;
    return isLikeNone(ret) ? Number.MAX_SAFE_INTEGER : (ret) >>> 0;
}
export function __wbg_member_351bc3bc3a4a9d09(arg0) {
    const ret = getObject(arg0).member;
    return isLikeNone(ret) ? Number.MAX_SAFE_INTEGER : (ret) >>> 0;
}
export function __wbg_message_d15241cd4aeb7554(arg0) {
    const ret = getObject(arg0).message;
    return addHeapObject(ret);
}
export function __wbg_method_33b9cd093fa6f354(arg0) {
    const ret = getObject(arg0).method;
    return addHeapObject(ret);
}
export function __wbg_name_88c21225f9f02177(arg0) {
    const ret = getObject(arg0).name;
    return addHeapObject(ret);
}
export function __wbg_new_bb74001155cb8ca8() {
    const ret = new Error();
    return addHeapObject(ret);
}
export function __wbg_new_cd4348290afae586() {
    const ret = new Object();
    return addHeapObject(ret);
}
export function __wbg_new_typed_e09da9dae6ee5935(arg0, arg1) {
    try {
        var state0 = {a: arg0, b: arg1};
        var cb0 = (arg0, arg1) => {
            const a = state0.a;
            state0.a = 0;
            try {
                return __wasm_bindgen_func_elem_1357(a, state0.b, arg0, arg1);
            } finally {
                state0.a = a;
            }
        };
        const ret = new Promise(cb0);
        return addHeapObject(ret);
    } finally {
        state0.a = 0;
    }
}
export function __wbg_notes_a23124f9124d1cf9(arg0) {
    const ret = getObject(arg0).notes;
    return addHeapObject(ret);
}
export function __wbg_now_cb19379f9ca617d4(arg0) {
    const ret = getObject(arg0).now();
    return ret;
}
export function __wbg_parent_a4831b824e1f6418(arg0) {
    const ret = getObject(arg0).parent;
    return isLikeNone(ret) ? Number.MAX_SAFE_INTEGER : (ret) >>> 0;
}
export function __wbg_phase_f745e7171a865348(arg0) {
    const ret = getObject(arg0).phase;
    return addHeapObject(ret);
}
export function __wbg_queueMicrotask_1e8503a8a690f0a3(arg0) {
    const ret = getObject(arg0).queueMicrotask;
    return addHeapObject(ret);
}
export function __wbg_queueMicrotask_4a1a4d8dd332373b(arg0) {
    queueMicrotask(getObject(arg0));
}
export function __wbg_random_a25597d84934f002(arg0) {
    const ret = getObject(arg0).random();
    return ret;
}
export function __wbg_rateLimits_267ac8ee7844658f(arg0, arg1) {
    const ret = getObject(arg1).rateLimits;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_read_aa36152efec5287d(arg0, arg1, arg2, arg3) {
    const ret = getObject(arg1).read(getStringFromWasm0(arg2, arg3));
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_reason_d21b5175f4919aec(arg0, arg1) {
    const ret = getObject(arg1).reason;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_release_31c16778f88ff778(arg0) {
    const ret = getObject(arg0).release;
    return addHeapObject(ret);
}
export function __wbg_resolve_dbf78ab4942478b0(arg0) {
    const ret = Promise.resolve(getObject(arg0));
    return addHeapObject(ret);
}
export function __wbg_retryAfter_5c4982681a5b1f4f(arg0, arg1) {
    const ret = getObject(arg1).retryAfter;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_retryDate_6593aefa78ea88c9(arg0) {
    const ret = getObject(arg0).retryDate;
    return ret;
}
export function __wbg_secretNames_fc66e19020f3f31b(arg0) {
    const ret = getObject(arg0).secretNames;
    return isLikeNone(ret) ? 0 : addHeapObject(ret);
}
export function __wbg_send_354a43d923fa6dc5(arg0, arg1, arg2, arg3, arg4) {
    const ret = getObject(arg0).send(getStringFromWasm0(arg1, arg2), arg3 !== 0, arg4);
    return addHeapObject(ret);
}
export function __wbg_set_e4b9a833d288759a(arg0, arg1, arg2) {
    getObject(arg0)[takeObject(arg1)] = takeObject(arg2);
}
export function __wbg_source_2439babd83b2ce6a(arg0) {
    const ret = getObject(arg0).source;
    return addHeapObject(ret);
}
export function __wbg_stack_575c4e0918581b9c(arg0, arg1) {
    const ret = getObject(arg1).stack;
    const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    const len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_stack_9cae75445fa7aaa2(arg0) {
    const ret = getObject(arg0).stack;
    return addHeapObject(ret);
}
export function __wbg_static_accessor_GLOBAL_THIS_003ee833af9699fc() {
    const ret = typeof globalThis === 'undefined' ? undefined : globalThis;
    return isLikeNone(ret) ? 0 : addHeapObject(ret);
}
export function __wbg_static_accessor_GLOBAL_e4293fb22cbe77da() {
    const ret = typeof global === 'undefined' ? undefined : global;
    return isLikeNone(ret) ? 0 : addHeapObject(ret);
}
export function __wbg_static_accessor_SELF_53bb20457401453d() {
    const ret = typeof self === 'undefined' ? undefined : self;
    return isLikeNone(ret) ? 0 : addHeapObject(ret);
}
export function __wbg_static_accessor_WINDOW_b5e0810bfecb7feb() {
    const ret = typeof window === 'undefined' ? undefined : window;
    return isLikeNone(ret) ? 0 : addHeapObject(ret);
}
export function __wbg_status_10ad1af02c8c0054(arg0) {
    const ret = getObject(arg0).status;
    return isLikeNone(ret) ? Number.MAX_SAFE_INTEGER : (ret) >>> 0;
}
export function __wbg_status_7338b27541e5f701(arg0) {
    const ret = getObject(arg0).status;
    return ret;
}
export function __wbg_tags_848cbfb61aaefda1(arg0) {
    const ret = getObject(arg0).tags;
    return addHeapObject(ret);
}
export function __wbg_text_item_3c9f295a910aca6d(arg0, arg1, arg2) {
    const ret = getObject(arg1)[arg2 >>> 0];
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_then_656f253a5dd7d8ea(arg0, arg1, arg2) {
    const ret = getObject(arg0).then(getObject(arg1), getObject(arg2));
    return addHeapObject(ret);
}
export function __wbg_then_e3f7f2d365708be8(arg0, arg1) {
    const ret = getObject(arg0).then(getObject(arg1));
    return addHeapObject(ret);
}
export function __wbg_time_3393188b84a42bd0(arg0) {
    const ret = getObject(arg0).time;
    return ret;
}
export function __wbg_traceId_3a1c52b65d12af69(arg0) {
    const ret = getObject(arg0).traceId;
    return addHeapObject(ret);
}
export function __wbg_trail_4024f048034f6387(arg0) {
    const ret = getObject(arg0).trail;
    return addHeapObject(ret);
}
export function __wbg_typed_f6d1c18e067b5619(arg0) {
    const ret = getObject(arg0).typed;
    return addHeapObject(ret);
}
export function __wbg_url_f028280f895a03e0(arg0) {
    const ret = getObject(arg0).url;
    return addHeapObject(ret);
}
export function __wbg_userAgent_c93ed39ca31fbfb8(arg0) {
    const ret = getObject(arg0).userAgent;
    return addHeapObject(ret);
}
export function __wbg_user_f3c0bca8cdb52322(arg0) {
    const ret = getObject(arg0).user;
    return addHeapObject(ret);
}
export function __wbg_warn_1fd90f4cd0159b57(arg0, arg1, arg2) {
    getObject(arg0).warn(getStringFromWasm0(arg1, arg2));
}
export function __wbg_write_f08ada0017ac7f88(arg0, arg1, arg2, arg3, arg4) {
    getObject(arg0).write(getStringFromWasm0(arg1, arg2), getStringFromWasm0(arg3, arg4));
}
export function __wbindgen_generic_0000000000000001(arg0, arg1) {
    // Cast intrinsic for `Closure(Closure { owned: true, function: Function { arguments: [Externref], shim_idx: 265, ret: Result(Unit), inner_ret: Some(Result(Unit)) }, mutable: true }) -> Externref`.
    const ret = makeMutClosure(arg0, arg1, __wasm_bindgen_func_elem_1352);
    return addHeapObject(ret);
}
export function __wbindgen_generic_0000000000000002(arg0) {
    // Cast intrinsic for `F64 -> Externref`.
    const ret = arg0;
    return addHeapObject(ret);
}
export function __wbindgen_generic_0000000000000003(arg0, arg1) {
    // Cast intrinsic for `Ref(String) -> Externref`.
    const ret = getStringFromWasm0(arg0, arg1);
    return addHeapObject(ret);
}
export function __wbindgen_object_clone_ref(arg0) {
    const ret = getObject(arg0);
    return addHeapObject(ret);
}
export function __wbindgen_object_drop_ref(arg0) {
    takeObject(arg0);
}
function __wasm_bindgen_func_elem_1357(arg0, arg1, arg2, arg3) {
    wasm.__wasm_bindgen_func_elem_1357(arg0, arg1, addHeapObject(arg2), addHeapObject(arg3));
}

function __wasm_bindgen_func_elem_1352(arg0, arg1, arg2) {
    try {
        const retptr = wasm.__wbindgen_add_to_stack_pointer(-16) >>> 0;
        wasm.__wasm_bindgen_func_elem_1352(retptr, arg0, arg1, addHeapObject(arg2));
        var r0 = getDataViewMemory0().getInt32(retptr + 4 * 0, true);
        var r1 = getDataViewMemory0().getInt32(retptr + 4 * 1, true);
        if (r1) {
            throw takeObject(r0);
        }
    } finally {
        wasm.__wbindgen_add_to_stack_pointer(16);
    }
}

const CaptureCoreFinalization = (typeof FinalizationRegistry === 'undefined')
    ? { register: () => {}, unregister: () => {} }
    : new FinalizationRegistry(ptr => wasm.__wbg_capturecore_free(ptr, 1));
const DeliveryCoreFinalization = (typeof FinalizationRegistry === 'undefined')
    ? { register: () => {}, unregister: () => {} }
    : new FinalizationRegistry(ptr => wasm.__wbg_deliverycore_free(ptr, 1));
const SharedDestinationFinalization = (typeof FinalizationRegistry === 'undefined')
    ? { register: () => {}, unregister: () => {} }
    : new FinalizationRegistry(ptr => wasm.__wbg_shareddestination_free(ptr, 1));

function addHeapObject(obj) {
    if (heap_next === heap.length) heap.push(heap.length + 1);
    const idx = heap_next;
    heap_next = heap[idx];

    heap[idx] = obj;
    return idx;
}

function _assertClass(instance, klass) {
    if (!(instance instanceof klass)) {
        throw new Error(`expected instance of ${klass.name}`);
    }
}

function addBorrowedObject(obj) {
    if (stack_pointer == 1) throw new Error('out of js stack');
    heap[--stack_pointer] = obj;
    return stack_pointer;
}

const CLOSURE_DTORS = (typeof FinalizationRegistry === 'undefined')
    ? { register: () => {}, unregister: () => {} }
    : new FinalizationRegistry(state => wasm.__wbindgen_export5(state.a, state.b));

function dropObject(idx) {
    if (idx < 1028) return;
    heap[idx] = heap_next;
    heap_next = idx;
}

function getArrayU32FromWasm0(ptr, len) {
    ptr = ptr >>> 0;
    return getUint32ArrayMemory0().subarray(ptr / 4, ptr / 4 + len);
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

let cachedUint32ArrayMemory0 = null;
function getUint32ArrayMemory0() {
    if (cachedUint32ArrayMemory0 === null || cachedUint32ArrayMemory0.byteLength === 0) {
        cachedUint32ArrayMemory0 = new Uint32Array(wasm.memory.buffer);
    }
    return cachedUint32ArrayMemory0;
}

let cachedUint8ArrayMemory0 = null;
function getUint8ArrayMemory0() {
    if (cachedUint8ArrayMemory0 === null || cachedUint8ArrayMemory0.byteLength === 0) {
        cachedUint8ArrayMemory0 = new Uint8Array(wasm.memory.buffer);
    }
    return cachedUint8ArrayMemory0;
}

function getObject(idx) { return heap[idx]; }

function handleError(f, args) {
    try {
        return f.apply(this, args);
    } catch (e) {
        wasm.__wbindgen_export4(addHeapObject(e));
    }
}

let heap = new Array(1024).fill(undefined);
heap.push(undefined, null, true, false);

let heap_next = heap.length;

function isLikeNone(x) {
    return x === undefined || x === null;
}

function makeMutClosure(arg0, arg1, f) {
    const state = { a: arg0, b: arg1, cnt: 1 };
    const real = (...args) => {

        // First up with a closure we increment the internal reference
        // count. This ensures that the Rust closure environment won't
        // be deallocated while we're invoking it.
        state.cnt++;
        const a = state.a;
        state.a = 0;
        try {
            return f(a, state.b, ...args);
        } finally {
            state.a = a;
            real._wbg_cb_unref();
        }
    };
    real._wbg_cb_unref = () => {
        if (--state.cnt === 0) {
            wasm.__wbindgen_export5(state.a, state.b);
            state.a = 0;
            CLOSURE_DTORS.unregister(state);
        }
    };
    CLOSURE_DTORS.register(real, state, state);
    return real;
}

function passArray32ToWasm0(arg, malloc) {
    const ptr = malloc(arg.length * 4, 4) >>> 0;
    getUint32ArrayMemory0().set(arg, ptr / 4);
    WASM_VECTOR_LEN = arg.length;
    return ptr;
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

let stack_pointer = 1024;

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
