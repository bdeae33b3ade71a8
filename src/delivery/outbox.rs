//! The index of stored reports, and the bounds on them.
//!
//! Tabs share the storage. A record never changes once written, so no tab can overwrite another's work.

use super::record::{self, Reading};
use super::{Host, OutboxStatus, sent_marks};
use crate::report::ids::{SHARED_DIGITS, is_id};
use crate::report::{MAX_AGE, Outgoing, Rank};
use crate::text::before;

/// The most reports that wait for one destination.
pub const MAX_RECORDS: usize = 250;
/// The most bytes that wait for one destination, leaving the app most of its storage quota.
pub const MAX_BYTES: usize = 1_500_000;
/// Another tab's new record is left to that tab for this long.
const HEAD_START: f64 = 2000.0;

/// Among a server's captures, repeats have a bound of their own, so that they never take a new fault's room.
const MAX_SHARED_REPEATS: usize = 100;

/// The new faults that wait, and the rest.
#[derive(Clone, Copy, Default)]
pub(super) struct Load {
    pub records: usize,
    pub bytes: usize,
    pub repeats: usize,
}

impl Load {
    pub fn is_empty(self) -> bool {
        self.records + self.repeats == 0
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Parting {
    /// It would be lost, or is unlikely to be accepted.
    Doubtful,
    /// It would go on by itself.
    Outlives,
    /// Likewise, and the record is marked as sent.
    Marked,
}

pub(super) struct Waiting {
    pub id: String,
    pub size: usize,
    pub due: f64,
    /// Absent for a record that another page has stored.
    pub own: Option<Outgoing>,
    pub in_flight: bool,
    /// What would become of its latest request if the page closed.
    pub parting: Parting,
    /// How often the server has answered 401.
    pub unauthorized: u32,
    pub stored_at: f64,
}

impl Waiting {
    fn new(id: String, size: usize, stored_at: f64, due: f64) -> Self {
        Self { id, size, due, own: None, in_flight: false, parting: Parting::Doubtful, unauthorized: 0, stored_at }
    }

    pub fn rank(&self) -> Rank {
        self.own.as_ref().map_or(Rank::New, |own| own.rank)
    }
}

#[derive(Default)]
pub(super) struct Outbox {
    /// In the order of sending.
    pub waiting: Vec<Waiting>,
    pub status: OutboxStatus,
}

impl Outbox {
    pub fn add(&mut self, host: &dyn Host, now: f64, report: Outgoing) {
        let id = report.id.clone();
        let is_outdated = |old: &Waiting| {
            old.rank() == Rank::Update && !old.in_flight && before(&old.id, SHARED_DIGITS) == before(&id, SHARED_DIGITS)
        };
        if report.rank == Rank::Update
            && let Some(index) = self.waiting.iter().position(is_outdated)
        {
            self.remove(host, index);
        }
        let text = record::write(now, &report.json);
        host.write(&id, &text);
        // A new fault goes ahead of repeats.
        let index = self.waiting.iter().rposition(|other| other.rank() >= report.rank).map_or(0, |last| last + 1);
        let (size, own) = (text.len(), Some(report));
        self.waiting.insert(index, Waiting { own, ..Waiting::new(id, size, now, now) });
    }

    pub fn load(&self) -> Load {
        let new = self.waiting.iter().filter(|record| record.rank() == Rank::New);
        let (records, bytes) = new.fold((0, 0), |(records, bytes), record| (records + 1, bytes + record.size));
        Load { records, bytes, repeats: self.waiting.len() - records }
    }

    /// Catches up with what other tabs, and earlier visits, have stored and delivered.
    pub fn sync(&mut self, host: &dyn Host, now: f64) {
        let ids = sent_marks::sweep(host, now);
        self.waiting.retain(|record| record.in_flight || ids.contains(&record.id));
        for id in ids {
            if is_id(&id)
                && self.index_of(&id).is_none()
                && let Some((stored_at, size, _)) = self.read(host, &id)
            {
                let index = self.waiting.iter().take_while(|other| other.stored_at <= stored_at).count();
                let due = stored_at.min(now) + HEAD_START;
                self.waiting.insert(index, Waiting::new(id, size, stored_at, due));
            }
        }
        while let Some(index) = self.waiting.iter().position(|old| !old.in_flight && now - old.stored_at > MAX_AGE) {
            self.remove(host, index);
            count_loss(host, &mut self.status.expired, "Dropped error reports that had waited for a week.");
        }
    }

    /// A waiting report; nothing if another tab has delivered it, or it has been damaged.
    pub fn report(&mut self, host: &dyn Host, index: usize) -> Option<Outgoing> {
        let Waiting { id, own, .. } = &self.waiting[index];
        if own.is_some() {
            return own.clone().filter(|_| host.has(id));
        }
        let id = id.clone();
        Some(Outgoing { json: self.read(host, &id)?.2.into(), id, report: None, rank: Rank::New })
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

    /// Drops reports until they fit beside `others`, which wait in other captures. True if it dropped any.
    pub fn enforce_cap(&mut self, host: &dyn Host, others: Load) -> bool {
        let overflowed_before = self.status.overflowed;
        loop {
            let (own, bytes) = (self.load(), self.waiting.iter().map(|record| record.size).sum::<usize>());
            let is_over = self.waiting.len() > MAX_RECORDS
                || bytes > MAX_BYTES
                || own.records + others.records > MAX_RECORDS
                || own.bytes + others.bytes > MAX_BYTES
                || (own.repeats > 0 && others.repeats > 0 && own.repeats + others.repeats > MAX_SHARED_REPEATS);
            // A count matters less than a report whose reference someone has seen.
            let candidates = self.waiting.iter().enumerate().filter(|(_, record)| !record.in_flight);
            let least = is_over.then(|| candidates.min_by_key(|(_, it)| (it.rank(), it.stored_at as u64)));
            let Some((index, _)) = least.flatten() else { return self.status.overflowed > overflowed_before };
            self.remove(host, index);
            self.status.overflowed = self.status.overflowed.saturating_add(1);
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
