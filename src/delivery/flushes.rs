//! Who waits for the outbox, and until when. A process also lets go of each sender as soon as it can.

use std::rc::Rc;

use super::sender::Flush;
use super::{Command, Delivery, Home, Host, Sender};
use crate::report::Urgency;

/// Whether the flush of a request that was only counted means that the process is ending.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Ending {
    Unknown,
    Expected,
    /// It went on after one. So this app flushes each request, and none of those should wait for a count.
    Disproved,
}

impl Delivery {
    pub(super) fn begin_flush(&mut self, host: &dyn Host, sender: &Rc<Sender>, is_final: bool) {
        let flush = match (is_final, sender.has_folded.get()) {
            (true, _) => Flush::Everything,
            (false, true) if self.ending == Ending::Disproved => Flush::StoredCounts,
            (false, true) => {
                self.ending = Ending::Expected;
                Flush::LastCounts
            }
            (false, false) => Flush::Own,
        };
        if sender.flush.get() != Some(Flush::Everything) {
            sender.flush.set(Some(flush));
        }
        self.collect_for_flush(host, sender);
        self.hurry(sender, is_final);
    }

    pub(super) fn collect_for_flush(&mut self, host: &dyn Host, sender: &Rc<Sender>) {
        match sender.flush.get().filter(|_| sender.is_active()) {
            None => {}
            Some(Flush::Own) => self.collect(host, Some(sender), Urgency::All),
            Some(Flush::StoredCounts | Flush::LastCounts) => {
                self.collect(host, Some(sender), Urgency::All);
                self.collect(host, None, Urgency::Untold);
            }
            Some(Flush::Everything) => self.collect_from_all(host, Urgency::All),
        }
    }

    /// More has been counted, so the process is not ending.
    pub(super) fn stop_awaiting_last_counts(&mut self) {
        if self.ending == Ending::Expected {
            self.ending = Ending::Disproved;
        }
        for sender in self.senders.iter().filter(|sender| sender.flush.get() == Some(Flush::LastCounts)) {
            sender.flush.set(Some(Flush::StoredCounts));
        }
    }

    pub(super) fn end_flushes(&mut self) {
        for sender in &self.senders {
            let Some(flush) = sender.flush.get() else { continue };
            let has_counts_to_come = self.counts.borrow().next_update().is_finite();
            let is_drained = self.status(sender).pending == 0
                && match flush {
                    Flush::Own => true,
                    Flush::StoredCounts => !self.outbox.has_unnamed(),
                    Flush::LastCounts => !self.outbox.has_unnamed() && !has_counts_to_come,
                    Flush::Everything => self.outbox.waiting.is_empty() && !has_counts_to_come,
                };
            if is_drained || !sender.is_active() {
                sender.flush.set(None);
                self.commands.push(Command::Flushed(sender.id, is_drained));
            }
        }
    }

    /// What a stopped request has left is given up, and stays pending in its status.
    pub(super) fn drop_abandoned(&mut self, host: &dyn Host) {
        while self.home == Home::Process
            && let Some(index) = (self.outbox.waiting.iter())
                .position(|it| it.request.is_none() && it.sender.as_ref().is_some_and(|sender| sender.is_stopped.get()))
        {
            self.outbox.remove(host, index, |status| &mut status.pending);
        }
    }

    pub(super) fn release_idle_senders(&mut self) {
        if self.home != Home::Process {
            return;
        }
        if !self.outbox.has_unnamed() && self.counts.borrow().next_update().is_infinite() {
            self.outbox.stand_in = None;
        }
        let commands = &mut self.commands;
        self.senders.retain(|sender| {
            let is_needed = sender.flush.get().is_some()
                || self.outbox.stand_in.as_ref().is_some_and(|stand_in| stand_in.id == sender.id)
                || self.outbox.waiting.iter().any(|record| record.is_from(sender))
                || self.in_flight.iter().any(|request| request.sender.id == sender.id)
                || (sender.is_active() && sender.source.borrow().next_update().is_finite());
            commands.extend((!is_needed).then_some(Command::Release(sender.id)));
            is_needed
        });
    }
}
