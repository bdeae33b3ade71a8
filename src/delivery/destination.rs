//! What is known of one server: when the next request may go, and how much waits for it.
//!
//! In a page each capture has its own. On a server, where each request has a capture, they all share one.
//! It holds only numbers, and so nothing of any request's.

use super::outbox::Load;
use super::{Host, REQUEST_TIMEOUT};
use crate::backoff;
use crate::text::{decimal, whole_number};

const FIRST_BACKOFF: f64 = 1000.0;
const LONGEST_BACKOFF: f64 = 60_000.0;
const LONGEST_HOLD: f64 = 24.0 * 3_600_000.0;
/// Between the requests of a backlog, as Sentry's protocol asks.
const BACKLOG_GAP: f64 = 100.0;
/// Among all the captures that share a healthy destination. One that is failing gets one request at a time.
const MOST_IN_FLIGHT: usize = 8;
/// Stored beside the records, so that a hold binds other tabs and outlasts a reload.
const HOLD_KEY: &str = "hold";

/// Tells the captures that share a destination apart.
pub(super) type Sender = u32;

/// The state of one server.
#[derive(Default)]
pub struct Destination {
    pub(super) is_shared: bool,
    /// Rounds of requests that have failed in a row.
    pub(super) failures: u32,
    pub(super) hold_until: f64,
    pub(super) has_told_of_overflow: bool,
    pub(super) has_told_of_throwing: bool,
    /// When the transport began to throw.
    pub(super) throwing_since: Option<f64>,
    /// From trouble until nothing waits, requests are spaced out.
    pub(super) is_catching_up: bool,
    waiting: Load,
    backoff_until: f64,
    next_turn: f64,
    /// When each request began. One may never end, as when a worker's request is cancelled.
    in_flight: Vec<f64>,
    last_to_fail: Sender,
    senders: Sender,
}

impl Destination {
    /// One for several captures.
    pub fn shared() -> Self {
        Self { is_shared: true, ..Self::default() }
    }

    pub(super) fn new_sender(&mut self) -> Sender {
        self.senders = self.senders.wrapping_add(1);
        self.senders
    }

    /// What waits in the other senders' outboxes, given what this one last counted in.
    pub(super) fn load_beside(&self, own: Load) -> Load {
        let Load { records, bytes, repeats } = self.waiting;
        Load { records: records - own.records, bytes: bytes - own.bytes, repeats: repeats - own.repeats }
    }

    pub(super) fn recount(&mut self, old: Load, new: Load) {
        let others = self.load_beside(old);
        self.waiting = Load {
            records: others.records + new.records,
            bytes: others.bytes + new.bytes,
            repeats: others.repeats + new.repeats,
        };
        if self.waiting.is_empty() && !old.is_empty() && self.failures == 0 {
            (self.is_catching_up, self.next_turn) = (false, 0.0);
        }
    }

    pub(super) fn sync(&mut self, host: &dyn Host, now: f64) {
        if let Some(text) = host.read(HOLD_KEY) {
            match whole_number(&text).map(|until| until as f64).filter(|&until| until > now) {
                Some(until) => self.hold_until = self.hold_until.max(until),
                None => host.erase(HOLD_KEY),
            }
        }
        // The system clock may have been put back.
        self.hold_until = self.hold_until.min(now + LONGEST_HOLD);
        self.backoff_until = self.backoff_until.min(now + LONGEST_BACKOFF);
        self.next_turn = self.next_turn.min(now + BACKLOG_GAP);
        self.is_catching_up |= self.hold_until > now;
    }

    /// When this sender may next make a request.
    pub(super) fn opens_for(&self, sender: Sender, own: Load) -> f64 {
        // Its report or its headers may be what fails, so the others try first.
        let gives_way = self.failures > 0 && sender == self.last_to_fail && !self.load_beside(own).is_empty();
        let backoff_until = self.backoff_until + if gives_way { 2.0 * BACKLOG_GAP } else { 0.0 };
        backoff_until.max(self.hold_until).max(self.next_turn)
    }

    pub(super) fn is_busy(&mut self, now: f64) -> bool {
        self.in_flight.retain(|began| (now - began).abs() <= REQUEST_TIMEOUT);
        self.is_shared && self.in_flight.len() >= if self.is_catching_up { 1 } else { MOST_IN_FLIGHT }
    }

    pub(super) fn begin(&mut self, now: f64) {
        self.in_flight.push(now);
    }

    pub(super) fn end(&mut self, began: f64) {
        if let Some(index) = self.in_flight.iter().position(|&time| time == began) {
            self.in_flight.remove(index);
        }
    }

    pub(super) fn succeed(&mut self, now: f64) {
        (self.failures, self.backoff_until) = (0, 0.0);
        if self.is_catching_up {
            self.next_turn = now + BACKLOG_GAP;
        }
    }

    /// `failures_before` is from when the request began: those that were in flight together count once.
    pub(super) fn fail(&mut self, sender: Sender, failures_before: u32, now: f64, random: f64) {
        self.failures = self.failures.max(failures_before.min(self.failures).saturating_add(1));
        (self.last_to_fail, self.is_catching_up) = (sender, true);
        let wait = backoff::doubling(FIRST_BACKOFF, LONGEST_BACKOFF, self.failures);
        self.backoff_until = now + backoff::jittered(wait, random);
    }

    /// Ends the backoff, if this sender's failure began it. Otherwise each request's flush would be a request.
    pub(super) fn hurry(&mut self, sender: Sender) {
        if sender == self.last_to_fail {
            self.backoff_until = 0.0;
        }
    }

    pub(super) fn hold(&mut self, host: &dyn Host, now: f64, wait: f64) {
        self.hold_until = self.hold_until.max(now + wait.min(LONGEST_HOLD));
        self.is_catching_up = true;
        host.write(HOLD_KEY, &decimal(self.hold_until as u64));
    }
}
