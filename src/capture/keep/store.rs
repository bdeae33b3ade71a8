//! The bounded list of faults seen, with their counts.

use super::counts::Sent;
use crate::report::Outgoing;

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
    /// Whether a server's ledger counts it, in place of `sent`.
    pub is_folded: bool,
    /// Absent while no occurrence could be sent.
    sent: Option<Sent>,
}

/// Faults, least recently seen first.
pub struct Store {
    entries: Vec<Entry>,
    capacity: usize,
    /// So many of a fault are sent whole.
    most_whole: u64,
    occurrences: u64,
    outgoing: Vec<Outgoing>,
}

impl Store {
    pub(crate) fn new(capacity: usize, most_whole: u32) -> Self {
        let (capacity, most_whole) = (capacity.max(1), most_whole.into());
        Self { entries: Vec::new(), capacity, most_whole, occurrences: 0, outgoing: Vec::new() }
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

    pub(crate) fn put_back(&mut self, by: f64) {
        self.entries.iter_mut().filter_map(|entry| entry.sent.as_mut()).for_each(|sent| sent.put_back(by));
    }

    /// Takes back a report that another page has sent.
    pub(crate) fn withhold(&mut self, id: &str) {
        self.outgoing.retain(|report| report.id != id);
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
    /// kept, or this is among its first that may be sent.
    pub(crate) fn repeat(&mut self, visit: &Visit, times: u64) -> bool {
        let is_current = |entry: &Entry| {
            let is_told = |sent: &Sent| sent.moment == visit.moment && sent.count >= self.most_whole;
            entry.moment == visit.moment
                && (!visit.is_sent || entry.is_folded || entry.sent.as_ref().is_some_and(is_told))
        };
        let Some(index) = self.index_of(visit.key).filter(|&index| is_current(&self.entries[index])) else {
            return false;
        };
        let entry = self.entries.remove(index);
        self.count(entry, visit, times);
        true
    }

    /// Counts an occurrence that has a report of its own: the fault's first, or the one that later updates go by.
    pub(crate) fn insert(&mut self, visit: &Visit, report: Outgoing, is_folded: bool) {
        let Visit { key, time, moment, .. } = *visit;
        let mut entry = self.index_of(key).map(|index| self.entries.remove(index)).unwrap_or_else(|| {
            let slot = if self.entries.len() == self.capacity { self.evict() } else { self.entries.len() as u32 };
            Entry { slot, count: 0, key, id: report.id.clone(), first_seen: time, moment, is_folded: false, sent: None }
        });
        (entry.moment, entry.is_folded) = (moment, is_folded);
        match &mut entry.sent {
            _ if !visit.is_sent || is_folded => {}
            Some(sent) => (sent.json, sent.moment) = (report.json, moment),
            None => {
                entry.sent = Some(Sent::new(report.json.clone(), moment, time, 1));
                (entry.id, entry.first_seen) = (report.id.clone(), time);
                self.outgoing.push(report);
            }
        }
        self.count(entry, visit, 1);
        if let Some(sent) = self.entries.last_mut().and_then(|entry| entry.sent.as_mut())
            && visit.is_sent
            && (2..=self.most_whole).contains(&sent.count)
        {
            self.outgoing.extend(sent.take_whole(time));
        }
    }

    fn count(&mut self, mut entry: Entry, visit: &Visit, times: u64) {
        entry.count += times;
        if visit.is_sent
            && let Some(sent) = &mut entry.sent
        {
            sent.add(times, visit.time);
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
