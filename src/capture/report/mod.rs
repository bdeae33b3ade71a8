//! The report. The package's TypeScript types, and their docs, are generated from these.

mod stored;
mod to_js;

use serde::Serialize;
use tsify::Tsify;

use super::breadcrumbs::Breadcrumbs;
use super::json::Json;

/// What sort of failure an error is. `bug` is whatever the others do not explain.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
#[allow(missing_docs, reason = "a union's members carry no docs in TypeScript")]
pub enum ErrorKind {
    Chunk,
    Network,
    Timeout,
    Http,
    Abort,
    Bug,
}

/// The layer that first saw an error.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
#[allow(missing_docs, reason = "a union's members carry no docs in TypeScript")]
pub enum ErrorSource {
    #[default]
    Manual,
    Task,
    Boundary,
    Lazy,
    Router,
    Vue,
    Window,
    Rejection,
}

/// One call in a stack trace.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct StackFrame {
    /// Absent for an anonymous function.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub function: Option<String>,
    /// A URL or a path.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file: Option<String>,
    /// Counts from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<u32>,
    /// Counts from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub column: Option<u32>,
    /// False for dependencies, browser extensions and the engine's own code.
    pub in_app: bool,
    /// Names the file's source map, if the build has injected such ids.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub debug_id: Option<String>,
}

/// An error's `cause`, or a member of an `AggregateError`.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub struct ErrorCause {
    /// Such as `TypeError`.
    pub name: String,
    /// Redacted.
    pub message: String,
    /// Innermost first.
    pub frames: Vec<StackFrame>,
    /// The index of the cause that this one belongs to; absent if it belongs to the error itself.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub parent: Option<u32>,
    /// Its index in that error's `errors`; absent if it is its `cause`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub member: Option<u32>,
}

/// An HTTP call that failed.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub struct FailedRequest {
    /// Absent for a bare `Response`, which does not say.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub method: Option<String>,
    /// Redacted.
    pub url: String,
}

/// What left a breadcrumb.
#[derive(Tsify)]
#[serde(rename_all = "lowercase")]
#[allow(missing_docs, reason = "a union's members carry no docs in TypeScript")]
pub enum BreadcrumbCategory {
    Manual,
    Navigation,
    Click,
    Task,
    Request,
    Action,
}

/// Something that happened before an error.
#[derive(Tsify)]
pub struct Breadcrumb {
    /// Milliseconds since 1970.
    pub time: f64,
    /// What left it.
    #[tsify(type = "BreadcrumbCategory")]
    pub category: String,
    /// Redacted.
    pub message: String,
    /// Redacted.
    #[tsify(optional, type = "Record<string, unknown>")]
    pub data: Option<Json>,
}

/// One fault, however often it occurred. Plain JSON, already redacted.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ErrorReport {
    /// 32 hex digits.
    pub id: String,
    /// Such as `7f3a-2c1b`: shown to the person, and searchable on the server.
    pub reference: String,
    /// Equal for occurrences of the same fault, in other builds and browsers too unless `buildSpecific`.
    pub fingerprint: String,
    /// Such as `TypeError`.
    pub name: String,
    /// The first occurrence's message.
    pub message: String,
    /// What sort of failure it is.
    pub kind: ErrorKind,
    /// False for an HTTP 4xx other than 408, 425 and 429.
    pub retryable: bool,
    /// The layer that first saw it.
    pub source: ErrorSource,
    /// Innermost first.
    pub frames: Vec<StackFrame>,
    /// The cause chain and the members of an `AggregateError`, nearest first.
    pub causes: Vec<ErrorCause>,
    /// Occurrences so far.
    pub count: f64,
    /// Milliseconds since 1970.
    pub first_seen: f64,
    /// Milliseconds since 1970.
    pub last_seen: f64,
    /// The HTTP status.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub status: Option<u32>,
    /// What Vue was doing, such as `mounted hook`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub phase: Option<String>,
    /// The name of the component that failed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub component: Option<String>,
    /// That component and its ancestors, innermost first.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub component_trail: Option<Vec<String>>,
    /// The page's address.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub url: Option<String>,
    /// The browser.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub user_agent: Option<String>,
    /// As given to `createErrorCapture`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub release: Option<String>,
    /// As given to `createErrorCapture`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub environment: Option<String>,
    /// What led up to the first occurrence, oldest first.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(type = "Breadcrumb[]")]
    pub breadcrumbs: Option<Breadcrumbs>,
    /// The page's address before the first navigation among the breadcrumbs.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub initial_url: Option<String>,
    /// The first occurrence's context.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(type = "Record<string, unknown>")]
    pub context: Option<Json>,
    /// As given to `setUser`.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(type = "{ id?: string; email?: string; username?: string }")]
    pub user: Option<Json>,
    /// As given to `setTags`.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(type = "Record<string, string>")]
    pub tags: Option<Json>,
    /// The error's `code`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub code: Option<String>,
    /// The HTTP call that failed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub request: Option<FailedRequest>,
    /// The error's own plain fields.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(type = "Record<string, string | number | boolean>")]
    pub details: Option<Json>,
    /// True if too little is known to name the fault in other builds, so that `fingerprint` holds only in this one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub build_specific: Option<bool>,
    /// True if it counts all further errors from a throw site that has had its share of reports.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mixed: Option<bool>,
    /// True if frames or causes were left out for being over their limits.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub truncated: Option<bool>,
}
