//! What holds starts back, in the whole queue or in a group: a sliding-window limit, and holds.

use alloc::collections::VecDeque;

/// So many starts are remembered even outside the window, since the rule may be widened to cover them.
const FEWEST_REMEMBERED: u32 = 256;
const MOST_REMEMBERED: u32 = 100_000;

/// Costs such as 0.1 do not add up exactly.
const ROUNDING: f64 = 1e-6;

/// The starts in any `interval` milliseconds cost at most `limit`.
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
    starts: VecDeque<Start>,
    /// What all starts have cost.
    spent: f64,
}

struct Start {
    time: f64,
    spent_before: f64,
}

impl Default for Throttle {
    fn default() -> Self {
        let held_until = f64::NEG_INFINITY;
        Self { rule: None, open_holds: 0, first_open_hold: 0, held_until, starts: VecDeque::new(), spent: 0.0 }
    }
}

impl Throttle {
    /// The earliest time of the next start, for a task that `passes` open holds or not.
    pub fn opens_at(&self, passes: bool, cost: f64) -> f64 {
        if self.open_holds > 0 && !passes {
            return f64::INFINITY;
        }
        let affords_at = self.affords_at(cost);
        if affords_at > self.held_until { affords_at } else { self.held_until }
    }

    pub fn is_held(&self, now: f64) -> bool {
        self.open_holds > 0 || self.held_until > now
    }

    /// When the window has room. A cost above a limit that has since been lowered takes an empty window.
    pub fn affords_at(&self, cost: f64) -> f64 {
        let Some(rule) = self.rule else { return f64::NEG_INFINITY };
        let room = (f64::from(rule.limit) - cost).max(0.0) + ROUNDING;
        let must_leave = self.starts.partition_point(|start| self.spent - start.spent_before > room);
        self.leaves_window_at(self.starts.get(must_leave.wrapping_sub(1)))
    }

    /// From when on it is as good as new.
    pub fn forgets_at(&self) -> f64 {
        self.held_until.max(self.leaves_window_at(self.starts.back()))
    }

    fn leaves_window_at(&self, start: Option<&Start>) -> f64 {
        self.rule.zip(start).map_or(f64::NEG_INFINITY, |(rule, start)| start.time + rule.interval)
    }

    pub fn record_start(&mut self, now: f64, cost: f64) {
        let Some(rule) = self.rule else { return };
        let remembered = rule.limit.clamp(FEWEST_REMEMBERED, MOST_REMEMBERED) as usize;
        while self.starts.len() > remembered && self.leaves_window_at(self.starts.front()) <= now {
            self.starts.pop_front();
        }
        self.starts.push_back(Start { time: now, spent_before: self.spent });
        self.spent += cost;
    }

    pub fn postpone_last_start(&mut self, now: f64) {
        if let (Some(_), Some(last)) = (self.rule, self.starts.back_mut()) {
            last.time = now;
        }
    }
}
