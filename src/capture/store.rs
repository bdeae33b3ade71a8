//! The bounded list of faults seen, and when each one's rising count is due to be sent.

use super::ids;
use super::json::Json;
use crate::backoff;

const FIRST_UPDATE_WAIT: f64 = 1000.0;
const LONGEST_UPDATE_WAIT: f64 = 300_000.0;

/// A report, as JSON, on its way to the outbox.
#[derive(Clone, Debug, PartialEq)]
pub struct Outgoing {
    /// The report's `id`.
    pub id: String,
    /// The report.
    pub json: String,
    /// Whether it only raises the count of a report that went before.
    pub is_update: bool,
}

/// A kept fault.
pub struct Entry {
    /// Where the host keeps the report. A new entry takes over the slot of the one it evicts.
    pub slot: u32,
    /// Occurrences so far.
    pub count: u64,
    /// The time of the latest.
    pub last_seen: f64,
    fingerprint: u64,
    /// Absent if reports are not delivered.
    json: Option<String>,
    count_sent: u64,
    updates_sent: u32,
    next_update: f64,
}

impl Entry {
    fn has_news(&self) -> bool {
        self.json.is_some() && self.count > self.count_sent
    }

    fn take_update(&mut self, now: f64) -> Option<Outgoing> {
        let mut report = Json::parse(self.json.as_ref().filter(|_| self.has_news())?)?;
        self.count_sent = self.count;
        self.updates_sent += 1;
        // Each wait is four times the last, so that even a long storm costs few requests.
        self.next_update = now + backoff::doubling(FIRST_UPDATE_WAIT, LONGEST_UPDATE_WAIT, self.updates_sent * 2 + 1);
        let id = ids::update_id(report.text_of("id"), self.count);
        report.set("id", Json::text(&id));
        report.set("count", Json::number(self.count));
        report.set("lastSeen", Json::number(self.last_seen as u64));
        Some(Outgoing { id, json: report.to_text(), is_update: true })
    }
}

/// Faults, least recently seen first.
pub struct Store {
    entries: Vec<Entry>,
    capacity: usize,
    occurrences: u64,
    outgoing: Vec<Outgoing>,
}

impl Store {
    pub(super) fn new(capacity: usize) -> Self {
        Self { entries: Vec::new(), capacity: capacity.max(1), occurrences: 0, outgoing: Vec::new() }
    }

    /// The kept faults, least recently seen first.
    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// Occurrences since the last clearing, those of evicted faults included.
    pub fn occurrences(&self) -> u64 {
        self.occurrences
    }

    /// Forgets everything, but for counts that have yet to be sent.
    pub fn clear(&mut self) {
        while !self.entries.is_empty() {
            self.evict();
        }
        self.occurrences = 0;
    }

    /// New reports, and the count updates that are due; or all of them, if `everything`.
    pub fn take_outgoing(&mut self, now: f64, everything: bool) -> Vec<Outgoing> {
        for entry in &mut self.entries {
            if entry.count > entry.count_sent && (everything || entry.next_update <= now) {
                self.outgoing.extend(entry.take_update(now));
            }
        }
        std::mem::take(&mut self.outgoing)
    }

    /// When the next count update is due; infinite if none is.
    pub fn next_update(&self) -> f64 {
        self.entries
            .iter()
            .filter(|entry| entry.has_news())
            .fold(f64::INFINITY, |due, entry| due.min(entry.next_update))
    }

    /// Counts more occurrences of a kept fault. False if it is not kept.
    pub(super) fn repeat(&mut self, fingerprint: u64, times: u64, now: f64) -> bool {
        let Some(index) = self.entries.iter().rposition(|entry| entry.fingerprint == fingerprint) else { return false };
        let mut entry = self.entries.remove(index);
        entry.count += times;
        entry.last_seen = now;
        self.occurrences += times;
        self.entries.push(entry);
        true
    }

    pub(super) fn insert(&mut self, fingerprint: u64, now: f64, outgoing: Option<Outgoing>) {
        let slot = if self.entries.len() == self.capacity { self.evict() } else { self.entries.len() as u32 };
        self.entries.push(Entry {
            slot,
            count: 1,
            last_seen: now,
            fingerprint,
            json: outgoing.as_ref().map(|outgoing| outgoing.json.clone()),
            count_sent: 1,
            updates_sent: 0,
            next_update: now + FIRST_UPDATE_WAIT,
        });
        self.occurrences += 1;
        self.outgoing.extend(outgoing);
    }

    fn evict(&mut self) -> u32 {
        let mut entry = self.entries.remove(0);
        self.outgoing.extend(entry.take_update(entry.last_seen));
        entry.slot
    }
}
