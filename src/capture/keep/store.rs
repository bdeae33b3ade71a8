//! The bounded list of faults seen, and when each one's rising count is due to be sent.

use std::rc::Rc;

use crate::backoff;
use crate::json::{Json, ToJson};
use crate::report::Outgoing;
use crate::report::ids;

const FIRST_UPDATE_WAIT: f64 = 1000.0;
const LONGEST_UPDATE_WAIT: f64 = 300_000.0;

/// One occurrence of a fault, as the store needs to know it.
pub(crate) struct Visit {
    pub key: u64,
    pub time: f64,
    /// Differs when the user or the tags do.
    pub moment: u32,
    pub is_sent: bool,
    /// False for the levels below `error`.
    pub is_error: bool,
}

/// A kept fault.
pub struct Entry {
    /// Where the host keeps the report. A new entry takes over the slot of the one it evicts.
    pub slot: u32,
    /// Occurrences so far.
    pub count: u64,
    key: u64,
    id: String,
    first_seen: f64,
    moment: u32,
    /// Absent while no occurrence could be sent.
    sent: Option<Sent>,
}

/// What the server is told of a fault, which leaves out the occurrences that had no consent.
struct Sent {
    json: Rc<str>,
    moment: u32,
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

    /// The id and the first time of the report that this occurrence belongs to, unless it needs a new one.
    pub(crate) fn origin_of(&self, visit: &Visit) -> Option<(String, f64)> {
        let entry = &self.entries[self.index_of(visit.key)?];
        (!visit.is_sent || entry.sent.is_some()).then(|| (entry.id.clone(), entry.first_seen))
    }

    /// Counts more occurrences of a kept fault. False if its report is of another moment, or there is none: it is not
    /// kept, or these are its first that may be sent.
    pub(crate) fn repeat(&mut self, visit: &Visit, times: u64) -> bool {
        let is_current = |entry: &Entry| {
            entry.moment == visit.moment
                && (!visit.is_sent || entry.sent.as_ref().is_some_and(|sent| sent.moment == visit.moment))
        };
        let Some(index) = self.index_of(visit.key).filter(|&index| is_current(&self.entries[index])) else {
            return false;
        };
        let entry = self.entries.remove(index);
        self.count(entry, visit, times);
        true
    }

    /// Counts an occurrence that has a report of its own: the fault's first, or the one that later updates go by.
    pub(crate) fn insert(&mut self, visit: &Visit, report: Outgoing) {
        let Visit { key, time, moment, .. } = *visit;
        let mut entry = self.index_of(key).map(|index| self.entries.remove(index)).unwrap_or_else(|| {
            let slot = if self.entries.len() == self.capacity { self.evict() } else { self.entries.len() as u32 };
            Entry { slot, count: 0, key, id: report.id.clone(), first_seen: time, moment, sent: None }
        });
        entry.moment = moment;
        match &mut entry.sent {
            _ if !visit.is_sent => {}
            Some(sent) => (sent.json, sent.moment) = (report.json, moment),
            None => {
                let (json, next_update) = (report.json.clone(), time + FIRST_UPDATE_WAIT);
                entry.sent =
                    Some(Sent { json, moment, count: 0, last_seen: time, count_told: 1, updates: 0, next_update });
                (entry.id, entry.first_seen) = (report.id.clone(), time);
                self.outgoing.push(report);
            }
        }
        self.count(entry, visit, 1);
    }

    fn count(&mut self, mut entry: Entry, visit: &Visit, times: u64) {
        entry.count += times;
        if visit.is_sent
            && let Some(sent) = &mut entry.sent
        {
            sent.count += times;
            sent.last_seen = visit.time;
        }
        self.occurrences += if visit.is_error { times } else { 0 };
        self.entries.push(entry);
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
