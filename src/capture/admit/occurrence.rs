//! What the host tells the core of an error. Nothing here is redacted yet, and empty text means unknown.

use crate::report::{ErrorSource, Level};

/// What the host could read from a thrown value, or from one of its causes.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Thrown {
    /// Such as `TypeError`.
    pub name: String,
    /// Its message.
    pub message: String,
    /// An object's own fields, or an array's items, as JSON.
    pub fields: String,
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
    /// For a value with no stack, that of the call which captured it. Its first frame is the host's own.
    pub call_stack: String,
    /// How much it matters.
    pub level: Level,
    /// Whether the person had just set off for another page.
    pub is_leaving: bool,
    /// The texts of the fields that the person had typed in, as JSON.
    pub typed: String,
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
    /// Differs when the user or the tags do.
    pub moment: u32,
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
    /// A JSON object, as are the next two.
    pub context: String,
    /// From `setUser`.
    pub user: String,
    /// From `setTags`.
    pub tags: String,
    /// On a server, those of the request that is being answered.
    pub method: String,
    /// Likewise.
    pub user_agent: String,
    /// On a server, a JSON object: its route, name and runtime.
    pub server: String,
    /// The trace that requests last named.
    pub trace_id: String,
    /// Whether the host left out causes.
    pub is_truncated: bool,
    /// Its early note, if another page has sent that meanwhile.
    pub note_sent: String,
}
