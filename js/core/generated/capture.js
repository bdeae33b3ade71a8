/**
 * See [`Capture`]. Each call that may lead to a request takes the host: held here, it could never be collected.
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
     * From now on its reports go there, under the sender's id.
     * @param {DeliveryCore} delivery
     * @param {number} sender
     * @param {boolean} renews_credentials
     */
    join(delivery, sender, renews_credentials) {
        _assertClass(delivery, DeliveryCore);
        wasm.capturecore_join(this.__wbg_ptr, delivery.__wbg_ptr, sender, renews_credentials);
    }
    /**
     * Sends the partial draft, or what `beforeSend` has made of it. False if that was no report.
     * @param {string | null | undefined} edited
     * @param {DeliveryHost} host
     * @returns {boolean}
     */
    keepPartial(edited, host) {
        const borrow1 = addBorrowedObject(host);
        try {
            var ptr0 = isLikeNone(edited) ? 0 : passStringToWasm0(edited, wasm.__wbindgen_export, wasm.__wbindgen_export2);
            var len0 = WASM_VECTOR_LEN;
            const ret = wasm.capturecore_keepPartial(this.__wbg_ptr, ptr0, len0, borrow1);
            return ret !== 0;
        } finally {
            heap[stack_pointer++] = undefined;
        }
    }
    /**
     * Keeps the draft, or what `beforeSend` has made of it.
     * @param {OccurrenceInput} occurrence
     * @param {string | null} [edited]
     * @param {DeliveryHost | null} [host]
     * @returns {Taken | undefined}
     */
    keep(occurrence, edited, host) {
        const borrow0 = addBorrowedObject(occurrence);
        try {
            var ptr1 = isLikeNone(edited) ? 0 : passStringToWasm0(edited, wasm.__wbindgen_export, wasm.__wbindgen_export2);
            var len1 = WASM_VECTOR_LEN;
            const ret = wasm.capturecore_keep(this.__wbg_ptr, borrow0, ptr1, len1, isLikeNone(host) ? 0 : addHeapObject(host));
            return takeObject(ret);
        } finally {
            heap[stack_pointer++] = undefined;
        }
    }
    /**
     * `seed` is four random words.
     * @param {SettingsInput} settings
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
     * Occurrences since the last clearing.
     * @param {boolean} is_warning
     * @returns {number}
     */
    occurrences(is_warning) {
        const ret = wasm.capturecore_occurrences(this.__wbg_ptr, is_warning);
        return ret;
    }
    /**
     * The counts of its delivery.
     * @returns {OutboxStatus | undefined}
     */
    outbox() {
        const ret = wasm.capturecore_outbox(this.__wbg_ptr);
        return takeObject(ret);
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
    /**
     * Takes in an error, and the breadcrumbs since the last. If `beforeSend` must see it, a new report stays a draft.
     * @param {OccurrenceInput} occurrence
     * @param {boolean} has_hook
     * @param {DeliveryHost | null} [host]
     * @returns {Taken | undefined}
     */
    take(occurrence, has_hook, host) {
        const borrow0 = addBorrowedObject(occurrence);
        try {
            const val2 = +has_hook;
            const ret = wasm.capturecore_take(this.__wbg_ptr, borrow0, val2, isLikeNone(host) ? 0 : addHeapObject(host));
            return takeObject(ret);
        } finally {
            heap[stack_pointer++] = undefined;
        }
    }
    /**
     * Tells delivery of an event.
     * @param {DeliveryHost} host
     * @param {Event} event
     */
    tell(host, event) {
        const borrow0 = addBorrowedObject(host);
        try {
            wasm.capturecore_tell(this.__wbg_ptr, borrow0, event);
        } finally {
            heap[stack_pointer++] = undefined;
        }
    }
}
if (Symbol.dispose) CaptureCore.prototype[Symbol.dispose] = CaptureCore.prototype.free;

/**
 * See [`Delivery`].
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
     * Delivery in Sentry's format, or else in our own; in a page, or else in a server's process.
     * @param {boolean} is_sentry
     * @param {boolean} is_page
     * @param {boolean} has_lock
     */
    constructor(is_sentry, is_page, has_lock) {
        const ret = wasm.deliverycore_new(is_sentry, is_page, has_lock);
        this.__wbg_ptr = ret;
        DeliveryCoreFinalization.register(this, this.__wbg_ptr, this);
        return this;
    }
}
if (Symbol.dispose) DeliveryCore.prototype[Symbol.dispose] = DeliveryCore.prototype.free;

/**
 * What has happened to a sender, apart from a report or an answer.
 * @enum {0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12}
 */
export const Event = Object.freeze({
    /**
     * Nothing but that time has passed.
     */
    Time: 0, "0": "Time",
    /**
     * It has been installed.
     */
    Start: 1, "1": "Start",
    /**
     * It has been disposed of, or its last app has gone.
     */
    Stop: 2, "2": "Stop",
    /**
     * It waits until nothing of its own is left.
     */
    Flush: 3, "3": "Flush",
    /**
     * The process is ending, so it waits until nothing at all is left.
     */
    FinalFlush: 4, "4": "FinalFlush",
    /**
     * It may send again.
     */
    ConsentGiven: 5, "5": "ConsentGiven",
    /**
     * It may not send.
     */
    ConsentWithdrawn: 6, "6": "ConsentWithdrawn",
    /**
     * The network is back.
     */
    Online: 7, "7": "Online",
    /**
     * The page may never show again.
     */
    Hidden: 8, "8": "Hidden",
    /**
     * The page is closing, or going into the back/forward cache.
     */
    Left: 9, "9": "Left",
    /**
     * The page has come back from that cache.
     */
    Returned: 10, "10": "Returned",
    /**
     * Another tab has written to the storage.
     */
    StorageChanged: 11, "11": "StorageChanged",
    /**
     * The lock has been granted, or cannot be had.
     */
    LockAnswered: 12, "12": "LockAnswered",
});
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
export function __wbg_abort_905be002dbf4e295(arg0, arg1) {
    getObject(arg0).abort(arg1 >>> 0);
}
export function __wbg_callStack_de59656bf24bf465(arg0, arg1) {
    const ret = getObject(arg1).callStack;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_canOutlivePage_b2caf658e1ab7bf2(arg0) {
    const ret = getObject(arg0).canOutlivePage();
    return ret;
}
export function __wbg_category_5cb0d53a1d39817c(arg0, arg1) {
    const ret = getObject(arg1).category;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_chain_d662cb03edaa51bf(arg0) {
    const ret = getObject(arg0).chain;
    return addHeapObject(ret);
}
export function __wbg_code_553d9dc3eb7b777e(arg0, arg1) {
    const ret = getObject(arg1).code;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_context_21a23609504bc831(arg0, arg1) {
    const ret = getObject(arg1).context;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_data_4e6dddd74370b4e7(arg0, arg1) {
    const ret = getObject(arg1).data;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_dropLock_6384309cd55f4f59(arg0) {
    getObject(arg0).dropLock();
}
export function __wbg_endFlush_5e3e49119e357630(arg0, arg1, arg2) {
    getObject(arg0).endFlush(arg1 >>> 0, arg2 !== 0);
}
export function __wbg_environment_8c1a9a8cd7b60f69(arg0, arg1) {
    const ret = getObject(arg1).environment;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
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
export function __wbg_fields_8b80ee6d64764268(arg0, arg1) {
    const ret = getObject(arg1).fields;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_findMatches_f8c0cb5474221c55(arg0, arg1, arg2, arg3, arg4) {
    const ret = getObject(arg1).findMatches(getStringFromWasm0(arg2, arg3), arg4 !== 0);
    const ptr1 = passArray32ToWasm0(ret, wasm.__wbindgen_export);
    const len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_fingerprint_87f3c6944a4e60f1(arg0, arg1) {
    const ret = getObject(arg1).fingerprint;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_foldAfter_a6884cd330c46710(arg0) {
    const ret = getObject(arg0).foldAfter;
    return isLikeNone(ret) ? Number.MAX_SAFE_INTEGER : (ret) >>> 0;
}
export function __wbg_from_200fc05838bf537b(arg0, arg1) {
    const ret = getObject(arg1).from;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_hasAllowedUrls_daf940d09eac33e0(arg0) {
    const ret = getObject(arg0).hasAllowedUrls;
    return ret;
}
export function __wbg_hasConsent_7acc8f6fbd5e41fa(arg0) {
    const ret = getObject(arg0).hasConsent;
    return ret;
}
export function __wbg_hasConsent_9be95b0822f6a30d(arg0) {
    const ret = getObject(arg0).hasConsent;
    return ret;
}
export function __wbg_hasIgnoredUrls_4df0aee3072878ab(arg0) {
    const ret = getObject(arg0).hasIgnoredUrls;
    return ret;
}
export function __wbg_hasPatterns_8638b15ab1d07ac0(arg0) {
    const ret = getObject(arg0).hasPatterns;
    return ret;
}
export function __wbg_hasTransport_2b600405657adfb7(arg0) {
    const ret = getObject(arg0).hasTransport;
    return ret;
}
export function __wbg_has_40744e02ca7cc2a7(arg0, arg1, arg2) {
    const ret = getObject(arg0).has(getStringFromWasm0(arg1, arg2));
    return ret;
}
export function __wbg_isAllowedUrl_e27746a4046d7f85(arg0, arg1, arg2) {
    const ret = getObject(arg0).isAllowedUrl(getStringFromWasm0(arg1, arg2));
    return ret;
}
export function __wbg_isIgnoredUrl_b74ef2cc0f4a458b(arg0, arg1, arg2) {
    const ret = getObject(arg0).isIgnoredUrl(getStringFromWasm0(arg1, arg2));
    return ret;
}
export function __wbg_isLeaving_c68eda1e22bbd0ee(arg0) {
    const ret = getObject(arg0).isLeaving;
    return ret;
}
export function __wbg_isTruncated_9693877f1b15316a(arg0) {
    const ret = getObject(arg0).isTruncated;
    return ret;
}
export function __wbg_isWarning_a762145a130ef968(arg0) {
    const ret = getObject(arg0).isWarning;
    return ret;
}
export function __wbg_item_404bc9d47aacb062(arg0, arg1) {
    const ret = getObject(arg0)[arg1 >>> 0];
    return addHeapObject(ret);
}
export function __wbg_keptParameters_7905b2579b86f8bd(arg0) {
    const ret = getObject(arg0).keptParameters;
    return isLikeNone(ret) ? 0 : addHeapObject(ret);
}
export function __wbg_lastRepeat_7bee40ad26e3ec13(arg0, arg1) {
    const ret = getObject(arg1).lastRepeat;
    getDataViewMemory0().setFloat64((arg0 >>> 0) + 8 * 1, isLikeNone(ret) ? 0 : ret, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, !isLikeNone(ret), true);
}
export function __wbg_level_667219fa701ffdc2(arg0, arg1) {
    const ret = getObject(arg1).level;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_level_a4eb9acce695222a(arg0, arg1) {
    const ret = getObject(arg1).level;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_list_9735260beb627b6b(arg0, arg1) {
    const ret = getObject(arg1).list();
    const ptr1 = passArrayJsValueToWasm0(ret, wasm.__wbindgen_export);
    const len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_maxBreadcrumbs_bf841b31b31eb407(arg0) {
    const ret = getObject(arg0).maxBreadcrumbs;
    return isLikeNone(ret) ? Number.MAX_SAFE_INTEGER : (ret) >>> 0;
}
export function __wbg_maxReports_5e250438840dbdc1(arg0) {
    const ret = getObject(arg0).maxReports;
    return isLikeNone(ret) ? Number.MAX_SAFE_INTEGER : (ret) >>> 0;
}
export function __wbg_member_b244c64d24e2949c(arg0) {
    const ret = getObject(arg0).member;
    return isLikeNone(ret) ? Number.MAX_SAFE_INTEGER : (ret) >>> 0;
}
export function __wbg_message_37b8e5fd0fc2208d(arg0, arg1) {
    const ret = getObject(arg1).message;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_message_861a19502c58c3a7(arg0, arg1) {
    const ret = getObject(arg1).message;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_method_05973e35315fc65d(arg0, arg1) {
    const ret = getObject(arg1).method;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_method_4221cb045426d408(arg0, arg1) {
    const ret = getObject(arg1).method;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_name_c85383394e9786d6(arg0, arg1) {
    const ret = getObject(arg1).name;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_new_37eb45aaf5eeb820() {
    const ret = new Array();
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
export function __wbg_noteSent_5c1ed8c09116e752(arg0, arg1) {
    const ret = getObject(arg1).noteSent;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_notes_27098f0708585da5(arg0) {
    const ret = getObject(arg0).notes;
    return addHeapObject(ret);
}
export function __wbg_nudge_7c4281c4a064b311(arg0, arg1) {
    getObject(arg0).nudge(arg1 >>> 0);
}
export function __wbg_parent_cf7907e301e5e20b(arg0) {
    const ret = getObject(arg0).parent;
    return isLikeNone(ret) ? Number.MAX_SAFE_INTEGER : (ret) >>> 0;
}
export function __wbg_phase_838a3c15b2d67334(arg0, arg1) {
    const ret = getObject(arg1).phase;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_queueMicrotask_1e8503a8a690f0a3(arg0) {
    const ret = getObject(arg0).queueMicrotask;
    return addHeapObject(ret);
}
export function __wbg_queueMicrotask_4a1a4d8dd332373b(arg0) {
    queueMicrotask(getObject(arg0));
}
export function __wbg_random_811161e1c15a6f9f(arg0) {
    const ret = getObject(arg0).random();
    return ret;
}
export function __wbg_rateLimits_6c33c2e3080eb67d(arg0, arg1) {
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
export function __wbg_reason_24daa2c8bceba4a4(arg0, arg1) {
    const ret = getObject(arg1).reason;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_release_042585dfac22fd70(arg0, arg1) {
    getObject(arg0).release(arg1 >>> 0);
}
export function __wbg_release_baf56b45a784c7f2(arg0, arg1) {
    const ret = getObject(arg1).release;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_repeats_bf8b10e955461cd2(arg0) {
    const ret = getObject(arg0).repeats;
    return ret;
}
export function __wbg_resolve_dbf78ab4942478b0(arg0) {
    const ret = Promise.resolve(getObject(arg0));
    return addHeapObject(ret);
}
export function __wbg_retryAfter_396f0e8843ab3a38(arg0, arg1) {
    const ret = getObject(arg1).retryAfter;
    getDataViewMemory0().setFloat64((arg0 >>> 0) + 8 * 1, isLikeNone(ret) ? 0 : ret, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, !isLikeNone(ret), true);
}
export function __wbg_secretNames_a208315be9299326(arg0) {
    const ret = getObject(arg0).secretNames;
    return isLikeNone(ret) ? 0 : addHeapObject(ret);
}
export function __wbg_send_5e6f58978e8cc5f3(arg0, arg1, arg2, arg3, arg4, arg5) {
    const ret = getObject(arg0).send(arg1 >>> 0, arg2 >>> 0, getStringFromWasm0(arg3, arg4), arg5 !== 0);
    return addHeapObject(ret);
}
export function __wbg_server_eaf6f1eedac08cfd(arg0, arg1) {
    const ret = getObject(arg1).server;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_set_d2d33b52458e984a(arg0, arg1, arg2) {
    getObject(arg0)[arg1 >>> 0] = takeObject(arg2);
}
export function __wbg_set_e4b9a833d288759a(arg0, arg1, arg2) {
    getObject(arg0)[takeObject(arg1)] = takeObject(arg2);
}
export function __wbg_source_17560582f62ef30e(arg0, arg1) {
    const ret = getObject(arg1).source;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_stack_575c4e0918581b9c(arg0, arg1) {
    const ret = getObject(arg1).stack;
    const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    const len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_stack_6a13cfdab07619ae(arg0, arg1) {
    const ret = getObject(arg1).stack;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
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
export function __wbg_status_92caa7a858bead14(arg0) {
    const ret = getObject(arg0).status;
    return isLikeNone(ret) ? Number.MAX_SAFE_INTEGER : (ret) >>> 0;
}
export function __wbg_status_9e9b8bbc667eba8c(arg0) {
    const ret = getObject(arg0).status;
    return ret;
}
export function __wbg_steadyTime_756603b8bdd09e87(arg0) {
    const ret = getObject(arg0).steadyTime();
    return ret;
}
export function __wbg_tags_2ddcccb742310a06(arg0, arg1) {
    const ret = getObject(arg1).tags;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_takeLock_aa1eecd24d1f5cd2(arg0) {
    getObject(arg0).takeLock();
}
export function __wbg_then_656f253a5dd7d8ea(arg0, arg1, arg2) {
    const ret = getObject(arg0).then(getObject(arg1), getObject(arg2));
    return addHeapObject(ret);
}
export function __wbg_then_e3f7f2d365708be8(arg0, arg1) {
    const ret = getObject(arg0).then(getObject(arg1));
    return addHeapObject(ret);
}
export function __wbg_time_2bc95e1a85b0ea9a(arg0) {
    const ret = getObject(arg0).time;
    return ret;
}
export function __wbg_time_9fb6c0ea17d12ed2(arg0) {
    const ret = getObject(arg0).time;
    return ret;
}
export function __wbg_traceId_356ade5adc2dad56(arg0, arg1) {
    const ret = getObject(arg1).traceId;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_trail_df1594446873e88f(arg0) {
    const ret = getObject(arg0).trail;
    return addHeapObject(ret);
}
export function __wbg_typed_4a243b598600047d(arg0, arg1) {
    const ret = getObject(arg1).typed;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_typed_555dd20a1575216f(arg0, arg1) {
    const ret = getObject(arg1).typed;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_url_a14e7c6c33d93e6d(arg0, arg1) {
    const ret = getObject(arg1).url;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_url_a15f81a8c581a2b0(arg0, arg1) {
    const ret = getObject(arg1).url;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_userAgent_b1b082362b527586(arg0, arg1) {
    const ret = getObject(arg1).userAgent;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_userAgent_c09c6e44905738dd(arg0, arg1) {
    const ret = getObject(arg1).userAgent;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_user_4bbccd7728c0f707(arg0, arg1) {
    const ret = getObject(arg1).user;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_wakeIn_adadc483bce147e1(arg0, arg1) {
    getObject(arg0).wakeIn(arg1);
}
export function __wbg_wallTime_24c389fd0ee68810(arg0) {
    const ret = getObject(arg0).wallTime();
    return ret;
}
export function __wbg_warn_1fd90f4cd0159b57(arg0, arg1, arg2) {
    getObject(arg0).warn(getStringFromWasm0(arg1, arg2));
}
export function __wbg_write_f08ada0017ac7f88(arg0, arg1, arg2, arg3, arg4) {
    getObject(arg0).write(getStringFromWasm0(arg1, arg2), getStringFromWasm0(arg3, arg4));
}
export function __wbindgen_generic_0000000000000001(arg0, arg1) {
    // Cast intrinsic for `Closure(Closure { owned: true, function: Function { arguments: [Externref], shim_idx: 214, ret: Result(Unit), inner_ret: Some(Result(Unit)) }, mutable: true }) -> Externref`.
    const ret = makeMutClosure(arg0, arg1, __wasm_bindgen_func_elem_961);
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
function __wasm_bindgen_func_elem_961(arg0, arg1, arg2) {
    try {
        const retptr = wasm.__wbindgen_add_to_stack_pointer(-16) >>> 0;
        wasm.__wasm_bindgen_func_elem_961(retptr, arg0, arg1, addHeapObject(arg2));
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
    : new FinalizationRegistry(state => wasm.__wbindgen_export4(state.a, state.b));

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
            wasm.__wbindgen_export4(state.a, state.b);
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

function passArrayJsValueToWasm0(array, malloc) {
    const ptr = malloc(array.length * 4, 4) >>> 0;
    const mem = getDataViewMemory0();
    for (let i = 0; i < array.length; i++) {
        mem.setUint32(ptr + 4 * i, addHeapObject(array[i]), true);
    }
    WASM_VECTOR_LEN = array.length;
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
