//! One capture, as delivery knows it. Its records go only by its own transport, which may hold its user's token.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::OutboxStatus;
use crate::report::Source;

/// What a flush waits for, beside the sender's own records.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Flush {
    Own,
    /// The counts that are in the outbox.
    StoredCounts,
    /// Those too that are not due yet. They soon are, unless more is counted, and then the process is not ending.
    LastCounts,
    Everything,
}

/// The capture and the machine both hold it, so its counts last while the machine has let it go.
pub struct Sender {
    /// The host's name for it.
    pub id: u32,
    /// Whether a 401 may pass, because the transport asks for its token anew each time.
    pub(super) renews_credentials: bool,
    pub(super) source: Rc<RefCell<dyn Source>>,
    pub(super) has_consent: Cell<bool>,
    pub(super) is_stopped: Cell<bool>,
    /// Whether any of its errors is in the process's counts.
    pub(super) has_folded: Cell<bool>,
    /// Its requests that have failed in a row. Its report or its headers may be the cause, so others try first.
    pub(super) failures: Cell<u32>,
    pub(super) flush: Cell<Option<Flush>>,
    pub(super) status: Cell<OutboxStatus>,
}

impl Sender {
    /// One that has consent.
    pub fn new(id: u32, source: Rc<RefCell<dyn Source>>, renews_credentials: bool) -> Rc<Self> {
        Rc::new(Self {
            id,
            renews_credentials,
            source,
            has_consent: Cell::new(true),
            is_stopped: Cell::default(),
            has_folded: Cell::default(),
            failures: Cell::default(),
            flush: Cell::default(),
            status: Cell::default(),
        })
    }

    pub(super) fn is_active(&self) -> bool {
        self.has_consent.get() && !self.is_stopped.get()
    }

    pub(super) fn count(&self, counter: fn(&mut OutboxStatus) -> &mut u32) {
        let mut status = self.status.get();
        *counter(&mut status) = counter(&mut status).saturating_add(1);
        self.status.set(status);
    }
}
