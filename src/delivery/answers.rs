//! What each answer means, and the lack of one.

use super::asked_wait::asked_wait;
use super::outbox::{Parting, Waiting};
use super::requests::{InFlight, MAX_BATCH};
use super::{Command, Delivery, Host, Response, sent_marks};
use crate::backoff;
use crate::http::{is_network_wording, is_permanent_refusal};
use crate::text::{Bytewise, decimal, join};

/// After a 401, a token that changes gets this many more tries, over half a minute.
const MOST_UNAUTHORIZED: u32 = 5;
const FIRST_UNAUTHORIZED_WAIT: f64 = 1000.0;
/// Networks come and go, so a transport must throw for this long before the developer is told.
const PATIENCE_WITH_THROWING: f64 = 45_000.0;
/// An aborted request answers at once, unless it has died with the worker's request that began it.
const WAIT_AFTER_ABORT: f64 = 1000.0;

impl Delivery {
    /// Aborts the requests that have hung or lost their consent, and gives up those that do not answer even that.
    pub(super) fn end_stuck_requests(&mut self, host: &dyn Host) {
        let now = self.now;
        while let Some(index) = self.in_flight.iter().position(|it| it.is_aborted && it.deadline <= now) {
            let request = self.in_flight.remove(index);
            self.take_answer(host, &request, &Response::default());
        }
        for request in self.in_flight.iter_mut().filter(|request| !request.is_aborted) {
            if request.deadline <= now || !request.sender.has_consent.get() {
                (request.is_aborted, request.deadline) = (true, now + WAIT_AFTER_ABORT);
                self.commands.push(Command::Abort(request.number));
            }
        }
    }

    pub(super) fn take_answer(&mut self, host: &dyn Host, request: &InFlight, response: &Response) {
        let is_accepted = (200..300).contains(&response.status);
        let is_refused = is_permanent_refusal(response.status);
        self.has_keepalive_failed = request.keepalive && response.status == 0;
        for record in self.records_in(request) {
            if std::mem::replace(&mut record.parting, Parting::Doubtful) == Parting::Marked {
                sent_marks::unmark(host, &record.id);
            }
        }
        if let Some(wait) = asked_wait(self.format, response).filter(|&wait| wait > 0.0) {
            self.pace.hold(host, self.now, wait);
        }
        let failures = &request.sender.failures;
        if is_accepted {
            self.pace.succeed(self.now);
            failures.set(0);
        } else if !is_refused && request.sender.has_consent.get() {
            self.pace.fail(request.failures_before, self.now, host.random());
            failures.set(failures.get().saturating_add(1));
        }
        self.tell_of_throwing(host, response);
        if response.status == 401 && self.await_fresh_token(request) {
            return;
        }

        let count = self.records_in(request).count();
        if is_accepted {
            self.batch_size = (self.batch_size * 2).min(MAX_BATCH);
        } else if response.status == 413 && count > 1 {
            self.batch_bytes = request.size / 2;
        }
        // One report may be what the server chokes on. Halving finds it, and others go first meanwhile.
        let is_suspect = is_refused || self.pace.failures > 1;
        if is_suspect {
            self.batch_size = count.div_ceil(2).max(1);
        }
        while let Some(index) = self.outbox.waiting.iter().position(|it| it.request == Some(request.number)) {
            self.outbox.waiting[index].request = None;
            if is_accepted {
                self.outbox.remove(host, index, |status| &mut status.delivered);
            } else if is_refused && count == 1 {
                let (id, status) = (&self.outbox.waiting[index].id, decimal(response.status.into()));
                host.warn(&join(&["The server refused error report ", id, ": HTTP ", &status, " ", &response.reason]));
                self.outbox.remove(host, index, |status| &mut status.refused);
            } else if is_suspect && !is_refused {
                let record = self.outbox.waiting.remove(index);
                self.outbox.waiting.push(record);
            }
        }
    }

    fn records_in(&mut self, request: &InFlight) -> impl Iterator<Item = &mut Waiting> {
        self.outbox.waiting.iter_mut().filter(|record| record.request == Some(request.number))
    }

    /// Puts the request's reports off, unless they have had their tries. It holds up no other sender.
    fn await_fresh_token(&mut self, request: &InFlight) -> bool {
        let now = self.now;
        if !request.sender.renews_credentials || self.records_in(request).all(|it| it.unauthorized >= MOST_UNAUTHORIZED)
        {
            return false;
        }
        for record in self.records_in(request) {
            record.request = None;
            record.unauthorized += 1;
            record.due = now + backoff::doubling(FIRST_UNAUTHORIZED_WAIT, f64::INFINITY, record.unauthorized);
        }
        true
    }

    /// Once: at once for a mistake in the transport's code, which will not mend, and otherwise when it has gone on.
    fn tell_of_throwing(&mut self, host: &dyn Host, response: &Response) {
        let thrown = response.reason.split_first(b":").filter(|_| response.status == 0);
        let Some((name, message)) = thrown else { return self.throwing_since = None };
        let is_mistake =
            matches!(name, "TypeError" | "ReferenceError") && !is_network_wording(name, message.trim_ascii());
        let has_gone_on = self.now - *self.throwing_since.get_or_insert(self.now) >= PATIENCE_WITH_THROWING;
        if (is_mistake || has_gone_on) && !std::mem::replace(&mut self.has_told_of_throwing, true) {
            let opening = "Error reports cannot be sent, and will be tried again. The transport threw ";
            host.warn(&join(&[opening, &response.reason]));
        }
    }
}
