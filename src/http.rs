//! What an answer, or the lack of one, means: for an app's requests and for our own.

use std::ops::Range;

use crate::text::{after, find, until};

// Wordings are in lower case.
const NETWORK_WORDING: &[&str] = &[
    "networkerror when attempting to fetch",
    "network request failed",
    "network connection was lost",
    "the internet connection appears to be offline",
    "<no response>",
    "error reading a body from connection",
    "error sending request ",
    "content-length header of network response exceeds",
];
/// These also begin everyday messages, such as "Failed to fetch the user", so they must stand whole.
const WHOLE_NETWORK_MESSAGES: &[&str] = &[
    "failed to fetch",
    "load failed",
    "fetch failed",
    "network error",
    "error in input stream",
    "error in body stream",
    "stream has been aborted",
];

pub(crate) fn is_permanent_refusal(status: u32) -> bool {
    (400..500).contains(&status) && !matches!(status, 408 | 425 | 429)
}

/// Whether this is how a browser, Node or a client says that there was no answer, or only part of one.
pub(crate) fn is_network_wording(name: &str, message: &str) -> bool {
    network_wording(name, message).is_some()
}

/// Where in the message it is said, up to any URL.
pub(crate) fn network_wording(name: &str, message: &str) -> Option<Range<usize>> {
    let message = message.to_ascii_lowercase();
    let is_whole = |wording: &&str| {
        // Safari and some wrappers add the host: "Load failed (example.com)".
        message.strip_prefix(wording).is_some_and(|rest| matches!(rest, "" | ".") || rest.starts_with(" ("))
    };
    if WHOLE_NETWORK_MESSAGES.iter().any(is_whole) || (name == "TypeError" && message == "terminated") {
        return Some(0..message.len());
    }
    let start = NETWORK_WORDING.iter().find_map(|wording| find(&message, wording))?;
    Some(start..start + until(after(&message, start), b"(/\"").len())
}
