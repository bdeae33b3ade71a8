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
export function __wbg_abort_cd992dbf36efbc2b(arg0, arg1) {
    getObject(arg0).abort(arg1 >>> 0);
}
export function __wbg_callStack_f89c63fd7b4944ea(arg0, arg1) {
    const ret = getObject(arg1).callStack;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_canOutlivePage_0d30322e1a107aca(arg0) {
    const ret = getObject(arg0).canOutlivePage();
    return ret;
}
export function __wbg_category_29bc744d36d9a37c(arg0, arg1) {
    const ret = getObject(arg1).category;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_chain_b7f0be55c74c4847(arg0) {
    const ret = getObject(arg0).chain;
    return addHeapObject(ret);
}
export function __wbg_code_7afd99acf0bdbb84(arg0, arg1) {
    const ret = getObject(arg1).code;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_context_8a86896a98d78cec(arg0, arg1) {
    const ret = getObject(arg1).context;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_data_0fed609a2e4d5974(arg0, arg1) {
    const ret = getObject(arg1).data;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_dropLock_0e39bfa8c01827cb(arg0) {
    getObject(arg0).dropLock();
}
export function __wbg_endFlush_8fb56044eb3708b2(arg0, arg1, arg2) {
    getObject(arg0).endFlush(arg1 >>> 0, arg2 !== 0);
}
export function __wbg_environment_bcb131992a036853(arg0, arg1) {
    const ret = getObject(arg1).environment;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_erase_e795a38dc3e932be(arg0, arg1, arg2) {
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
export function __wbg_fields_f606025f41ecee61(arg0, arg1) {
    const ret = getObject(arg1).fields;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_findMatches_c3ee4c88fb57db35(arg0, arg1, arg2, arg3, arg4) {
    const ret = getObject(arg1).findMatches(getStringFromWasm0(arg2, arg3), arg4 !== 0);
    const ptr1 = passArray32ToWasm0(ret, wasm.__wbindgen_export);
    const len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_fingerprint_37d6aaf52ea61648(arg0, arg1) {
    const ret = getObject(arg1).fingerprint;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_foldAfter_9350b05b57244f0e(arg0) {
    const ret = getObject(arg0).foldAfter;
    return isLikeNone(ret) ? Number.MAX_SAFE_INTEGER : (ret) >>> 0;
}
export function __wbg_from_7c35117db22c6b12(arg0, arg1) {
    const ret = getObject(arg1).from;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_hasAllowedUrls_bcd70ca845b9d843(arg0) {
    const ret = getObject(arg0).hasAllowedUrls;
    return ret;
}
export function __wbg_hasConsent_058a9d096fbbd1cf(arg0) {
    const ret = getObject(arg0).hasConsent;
    return ret;
}
export function __wbg_hasConsent_d4b72ece186aca9f(arg0) {
    const ret = getObject(arg0).hasConsent;
    return ret;
}
export function __wbg_hasIgnoredUrls_c79565c909681ecc(arg0) {
    const ret = getObject(arg0).hasIgnoredUrls;
    return ret;
}
export function __wbg_hasPatterns_b0d39a6ebd8ef9ab(arg0) {
    const ret = getObject(arg0).hasPatterns;
    return ret;
}
export function __wbg_hasTransport_b97f13553a79c3d6(arg0) {
    const ret = getObject(arg0).hasTransport;
    return ret;
}
export function __wbg_has_991f33c915ec2f4f(arg0, arg1, arg2) {
    const ret = getObject(arg0).has(getStringFromWasm0(arg1, arg2));
    return ret;
}
export function __wbg_isAllowedUrl_c8a4c711b2c2c331(arg0, arg1, arg2) {
    const ret = getObject(arg0).isAllowedUrl(getStringFromWasm0(arg1, arg2));
    return ret;
}
export function __wbg_isIgnoredUrl_db5546a9f7b493d2(arg0, arg1, arg2) {
    const ret = getObject(arg0).isIgnoredUrl(getStringFromWasm0(arg1, arg2));
    return ret;
}
export function __wbg_isLeaving_dce7bd1c301b2deb(arg0) {
    const ret = getObject(arg0).isLeaving;
    return ret;
}
export function __wbg_isTruncated_666e6c9954f00390(arg0) {
    const ret = getObject(arg0).isTruncated;
    return ret;
}
export function __wbg_isWarning_fad7880284ab73aa(arg0) {
    const ret = getObject(arg0).isWarning;
    return ret;
}
export function __wbg_item_346bde12fead866f(arg0, arg1) {
    const ret = getObject(arg0)[arg1 >>> 0];
    return addHeapObject(ret);
}
export function __wbg_keptParameters_7d363b2b75226c25(arg0) {
    const ret = getObject(arg0).keptParameters;
    return isLikeNone(ret) ? 0 : addHeapObject(ret);
}
export function __wbg_lastRepeat_68d3a3425925f979(arg0, arg1) {
    const ret = getObject(arg1).lastRepeat;
    getDataViewMemory0().setFloat64((arg0 >>> 0) + 8 * 1, isLikeNone(ret) ? 0 : ret, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, !isLikeNone(ret), true);
}
export function __wbg_level_4696ec3bc96ffb71(arg0, arg1) {
    const ret = getObject(arg1).level;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_level_ea041ee2736a2d78(arg0, arg1) {
    const ret = getObject(arg1).level;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_list_7a4f05375edff459(arg0, arg1) {
    const ret = getObject(arg1).list();
    const ptr1 = passArrayJsValueToWasm0(ret, wasm.__wbindgen_export);
    const len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_maxBreadcrumbs_7b3e46241ce6fbd9(arg0) {
    const ret = getObject(arg0).maxBreadcrumbs;
    return isLikeNone(ret) ? Number.MAX_SAFE_INTEGER : (ret) >>> 0;
}
export function __wbg_maxReports_5ca1935000ab6ead(arg0) {
    const ret = getObject(arg0).maxReports;
    return isLikeNone(ret) ? Number.MAX_SAFE_INTEGER : (ret) >>> 0;
}
export function __wbg_member_5b5346b247004b36(arg0) {
    const ret = getObject(arg0).member;
    return isLikeNone(ret) ? Number.MAX_SAFE_INTEGER : (ret) >>> 0;
}
export function __wbg_message_be6ae72f40fcaec5(arg0, arg1) {
    const ret = getObject(arg1).message;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_message_ec5757aeb818e343(arg0, arg1) {
    const ret = getObject(arg1).message;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_method_b05ea1369e53882c(arg0, arg1) {
    const ret = getObject(arg1).method;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_method_f696a9645c5042a8(arg0, arg1) {
    const ret = getObject(arg1).method;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_name_89bf7174ba655538(arg0, arg1) {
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
export function __wbg_noteSent_8a9775d69802c550(arg0, arg1) {
    const ret = getObject(arg1).noteSent;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_notes_02c84c04050e8767(arg0) {
    const ret = getObject(arg0).notes;
    return addHeapObject(ret);
}
export function __wbg_nudge_ea411a8b93e64504(arg0, arg1) {
    getObject(arg0).nudge(arg1 >>> 0);
}
export function __wbg_parent_d768666b1c1f4159(arg0) {
    const ret = getObject(arg0).parent;
    return isLikeNone(ret) ? Number.MAX_SAFE_INTEGER : (ret) >>> 0;
}
export function __wbg_phase_37dcb37f9fd0cd4f(arg0, arg1) {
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
export function __wbg_random_0a91292d433fce5d(arg0) {
    const ret = getObject(arg0).random();
    return ret;
}
export function __wbg_rateLimits_0543ec01d242f465(arg0, arg1) {
    const ret = getObject(arg1).rateLimits;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_read_9ee29fb7377adb10(arg0, arg1, arg2, arg3) {
    const ret = getObject(arg1).read(getStringFromWasm0(arg2, arg3));
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_reason_913914f31c827899(arg0, arg1) {
    const ret = getObject(arg1).reason;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_release_0c6991b77117ef1f(arg0, arg1) {
    const ret = getObject(arg1).release;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_release_5396bfda176abcce(arg0, arg1) {
    getObject(arg0).release(arg1 >>> 0);
}
export function __wbg_repeats_87afdbf971c65bf6(arg0) {
    const ret = getObject(arg0).repeats;
    return ret;
}
export function __wbg_resolve_dbf78ab4942478b0(arg0) {
    const ret = Promise.resolve(getObject(arg0));
    return addHeapObject(ret);
}
export function __wbg_retryAfter_12e63480c18659fc(arg0, arg1) {
    const ret = getObject(arg1).retryAfter;
    getDataViewMemory0().setFloat64((arg0 >>> 0) + 8 * 1, isLikeNone(ret) ? 0 : ret, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, !isLikeNone(ret), true);
}
export function __wbg_secretNames_84472ba2f201f28d(arg0) {
    const ret = getObject(arg0).secretNames;
    return isLikeNone(ret) ? 0 : addHeapObject(ret);
}
export function __wbg_send_8d523dd11fab7b49(arg0, arg1, arg2, arg3, arg4, arg5) {
    const ret = getObject(arg0).send(arg1 >>> 0, arg2 >>> 0, getStringFromWasm0(arg3, arg4), arg5 !== 0);
    return addHeapObject(ret);
}
export function __wbg_server_9e46608e3f3743ba(arg0, arg1) {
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
export function __wbg_source_8687105f990a870e(arg0, arg1) {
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
export function __wbg_stack_bedc88e0f041d111(arg0, arg1) {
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
export function __wbg_status_1d279a639033f4da(arg0) {
    const ret = getObject(arg0).status;
    return ret;
}
export function __wbg_status_996c6d1e83b06748(arg0) {
    const ret = getObject(arg0).status;
    return isLikeNone(ret) ? Number.MAX_SAFE_INTEGER : (ret) >>> 0;
}
export function __wbg_steadyTime_4c9b00a0564670da(arg0) {
    const ret = getObject(arg0).steadyTime();
    return ret;
}
export function __wbg_tags_87514c46da3c829e(arg0, arg1) {
    const ret = getObject(arg1).tags;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_takeLock_61f9751c40b4462f(arg0) {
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
export function __wbg_time_53e5f94bbf9e59e6(arg0) {
    const ret = getObject(arg0).time;
    return ret;
}
export function __wbg_time_c13cda26abd913e0(arg0) {
    const ret = getObject(arg0).time;
    return ret;
}
export function __wbg_traceId_cd0f3077c93d636a(arg0, arg1) {
    const ret = getObject(arg1).traceId;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_trail_e36268ed47fe2e87(arg0) {
    const ret = getObject(arg0).trail;
    return addHeapObject(ret);
}
export function __wbg_typed_36fd242a89410faf(arg0, arg1) {
    const ret = getObject(arg1).typed;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_typed_3c2101fa4d0fe98d(arg0, arg1) {
    const ret = getObject(arg1).typed;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_url_63ae3ce1029f459d(arg0, arg1) {
    const ret = getObject(arg1).url;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_url_b2f35896c18d5ac8(arg0, arg1) {
    const ret = getObject(arg1).url;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_userAgent_041dfa91abf12f3c(arg0, arg1) {
    const ret = getObject(arg1).userAgent;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_userAgent_7f2e99b5b036afaa(arg0, arg1) {
    const ret = getObject(arg1).userAgent;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_user_0c30fcb8aaf2dd63(arg0, arg1) {
    const ret = getObject(arg1).user;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export, wasm.__wbindgen_export2);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
    getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
}
export function __wbg_wakeIn_28065ef669cfeb18(arg0, arg1) {
    getObject(arg0).wakeIn(arg1);
}
export function __wbg_wallTime_7455afbf0f8529f9(arg0) {
    const ret = getObject(arg0).wallTime();
    return ret;
}
export function __wbg_warn_31c2e51cec522adb(arg0, arg1, arg2) {
    getObject(arg0).warn(getStringFromWasm0(arg1, arg2));
}
export function __wbg_write_12c2e456943c1e6d(arg0, arg1, arg2, arg3, arg4) {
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
