//! The stored form of a report: `{"version":1,"storedAt":…,"report":{…}}`, under the report's id.
//!
//! Users' browsers hold these across releases. A change needs a new version and a migration.

use crate::json::{Json, ToJson, Written, write_object};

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
    let mut text = String::with_capacity(report.len() + 64);
    write_object(&mut text, &[("version", &(VERSION as u32)), ("storedAt", &stored_at), ("report", &Written(report))]);
    text
}

pub fn read(id: &str, text: &str) -> Reading {
    let Some(record) = Json::parse(text) else { return Reading::Damaged };
    match (record.field::<u64>("version"), record.field::<u64>("storedAt"), record.get("report")) {
        (Some(version), ..) if version > VERSION => Reading::Newer,
        (Some(VERSION), Some(stored_at), Some(report)) if report.text_of("id") == Some(id) => {
            Reading::Report { stored_at: stored_at as f64, report: report.to_json() }
        }
        _ => Reading::Damaged,
    }
}
