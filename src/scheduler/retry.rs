//! Whether a failed task is tried again, and after how long.
//!
//! `js/task/run-single.ts` keeps the same rules for a call that has no queue. One table of cases,
//! `tests/unit/scheduler/single-call.test.js`, runs against both.

use crate::backoff;

/// By then any backoff that grows has reached its cap.
const MOST_STEPS_REPLAYED: u32 = 1000;

/// When and how often a failed task is tried again. Times are milliseconds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Retry {
    /// Attempts after the first.
    pub retries: u32,
    /// The first wait.
    pub delay: f64,
    /// Each wait is this many times the last.
    pub factor: f64,
    /// The longest wait.
    pub max_delay: f64,
    /// No attempt starts later than this after the first.
    pub max_time: f64,
    /// Whether waits are spread at random.
    pub jitter: bool,
}

impl Default for Retry {
    fn default() -> Self {
        Self { retries: 0, delay: 250.0, factor: 2.0, max_delay: 30_000.0, max_time: f64::INFINITY, jitter: true }
    }
}

/// What the user's retry callbacks made of a failure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RetryAdvice {
    /// Back off as usual.
    Usual,
    /// Wait exactly this long. A value that is no wait, such as a missing header's NaN, means `Usual`.
    After(f64),
    /// Do not try again.
    GiveUp,
}

/// How far one task has come with its retries.
pub(super) struct Backoff {
    /// No attempt starts later than this.
    pub last_chance: f64,
    next_wait: f64,
}

impl Backoff {
    pub fn new(retry: &Retry, earlier_attempts: u32) -> Self {
        let mut backoff = Self { last_chance: f64::INFINITY, next_wait: retry.delay };
        for _ in 0..earlier_attempts.min(MOST_STEPS_REPLAYED) {
            backoff.next(retry, 0.0);
        }
        backoff
    }

    /// The wait before the next attempt, if the advice has not chosen one.
    pub fn next(&mut self, retry: &Retry, random: f64) -> f64 {
        let usual = self.next_wait.min(retry.max_delay);
        self.next_wait = usual * retry.factor;
        if retry.jitter { backoff::jittered(usual, random) } else { usual }
    }
}

impl RetryAdvice {
    pub(super) fn chosen_wait(self) -> Option<f64> {
        match self {
            Self::After(wait) if wait.is_finite() => Some(wait.max(0.0)),
            _ => None,
        }
    }
}
