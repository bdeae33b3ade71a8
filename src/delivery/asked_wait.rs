//! Reads how long a server has asked us to wait.

use super::{Format, Response};
use crate::text::{Bytewise, whole_number};

/// What Sentry's protocol means by a 429 with no header.
const SENTRY_DEFAULT_HOLD: f64 = 60_000.0;

/// In milliseconds.
pub fn asked_wait(format: Format, response: &Response) -> Option<f64> {
    if !response.rate_limits.trim_ascii().is_empty() {
        return response.rate_limits.split_on(b",").filter_map(error_limit).reduce(f64::max);
    }
    let default = (response.status == 429 && format == Format::Sentry).then_some(SENTRY_DEFAULT_HOLD);
    response.retry_after.filter(|_| response.status >= 400).or(default)
}

/// The wait in `seconds:categories:scope`, if it applies to errors. No category means all.
fn error_limit(limit: &str) -> Option<f64> {
    let mut parts = limit.split_on(b":").map(str::trim_ascii);
    let (wait, categories) = (parts.next().filter(|wait| !wait.is_empty())?, parts.next().unwrap_or_default());
    let applies = categories.is_empty() || categories.split_on(b";").any(|category| category == "error");
    applies.then(|| seconds(wait).unwrap_or(SENTRY_DEFAULT_HOLD))
}

/// In milliseconds. A fraction rounds up, so that the wait is never short.
fn seconds(text: &str) -> Option<f64> {
    let text = text.trim_ascii();
    let (whole, fraction) = text.split_first(b".").unwrap_or((text, "0"));
    Some((whole_number(whole)? + u64::from(whole_number(fraction)? > 0)) as f64 * 1000.0)
}
