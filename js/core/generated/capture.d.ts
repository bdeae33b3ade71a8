/* tslint:disable */
/* eslint-disable */
/**
 * An HTTP call that failed.
 */
export interface FailedRequest {
    /**
     * Redacted.
     */
    url: string;
    /**
     * Absent for a bare `Response`, which does not say.
     */
    method?: string;
}

/**
 * An error's `cause`, or a member of an `AggregateError`.
 */
export interface ErrorCause {
    /**
     * Such as `TypeError`.
     */
    name: string;
    /**
     * Redacted.
     */
    message: string;
    /**
     * Innermost first.
     */
    frames: StackFrame[];
    /**
     * The index of the cause that this one belongs to; absent if it belongs to the error itself.
     */
    parent?: number;
    /**
     * Its index in that error's `errors`; absent if it is its `cause`.
     */
    member?: number;
    /**
     * Its own fields, without a validator's input.
     */
    details?: Record<string, unknown>;
}

/**
 * How much a report or a breadcrumb matters.
 */
export type Level = "error" | "fatal" | "warning" | "info" | "debug";

/**
 * One call in a stack trace.
 */
export interface StackFrame {
    /**
     * False for dependencies, browser extensions and the engine's own code.
     */
    inApp: boolean;
    /**
     * Absent for an anonymous function.
     */
    function?: string;
    /**
     * A URL or a path.
     */
    file?: string;
    /**
     * Counts from 1.
     */
    line?: number;
    /**
     * Counts from 1.
     */
    column?: number;
    /**
     * Names the file's source map, if the build has injected such ids.
     */
    debugId?: string;
}

/**
 * One fault, however often it occurred. Plain JSON, already redacted.
 */
export interface ErrorReport {
    /**
     * 32 hex digits.
     */
    id: string;
    /**
     * Such as `7f3a-2c1b`: shown to the person, and searchable on the server.
     */
    reference: string;
    /**
     * Equal for occurrences of the same fault, in other builds and browsers too unless `buildSpecific`.
     */
    fingerprint: string;
    /**
     * Such as `TypeError`.
     */
    name: string;
    /**
     * The first occurrence's message.
     */
    message: string;
    /**
     * What sort of failure it is.
     */
    kind: ErrorKind;
    /**
     * False for an HTTP 4xx other than 408, 425 and 429.
     */
    retryable: boolean;
    /**
     * The layer that first saw it.
     */
    source: ErrorSource;
    /**
     * Innermost first.
     */
    frames: StackFrame[];
    /**
     * The cause chain and the members of an `AggregateError`, nearest first.
     */
    causes: ErrorCause[];
    /**
     * Occurrences so far.
     */
    count: number;
    /**
     * Milliseconds since 1970.
     */
    firstSeen: number;
    /**
     * Milliseconds since 1970.
     */
    lastSeen: number;
    /**
     * Absent means `error`.
     */
    level?: Level;
    /**
     * The trace that the page's requests last named, by `traceRequests`' `propagateTo`.
     */
    traceId?: string;
    /**
     * The HTTP status.
     */
    status?: number;
    /**
     * What Vue was doing, such as `mounted hook`.
     */
    phase?: string;
    /**
     * The name of the component that failed.
     */
    component?: string;
    /**
     * That component and its ancestors, innermost first.
     */
    componentTrail?: string[];
    /**
     * On a server, the method of the request that was being answered.
     */
    method?: string;
    /**
     * The page's address, or on a server, the request's.
     */
    url?: string;
    /**
     * The browser.
     */
    userAgent?: string;
    /**
     * As given to `createErrorCapture`.
     */
    release?: string;
    /**
     * As given to `createErrorCapture`.
     */
    environment?: string;
    /**
     * What led up to the first occurrence, oldest first.
     */
    breadcrumbs?: Breadcrumb[];
    /**
     * The page's address before the first navigation among the breadcrumbs.
     */
    initialUrl?: string;
    /**
     * The first occurrence's context.
     */
    context?: Record<string, unknown>;
    /**
     * As given to `setUser`.
     */
    user?: { id?: string; email?: string; username?: string };
    /**
     * As given to `setTags`.
     */
    tags?: Record<string, string>;
    /**
     * The error's `code`.
     */
    code?: string;
    /**
     * The HTTP call that failed.
     */
    request?: FailedRequest;
    /**
     * The error's own fields, without a validator's input.
     */
    details?: Record<string, unknown>;
    /**
     * True if too little is known to name the fault in other builds, so that `fingerprint` holds only in this one.
     */
    buildSpecific?: boolean;
    /**
     * True if it counts all further errors from a throw site that has had its share of reports.
     */
    mixed?: boolean;
    /**
     * True if the page closed before the capture had loaded, so that only the error's name and frames are known.
     */
    partial?: boolean;
    /**
     * True if frames or causes were left out for being over their limits.
     */
    truncated?: boolean;
}

/**
 * Something that happened before an error.
 */
export interface Breadcrumb {
    /**
     * Milliseconds since 1970.
     */
    time: number;
    /**
     * What left it, or the category that was given to `addBreadcrumb`.
     */
    category: BreadcrumbCategory | (string & {});
    /**
     * Redacted.
     */
    message: string;
    /**
     * Redacted.
     */
    data?: Record<string, unknown>;
    /**
     * As given.
     */
    level?: Level;
}

/**
 * The layer that first saw an error.
 */
export type ErrorSource = "manual" | "task" | "boundary" | "lazy" | "router" | "vue" | "window" | "rejection" | "console" | "server";

/**
 * The state of delivery. Apart from `pending`, the numbers count from when the page loaded.
 */
export interface OutboxStatus {
    /**
     * Reports that wait or are on their way.
     */
    pending: number;
    /**
     * Accepted by the server.
     */
    delivered: number;
    /**
     * Dropped because the outbox was full.
     */
    overflowed: number;
    /**
     * Dropped for their age.
     */
    expired: number;
    /**
     * Dropped because the server refused them for good.
     */
    refused: number;
    /**
     * Dropped because their stored record could not be read.
     */
    damaged: number;
}

/**
 * What left a breadcrumb.
 */
export type BreadcrumbCategory = "manual" | "navigation" | "click" | "task" | "request" | "action" | "console";

/**
 * What sort of failure an error is. `bug` is whatever the others do not explain.
 */
export type ErrorKind = "bug" | "chunk" | "network" | "timeout" | "http" | "abort";


/**
 * See [`Capture`].
 */
export class CaptureCore {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Takes in the debug id that a chunk has registered.
     */
    addDebugId(stack: string, id: string): void;
    /**
     * Forgets the errors, or the warnings.
     */
    clear(is_warning: boolean): void;
    /**
     * The partial report for an earlier visit's note.
     */
    draftPartial(note: string, now: number): string | undefined;
    /**
     * The report for the last error observed.
     */
    draft(occurrence: object): string | undefined;
    /**
     * Sends the partial draft.
     */
    keepPartial(): void;
    /**
     * Keeps the draft. If a server's ledger only counts it, gives the fields that lead to that count, as JSON.
     */
    keep(): string | undefined;
    /**
     * The count of the fault seen last.
     */
    latestCount(is_warning: boolean): number;
    /**
     * The slot of the fault seen last.
     */
    latestSlot(is_warning: boolean): number;
    /**
     * `seed` is four random words.
     */
    constructor(settings: object, seed: Uint32Array | number[]);
    /**
     * Takes in an error, and the breadcrumbs since the last.
     */
    observe(occurrence: object): Seen;
    /**
     * Occurrences since the last clearing.
     */
    occurrences(is_warning: boolean): number;
    /**
     * Counts more occurrences of the last error observed.
     */
    repeatLast(now: number, times: number): void;
    /**
     * Checks and redacts what `beforeSend` made of the draft.
     */
    revise(edited: string): string | undefined;
    /**
     * The kept faults' slots, most recently seen first.
     */
    slots(is_warning: boolean): Uint32Array;
}

/**
 * See [`Delivery`]. The host comes with each call: held here, it could never be garbage collected.
 */
export class DeliveryCore {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * As `collect`, for the counts that a server's captures have folded.
     */
    collectCounts(host: any, destination: SharedDestination, now: number, is_flush: boolean): number;
    /**
     * Moves new reports and due count updates (or all) into the outbox. Returns when to call again,
     * or `deliver`; `Infinity` for never.
     */
    collect(host: any, core: CaptureCore, now: number, everything: boolean): number;
    /**
     * Sends until nothing more may go. When `parting`, all requests start before this returns,
     * since the page may not live to see the first answer.
     */
    deliver(host: any, parting: boolean): Promise<any>;
    /**
     * Shares the hold, the backoff, the bound on waiting reports and the counts of faults with other captures.
     */
    join(destination: SharedDestination, core: CaptureCore): void;
    /**
     * Makes room for the other captures, since this one has stopped.
     */
    leave(): void;
    /**
     * Delivery in Sentry's format, or else in our own.
     */
    constructor(is_sentry: boolean, renews_credentials: boolean);
    /**
     * When `deliver` next has something to send; `Infinity` for never.
     */
    nextDeadline(): number;
    /**
     * The counts.
     */
    status(): OutboxStatus | undefined;
    /**
     * Catches up with the storage, and ends our own waits if in a `hurry`.
     */
    sync(host: any, hurry: boolean): void;
}

/**
 * See [`Observation`].
 */
export enum Seen {
    Ignored = 0,
    Foreign = 1,
    Repeat = 2,
    New = 3,
}

/**
 * A [`Destination`] and a [`Ledger`] for all the captures in a server's process.
 */
export class SharedDestination {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * One that nothing is known of.
     */
    constructor();
}
