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
     * On a server: the pattern of the route that was being answered, the host's name, and its runtime.
     */
    server?: { route?: string; name?: string; runtime?: string; version?: string };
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
    /**
     * What led up to the first occurrence, oldest first.
     */
    breadcrumbs?: Breadcrumb[];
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
 * What became of an occurrence. With no `count` it was not counted.
 */
export interface Taken {
    /**
     * Its frames are in files that are not this capture's.
     */
    isForeign?: boolean;
    /**
     * A new report, as JSON. Until it is counted it is a draft, for `keep`.
     */
    report?: string;
    /**
     * If they are not in `report`, its breadcrumbs as JSON. A number stands for that one of the last such list.
     */
    breadcrumbs?: string;
    /**
     * `beforeSend` gave something that is no report.
     */
    isEditRefused?: boolean;
    /**
     * If a server's ledger only counts it, the id and the reference of that count.
     */
    countedIn?: [string, string];
    /**
     * Where the page keeps its fault's report, and the occurrences so far.
     */
    counted?: [number, number];
}

/**
 * What left a breadcrumb.
 */
export type BreadcrumbCategory = "manual" | "navigation" | "click" | "task" | "request" | "action" | "console";

/**
 * What sort of failure an error is. `bug` is whatever the others do not explain.
 */
export type ErrorKind = "bug" | "chunk" | "network" | "timeout" | "http" | "abort";

/** A breadcrumb. */
export interface NoteInput {
    time: number;
    category: string;
    level: Level | undefined;
    message: string;
    /** JSON. */
    data: string | undefined;
    /** For a navigation, the address before. */
    from: string | undefined;
    hasConsent: boolean;
    /** As for an occurrence. */
    typed: string | undefined;
}

/** A thrown value, or one of its causes, as plain text. */
export interface ThrownInput {
    name: string;
    message: string | undefined;
    stack: string | undefined;
    /** An object's own fields, or an array's items, as JSON. */
    fields: string | undefined;
    code: string | undefined;
    status: number | undefined;
    /** Of the HTTP call that it tells of. */
    method: string | undefined;
    url: string | undefined;
    /** For a cause, the index among the causes of the one it belongs to. */
    parent: number | undefined;
    /** Its index in an `AggregateError`. */
    member: number | undefined;
}

/** An error and its circumstances, fixed when it happened. Nothing is redacted yet. */
export interface OccurrenceInput {
    /** The error, then its causes. */
    chain: ThrownInput[];
    /** Whether causes were left out. */
    isTruncated: boolean;
    /** For a value with no stack, that of the call which captured it. Its first frame is ours. */
    callStack: string | undefined;
    level: Level | undefined;
    traceId: string | undefined;
    isWarning: boolean;
    /** Whether `enabled` was true. */
    hasConsent: boolean;
    /** Whether the person had just set off for another page. */
    isLeaving: boolean;
    /** The texts of the fields that the person had typed in, as JSON. */
    typed: string | undefined;
    source: ErrorSource;
    time: number;
    phase: string | undefined;
    trail: string[];
    url: string | undefined;
    /** On a server, that of the request that is being answered, as is `userAgent`. */
    method: string | undefined;
    userAgent: string | undefined;
    /** A JSON object, as a report's `server`. */
    server: string | undefined;
    fingerprint: string | undefined;
    /** The breadcrumbs since the last occurrence. */
    notes: readonly NoteInput[];
    /** A JSON object, as are `user` and `tags`. */
    context: string | undefined;
    user: string | undefined;
    tags: string | undefined;
    /** Identical ones that followed while it waited for the core. */
    repeats: number;
    lastRepeat: number | undefined;
    /** Its early note, if another page has sent that meanwhile. */
    noteSent: string | undefined;
}

/** The options. The core holds this object, so it must not lead back there. */
export interface SettingsInput {
    release: string | undefined;
    environment: string | undefined;
    userAgent: string | undefined;
    maxReports: number | undefined;
    maxBreadcrumbs: number | undefined;
    foldAfter: number | undefined;
    hasTransport: boolean;
    /** Absent if all are kept. */
    keptParameters: string[] | undefined;
    /** Absent if redaction is off. */
    secretNames: string[] | undefined;
    hasPatterns: boolean;
    hasIgnoredUrls: boolean;
    hasAllowedUrls: boolean;
    findMatches(text: string, isFile: boolean): number[];
    isIgnoredUrl(url: string): boolean;
    isAllowedUrl(url: string): boolean;
}

/** The platform. No method throws, runs user code or calls the core. */
export interface DeliveryHost {
    list(): string[];
    read(key: string): string | undefined;
    has(key: string): boolean;
    write(key: string, value: string): void;
    erase(key: string): void;
    warn(text: string): void;
    wallTime(): number;
    steadyTime(): number;
    random(): number;
    /** Whether a `keepalive` request would arrive if the page closed now. */
    canOutlivePage(): boolean;
    send(sender: number, request: number, body: string, keepalive: boolean): Promise<AnswerInput>;
    abort(request: number): void;
    /** The sender has a request to make, once it tells of anything. */
    nudge(sender: number): void;
    takeLock(): void;
    dropLock(): void;
    endFlush(sender: number, isDrained: boolean): void;
    release(sender: number): void;
    /** Ends each turn. */
    wakeIn(wait: number): void;
}

/** What came of a request. */
export interface AnswerInput {
    /** 0 if there was no answer. */
    status: number;
    /** The wait that `Retry-After` asks for. */
    retryAfter: number | undefined;
    rateLimits: string | undefined;
    /** The start of the body, or what the transport threw. */
    reason: string | undefined;
}


/**
 * See [`Capture`]. Each call that may lead to a request takes the host: held here, it could never be collected.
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
     * From now on its reports go there, under the sender's id.
     */
    join(delivery: DeliveryCore, sender: number, renews_credentials: boolean): void;
    /**
     * Sends the partial draft, or what `beforeSend` has made of it. False if that was no report.
     */
    keepPartial(edited: string | null | undefined, host: DeliveryHost): boolean;
    /**
     * Keeps the draft, or what `beforeSend` has made of it.
     */
    keep(occurrence: OccurrenceInput, edited?: string | null, host?: DeliveryHost | null): Taken | undefined;
    /**
     * `seed` is four random words.
     */
    constructor(settings: SettingsInput, seed: Uint32Array | number[]);
    /**
     * Occurrences since the last clearing.
     */
    occurrences(is_warning: boolean): number;
    /**
     * The counts of its delivery.
     */
    outbox(): OutboxStatus | undefined;
    /**
     * The kept faults' slots, most recently seen first.
     */
    slots(is_warning: boolean): Uint32Array;
    /**
     * Takes in an error, and the breadcrumbs since the last. If `beforeSend` must see it, a new report stays a draft.
     */
    take(occurrence: OccurrenceInput, has_hook: boolean, host?: DeliveryHost | null): Taken | undefined;
    /**
     * Tells delivery of an event.
     */
    tell(host: DeliveryHost, event: Event): void;
}

/**
 * See [`Delivery`].
 */
export class DeliveryCore {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Delivery in Sentry's format, or else in our own; in a page, or else in a server's process.
     */
    constructor(is_sentry: boolean, is_page: boolean, has_lock: boolean);
}

/**
 * What has happened to a sender, apart from a report or an answer.
 */
export enum Event {
    /**
     * Nothing but that time has passed.
     */
    Time = 0,
    /**
     * It has been installed.
     */
    Start = 1,
    /**
     * It has been disposed of, or its last app has gone.
     */
    Stop = 2,
    /**
     * It waits until nothing of its own is left.
     */
    Flush = 3,
    /**
     * The process is ending, so it waits until nothing at all is left.
     */
    FinalFlush = 4,
    /**
     * It may send again.
     */
    ConsentGiven = 5,
    /**
     * It may not send.
     */
    ConsentWithdrawn = 6,
    /**
     * The network is back.
     */
    Online = 7,
    /**
     * The page may never show again.
     */
    Hidden = 8,
    /**
     * The page is closing, or going into the back/forward cache.
     */
    Left = 9,
    /**
     * The page has come back from that cache.
     */
    Returned = 10,
    /**
     * Another tab has written to the storage.
     */
    StorageChanged = 11,
    /**
     * The lock has been granted, or cannot be had.
     */
    LockAnswered = 12,
}
