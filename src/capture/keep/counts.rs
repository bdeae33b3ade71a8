//! When a fault's rising count is due to be sent.

use std::rc::Rc;

use crate::backoff;
use crate::json::{Json, ToJson};
use crate::report::{Outgoing, Rank, ids};

pub const FIRST_UPDATE_WAIT: f64 = 1000.0;
const LONGEST_UPDATE_WAIT: f64 = 300_000.0;

/// What the server is told of a fault, which leaves out the occurrences that had no consent.
pub struct Sent {
    pub json: Rc<str>,
    pub moment: u32,
    pub count: u64,
    pub last_seen: f64,
    pub count_told: u64,
    updates: u32,
    pub next_update: f64,
}

impl Sent {
    /// With nothing counted yet. `count_told` is 1 if the report itself is on its way.
    pub fn new(json: Rc<str>, moment: u32, now: f64, count_told: u64) -> Self {
        Self { json, moment, count: 0, last_seen: now, count_told, updates: 0, next_update: now + FIRST_UPDATE_WAIT }
    }

    pub fn add(&mut self, times: u64, now: f64) {
        self.put_back((self.last_seen - now).max(0.0));
        self.count += times;
        self.last_seen = now;
    }

    pub fn put_back(&mut self, by: f64) {
        self.last_seen -= by;
        self.next_update -= by;
    }

    pub fn has_news(&self) -> bool {
        self.count > self.count_told
    }

    /// An occurrence that goes whole, though it is not the first. It tells the count so far, as an update does.
    pub fn take_whole(&mut self, now: f64) -> Option<Outgoing> {
        let updates = std::mem::take(&mut self.updates);
        let whole = self.take_update(now);
        self.updates = updates;
        whole.map(|update| Outgoing { rank: Rank::Repeat, ..update })
    }

    pub fn take_update(&mut self, now: f64) -> Option<Outgoing> {
        let mut report = self.has_news().then(|| Json::parse(&self.json))??;
        self.count_told = self.count;
        self.updates += 1;
        // Each wait is four times the last, so that even a long storm costs few requests.
        self.next_update = now + backoff::doubling(FIRST_UPDATE_WAIT, LONGEST_UPDATE_WAIT, self.updates * 2 + 1);
        let id = ids::update_id(report.text_of("id")?, self.count);
        report.set("id", Json::text(&id));
        report.set("count", Json::number(self.count));
        report.set("lastSeen", Json::number(self.last_seen as u64));
        Some(Outgoing { id, json: report.to_json().into(), report: None, rank: Rank::Update })
    }
}
