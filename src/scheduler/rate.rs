//! A sliding-window limit on starts.

use std::collections::VecDeque;

/// At most `limit` starts in any `interval` milliseconds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RateLimit {
    /// One or more.
    pub limit: u32,
    /// The window's length.
    pub interval: f64,
}

#[derive(Default)]
pub(super) struct RateWindow {
    pub rule: Option<RateLimit>,
    starts: VecDeque<f64>,
}

impl RateWindow {
    /// The earliest time of the next start.
    pub fn opens_at(&self) -> f64 {
        let bound = self.rule.and_then(|RateLimit { limit, interval }| {
            Some(self.starts.get(self.starts.len().checked_sub(limit as usize)?)? + interval)
        });
        bound.unwrap_or(f64::NEG_INFINITY)
    }

    pub fn record_start(&mut self, now: f64) {
        let Some(rule) = self.rule else { return };
        while self.starts.front().is_some_and(|start| start + rule.interval <= now) {
            self.starts.pop_front();
        }
        self.starts.push_back(now);
    }
}
