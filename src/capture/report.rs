//! The report. The package's TypeScript types, and their docs, are generated from these.

#[cfg(target_arch = "wasm32")]
use {serde::Serialize, tsify::Tsify};

/// Valid JSON, which reaches JavaScript as the value it stands for.
#[derive(Clone, Debug, PartialEq)]
pub struct JsonText(pub String);

/// What sort of failure an error is. `bug` is whatever the others do not explain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(target_arch = "wasm32", derive(Serialize, Tsify), serde(rename_all = "lowercase"))]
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
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(target_arch = "wasm32", derive(Serialize, Tsify), serde(rename_all = "lowercase"))]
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
#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(target_arch = "wasm32", derive(Serialize, Tsify), serde(rename_all = "camelCase"))]
pub struct StackFrame {
    /// Absent for an anonymous function.
    #[cfg_attr(target_arch = "wasm32", serde(skip_serializing_if = "Option::is_none"))]
    pub function: Option<String>,
    /// A URL or a path.
    #[cfg_attr(target_arch = "wasm32", serde(skip_serializing_if = "Option::is_none"))]
    pub file: Option<String>,
    /// Counts from 1.
    #[cfg_attr(target_arch = "wasm32", serde(skip_serializing_if = "Option::is_none"))]
    pub line: Option<u32>,
    /// Counts from 1.
    #[cfg_attr(target_arch = "wasm32", serde(skip_serializing_if = "Option::is_none"))]
    pub column: Option<u32>,
    /// False for dependencies, browser extensions and the engine's own code.
    pub in_app: bool,
}

/// An error's `cause`, or a member of an `AggregateError`.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(target_arch = "wasm32", derive(Serialize, Tsify))]
pub struct ErrorCause {
    /// Such as `TypeError`.
    pub name: String,
    /// Redacted.
    pub message: String,
    /// Innermost first.
    pub frames: Vec<StackFrame>,
    /// The index of the cause that this one belongs to; absent if it belongs to the error itself.
    #[cfg_attr(target_arch = "wasm32", serde(skip_serializing_if = "Option::is_none"))]
    pub parent: Option<u32>,
}

/// What left a breadcrumb.
#[cfg(target_arch = "wasm32")]
#[derive(Tsify)]
#[serde(rename_all = "lowercase")]
#[allow(missing_docs, reason = "a union's members carry no docs in TypeScript")]
pub enum BreadcrumbCategory {
    Manual,
    Navigation,
    Click,
    Task,
}

/// Something that happened before an error.
#[cfg(target_arch = "wasm32")]
#[derive(Tsify)]
pub struct Breadcrumb {
    /// Milliseconds since 1970.
    pub time: f64,
    /// What left it.
    pub category: BreadcrumbCategory,
    /// Redacted.
    pub message: String,
    /// Redacted.
    #[tsify(optional, type = "Record<string, unknown>")]
    pub data: Option<JsonText>,
}

/// One fault, however often it occurred. Plain JSON, already redacted.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(target_arch = "wasm32", derive(Serialize, Tsify), serde(rename_all = "camelCase"))]
pub struct ErrorReport {
    /// 32 hex digits.
    pub id: String,
    /// Such as `7f3a-2c1b`: shown to the person, and searchable on the server.
    pub reference: String,
    /// Equal for occurrences of the same fault.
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
    #[cfg_attr(target_arch = "wasm32", serde(skip_serializing_if = "Option::is_none"))]
    pub status: Option<u32>,
    /// What Vue was doing, such as `mounted hook`.
    #[cfg_attr(target_arch = "wasm32", serde(skip_serializing_if = "Option::is_none"))]
    pub phase: Option<String>,
    /// The name of the component that failed.
    #[cfg_attr(target_arch = "wasm32", serde(skip_serializing_if = "Option::is_none"))]
    pub component: Option<String>,
    /// That component and its ancestors, innermost first.
    #[cfg_attr(target_arch = "wasm32", serde(skip_serializing_if = "Option::is_none"))]
    pub component_trail: Option<Vec<String>>,
    /// The page's address.
    #[cfg_attr(target_arch = "wasm32", serde(skip_serializing_if = "Option::is_none"))]
    pub url: Option<String>,
    /// The browser.
    #[cfg_attr(target_arch = "wasm32", serde(skip_serializing_if = "Option::is_none"))]
    pub user_agent: Option<String>,
    /// As given to `createErrorCapture`.
    #[cfg_attr(target_arch = "wasm32", serde(skip_serializing_if = "Option::is_none"))]
    pub release: Option<String>,
    /// As given to `createErrorCapture`.
    #[cfg_attr(target_arch = "wasm32", serde(skip_serializing_if = "Option::is_none"))]
    pub environment: Option<String>,
    /// What led up to the first occurrence, oldest first.
    #[cfg_attr(target_arch = "wasm32", serde(skip_serializing_if = "Option::is_none"), tsify(type = "Breadcrumb[]"))]
    pub breadcrumbs: Option<JsonText>,
    /// The first occurrence's context.
    #[cfg_attr(
        target_arch = "wasm32",
        serde(skip_serializing_if = "Option::is_none"),
        tsify(type = "Record<string, unknown>")
    )]
    pub context: Option<JsonText>,
    /// True if frames or causes were left out for being over their limits.
    #[cfg_attr(target_arch = "wasm32", serde(skip_serializing_if = "Option::is_none"))]
    pub truncated: Option<bool>,
}
