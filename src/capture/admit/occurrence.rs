//! What the host tells the core of an error. Nothing here is redacted yet, and empty text means unknown.

use crate::report::ErrorSource;

/// What the host could read from a thrown value, or from one of its causes.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Thrown {
    /// Such as `TypeError`.
    pub name: String,
    /// Its message.
    pub message: String,
    /// For an object with no message, the object itself as JSON.
    pub json: String,
    /// Its `stack`.
    pub stack: String,
    /// Its `code`.
    pub code: String,
    /// A number that may be an HTTP status.
    pub status: Option<u32>,
    /// The method of the HTTP call that it tells of.
    pub method: String,
    /// That call's URL.
    pub url: String,
    /// For a cause, the index among the causes of the one it belongs to.
    pub parent: Option<u32>,
    /// For a member of an `AggregateError`, its index there.
    pub member: Option<u32>,
}

/// All that decides whether an error is ignored, new or a repeat.
#[derive(Default, PartialEq)]
pub struct Fault {
    /// The error, then its causes.
    pub chain: Vec<Thrown>,
    /// The component that failed.
    pub component: String,
    /// The page's address.
    pub page_url: String,
    /// What the `fingerprint` option gave.
    pub fingerprint: String,
}

/// When an error occurred, and where it may go.
#[derive(Clone, Copy, Default)]
pub struct Sighting {
    /// Milliseconds since 1970.
    pub time: f64,
    /// Warnings have a list of their own, and are never sent.
    pub is_warning: bool,
    /// Whether sending was allowed at the time.
    pub has_consent: bool,
}

/// What only a new report needs to know.
#[derive(Default)]
pub struct Circumstances {
    /// The layer that saw it.
    pub source: ErrorSource,
    /// What Vue was doing.
    pub phase: String,
    /// Component names, innermost first.
    pub trail: Vec<String>,
    /// A JSON object, as are the next three.
    pub context: String,
    /// The error's own plain fields.
    pub details: String,
    /// From `setUser`.
    pub user: String,
    /// From `setTags`.
    pub tags: String,
    /// Whether the host left out causes.
    pub is_truncated: bool,
}
