//! Decides which task runs when.
//!
//! The host tells the [`Scheduler`] what happened, calls [`Scheduler::poll`] until it returns
//! nothing, and then sleeps until [`Scheduler::next_deadline`].

mod heap;
mod keys;
mod protocol;
mod rate;
mod ready;
mod task;

use std::collections::VecDeque;

pub use protocol::{Admission, Command, Counters, RetryAdvice};
pub use rate::RateLimit;
use task::{NONE, State, Task, Tasks};
pub use task::{OnDuplicate, Retry, Slot, TaskSpec};

/// The default bound on waiting tasks.
pub const DEFAULT_MAX_WAITING: u32 = 1_000_000;

/// A queue of tasks, without the tasks' code.
#[derive(Default)]
pub struct Scheduler {
    tasks: Tasks,
    ready: ready::ReadyQueue,
    primed: heap::Heap,
    timers: heap::Heap,
    keys: keys::Keys,
    rate: rate::RateWindow,
    outcomes: VecDeque<Command>,
    counters: Counters,
    /// Concurrency slots taken by tasks that have a delay and have not started.
    reserved: u32,
    next_order: u64,
    concurrency: u32,
    max_waiting: u32,
    auto_start: bool,
    working: bool,
    paused: bool,
}

impl Scheduler {
    /// An empty scheduler that runs one task at a time.
    pub fn new(auto_start: bool, max_waiting: u32) -> Self {
        Self { concurrency: 1, max_waiting, auto_start, working: auto_start, ..Self::default() }
    }

    /// Changes the limits. Tasks that already run are left alone.
    pub fn set_limits(&mut self, concurrency: u32, rate_limit: Option<RateLimit>) {
        self.concurrency = concurrency;
        self.rate.rule = rate_limit;
    }

    /// Stops or allows starts. Timeouts and waits go on meanwhile.
    pub fn set_paused(&mut self, paused: bool) {
        self.paused = paused;
    }

    /// Whether starts are paused.
    pub fn is_paused(&self) -> bool {
        self.paused
    }

    /// Without `auto_start`, works through the queue until it is idle.
    pub fn run(&mut self) {
        self.working |= !self.paused && !self.counters.is_idle();
    }

    /// How many tasks are in each state.
    pub fn counters(&self) -> &Counters {
        &self.counters
    }

    /// Offers a task to the queue.
    pub fn add(&mut self, now: f64, spec: &TaskSpec) -> Admission {
        let (same_key, on_duplicate) = match spec.key {
            Some((key, on_duplicate)) => (self.keys.newest(key), on_duplicate),
            None => (None, OnDuplicate::Queue),
        };
        if let (Some(newest), OnDuplicate::Share) = (same_key, on_duplicate) {
            return Admission::Shared(newest);
        }
        let replaced = same_key.filter(|_| on_duplicate == OnDuplicate::Replace);
        if self.counters.waiting >= self.max_waiting {
            let is_blocked = same_key.is_some() && replaced.is_none();
            if is_blocked || !self.fits_when_full(now, spec, replaced) {
                return Admission::Full;
            }
        }

        // Counted before the tasks it replaces go, so that the scheduler never looks idle between.
        self.counters.waiting += 1;
        if let (Some(_), Some((key, _))) = (replaced, spec.key) {
            while let Some(slot) = self.keys.newest(key) {
                self.cancel(slot);
            }
        }
        let slot = self.tasks.insert(Task::new(spec, self.next_order));
        self.next_order += 1;
        self.keys.join(&mut self.tasks, slot);
        if spec.start_after > 0.0 {
            self.set_timer(slot, State::Sleeping, now + spec.start_after);
        } else {
            self.wake(slot);
        }
        Admission::Added(slot)
    }

    /// Whether an attempt of the task is under way.
    pub fn is_running(&self, slot: Slot) -> bool {
        self.tasks.state(slot) == State::Running
    }

    /// The running attempt succeeded. Returns false, and does nothing, if the task is not running.
    pub fn handle_success(&mut self, slot: Slot) -> bool {
        let is_running = self.is_running(slot);
        if is_running {
            self.counters.completed += 1;
            self.finish(slot, Command::Completed(slot));
        }
        is_running
    }

    /// Whether a failure of the running attempt could be followed by another.
    pub fn has_retries_left(&self, slot: Slot) -> bool {
        self.is_running(slot)
            && self.tasks[slot].spec().is_some_and(|spec| self.tasks[slot].attempt <= spec.retry.retries)
    }

    /// The running attempt failed. Returns the wait before the next, if there will be one.
    pub fn handle_failure(&mut self, now: f64, slot: Slot, advice: RetryAdvice, random: f64) -> Option<f64> {
        if !self.is_running(slot) {
            return None;
        }
        if advice == RetryAdvice::GiveUp || !self.has_retries_left(slot) {
            self.counters.failed += 1;
            self.finish(slot, Command::Failed(slot));
            return None;
        }
        let wait = match advice {
            RetryAdvice::After(wait) if wait.is_finite() => wait.max(0.0),
            _ => self.tasks[slot].spec()?.retry.wait_after(self.tasks[slot].attempt, random),
        };
        self.detach(slot);
        self.counters.waiting += 1;
        self.set_timer(slot, State::Sleeping, now + wait);
        Some(wait)
    }

    /// Cancels a task. Returns false, and does nothing, if it has finished.
    pub fn cancel(&mut self, slot: Slot) -> bool {
        let is_unfinished = self.tasks.state(slot) != State::Done;
        if is_unfinished {
            self.counters.cancelled += 1;
            self.finish(slot, Command::Cancelled(slot));
        }
        is_unfinished
    }

    /// Cancels the waiting tasks, and the running ones if asked.
    pub fn clear(&mut self, running_too: bool) {
        for slot in 0..self.tasks.len() {
            if running_too || !self.is_running(slot) {
                self.cancel(slot);
            }
        }
    }

    /// False when `poll` and `next_deadline` surely have nothing new, as in a long, full queue.
    pub fn needs_poll(&self) -> bool {
        self.has_free_slot() || self.reserved > 0 || !self.outcomes.is_empty() || self.timers.first().is_some()
    }

    /// The next thing to do. Outcomes come first; `may_start` holds back only new attempts.
    pub fn poll(&mut self, now: f64, may_start: bool) -> Option<Command> {
        if let Some(outcome) = self.outcomes.pop_front() {
            if let Command::Completed(slot) | Command::Failed(slot) | Command::Cancelled(slot) = outcome {
                self.tasks.release(slot);
            }
            return Some(outcome);
        }
        if let Some(slot) = self.fire_timers(now) {
            return Some(Command::TimedOut(slot));
        }
        let slot = self.begin_delays(now).filter(|_| may_start && self.rate.opens_at() <= now)?;
        self.start(now, slot);
        Some(Command::Start(slot))
    }

    /// When to poll again if nothing else happens. An idle scheduler has no deadline.
    pub fn next_deadline(&self) -> Option<f64> {
        let timer = self.timers.first().map_or(f64::INFINITY, |entry| entry.value);
        let deadline = if self.next_in_turn().is_some() { timer.min(self.rate.opens_at()) } else { timer };
        (deadline < f64::INFINITY).then_some(deadline)
    }

    /// A full queue still takes a task that frees a place in it, or that will not wait.
    fn fits_when_full(&self, now: f64, spec: &TaskSpec, replaced: Option<Slot>) -> bool {
        if replaced.is_some_and(|slot| self.tasks[slot].state != State::Running) {
            return true;
        }
        let taken = self.counters.running + self.reserved - u32::from(replaced.is_some());
        let is_first = self.primed.first().is_none()
            && self.ready.first().is_none_or(|slot| self.tasks[slot].priority < spec.priority);
        let has_no_wait = spec.delay + spec.start_after == 0.0 && self.rate.opens_at() <= now;
        self.working && !self.paused && taken < self.concurrency && is_first && has_no_wait
    }

    fn has_free_slot(&self) -> bool {
        self.working && !self.paused && self.counters.running + self.reserved < self.concurrency
    }

    fn next_in_turn(&self) -> Option<Slot> {
        match self.primed.first() {
            // Its slot may have gone since, if the concurrency was lowered.
            Some(entry) => (!self.paused && self.counters.running < self.concurrency).then_some(entry.slot),
            None if self.has_free_slot() => self.ready.first(),
            None => None,
        }
    }

    /// Gives free slots to tasks with a delay, and returns the first task that can start instead.
    fn begin_delays(&mut self, now: f64) -> Option<Slot> {
        loop {
            let slot = self.next_in_turn()?;
            let task = &self.tasks[slot];
            let delay = task.spec().map_or(0.0, |spec| spec.delay);
            if delay == 0.0 || task.attempt > 0 || task.state == State::Primed {
                return Some(slot);
            }
            self.ready.remove(&mut self.tasks, slot);
            self.reserved += 1;
            self.set_timer(slot, State::Delaying, now + delay);
        }
    }

    /// Ends the waits that are due, stopping at the first attempt that has timed out.
    fn fire_timers(&mut self, now: f64) -> Option<Slot> {
        loop {
            let slot = self.timers.first().filter(|entry| entry.value <= now)?.slot;
            self.timers.remove(&mut self.tasks, slot);
            match self.tasks[slot].state {
                State::Running => return Some(slot),
                State::Delaying => {
                    self.tasks[slot].state = State::Primed;
                    let (rank, _) = self.tasks[slot].rank();
                    self.primed.push(&mut self.tasks, slot, rank);
                }
                _ => self.wake(slot),
            }
        }
    }

    fn start(&mut self, now: f64, slot: Slot) {
        self.detach(slot);
        self.counters.running += 1;
        self.rate.record_start(now);
        let task = &mut self.tasks[slot];
        task.state = State::Running;
        task.attempt = task.attempt.saturating_add(1);
        if let Some(timeout) = task.spec().and_then(|spec| spec.timeout) {
            self.set_timer(slot, State::Running, now + timeout);
        }
    }

    fn wake(&mut self, slot: Slot) {
        if self.tasks[slot].same_key.previous == NONE {
            self.tasks[slot].state = State::Ready;
            self.ready.push(&mut self.tasks, slot);
        } else {
            self.tasks[slot].state = State::Blocked;
        }
    }

    fn set_timer(&mut self, slot: Slot, state: State, deadline: f64) {
        self.tasks[slot].state = state;
        self.timers.push(&mut self.tasks, slot, deadline);
    }

    /// Takes a task out of whatever its state has put it in, its counter included.
    fn detach(&mut self, slot: Slot) {
        let state = self.tasks[slot].state;
        match state {
            State::Ready => self.ready.remove(&mut self.tasks, slot),
            State::Primed => self.primed.remove(&mut self.tasks, slot),
            _ => self.timers.remove(&mut self.tasks, slot),
        }
        self.reserved -= u32::from(matches!(state, State::Delaying | State::Primed));
        match state {
            State::Running => self.counters.running -= 1,
            _ => self.counters.waiting -= 1,
        }
    }

    fn finish(&mut self, slot: Slot, outcome: Command) {
        self.detach(slot);
        self.tasks[slot].state = State::Done;
        self.outcomes.push_back(outcome);
        if let Some(next) = self.keys.leave(&mut self.tasks, slot)
            && self.tasks[next].state == State::Blocked
        {
            self.wake(next);
        }
        if self.counters.is_idle() {
            self.working = self.auto_start;
        }
    }
}
