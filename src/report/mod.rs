//! The report. A new field is added here, and to its place in `delivery/sentry`.
//!
//! The package's TypeScript types, and their docs, are generated from these.

mod described;
pub(crate) mod ids;
mod outgoing;

use std::cell::OnceCell;
use std::rc::Rc;

use described::{described, described_words};
pub use outgoing::{Outgoing, Rank, Source, Urgency};

use crate::json::{FromJson, Json, ToJson, json_struct, write_object};

/// A report is given up after a week, in milliseconds.
pub const MAX_AGE: f64 = 7.0 * 24.0 * 3_600_000.0;

described_words! {
    /// What sort of failure an error is. `bug` is whatever the others do not explain.
    enum ErrorKind {
        Bug = "bug",
        Chunk = "chunk",
        Network = "network",
        Timeout = "timeout",
        Http = "http",
        Abort = "abort",
    }

    /// The layer that first saw an error.
    enum ErrorSource {
        Manual = "manual",
        Task = "task",
        Boundary = "boundary",
        Lazy = "lazy",
        Router = "router",
        Vue = "vue",
        Window = "window",
        Rejection = "rejection",
        Console = "console",
        Server = "server",
    }

    /// How much a report or a breadcrumb matters.
    enum Level {
        Error = "error",
        Fatal = "fatal",
        Warning = "warning",
        Info = "info",
        Debug = "debug",
    }

    /// What left a breadcrumb.
    enum BreadcrumbCategory {
        Manual = "manual",
        Navigation = "navigation",
        Click = "click",
        Task = "task",
        Request = "request",
        Action = "action",
        Console = "console",
    }
}

described! {
    /// One call in a stack trace.
    #[derive(Debug, PartialEq)]
    struct StackFrame {
        /// False for dependencies, browser extensions and the engine's own code.
        in_app as "inApp": bool,
    } optional {
        /// Absent for an anonymous function.
        function: String,
        /// A URL or a path.
        file: String,
        /// Counts from 1.
        line: u32,
        /// Counts from 1.
        column: u32,
        /// Names the file's source map, if the build has injected such ids.
        debug_id as "debugId": String,
    }

    /// An error's `cause`, or a member of an `AggregateError`.
    struct ErrorCause {
        /// Such as `TypeError`.
        name: String,
        /// Redacted.
        message: String,
        /// Innermost first.
        frames: Vec<StackFrame>,
    } optional {
        /// The index of the cause that this one belongs to; absent if it belongs to the error itself.
        parent: u32,
        /// Its index in that error's `errors`; absent if it is its `cause`.
        member: u32,
        /// Its own fields, without a validator's input.
        #[tsify(type = "Record<string, unknown>")]
        details: Json,
    }

    /// An HTTP call that failed.
    struct FailedRequest {
        /// Redacted.
        url: String,
    } optional {
        /// Absent for a bare `Response`, which does not say.
        method: String,
    }

    /// Something that happened before an error.
    struct Breadcrumb {
        /// Milliseconds since 1970.
        time: f64,
        /// What left it, or the category that was given to `addBreadcrumb`.
        #[tsify(type = "BreadcrumbCategory | (string & {})")]
        category: String,
        /// Redacted.
        message: String,
    } optional {
        /// Redacted.
        #[tsify(type = "Record<string, unknown>")]
        data: Json,
        /// As given.
        level: Level,
    }

    /// One fault, however often it occurred. Plain JSON, already redacted.
    struct ErrorReport {
        /// 32 hex digits.
        id: String,
        /// Such as `7f3a-2c1b`: shown to the person, and searchable on the server.
        reference: String,
        /// Equal for occurrences of the same fault, in other builds and browsers too unless `buildSpecific`.
        fingerprint: String,
        /// Such as `TypeError`.
        name: String,
        /// The first occurrence's message.
        message: String,
        /// What sort of failure it is.
        kind: ErrorKind,
        /// False for an HTTP 4xx other than 408, 425 and 429.
        retryable: bool,
        /// The layer that first saw it.
        source: ErrorSource,
        /// Innermost first.
        frames: Vec<StackFrame>,
        /// The cause chain and the members of an `AggregateError`, nearest first.
        causes: Vec<ErrorCause>,
        /// Occurrences so far.
        count: f64,
        /// Milliseconds since 1970.
        first_seen as "firstSeen": f64,
        /// Milliseconds since 1970.
        last_seen as "lastSeen": f64,
    } optional {
        /// Absent means `error`.
        level: Level,
        /// The trace that the page's requests last named, by `traceRequests`' `propagateTo`.
        trace_id as "traceId": String,
        /// The HTTP status.
        status: u32,
        /// What Vue was doing, such as `mounted hook`.
        phase: String,
        /// The name of the component that failed.
        component: String,
        /// That component and its ancestors, innermost first.
        component_trail as "componentTrail": Vec<String>,
        /// On a server, the method of the request that was being answered.
        method: String,
        /// The page's address, or on a server, the request's.
        url: String,
        /// On a server: the pattern of the route that was being answered, the host's name, and its runtime.
        #[tsify(type = "{ route?: string; name?: string; runtime?: string; version?: string }")]
        server: Json,
        /// The browser.
        user_agent as "userAgent": String,
        /// As given to `createErrorCapture`.
        release: String,
        /// As given to `createErrorCapture`.
        environment: String,
        /// The page's address before the first navigation among the breadcrumbs.
        initial_url as "initialUrl": String,
        /// The first occurrence's context.
        #[tsify(type = "Record<string, unknown>")]
        context: Json,
        /// As given to `setUser`.
        #[tsify(type = "{ id?: string; email?: string; username?: string }")]
        user: Json,
        /// As given to `setTags`.
        #[tsify(type = "Record<string, string>")]
        tags: Json,
        /// The error's `code`.
        code: String,
        /// The HTTP call that failed.
        request: FailedRequest,
        /// The error's own fields, without a validator's input.
        #[tsify(type = "Record<string, unknown>")]
        details: Json,
        /// True if too little is known to name the fault in other builds, so that `fingerprint` holds only in this one.
        build_specific as "buildSpecific": bool,
        /// True if it counts all further errors from a throw site that has had its share of reports.
        mixed: bool,
        /// True if the page closed before the capture had loaded, so that only the error's name and frames are known.
        partial: bool,
        /// True if frames or causes were left out for being over their limits.
        truncated: bool,
        // Last, so that `Trail::for_page` can leave them out.
        /// What led up to the first occurrence, oldest first.
        #[tsify(type = "Breadcrumb[]")]
        breadcrumbs: Breadcrumbs,
    }
}

impl Level {
    /// Whether it counts as an error.
    pub fn is_error(self) -> bool {
        matches!(self, Self::Error | Self::Fatal)
    }
}

/// A breadcrumb with its JSON forms, which are written once, however many reports show it.
pub(crate) struct WrittenBreadcrumb {
    pub crumb: Breadcrumb,
    /// Once a Sentry event has needed it.
    pub for_sentry: OnceCell<String>,
    pub json: String,
}

impl WrittenBreadcrumb {
    pub fn new(crumb: Breadcrumb) -> Rc<Self> {
        Rc::new(Self { json: crumb.to_json(), crumb, for_sentry: OnceCell::new() })
    }
}

impl ToJson for Rc<WrittenBreadcrumb> {
    fn write(&self, out: &mut String) {
        out.push_str(&self.json);
    }
}

impl FromJson for Rc<WrittenBreadcrumb> {
    fn read(value: &Json) -> Option<Self> {
        Breadcrumb::read(value).map(WrittenBreadcrumb::new)
    }
}

/// Oldest first.
#[derive(Clone)]
pub struct Breadcrumbs(pub(crate) Vec<Rc<WrittenBreadcrumb>>);

impl ToJson for Breadcrumbs {
    fn write(&self, out: &mut String) {
        self.0.write(out);
    }
}

impl FromJson for Breadcrumbs {
    fn read(value: &Json) -> Option<Self> {
        Vec::read(value).map(Self)
    }
}
