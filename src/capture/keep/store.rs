//! The bounded list of faults seen, and when each one's rising count is due to be sent.

use std::rc::Rc;

use crate::backoff;
use crate::json::{Json, ToJson};
use crate::report::Outgoing;
use crate::report::ids;

const FIRST_UPDATE_WAIT: f64 = 1000.0;
const LONGEST_UPDATE_WAIT: f64 = 300_000.0;

/// A kept fault.
pub struct Entry {
    /// Where the host keeps the report. A new entry takes over the slot of the one it evicts.
    pub slot: u32,
    /// Occurrences so far.
    pub count: u64,
    key: u64,
    /// Absent while no occurrence could be sent.
    sent: Option<Sent>,
}

/// What the server is told of a fault, which leaves out the occurrences that had no consent.
struct Sent {
    json: Rc<str>,
    count: u64,
    last_seen: f64,
    count_told: u64,
    updates: u32,
    next_update: f64,
}

impl Sent {
    fn has_news(&self) -> bool {
        self.count > self.count_told
    }

    fn take_update(&mut self, now: f64) -> Option<Outgoing> {
        let mut report = self.has_news().then(|| Json::parse(&self.json))??;
        self.count_told = self.count;
        self.updates += 1;
        // Each wait is four times the last, so that even a long storm costs few requests.
        self.next_update = now + backoff::doubling(FIRST_UPDATE_WAIT, LONGEST_UPDATE_WAIT, self.updates * 2 + 1);
        let id = ids::update_id(report.text_of("id")?, self.count);
        report.set("id", Json::text(&id));
        report.set("count", Json::number(self.count));
        report.set("lastSeen", Json::number(self.last_seen as u64));
        Some(Outgoing { id, json: report.to_json().into(), report: None, is_update: true })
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
    pub(crate) fn new(capacity: usize) -> Self {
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
        for sent in self.entries.iter_mut().filter_map(|entry| entry.sent.as_mut()) {
            if sent.has_news() && (everything || sent.next_update <= now) {
                self.outgoing.extend(sent.take_update(now));
            }
        }
        std::mem::take(&mut self.outgoing)
    }

    /// When the next count update is due; infinite if none is.
    pub fn next_update(&self) -> f64 {
        let with_news = self.entries.iter().filter_map(|entry| entry.sent.as_ref()).filter(|sent| sent.has_news());
        with_news.fold(f64::INFINITY, |due, sent| due.min(sent.next_update))
    }

    pub(crate) fn send_only(&mut self, report: Option<Outgoing>) {
        self.outgoing.extend(report);
    }

    pub(crate) fn has(&self, key: u64) -> bool {
        self.index_of(key).is_some()
    }

    /// Counts more occurrences of a kept fault. False if it is not kept, or these are its first that may be sent.
    pub(crate) fn repeat(&mut self, key: u64, times: u64, now: f64, is_sent: bool) -> bool {
        let Some(index) = self.index_of(key).filter(|&index| !is_sent || self.entries[index].sent.is_some()) else {
            return false;
        };
        let mut entry = self.entries.remove(index);
        entry.count += times;
        if is_sent && let Some(sent) = &mut entry.sent {
            sent.count += times;
            sent.last_seen = now;
        }
        self.occurrences += times;
        self.entries.push(entry);
        true
    }

    pub(crate) fn insert(&mut self, key: u64, now: f64, outgoing: Option<Outgoing>) {
        let (slot, count) = match self.index_of(key).map(|index| self.entries.remove(index)) {
            Some(unsent) => (unsent.slot, unsent.count + 1),
            None if self.entries.len() == self.capacity => (self.evict(), 1),
            None => (self.entries.len() as u32, 1),
        };
        let sent = outgoing.as_ref().map(|outgoing| Sent {
            json: outgoing.json.clone(),
            count: 1,
            last_seen: now,
            count_told: 1,
            updates: 0,
            next_update: now + FIRST_UPDATE_WAIT,
        });
        self.entries.push(Entry { slot, count, key, sent });
        self.occurrences += 1;
        self.outgoing.extend(outgoing);
    }

    fn index_of(&self, key: u64) -> Option<usize> {
        self.entries.iter().rposition(|entry| entry.key == key)
    }

    fn evict(&mut self) -> u32 {
        let entry = self.entries.remove(0);
        self.outgoing.extend(entry.sent.and_then(|mut sent| sent.take_update(sent.last_seen)));
        entry.slot
    }
}
