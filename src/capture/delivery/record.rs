//! The stored form of a report: `{"version":1,"storedAt":…,"report":{…}}`, under the report's id.
//!
//! Users' browsers hold these across releases. A change needs a new version and a migration.

use crate::capture::json::Json;
use crate::capture::text::{decimal, join, slice};

const VERSION: u64 = 1;

pub enum Reading {
    Report {
        stored_at: f64,
        report: String,
    },
    /// Written by a later release, perhaps open in another tab.
    Newer,
    Damaged,
}

pub fn write(stored_at: f64, report: &str) -> String {
    let (version, stored_at) = (decimal(VERSION), decimal(stored_at as u64));
    join(&["{\"version\":", &version, ",\"storedAt\":", &stored_at, ",\"report\":", report, "}"])
}

/// The report in a record that `write` made, which needs no parsing.
pub fn written_report(stored_at: f64, text: &str) -> &str {
    slice(text, write(stored_at, "").len() - 1, text.len() - 1)
}

pub fn read(id: &str, text: &str) -> Reading {
    let Some(record) = Json::parse(text) else { return Reading::Damaged };
    match (record.number_of("version"), record.number_of("storedAt"), record.get("report")) {
        (Some(version), ..) if version > VERSION => Reading::Newer,
        (Some(VERSION), Some(stored_at), Some(report)) if report.text_of("id") == id => {
            Reading::Report { stored_at: stored_at as f64, report: report.to_text() }
        }
        _ => Reading::Damaged,
    }
}
