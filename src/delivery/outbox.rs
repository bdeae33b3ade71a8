//! The index of stored reports, and the bounds on them.
//!
//! Tabs share the storage. A record never changes once written, so no tab can overwrite another's work.

use std::rc::Rc;

use super::record::{self, Reading};
use super::{Host, OutboxStatus, Sender, sent_marks};
use crate::report::ids::{SHARED_DIGITS, is_id};
use crate::report::{MAX_AGE, Outgoing, Rank};
use crate::text::before;

/// The most reports that wait for one destination.
pub const MAX_RECORDS: usize = 250;
/// The most bytes that wait for one destination, leaving the app most of its storage quota.
pub const MAX_BYTES: usize = 1_500_000;
/// Another tab's new record is left to that tab for this long.
const HEAD_START: f64 = 2000.0;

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
    pub stored_at: f64,
    pub due: f64,
    /// Absent for a process's count, and for a record that another page has stored.
    pub sender: Option<Rc<Sender>>,
    /// Absent for a record that another page has stored.
    pub report: Option<Outgoing>,
    /// The number of the request that it is in.
    pub request: Option<u32>,
    /// What would become of its latest request if the page closed.
    pub parting: Parting,
    /// How often the server has answered 401.
    pub unauthorized: u32,
}

impl Waiting {
    fn new(id: String, size: usize, stored_at: f64, due: f64) -> Self {
        let parting = Parting::Doubtful;
        Self { id, size, stored_at, due, sender: None, report: None, request: None, parting, unauthorized: 0 }
    }

    pub fn rank(&self) -> Rank {
        self.report.as_ref().map_or(Rank::New, |report| report.rank)
    }

    pub fn is_from(&self, sender: &Sender) -> bool {
        self.sender.as_ref().is_some_and(|own| own.id == sender.id)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Loss {
    Overflowed,
    Expired,
    Damaged,
}

#[derive(Default)]
pub(super) struct Outbox {
    /// In the order of sending.
    pub waiting: Vec<Waiting>,
    /// Carries the records that name no sender. It is the one that reported last.
    pub stand_in: Option<Rc<Sender>>,
    /// Only the first of each kind is logged: they come in floods.
    losses_told: Vec<Loss>,
}

impl Outbox {
    pub fn carrier<'a>(&'a self, record: &'a Waiting) -> Option<&'a Rc<Sender>> {
        record.sender.as_ref().or(self.stand_in.as_ref())
    }

    pub fn has_unnamed(&self) -> bool {
        self.waiting.iter().any(|record| record.sender.is_none())
    }

    pub fn add(&mut self, host: &dyn Host, now: f64, sender: Option<Rc<Sender>>, report: Outgoing) {
        let id = report.id.clone();
        let is_outdated = |old: &Waiting| {
            old.rank() == Rank::Update
                && old.request.is_none()
                && before(&old.id, SHARED_DIGITS) == before(&id, SHARED_DIGITS)
        };
        if report.rank == Rank::Update
            && let Some(index) = self.waiting.iter().position(is_outdated)
        {
            host.erase(&self.waiting.remove(index).id);
        }
        let text = record::write(now, &report.json);
        host.write(&id, &text);
        // A new fault goes ahead of repeats.
        let index = self.waiting.iter().rposition(|other| other.rank() >= report.rank).map_or(0, |last| last + 1);
        self.waiting.insert(index, Waiting { sender, report: Some(report), ..Waiting::new(id, text.len(), now, now) });
    }

    /// Catches up with what other tabs, and earlier visits, have stored and delivered.
    pub fn sync(&mut self, host: &dyn Host, now: f64) {
        let ids = sent_marks::sweep(host, now);
        self.waiting.retain(|record| record.request.is_some() || ids.contains(&record.id));
        for id in ids {
            if is_id(&id)
                && !self.waiting.iter().any(|record| record.id == id)
                && let Some((stored_at, size, _)) = self.read(host, &id)
            {
                let index = self.waiting.iter().take_while(|other| other.stored_at <= stored_at).count();
                let due = stored_at.min(now) + HEAD_START;
                self.waiting.insert(index, Waiting::new(id, size, stored_at, due));
            }
        }
        let is_expired = |old: &Waiting| old.request.is_none() && now - old.stored_at > MAX_AGE;
        while let Some(index) = self.waiting.iter().position(is_expired) {
            self.remove(host, index, |status| &mut status.expired);
            self.tell_of(host, Loss::Expired, "Dropped error reports that had waited for a week.");
        }
    }

    /// A waiting report; nothing if another tab has delivered it, or it has been damaged.
    pub fn report(&mut self, host: &dyn Host, index: usize) -> Option<Outgoing> {
        let Waiting { id, report, .. } = &self.waiting[index];
        if report.is_some() {
            return report.clone().filter(|_| host.has(id));
        }
        let id = id.clone();
        Some(Outgoing { json: self.read(host, &id)?.2.into(), id, report: None, rank: Rank::New })
    }

    /// Erases a record, and counts it for its sender.
    pub fn remove(&mut self, host: &dyn Host, index: usize, counter: fn(&mut OutboxStatus) -> &mut u32) {
        let record = self.waiting.remove(index);
        host.erase(&record.id);
        if record.report.is_none() {
            sent_marks::unmark(host, &record.id);
        }
        // A process's count is no one request's report.
        if let Some(sender) = self.carrier(&record).filter(|_| record.sender.is_some() || record.report.is_none()) {
            sender.count(counter);
        }
    }

    /// Drops reports until the rest fit. A count matters less than a report whose reference someone has seen.
    pub fn enforce_cap(&mut self, host: &dyn Host, keeps_oldest: bool) {
        while self.waiting.len() > MAX_RECORDS || self.waiting.iter().map(|it| it.size).sum::<usize>() > MAX_BYTES {
            let candidates = self.waiting.iter().enumerate().filter(|(_, record)| record.request.is_none());
            let least = candidates.min_by_key(|&(index, record)| {
                let has_consent = record.sender.as_ref().is_none_or(|sender| sender.has_consent.get());
                let age = (record.stored_at as i64, index as i64);
                (has_consent, record.rank(), if keeps_oldest { (-age.0, -age.1) } else { age })
            });
            let Some((index, _)) = least else { return };
            self.remove(host, index, |status| &mut status.overflowed);
            self.tell_of(host, Loss::Overflowed, "The error outbox is full; reports are being dropped.");
        }
    }

    /// A record's time, size and report.
    fn read(&mut self, host: &dyn Host, id: &str) -> Option<(f64, usize, String)> {
        let text = host.read(id)?;
        match record::read(id, &text) {
            Reading::Report { stored_at, report } => return Some((stored_at, text.len(), report)),
            Reading::Newer => {}
            Reading::Damaged => {
                host.erase(id);
                self.stand_in.iter().for_each(|sender| sender.count(|status| &mut status.damaged));
                self.tell_of(host, Loss::Damaged, "Skipped a damaged record in the error outbox.");
            }
        }
        None
    }

    fn tell_of(&mut self, host: &dyn Host, loss: Loss, warning: &str) {
        if !self.losses_told.contains(&loss) {
            self.losses_told.push(loss);
            host.warn(warning);
        }
    }
}
