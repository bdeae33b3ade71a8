//! Says what sort of failure an error is.

use crate::capture::admit::occurrence::Thrown;
use crate::http::{CHUNK_WORDINGS, NETWORK_CODES, TIMEOUT_CODES, is_network_wording, is_permanent_refusal};
use crate::report::ErrorKind;
use crate::text::{Bytewise, contains, contains_any, is_any};

/// ofetch, tRPC and Supabase wrap whatever `fetch` threw, so only the cause says what happened.
const FETCH_WRAPPERS: &[&str] =
    &["FetchError", "TRPCClientError", "FunctionsFetchError", "StorageUnknownError", "AuthRetryableFetchError"];
/// Supabase's database client keeps only text of what `fetch` threw: `AbortError: The user aborted a request.`
const FLATTENED_NAMES: &[&str] = &["AbortError", "TimeoutError", "TypeError", "FetchError"];

/// An error's kind, with its HTTP status if it has one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Class {
    /// What sort of failure it is.
    pub kind: ErrorKind,
    /// The HTTP status.
    pub status: Option<u32>,
}

impl Class {
    /// Whether trying again could help.
    pub fn is_retryable(&self) -> bool {
        !self.status.is_some_and(is_permanent_refusal)
    }
}

/// Classifies an error, given with its causes. A wrapper takes the kind of what it wraps.
pub fn classify(chain: &[Thrown]) -> Class {
    let bug = Class { kind: ErrorKind::Bug, status: None };
    let Some((error, causes)) = chain.split_first() else { return bug };
    let own = classify_one(error);
    let is_fetch_wrapper = FETCH_WRAPPERS.contains(&error.name.as_str()) && own.status.is_none();
    if own.kind != ErrorKind::Bug && own.kind != ErrorKind::Abort && !is_fetch_wrapper {
        return own;
    }
    let mut classes = causes.iter().map(classify_one);
    if let Some(failure) = classes.clone().find(|class| *class != bug && class.kind != ErrorKind::Abort) {
        return failure;
    }
    // An error that the app chose to throw after an abort is not itself deliberate.
    let is_abort = own.kind == ErrorKind::Abort || (is_fetch_wrapper && classes.any(|it| it.kind == ErrorKind::Abort));
    match is_abort {
        true if chain.iter().any(is_storage_failure) => bug,
        true => Class { kind: ErrorKind::Abort, status: None },
        false => own,
    }
}

/// IndexedDB says "abort" of every transaction that fails.
fn is_storage_failure(Thrown { name, message, .. }: &Thrown) -> bool {
    const NAMES: &[&str] = &["QuotaExceededError", "ConstraintError", "DataError", "UnknownError"];
    const WORDING: &[&str] = &["IDBTransaction", "change transaction", "The transaction was", "Transaction aborted"];
    contains_any(name, NAMES) || contains_any(message, NAMES) || contains_any(message, WORDING)
}

fn classify_one(Thrown { name, message, code, status, .. }: &Thrown) -> Class {
    let status = status.filter(|status| (300..600).contains(status));
    let flattened = message.split_first(b":").filter(|(inner, _)| FLATTENED_NAMES.contains(inner));
    let (name, message) = match flattened {
        Some((inner, rest)) if is_any(name, &["Object", "PostgrestError"]) => (inner, rest.trim_ascii_start()),
        _ => (name.as_str(), message.as_str()),
    };
    let wording = message.to_ascii_lowercase();
    // axios gives a timeout's code to a request that the browser has stopped.
    let is_stopped = code == "ECONNABORTED" && wording == "request aborted";
    let kind = if status.is_some() {
        ErrorKind::Http
    } else if name == "ChunkLoadError"
        || CHUNK_WORDINGS.iter().any(|known| known.split_on(b"*").all(|piece| contains(&wording, piece)))
    {
        ErrorKind::Chunk
    } else if is_stopped {
        ErrorKind::Abort
    } else if name == "TimeoutError" || is_any(code, TIMEOUT_CODES) || wording.starts_with("async component timed out")
    {
        ErrorKind::Timeout
    } else if is_any(name, &["AbortError", "CanceledError"]) || is_any(code, &["ERR_CANCELED", "ABORT_ERR"]) {
        ErrorKind::Abort
    } else if name == "NetworkError" || is_any(code, NETWORK_CODES) || is_network_wording(name, message) {
        ErrorKind::Network
    } else {
        ErrorKind::Bug
    };
    Class { kind, status }
}
