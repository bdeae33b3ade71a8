//! Which records go next, and in what request.

use std::rc::Rc;

use super::outbox::{Parting, Waiting};
use super::{Command, Delivery, Format, Home, Host, Request, Sender, sent_marks, sentry};
use crate::json::{FromJson, Json};
use crate::report::{ErrorReport, Outgoing};

/// How long a request may hang before it counts as failed, in milliseconds.
pub const REQUEST_TIMEOUT: f64 = 10_000.0;
/// Browsers allow 64 KiB for all keepalive requests in flight; some is left for the app's own.
pub const KEEPALIVE_BYTES: usize = 60_000;
pub(super) const MAX_BATCH: usize = 50;
pub(super) const MAX_BATCH_BYTES: usize = 250_000;
const BATCH_OPENING: &str = r#"{"version":1,"reports":["#;
const BATCH_CLOSING: &str = "]}";

pub(super) struct InFlight {
    pub number: u32,
    pub sender: Rc<Sender>,
    pub size: usize,
    pub keepalive: bool,
    pub failures_before: u32,
    pub deadline: f64,
    pub is_aborted: bool,
}

impl Delivery {
    /// The records that could go once they are due, each with the sender that would carry it.
    pub(super) fn sendable(&self) -> impl Iterator<Item = (&Waiting, &Rc<Sender>)> {
        let has_room = self.in_flight.len() < self.pace.most_in_flight();
        self.outbox.waiting.iter().filter(move |record| has_room && record.request.is_none()).filter_map(|record| {
            let carrier = self.outbox.carrier(record)?;
            let is_free = !self.in_flight.iter().any(|request| request.sender.id == carrier.id);
            (is_free && self.may_carry(carrier, record)).then_some((record, carrier))
        })
    }

    /// Whose request is due, if anyone's.
    pub(super) fn next_sender(&self) -> Option<Rc<Sender>> {
        let due =
            self.sendable().filter(|(record, sender)| record.due <= self.now && Some(sender.id) != self.gathering);
        let next = due.min_by_key(|(_, sender)| sender.failures.get());
        next.filter(|_| self.now >= self.pace.opens_at()).map(|(_, sender)| sender.clone())
    }

    /// A closing page has only this chance, so it minds only the server's hold. A server's captures part all the time.
    pub(super) fn send_before_parting(&mut self, host: &dyn Host, sender: &Rc<Sender>) {
        self.pace.sync(host, self.now);
        let is_last_chance = self.home != Home::Process || !self.pace.is_catching_up;
        if is_last_chance && self.now >= self.pace.hold_until {
            while self.send(host, sender, true) {}
        }
        if self.format == Format::Sentry && host.can_outlive_page() {
            for record in self.outbox.waiting.iter_mut().filter(|record| record.parting == Parting::Outlives) {
                record.parting = Parting::Marked;
                sent_marks::mark(host, &record.id, self.now);
            }
        }
    }

    /// Begins a request of this sender's. False if it had nothing to put in one.
    pub(super) fn send(&mut self, host: &dyn Host, sender: &Rc<Sender>, is_parting: bool) -> bool {
        let in_use = self.in_flight.iter().filter(|request| request.keepalive).map(|request| request.size);
        let keepalive_budget = KEEPALIVE_BYTES - in_use.sum::<usize>();
        self.requests = self.requests.wrapping_add(1);
        let Some(body) = self.take_batch(host, sender, is_parting.then_some(keepalive_budget)) else { return false };
        let (number, size, failures_before) = (self.requests, body.len(), self.pace.failures);
        let keepalive = is_parting || (size <= keepalive_budget && !self.has_keepalive_failed);
        if keepalive && failures_before == 0 {
            let sent = self.outbox.waiting.iter_mut().filter(|record| record.request == Some(number));
            sent.for_each(|record| record.parting = Parting::Outlives);
        }
        self.commands.push(Command::Send(Request { number, sender: sender.id, body, keepalive }));
        let (sender, deadline) = (sender.clone(), self.now + REQUEST_TIMEOUT);
        self.in_flight.push(InFlight { number, sender, size, keepalive, failures_before, deadline, is_aborted: false });
        true
    }

    /// A process's counts outlast the request whose transport carries them.
    fn may_carry(&self, carrier: &Sender, record: &Waiting) -> bool {
        carrier.is_active() || (carrier.has_consent.get() && self.home == Home::Process && record.sender.is_none())
    }

    /// Puts the next reports in the latest request, and gives its body. Only a parting page has a `budget`.
    fn take_batch(&mut self, host: &dyn Host, sender: &Sender, budget: Option<usize>) -> Option<String> {
        let (batch_size, opening, closing) = match self.format {
            Format::Json => (self.batch_size, BATCH_OPENING, BATCH_CLOSING),
            Format::Sentry => (1, "", ""),
        };
        let (mut count, mut body, mut index) = (0, String::from(opening), 0);
        while count < batch_size
            && let Some(record) = self.outbox.waiting.get(index)
        {
            let is_from_storage = record.report.is_none();
            let is_due = || record.due <= self.now && self.outbox.carrier(record).is_some_and(|it| it.id == sender.id);
            let is_wanted = if budget.is_some() { record.is_from(sender) } else { is_due() };
            let is_too_large = count > 0 && body.len() + record.size > self.batch_bytes;
            if !is_wanted || is_too_large || record.request.is_some() || !self.may_carry(sender, record) {
                index += 1;
                continue;
            }
            let Some(report) = self.outbox.report(host, index) else {
                self.outbox.waiting.remove(index);
                continue;
            };
            let (comma, part) = (if count == 0 { "" } else { "," }, self.encode(&report));
            if budget.is_none_or(|budget| body.len() + comma.len() + part.len() + closing.len() <= budget) {
                body = if body.is_empty() { part } else { body + comma + &part };
                count += 1;
                self.outbox.waiting[index].request = Some(self.requests);
                // What an earlier visit has left is a backlog too.
                self.pace.is_catching_up |= is_from_storage;
            }
            index += 1;
        }
        (count > 0).then(|| body + closing)
    }

    fn encode(&self, Outgoing { json, report, .. }: &Outgoing) -> String {
        match (self.format, report) {
            (Format::Json, _) => String::from(&**json),
            (Format::Sentry, Some(report)) => sentry::envelope(report, self.now),
            (Format::Sentry, None) => {
                sentry::envelope(&Json::parse(json).as_ref().and_then(ErrorReport::read).unwrap_or_default(), self.now)
            }
        }
    }
}
