//! One machine for each destination decides what is sent, when, and what each answer means.
//!
//! Events go in by `handle`, `handle_report` and `handle_answer`. Each gives the commands that follow, and then there
//! is one `next_deadline`. A page has one sender, and a server's process has one for each request.

mod answers;
mod asked_wait;
mod flushes;
mod outbox;
mod pace;
mod protocol;
mod record;
mod requests;
mod sender;
mod sent_marks;
mod sentry;
mod tab_turn;

use std::cell::RefCell;
use std::rc::Rc;

pub use outbox::{MAX_BYTES, MAX_RECORDS};
pub use protocol::*;
pub use requests::{KEEPALIVE_BYTES, REQUEST_TIMEOUT};
pub use sender::Sender;
use tab_turn::TabTurn;

pub use crate::report::MAX_AGE;
use crate::report::{Source, Urgency};

/// How often the storage is listed at most. Other tabs' changes come in storms.
const SYNC_GAP: f64 = 1000.0;
/// The two clocks are not read at the same instant.
const CLOCK_SLACK: f64 = 500.0;

/// Delivery to one destination.
pub struct Delivery {
    format: Format,
    home: Home,
    ending: flushes::Ending,
    outbox: outbox::Outbox,
    /// The counts that a process's senders share.
    counts: Rc<RefCell<dyn Source>>,
    senders: Vec<Rc<Sender>>,
    pace: pace::Pace,
    turn: TabTurn,
    in_flight: Vec<requests::InFlight>,
    commands: Vec<Command>,
    now: f64,
    /// The wall clock less the steady one.
    skew: f64,
    /// The storage is listed at the first event from then on.
    stale_at: f64,
    /// Whether that is worth waking for.
    has_storage_changed: bool,
    /// This sender has just reported, and the rest of its burst may follow.
    gathering: Option<u32>,
    requests: u32,
    batch_size: usize,
    batch_bytes: usize,
    /// The app's own requests may have used up the budget, which looks like a network failure.
    has_keepalive_failed: bool,
    throwing_since: Option<f64>,
    has_told_of_throwing: bool,
}

impl Delivery {
    /// It reads the storage at its first event.
    pub fn new(format: Format, home: Home, counts: Rc<RefCell<dyn Source>>) -> Self {
        Self {
            format,
            home,
            ending: flushes::Ending::Unknown,
            outbox: outbox::Outbox::default(),
            counts,
            senders: Vec::new(),
            pace: pace::Pace::default(),
            turn: first_turn(home),
            in_flight: Vec::new(),
            commands: Vec::new(),
            now: 0.0,
            skew: f64::NEG_INFINITY,
            stale_at: f64::NEG_INFINITY,
            has_storage_changed: false,
            gathering: None,
            requests: 0,
            batch_size: requests::MAX_BATCH,
            batch_bytes: requests::MAX_BATCH_BYTES,
            has_keepalive_failed: false,
            throwing_since: None,
            has_told_of_throwing: false,
        }
    }

    /// Takes in an event.
    pub fn handle(&mut self, host: &dyn Host, clocks: Clocks, sender: &Rc<Sender>, event: Event) -> Vec<Command> {
        match event {
            Event::Start => sender.is_stopped.set(false),
            Event::ConsentGiven | Event::ConsentWithdrawn => sender.has_consent.set(event == Event::ConsentGiven),
            _ => {}
        }
        // Other tabs may have been at work meanwhile.
        if matches!(event, Event::Start | Event::Returned | Event::LockAnswered) && self.home != Home::Process {
            self.stale_at = f64::NEG_INFINITY;
        }
        self.begin(host, clocks, sender);
        match event {
            Event::Time | Event::ConsentWithdrawn => {}
            Event::Start => {
                self.await_turns_again();
                self.gathering = Some(sender.id);
            }
            Event::Flush | Event::FinalFlush => self.begin_flush(host, sender, event == Event::FinalFlush),
            Event::ConsentGiven | Event::Online => self.hurry(sender, false),
            Event::Hidden | Event::Left | Event::Stop => self.part(host, sender, event),
            Event::Returned => self.await_turns_again(),
            Event::StorageChanged => self.has_storage_changed = true,
            Event::LockAnswered => self.turn.take_answer(),
        }
        self.advance(host)
    }

    /// The sender has a new report or a higher count. It `is_folded` if that is among the process's counts.
    pub fn handle_report(
        &mut self,
        host: &dyn Host,
        clocks: Clocks,
        sender: &Rc<Sender>,
        is_folded: bool,
    ) -> Vec<Command> {
        self.begin(host, clocks, sender);
        self.outbox.stand_in = Some(sender.clone());
        self.gathering = Some(sender.id);
        if is_folded {
            sender.has_folded.set(true);
            self.stop_awaiting_last_counts();
        }
        self.collect(host, Some(sender), Urgency::Due);
        self.advance(host)
    }

    /// Takes in what came of the request with this number.
    pub fn handle_answer(&mut self, host: &dyn Host, clocks: Clocks, number: u32, response: &Response) -> Vec<Command> {
        self.read_clocks(host, clocks);
        self.gathering = None;
        if let Some(index) = self.in_flight.iter().position(|request| request.number == number) {
            let request = self.in_flight.remove(index);
            self.take_answer(host, &request, response);
            self.collect_for_flush(host, &request.sender);
        }
        self.advance(host)
    }

    /// When to tell of [`Event::Time`], by the wall clock; infinite for never.
    pub fn next_deadline(&self) -> f64 {
        let due = self.sendable().fold(f64::INFINITY, |due, (record, _)| due.min(record.due)).max(self.pace.opens_at());
        let active = self.senders.iter().filter(|sender| sender.is_active());
        let others = [
            if matches!(self.turn, TabTurn::Asked { .. }) { f64::INFINITY } else { due },
            self.turn.deadline(),
            self.counts.borrow().next_update(),
            if self.has_storage_changed && self.may_read_storage() { self.stale_at } else { f64::INFINITY },
        ];
        (active.map(|sender| sender.source.borrow().next_update()))
            .chain(self.in_flight.iter().map(|request| request.deadline))
            .chain(others)
            .fold(f64::INFINITY, f64::min)
    }

    /// A sender's counts. A page's include what other tabs and earlier visits have stored.
    pub fn status(&self, sender: &Sender) -> OutboxStatus {
        let is_its = |record: &&outbox::Waiting| record.is_from(sender) || record.report.is_none();
        let status = sender.status.get();
        OutboxStatus { pending: status.pending + self.outbox.waiting.iter().filter(is_its).count() as u32, ..status }
    }

    fn begin(&mut self, host: &dyn Host, clocks: Clocks, sender: &Rc<Sender>) {
        self.read_clocks(host, clocks);
        self.gathering = None;
        if !self.senders.iter().any(|known| known.id == sender.id) {
            self.senders.push(sender.clone());
        }
        self.outbox.stand_in.get_or_insert_with(|| sender.clone());
        if self.now >= self.stale_at && self.may_read_storage() {
            (self.stale_at, self.has_storage_changed) = (self.now + SYNC_GAP, false);
            self.outbox.sync(host, self.now);
            self.outbox.enforce_cap(host, self.home == Home::Process);
            self.pace.sync(host, self.now);
        }
    }

    fn may_read_storage(&self) -> bool {
        self.home == Home::Process || self.senders.iter().any(|sender| sender.is_active())
    }

    /// If the wall clock has been put back, so is every deadline, and no wait grows.
    fn read_clocks(&mut self, host: &dyn Host, Clocks { wall, steady }: Clocks) {
        let by = self.skew - (wall - steady);
        (self.now, self.skew) = (wall, wall - steady);
        if by < CLOCK_SLACK {
            return;
        }
        self.stale_at -= by;
        self.pace.put_back(host, wall, by);
        self.turn.put_back(by);
        self.outbox.waiting.iter_mut().for_each(|record| record.due -= by);
        self.in_flight.iter_mut().for_each(|request| request.deadline -= by);
        let sources = self.senders.iter().map(|sender| &sender.source).chain([&self.counts]);
        sources.for_each(|source| source.borrow_mut().put_back(by));
    }

    /// Does all that is due.
    fn advance(&mut self, host: &dyn Host) -> Vec<Command> {
        self.end_stuck_requests(host);
        self.drop_abandoned(host);
        self.collect_from_all(host, Urgency::Due);
        if self.next_sender().is_some() {
            self.pace.sync(host, self.now);
        }
        loop {
            let next = self.next_sender();
            let is_sending = self.turn.allows_sending() && !self.in_flight.is_empty();
            self.commands.extend(self.turn.advance(self.now, next.is_some() || is_sending));
            let Some(sender) = next.filter(|_| self.turn.allows_sending()) else { break };
            self.send(host, &sender, false);
        }
        if self.outbox.waiting.is_empty() {
            self.pace.rest();
        }
        self.end_flushes();
        self.release_idle_senders();
        std::mem::take(&mut self.commands)
    }

    /// Stores a sender's new reports and counts, or with no sender the process's counts.
    fn collect(&mut self, host: &dyn Host, sender: Option<&Rc<Sender>>, urgency: Urgency) {
        let source = sender.map_or(&self.counts, |sender| &sender.source);
        let reports = source.borrow_mut().take_outgoing(self.now, urgency);
        for report in reports {
            self.outbox.add(host, self.now, sender.cloned(), report);
            // A page's latest errors matter most. A server's first are the cause of the rest.
            self.outbox.enforce_cap(host, self.home == Home::Process);
        }
    }

    fn collect_from_all(&mut self, host: &dyn Host, urgency: Urgency) {
        for sender in self.senders.clone().iter().filter(|sender| sender.is_active()) {
            self.collect(host, Some(sender), urgency);
        }
        self.collect(host, None, urgency);
    }

    /// Ends our own waits. The server's stand, and so does a backoff that another sender has begun: otherwise each
    /// request's flush would be a request.
    fn hurry(&mut self, sender: &Sender, is_for_all: bool) {
        if is_for_all || sender.failures.get() > 0 {
            self.pace.end_backoff();
        }
        // A stale token needs its time.
        let hurried = self.outbox.waiting.iter_mut().filter(|record| record.unauthorized <= 1);
        hurried.filter(|it| is_for_all || it.sender.is_none() || it.is_from(sender)).for_each(|it| it.due = 0.0);
    }

    fn part(&mut self, host: &dyn Host, sender: &Rc<Sender>, event: Event) {
        if sender.is_active() {
            self.collect(host, Some(sender), Urgency::All);
            self.send_before_parting(host, sender);
        }
        if event != Event::Hidden {
            self.commands.extend(self.turn.leave());
        }
        sender.is_stopped.set(sender.is_stopped.get() || event == Event::Stop);
    }

    fn await_turns_again(&mut self) {
        if self.turn == TabTurn::Needless {
            self.turn = first_turn(self.home);
        }
    }
}

fn first_turn(home: Home) -> TabTurn {
    if home == (Home::Page { has_lock: true }) { TabTurn::Free } else { TabTurn::Needless }
}
