//! Marks on the reports that were on their way as a page closed. They have most likely arrived, but no one heard.
//!
//! A server that takes our own format drops a repeated id at any time, so those need no mark. Sentry drops one only
//! for an hour. Within that a marked report is sent again, which is harmless. After it, it is taken to have arrived.

use super::Host;
use crate::text::{decimal, join, whole_number};

const PREFIX: &str = "sent:";
/// Sentry's hour, less the time that a resend may take.
const MEMORY: f64 = 55.0 * 60_000.0;

pub fn mark(host: &dyn Host, id: &str, now: f64) {
    host.write(&join(&[PREFIX, id]), &decimal(now as u64));
}

pub fn unmark(host: &dyn Host, id: &str) {
    host.erase(&join(&[PREFIX, id]));
}

/// Erases the reports that it is too late to send again, and the marks of those that are gone. Gives the other keys.
pub fn sweep(host: &dyn Host, now: f64) -> Vec<String> {
    let mut keys = host.list();
    for key in keys.clone() {
        let Some(id) = key.strip_prefix(PREFIX) else { continue };
        let sent_at = host.read(&key).as_deref().and_then(whole_number);
        if !host.has(id) || sent_at.is_some_and(|time| now - time as f64 > MEMORY) {
            host.erase(id);
            host.erase(&key);
            keys.retain(|other| other != id);
        }
    }
    keys
}
