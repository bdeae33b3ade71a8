//! A server has a capture for each request. They share one ledger for each destination, so that a common fault costs a
//! few whole reports and a count, and cannot crowd the rare ones out. It holds nothing that is a request's own.

use super::counts::{FIRST_UPDATE_WAIT, Sent};
use crate::capture::group::ThrowSites;
use crate::json::{Json, ToJson};
use crate::report::{Outgoing, Rank, Source, Urgency};

/// So many of a fault go whole, each with its own user, unless `foldAfter` is set.
pub const MOST_WHOLE: u32 = 3;
/// After this, a fault gets whole reports again.
const PERIOD: f64 = 3_600_000.0;
const MOST_FAULTS: usize = 1000;
/// What a count's report keeps of the occurrence that began it.
const IMPERSONAL: &[&str] = &[
    "id",
    "reference",
    "fingerprint",
    "name",
    "message",
    "kind",
    "retryable",
    "source",
    "frames",
    "causes",
    "firstSeen",
    "level",
    "status",
    "phase",
    "component",
    "release",
    "environment",
    "code",
    "buildSpecific",
    "mixed",
];

struct Known {
    key: u64,
    since: f64,
    wholes: u32,
}

struct Counted {
    key: u64,
    id: String,
    sent: Sent,
}

impl Counted {
    /// The last of a storm goes soon after it ends, since a process may not live long.
    fn due(&self) -> f64 {
        if self.sent.has_news() {
            self.sent.next_update.min(self.sent.last_seen + FIRST_UPDATE_WAIT)
        } else {
            f64::INFINITY
        }
    }
}

/// What becomes of a request's report.
pub(crate) enum Admission {
    Whole(Rank),
    /// It is counted in the report that has this id.
    Folded(String),
}

/// The faults that a process has reported to one destination, least recently seen first.
#[derive(Default)]
pub struct Ledger {
    faults: Vec<Known>,
    /// Those few of them that have been folded.
    counts: Vec<Counted>,
    /// The last counts of faults that have made room.
    outgoing: Vec<Outgoing>,
    pub(crate) throw_sites: ThrowSites,
}

impl Ledger {
    pub(crate) fn admit(&mut self, key: u64, now: f64, report: &Outgoing, most_whole: u32) -> Admission {
        let known = self.fault(key, now);
        if now - known.since > PERIOD {
            (known.since, known.wholes) = (now, 0);
        }
        if known.wholes < most_whole {
            known.wholes += 1;
            return Admission::Whole(if known.wholes == 1 { Rank::New } else { Rank::Repeat });
        }
        let index = self.counts.iter().position(|counted| counted.key == key).unwrap_or_else(|| {
            let sent = Sent::new(impersonal(&report.json).into(), 0, now, 0);
            self.counts.push(Counted { key, id: report.id.clone(), sent });
            self.counts.len() - 1
        });
        let counted = &mut self.counts[index];
        counted.sent.add(1, now);
        Admission::Folded(counted.id.clone())
    }

    pub(crate) fn has(&self, key: u64) -> bool {
        self.faults.iter().any(|known| known.key == key)
    }

    /// Counts more of a fault that has been folded.
    pub(crate) fn add(&mut self, key: u64, times: u64, now: f64) {
        self.fault(key, now);
        if let Some(counted) = self.counts.iter_mut().find(|counted| counted.key == key) {
            counted.sent.add(times, now);
        }
    }

    /// Makes it the one seen last.
    fn fault(&mut self, key: u64, now: f64) -> &mut Known {
        let known = self.faults.iter().rposition(|known| known.key == key).map(|index| self.faults.remove(index));
        if self.faults.len() == MOST_FAULTS {
            let oldest = self.faults.remove(0);
            let counts = self.counts.extract_if(.., |counted| counted.key == oldest.key);
            self.outgoing.extend(counts.filter_map(|mut counted| counted.sent.take_update(now)));
        }
        let index = self.faults.len();
        self.faults.push(known.unwrap_or(Known { key, since: now, wholes: 0 }));
        &mut self.faults[index]
    }
}

impl Source for Ledger {
    fn take_outgoing(&mut self, now: f64, urgency: Urgency) -> Vec<Outgoing> {
        for counted in &mut self.counts {
            let is_untold = counted.sent.count_told == 0;
            if counted.due() <= now || urgency == Urgency::All || (urgency == Urgency::Untold && is_untold) {
                self.outgoing.extend(counted.sent.take_update(now));
            }
        }
        std::mem::take(&mut self.outgoing)
    }

    fn next_update(&self) -> f64 {
        self.counts.iter().fold(f64::INFINITY, |due, it| due.min(it.due()))
    }

    fn put_back(&mut self, by: f64) {
        self.faults.iter_mut().for_each(|known| known.since -= by);
        self.counts.iter_mut().for_each(|counted| counted.sent.put_back(by));
    }
}

fn impersonal(report: &str) -> String {
    let mut fields = Json::parse(report).map(|report| report.fields().to_vec()).unwrap_or_default();
    fields.retain(|(name, _)| IMPERSONAL.contains(&name.as_str()));
    if let Some((_, Json::List(causes))) = fields.iter_mut().find(|(name, _)| name == "causes") {
        causes.iter_mut().for_each(|cause| cause.remove("details"));
    }
    Json::Object(fields).to_json()
}
