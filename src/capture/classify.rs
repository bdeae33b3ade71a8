//! Says what sort of failure an error is.

use super::Thrown;
use super::report::ErrorKind;
use super::text::{any_of, contains, contains_any, is_any};

const CHUNK_WORDING: &str = "dynamically imported module|importing a module script failed|unable to preload css\
    |is not a valid javascript mime type|loading css chunk ";
const NETWORK_WORDING: &str = "networkerror when attempting to fetch|network request failed\
    |the network connection was lost|the internet connection appears to be offline|<no response>";
/// These also begin everyday messages, such as "Failed to fetch the user", so they must stand whole.
const WHOLE_NETWORK_MESSAGES: &str = "failed to fetch|load failed|fetch failed|network error";
const NETWORK_CODES: &str = "ERR_NETWORK|ECONNREFUSED|ECONNRESET|ENOTFOUND|EAI_AGAIN|ENETUNREACH|EHOSTUNREACH";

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

pub(super) fn is_permanent_refusal(status: u32) -> bool {
    (400..500).contains(&status) && !matches!(status, 408 | 425 | 429)
}

/// Classifies an error, given with its causes. A wrapper takes the kind of what it wraps.
pub fn classify(chain: &[Thrown]) -> Class {
    let bug = Class { kind: ErrorKind::Bug, status: None };
    let Some((error, causes)) = chain.split_first() else { return bug };
    let own = classify_one(error);
    // ofetch words every failure to get a response alike; only the cause tells them apart.
    let is_ofetch = error.name == "FetchError" && own.status.is_none();
    if own != bug && !is_ofetch {
        return own;
    }
    // An error that the app chose to throw after an abort is not itself deliberate.
    let telling = |class: &Class| *class != bug && (is_ofetch || class.kind != ErrorKind::Abort);
    causes.iter().map(classify_one).find(telling).unwrap_or(own)
}

fn classify_one(Thrown { name, message, code, status, .. }: &Thrown) -> Class {
    let status = status.filter(|status| (300..600).contains(status));
    let message = message.to_ascii_lowercase();
    let is_whole = |wording: &str| {
        // Safari and some wrappers add the host: "Load failed (example.com)".
        message.strip_prefix(wording).is_some_and(|rest| is_any(rest, "|.") || rest.starts_with(" ("))
    };
    let kind = if status.is_some() {
        ErrorKind::Http
    } else if name == "ChunkLoadError"
        || contains_any(&message, CHUNK_WORDING)
        || (message.starts_with("loading chunk ") && contains(&message, " failed"))
    {
        ErrorKind::Chunk
    } else if name == "TimeoutError"
        || is_any(code, "ECONNABORTED|ETIMEDOUT|UND_ERR_CONNECT_TIMEOUT")
        || message.starts_with("async component timed out")
    {
        ErrorKind::Timeout
    } else if is_any(name, "AbortError|CanceledError") || is_any(code, "ERR_CANCELED|ABORT_ERR") {
        ErrorKind::Abort
    } else if name == "NetworkError"
        || is_any(code, NETWORK_CODES)
        || any_of(WHOLE_NETWORK_MESSAGES, &is_whole)
        || contains_any(&message, NETWORK_WORDING)
    {
        ErrorKind::Network
    } else {
        ErrorKind::Bug
    };
    Class { kind, status }
}
