//! When the next request may go: our own backoff, and the waits that the server asks for.

use super::{Format, Host, Response};
use crate::backoff;
use crate::capture::text::{cut, decimal, is_any, parse_number, split};

const FIRST_BACKOFF: f64 = 1000.0;
const LONGEST_BACKOFF: f64 = 60_000.0;
const LONGEST_HOLD: f64 = 24.0 * 3_600_000.0;
/// What Sentry's protocol means by a 429 with no header.
const SENTRY_DEFAULT_HOLD: f64 = 60_000.0;
/// Stored beside the records, so that a hold binds other tabs and outlasts a reload.
const HOLD_KEY: &str = "hold";

#[derive(Default)]
pub(super) struct Pacing {
    pub failures: u32,
    pub backoff_until: f64,
    pub hold_until: f64,
}

impl Pacing {
    pub fn sync(&mut self, host: &dyn Host, now: f64) {
        if let Some(text) = host.read(HOLD_KEY) {
            match parse_number(&text).map(|until| until as f64).filter(|&until| until > now) {
                Some(until) => self.hold_until = self.hold_until.max(until),
                None => host.erase(HOLD_KEY),
            }
        }
        // The system clock may have been put back.
        self.hold_until = self.hold_until.min(now + LONGEST_HOLD);
        self.backoff_until = self.backoff_until.min(now + LONGEST_BACKOFF);
    }

    pub fn back_off(&mut self, now: f64, random: f64) {
        self.failures = self.failures.saturating_add(1);
        let wait = backoff::doubling(FIRST_BACKOFF, LONGEST_BACKOFF, self.failures);
        self.backoff_until = now + backoff::jittered(wait, random);
    }

    pub fn reset_backoff(&mut self) {
        (self.failures, self.backoff_until) = (0, 0.0);
    }

    pub fn obey(&mut self, host: &dyn Host, now: f64, format: Format, response: &Response) {
        if let Some(wait) = asked_wait(now, format, response).filter(|&wait| wait > 0.0) {
            self.hold_until = self.hold_until.max(now + wait.min(LONGEST_HOLD));
            host.write(HOLD_KEY, &decimal(self.hold_until as u64));
        }
    }
}

fn asked_wait(now: f64, format: Format, response: &Response) -> Option<f64> {
    if !response.rate_limits.trim_ascii().is_empty() {
        return split(&response.rate_limits, b',').filter_map(error_limit).reduce(f64::max);
    }
    let retry_after = seconds(&response.retry_after).or(response.retry_date.map(|date| date - now));
    let default = (response.status == 429 && format == Format::Sentry).then_some(SENTRY_DEFAULT_HOLD);
    retry_after.filter(|_| response.status >= 400).or(default)
}

/// The wait in `seconds:categories:scope`, if it applies to errors. No category means all.
fn error_limit(limit: &str) -> Option<f64> {
    let (wait, rest) = cut(limit, b':');
    let categories = cut(rest.unwrap_or_default(), b':').0;
    let applies = categories.is_empty() || split(categories, b';').any(|category| is_any(category, "error"));
    applies.then(|| seconds(wait).unwrap_or(SENTRY_DEFAULT_HOLD))
}

/// In milliseconds. A fraction rounds up, so that the wait is never short.
fn seconds(text: &str) -> Option<f64> {
    let (whole, fraction) = cut(text.trim_ascii(), b'.');
    let round_up = fraction.map_or(Some(0), parse_number)? > 0;
    Some((parse_number(whole)? + u64::from(round_up)) as f64 * 1000.0)
}
