//! Decides what is sent, when, and what each answer means.

mod asked_wait;
mod destination;
mod outbox;
mod protocol;
mod record;
mod sent_marks;
mod sentry;

use std::cell::RefCell;
use std::rc::Rc;

pub use crate::report::MAX_AGE;
pub use destination::Destination;
use outbox::{Load, Parting};
pub use outbox::{MAX_BYTES, MAX_RECORDS};
pub use protocol::*;

use crate::backoff;
use crate::http::{is_network_wording, is_permanent_refusal};
use crate::json::{FromJson, Json};
use crate::report::{ErrorReport, Outgoing, Rank};
use crate::text::{Bytewise, decimal, join};

/// How long a request may hang before it counts as failed, in milliseconds.
pub const REQUEST_TIMEOUT: f64 = 10_000.0;
/// Browsers allow 64 KiB for all keepalive requests in flight; some is left for the app's own.
pub const KEEPALIVE_BYTES: usize = 60_000;
const MAX_BATCH: usize = 50;
const MAX_BATCH_BYTES: usize = 250_000;
const BATCH_OPENING: &str = r#"{"version":1,"reports":["#;
const BATCH_CLOSING: &str = "]}";
/// After a 401, a token that changes gets this many more tries, over half a minute.
const MOST_UNAUTHORIZED: u32 = 5;
const FIRST_UNAUTHORIZED_WAIT: f64 = 1000.0;
/// How soon a capture looks again when others have all the requests that may be in flight.
const BUSY_WAIT: f64 = 50.0;
/// How long a repeat lets other captures' new faults go first. One of those may be stuck.
const GIVING_WAY: f64 = 3000.0;
/// Networks come and go, so a transport must throw for this long before the developer is told.
const PATIENCE_WITH_THROWING: f64 = 45_000.0;

/// One capture's delivery to its destination.
pub struct Delivery {
    /// Whether a 401 may pass, because the transport asks for its token anew each time.
    pub renews_credentials: bool,
    format: Format,
    outbox: outbox::Outbox,
    destination: Rc<RefCell<Destination>>,
    sender: destination::Sender,
    /// What the destination was last told of the outbox.
    counted: Load,
    busy_until: f64,
    batch_size: usize,
    batch_bytes: usize,
    keepalive_in_flight: usize,
    /// The app's own requests may have used up the budget, which looks like a network failure.
    has_keepalive_failed: bool,
}

impl Delivery {
    /// Knows nothing of what is stored until `sync` is called.
    pub fn new(format: Format) -> Self {
        Self {
            renews_credentials: false,
            format,
            outbox: outbox::Outbox::default(),
            destination: Rc::default(),
            sender: 0,
            counted: Load::default(),
            busy_until: 0.0,
            batch_size: MAX_BATCH,
            batch_bytes: MAX_BATCH_BYTES,
            keepalive_in_flight: 0,
            has_keepalive_failed: false,
        }
    }

    /// From now on, sends to a destination that other captures share.
    pub fn join(&mut self, destination: Rc<RefCell<Destination>>) {
        self.leave();
        self.sender = destination.borrow_mut().new_sender();
        self.destination = destination;
    }

    /// Stores a report.
    pub fn add(&mut self, host: &dyn Host, now: f64, report: Outgoing) {
        self.outbox.add(host, now, report);
        self.enforce_cap(host);
    }

    /// Catches up with the storage, which other tabs share.
    pub fn sync(&mut self, host: &dyn Host, now: f64) {
        self.outbox.sync(host, now);
        self.enforce_cap(host);
        self.destination.borrow_mut().sync(host, now);
    }

    /// Gives up this capture's room at the destination, until it next syncs.
    pub fn leave(&mut self) {
        self.count_in(Load::default());
    }

    /// Ends our own waits, for a flush or a network that is back. The server's waits stand.
    pub fn hurry(&mut self) {
        self.destination.borrow_mut().hurry(self.sender);
        // A stale token needs its time.
        self.outbox.waiting.iter_mut().filter(|record| record.unauthorized <= 1).for_each(|record| record.due = 0.0);
    }

    /// The counts.
    pub fn status(&self) -> OutboxStatus {
        OutboxStatus { pending: self.outbox.waiting.len() as u32, ..self.outbox.status }
    }

    /// When a request is next due; infinite if nothing waits.
    pub fn next_deadline(&self) -> f64 {
        let waiting = self.outbox.waiting.iter().filter(|record| !record.in_flight);
        let due = waiting.fold(f64::INFINITY, |due, record| due.min(record.due));
        due.max(self.destination.borrow().opens_for(self.sender, self.counted)).max(self.busy_until)
    }

    /// The next request, if one may go now.
    pub fn poll_request(&mut self, host: &dyn Host, now: f64, occasion: Occasion) -> Option<Request> {
        let is_parting = occasion == Occasion::Parting;
        if !self.may_send(now, is_parting) {
            return None;
        }
        let keepalive_budget = KEEPALIVE_BYTES - self.keepalive_in_flight;
        let (ids, body) = self.take_batch(host, now, is_parting.then_some(keepalive_budget));
        self.count_in(self.outbox.load());
        if ids.is_empty() {
            return None;
        }
        let keepalive = is_parting || (body.len() <= keepalive_budget && !self.has_keepalive_failed);
        self.keepalive_in_flight += if keepalive { body.len() } else { 0 };
        let mut destination = self.destination.borrow_mut();
        destination.begin(now);
        if keepalive && destination.failures == 0 {
            let sent = self.outbox.waiting.iter_mut().filter(|record| ids.contains(&record.id));
            sent.for_each(|record| record.parting = Parting::Outlives);
        }
        Some(Request { body, keepalive, ids, began: now, failures_before: destination.failures })
    }

    /// The page may close before the requests under way are answered.
    pub fn mark_as_sent(&mut self, host: &dyn Host, now: f64) {
        for record in &mut self.outbox.waiting {
            if self.format == Format::Sentry && record.parting == Parting::Outlives {
                record.parting = Parting::Marked;
                sent_marks::mark(host, &record.id, now);
            }
        }
    }

    /// Takes in what came of a request.
    pub fn handle_response(&mut self, host: &dyn Host, now: f64, request: Request, response: &Response, random: f64) {
        self.keepalive_in_flight -= if request.keepalive { request.body.len() } else { 0 };
        self.has_keepalive_failed = request.keepalive && response.status == 0;
        for record in self.outbox.waiting.iter_mut().filter(|record| request.ids.contains(&record.id)) {
            if std::mem::replace(&mut record.parting, Parting::Doubtful) == Parting::Marked {
                sent_marks::unmark(host, &record.id);
            }
        }
        let is_accepted = (200..300).contains(&response.status);
        let is_refused = is_permanent_refusal(response.status);
        let failures = {
            let mut destination = self.destination.borrow_mut();
            destination.end(request.began);
            if let Some(wait) = asked_wait::asked_wait(now, self.format, response).filter(|&wait| wait > 0.0) {
                destination.hold(host, now, wait);
            }
            if is_accepted {
                destination.succeed(now);
            } else if !is_refused {
                destination.fail(self.sender, request.failures_before, now, random);
            }
            tell_of_throwing(&mut destination, host, now, response);
            destination.failures
        };
        if response.status == 401 && self.await_fresh_token(&request, now) {
            return;
        }

        let count = request.ids.len();
        if is_accepted {
            self.batch_size = (self.batch_size * 2).min(MAX_BATCH);
        } else if is_refused && count == 1 {
            let (status, reason) = (decimal(response.status.into()), &response.reason);
            host.warn(&join(&["The server refused error report ", &request.ids[0], ": HTTP ", &status, " ", reason]));
        } else if response.status == 413 {
            self.batch_bytes = request.body.len() / 2;
        }
        // One report may be what the server chokes on. Halving finds it, and others go first meanwhile.
        let is_suspect = is_refused || failures > 1;
        if is_suspect {
            self.batch_size = count.div_ceil(2);
        }

        for id in &request.ids {
            let Some(index) = self.outbox.index_of(id) else { continue };
            self.outbox.waiting[index].in_flight = false;
            if is_accepted {
                self.outbox.remove(host, index);
                self.outbox.status.delivered += 1;
            } else if is_refused && count == 1 {
                self.outbox.remove(host, index);
                self.outbox.status.refused += 1;
            } else if is_suspect && !is_refused {
                let record = self.outbox.waiting.remove(index);
                self.outbox.waiting.push(record);
            }
        }
        self.count_in(self.outbox.load());
    }

    /// A closing page has only this chance, so it minds only the server's hold. A server's captures part all the time.
    fn may_send(&mut self, now: f64, is_parting: bool) -> bool {
        let mut destination = self.destination.borrow_mut();
        let is_last_chance = is_parting && !(destination.is_shared && destination.is_catching_up);
        if is_last_chance {
            return now >= destination.hold_until;
        }
        let has_only_young_repeats =
            self.outbox.waiting.iter().all(|record| record.rank() < Rank::New && now < record.stored_at + GIVING_WAY);
        let gives_way = has_only_young_repeats && destination.load_beside(self.counted).records > 0;
        let is_busy = destination.is_busy(now) || gives_way;
        self.busy_until = if is_busy { now + BUSY_WAIT } else { 0.0 };
        !is_busy && now >= destination.opens_for(self.sender, self.counted)
    }

    /// Marks the next reports as in flight, and gives their ids and the body. Only a parting page has a `budget`.
    fn take_batch(&mut self, host: &dyn Host, now: f64, budget: Option<usize>) -> (Vec<String>, String) {
        let (batch_size, opening, closing) = match self.format {
            Format::Json => (self.batch_size, BATCH_OPENING, BATCH_CLOSING),
            Format::Sentry => (1, "", ""),
        };
        let (mut ids, mut body, mut index) = (Vec::new(), String::from(opening), 0);
        while ids.len() < batch_size
            && let Some(record) = self.outbox.waiting.get(index)
        {
            let is_own = record.own.is_some();
            let is_wanted = !record.in_flight && if budget.is_some() { is_own } else { record.due <= now };
            if !is_wanted || (!ids.is_empty() && body.len() + record.size > self.batch_bytes) {
                index += 1;
                continue;
            }
            let Some(report) = self.outbox.report(host, index) else {
                self.outbox.waiting.remove(index);
                continue;
            };
            let (comma, part) = (if ids.is_empty() { "" } else { "," }, self.encode(&report, now));
            if budget.is_none_or(|budget| body.len() + comma.len() + part.len() + closing.len() <= budget) {
                body = body + comma + &part;
                ids.push(report.id);
                self.outbox.waiting[index].in_flight = true;
                // What an earlier visit has left is a backlog too.
                self.destination.borrow_mut().is_catching_up |= !is_own;
            }
            index += 1;
        }
        (ids, body + closing)
    }

    fn encode(&self, Outgoing { json, report, .. }: &Outgoing, now: f64) -> String {
        match (self.format, report) {
            (Format::Json, _) => String::from(&**json),
            (Format::Sentry, Some(report)) => sentry::envelope(report, now),
            (Format::Sentry, None) => {
                sentry::envelope(&Json::parse(json).as_ref().and_then(ErrorReport::read).unwrap_or_default(), now)
            }
        }
    }

    /// Puts the request's reports off, unless they have had their tries. It holds up no other capture.
    fn await_fresh_token(&mut self, request: &Request, now: f64) -> bool {
        let mut sent = self.outbox.waiting.iter().filter(|record| request.ids.contains(&record.id));
        if !self.renews_credentials || sent.all(|record| record.unauthorized >= MOST_UNAUTHORIZED) {
            return false;
        }
        for record in self.outbox.waiting.iter_mut().filter(|record| request.ids.contains(&record.id)) {
            record.in_flight = false;
            record.unauthorized += 1;
            record.due = now + backoff::doubling(FIRST_UNAUTHORIZED_WAIT, f64::INFINITY, record.unauthorized);
        }
        true
    }

    fn enforce_cap(&mut self, host: &dyn Host) {
        let others = self.destination.borrow().load_beside(self.counted);
        if self.outbox.enforce_cap(host, others)
            && !std::mem::replace(&mut self.destination.borrow_mut().has_told_of_overflow, true)
        {
            host.warn("The error outbox is full; reports are being dropped.");
        }
        self.count_in(self.outbox.load());
    }

    fn count_in(&mut self, load: Load) {
        self.destination.borrow_mut().recount(std::mem::replace(&mut self.counted, load), load);
    }
}

impl Drop for Delivery {
    fn drop(&mut self) {
        self.leave();
    }
}

/// Once: at once for a mistake in the transport's code, which will not mend, and otherwise when it has gone on.
fn tell_of_throwing(destination: &mut Destination, host: &dyn Host, now: f64, response: &Response) {
    let thrown = response.reason.split_first(b":").filter(|_| response.status == 0);
    let Some((name, message)) = thrown else { return destination.throwing_since = None };
    let is_mistake = matches!(name, "TypeError" | "ReferenceError") && !is_network_wording(name, message.trim_ascii());
    let has_gone_on = now - *destination.throwing_since.get_or_insert(now) >= PATIENCE_WITH_THROWING;
    if (is_mistake || has_gone_on) && !std::mem::replace(&mut destination.has_told_of_throwing, true) {
        host.warn(&join(&[
            "Error reports cannot be sent, and will be tried again. The transport threw ",
            &response.reason,
        ]));
    }
}
