//! The index of stored reports, and the bounds on them.
//!
//! Tabs share the storage. A record never changes once written, so no tab can overwrite another's work.

use super::record::{self, Reading};
use super::{Host, OutboxStatus};
use crate::capture::Outgoing;
use crate::capture::ids::{SHARED_DIGITS, is_id};
use crate::capture::text::before;

/// The most reports that wait for one destination.
pub const MAX_RECORDS: usize = 250;
/// The most bytes that wait for one destination, leaving the app most of its storage quota.
pub const MAX_BYTES: usize = 1_500_000;
/// A report is given up after a week.
pub const MAX_AGE: f64 = 7.0 * 24.0 * 3_600_000.0;
/// Another tab's new record is left to that tab for this long.
const HEAD_START: f64 = 2000.0;

pub(super) struct Waiting {
    pub id: String,
    pub size: usize,
    pub due: f64,
    pub is_own: bool,
    pub in_flight: bool,
    stored_at: f64,
    is_update: bool,
}

#[derive(Default)]
pub(super) struct Outbox {
    /// In the order of sending.
    pub waiting: Vec<Waiting>,
    pub status: OutboxStatus,
}

impl Outbox {
    pub fn add(&mut self, host: &dyn Host, now: f64, Outgoing { id, json, is_update }: Outgoing) {
        let is_outdated = |old: &Waiting| {
            old.is_update && !old.in_flight && before(&old.id, SHARED_DIGITS) == before(&id, SHARED_DIGITS)
        };
        if is_update && let Some(index) = self.waiting.iter().position(is_outdated) {
            self.remove(host, index);
        }
        let text = record::write(now, &json);
        host.write(&id, &text);
        let size = text.len();
        self.waiting.push(Waiting { id, size, due: now, is_own: true, in_flight: false, stored_at: now, is_update });
        self.enforce_cap(host);
    }

    /// Catches up with what other tabs, and earlier visits, have stored and delivered.
    pub fn sync(&mut self, host: &dyn Host, now: f64) {
        let ids = host.list();
        self.waiting.retain(|record| record.in_flight || ids.contains(&record.id));
        for id in ids {
            if is_id(&id)
                && self.index_of(&id).is_none()
                && let Some((stored_at, size, _)) = self.read(host, &id)
            {
                let index = self.waiting.iter().take_while(|other| other.stored_at <= stored_at).count();
                let due = stored_at.min(now) + HEAD_START;
                let record = Waiting { id, size, due, is_own: false, in_flight: false, stored_at, is_update: false };
                self.waiting.insert(index, record);
            }
        }
        while let Some(index) = self.waiting.iter().position(|old| !old.in_flight && now - old.stored_at > MAX_AGE) {
            self.remove(host, index);
            count_loss(host, &mut self.status.expired, "Dropped error reports that had waited for a week.");
        }
        self.enforce_cap(host);
    }

    /// A waiting report as JSON; nothing if another tab has delivered it, or it has been damaged.
    pub fn report(&mut self, host: &dyn Host, index: usize) -> Option<String> {
        let Waiting { id, size, is_own, stored_at, .. } = &self.waiting[index];
        if *is_own && let Some(text) = host.read(id).filter(|text| text.len() == *size) {
            return Some(record::written_report(*stored_at, &text).into());
        }
        Some(self.read(host, &id.clone())?.2)
    }

    /// A record's time, size and report.
    fn read(&mut self, host: &dyn Host, id: &str) -> Option<(f64, usize, String)> {
        let text = host.read(id)?;
        match record::read(id, &text) {
            Reading::Report { stored_at, report } => return Some((stored_at, text.len(), report)),
            Reading::Newer => {}
            Reading::Damaged => {
                host.erase(id);
                count_loss(host, &mut self.status.damaged, "Skipped a damaged record in the error outbox.");
            }
        }
        None
    }

    pub fn index_of(&self, id: &str) -> Option<usize> {
        self.waiting.iter().position(|record| record.id == id)
    }

    pub fn remove(&mut self, host: &dyn Host, index: usize) {
        host.erase(&self.waiting.remove(index).id);
    }

    fn enforce_cap(&mut self, host: &dyn Host) {
        while self.waiting.len() > MAX_RECORDS || self.waiting.iter().map(|old| old.size).sum::<usize>() > MAX_BYTES {
            // A count matters less than a report whose reference someone has seen.
            let candidates = self.waiting.iter().enumerate().filter(|(_, record)| !record.in_flight);
            let least = candidates.min_by_key(|(_, record)| (!record.is_update, record.stored_at as u64));
            let Some((index, _)) = least else { return };
            self.remove(host, index);
            count_loss(host, &mut self.status.overflowed, "The error outbox is full; its oldest reports are dropped.");
        }
    }
}

/// Only the first of each kind is logged: they come in floods.
fn count_loss(host: &dyn Host, counter: &mut u32, warning: &str) {
    if *counter == 0 {
        host.warn(warning);
    }
    *counter = counter.saturating_add(1);
}
