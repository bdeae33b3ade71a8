//! What holds starts back: a sliding-window limit, and tasks that hold the queue while they back off.

use alloc::collections::VecDeque;

/// So many starts are remembered even outside the window, since the rule may be widened to cover them.
const FEWEST_REMEMBERED: u32 = 256;
const MOST_REMEMBERED: u32 = 100_000;

/// At most `limit` starts in any `interval` milliseconds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RateLimit {
    /// One or more.
    pub limit: u32,
    /// The window's length.
    pub interval: f64,
}

#[derive(Default)]
pub(super) struct Throttle {
    pub rule: Option<RateLimit>,
    /// How many tasks hold the queue.
    pub holds: u32,
    starts: VecDeque<f64>,
}

impl Throttle {
    /// The earliest time of the next start. A hold ends with a task's own timer, and so has no time here.
    pub fn opens_at(&self) -> f64 {
        if self.holds > 0 {
            return f64::INFINITY;
        }
        let bound = self.rule.and_then(|RateLimit { limit, interval }| {
            Some(self.starts.get(self.starts.len().checked_sub(limit as usize)?)? + interval)
        });
        bound.unwrap_or(f64::NEG_INFINITY)
    }

    pub fn record_start(&mut self, now: f64) {
        let Some(rule) = self.rule else { return };
        let remembered = rule.limit.clamp(FEWEST_REMEMBERED, MOST_REMEMBERED) as usize;
        while self.starts.len() > remembered && self.starts.front().is_some_and(|start| start + rule.interval <= now) {
            self.starts.pop_front();
        }
        self.starts.push_back(now);
    }

    pub fn postpone_last_start(&mut self, now: f64) {
        if let (Some(_), Some(last)) = (self.rule, self.starts.back_mut()) {
            *last = now;
        }
    }
}
