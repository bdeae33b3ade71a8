//! What holds starts back, in the whole queue or in a group: a sliding-window limit, and holds.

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

pub(super) struct Throttle {
    pub rule: Option<RateLimit>,
    /// How many failed tasks hold it until their retry callbacks have said for how long.
    pub open_holds: u32,
    /// The number of the hold with which those began.
    pub first_open_hold: u32,
    /// The end of the holds whose length is known. They outlast their tasks.
    pub held_until: f64,
    starts: VecDeque<f64>,
}

impl Default for Throttle {
    fn default() -> Self {
        Self { rule: None, open_holds: 0, first_open_hold: 0, held_until: f64::NEG_INFINITY, starts: VecDeque::new() }
    }
}

impl Throttle {
    /// The earliest time of the next start, for a task that `passes` open holds or not.
    pub fn opens_at(&self, passes: bool) -> f64 {
        if self.open_holds > 0 && !passes {
            return f64::INFINITY;
        }
        self.window_end(self.rule.map_or(0, |rule| rule.limit))
    }

    /// From when on it is as good as new.
    pub fn forgets_at(&self) -> f64 {
        self.window_end(1)
    }

    /// When no hold is left, and fewer than `starts` are in the window.
    fn window_end(&self, starts: u32) -> f64 {
        let start = self.starts.get(self.starts.len().wrapping_sub(starts as usize));
        let end = self.rule.zip(start).map(|(rule, start)| start + rule.interval);
        end.filter(|&end| end > self.held_until).unwrap_or(self.held_until)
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
