//! Errors that are not worth a report.

use super::Thrown;
use super::report::ErrorKind;
use super::text::{contains, is_any, join};

#[derive(Default)]
pub struct IgnoreList(pub Vec<String>);

impl IgnoreList {
    pub fn matches(&self, Thrown { name, message, .. }: &Thrown, kind: ErrorKind) -> bool {
        kind == ErrorKind::Abort
            || message.starts_with("ResizeObserver loop ")
            // All that a browser tells of an error in another origin's script.
            || is_any(message, "Script error.|Script error")
            || self.0.iter().any(|text| contains(&join(&[name, ": ", message]), text))
    }
}
