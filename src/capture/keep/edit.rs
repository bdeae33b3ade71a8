//! Checks what `beforeSend` made of a report. It stays JSON, since users may add fields of their own.

use crate::capture::analyse::redact::{Redactor, Typed};
use crate::json::{Json, ToJson};

/// One report must not crowd the others out of the outbox.
const MAX_EDITED_BYTES: usize = 200_000;
/// The reference and the count depend on these.
const IDENTITY: &[&str] = &["id", "reference", "count", "firstSeen", "lastSeen"];

/// The edited report, with the draft's identity, and with what has changed redacted.
pub fn review(draft: &str, edited: &str, redactor: &Redactor) -> Option<String> {
    let draft = Json::parse(draft)?;
    let mut report = Json::parse(edited).filter(|_| edited.len() <= MAX_EDITED_BYTES)?;
    let is_report = matches!(
        (report.get("message"), report.get("frames"), report.get("causes")),
        (Some(Json::Text(_)), Some(Json::List(_)), Some(Json::List(_)))
    );
    if report.get("fingerprint") != draft.get("fingerprint") {
        report.remove("buildSpecific");
    }
    // A hook that hides addresses in the breadcrumbs may not know of this one.
    if report.get("breadcrumbs") != draft.get("breadcrumbs") && report.get("initialUrl") == draft.get("initialUrl") {
        report.remove("initialUrl");
    }
    if let Json::Object(fields) = &mut report {
        // By value only: the report's own field names are no secrets, whatever users have added.
        for (name, value) in fields {
            redactor.json(draft.get(name), value, &Typed::default());
        }
    }
    for name in IDENTITY {
        if let Some(value) = draft.get(name) {
            report.set(name, value.clone());
        }
    }
    is_report.then(|| report.to_json())
}
