//! When the destination may next be sent a request: its own hold, our backoff, and the gaps in a backlog.

use super::Host;
use crate::backoff;
use crate::text::{decimal, whole_number};

const FIRST_BACKOFF: f64 = 1000.0;
const LONGEST_BACKOFF: f64 = 60_000.0;
const LONGEST_HOLD: f64 = 24.0 * 3_600_000.0;
/// Between the requests of a backlog, as Sentry's protocol asks.
const BACKLOG_GAP: f64 = 100.0;
/// Among all the senders, while the destination is healthy.
const MOST_IN_FLIGHT: usize = 8;
/// Stored beside the records, so that a hold binds other tabs and outlasts a reload.
const HOLD_KEY: &str = "hold";

#[derive(Default)]
pub(super) struct Pace {
    /// Rounds of requests that have failed in a row.
    pub failures: u32,
    pub hold_until: f64,
    /// From trouble until nothing waits, requests go one at a time, spaced out.
    pub is_catching_up: bool,
    backoff_until: f64,
    next_turn: f64,
}

impl Pace {
    pub fn opens_at(&self) -> f64 {
        self.backoff_until.max(self.hold_until).max(self.next_turn)
    }

    pub fn most_in_flight(&self) -> usize {
        if self.is_catching_up { 1 } else { MOST_IN_FLIGHT }
    }

    /// Takes in a hold that another tab, or an earlier visit, was asked for.
    pub fn sync(&mut self, host: &dyn Host, now: f64) {
        let Some(text) = host.read(HOLD_KEY) else { return };
        match whole_number(&text).map(|until| until as f64).filter(|&until| until > now) {
            // It was stored by a clock that has been put back since.
            Some(until) if until > now + LONGEST_HOLD => self.hold(host, now, LONGEST_HOLD),
            Some(until) => (self.hold_until, self.is_catching_up) = (self.hold_until.max(until), true),
            None => host.erase(HOLD_KEY),
        }
    }

    pub fn succeed(&mut self, now: f64) {
        (self.failures, self.backoff_until) = (0, 0.0);
        if self.is_catching_up {
            self.next_turn = now + BACKLOG_GAP;
        }
    }

    /// `failures_before` is from when the request began: those that were in flight together count once.
    pub fn fail(&mut self, failures_before: u32, now: f64, random: f64) {
        self.failures = self.failures.max(failures_before.min(self.failures).saturating_add(1));
        self.is_catching_up = true;
        let wait = backoff::doubling(FIRST_BACKOFF, LONGEST_BACKOFF, self.failures);
        self.backoff_until = now + backoff::jittered(wait, random);
    }

    pub fn end_backoff(&mut self) {
        self.backoff_until = 0.0;
    }

    /// Nothing waits any more.
    pub fn rest(&mut self) {
        if self.failures == 0 {
            (self.is_catching_up, self.next_turn) = (false, 0.0);
        }
    }

    pub fn hold(&mut self, host: &dyn Host, now: f64, wait: f64) {
        self.hold_until = self.hold_until.max(now + wait.min(LONGEST_HOLD));
        self.is_catching_up = true;
        host.write(HOLD_KEY, &decimal(self.hold_until.ceil() as u64));
    }

    pub fn put_back(&mut self, host: &dyn Host, now: f64, by: f64) {
        for time in [&mut self.hold_until, &mut self.backoff_until, &mut self.next_turn] {
            *time -= by;
        }
        if self.hold_until > now {
            self.hold(host, now, 0.0);
        } else if self.hold_until + by > now {
            host.erase(HOLD_KEY);
        }
    }
}
