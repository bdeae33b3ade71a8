//! What an answer, or the lack of one, means: for an app's requests and for our own.

use std::ops::Range;

use crate::text::{after, find, until};

include!(concat!(env!("OUT_DIR"), "/failure_table.rs"));

pub(crate) fn is_permanent_refusal(status: u32) -> bool {
    (400..500).contains(&status) && !PASSING_STATUSES.contains(&status)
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
    let start = NETWORK_WORDINGS.iter().find_map(|wording| find(&message, wording))?;
    Some(start..start + until(after(&message, start), b"(/\"").len())
}
