//! Decides which task runs when.
//!
//! The host tells the [`Scheduler`] what happened, calls [`Scheduler::poll`] until it returns
//! nothing, and then sleeps until [`Scheduler::next_deadline`].

mod failures;
mod groups;
mod heap;
mod holds;
mod keys;
mod protocol;
mod ready;
mod retry;
mod table;
mod task;
mod throttle;
mod transitions;
mod work;

use alloc::collections::VecDeque;

pub use protocol::{Admission, Command, Counters};
pub use retry::{Retry, RetryAdvice};
pub use task::{OnDuplicate, Slot, TaskSpec};
use task::{State, Task, Tasks};
pub use throttle::RateLimit;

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
    throttle: throttle::Throttle,
    groups: table::Table<groups::Group>,
    /// How many groups have a task that waits for their rate limit or hold.
    lookouts: u32,
    holds_begun: u32,
    /// The groups that are held, and some that were.
    held_groups: table::Table<u32>,
    /// Whether any task has had a `max_time`.
    has_time_limits: bool,
    work: work::Work,
    outcomes: VecDeque<Command>,
    counters: Counters,
    /// Concurrency slots taken by tasks that have a delay and have not started.
    reserved: u32,
    next_order: u64,
    polled_at: f64,
    concurrency: u32,
    max_waiting: u32,
    auto_start: bool,
    working: bool,
    paused: bool,
    offline: bool,
}

impl Scheduler {
    /// An empty scheduler that runs one task at a time.
    pub fn new(auto_start: bool, max_waiting: u32) -> Self {
        Self { concurrency: 1, max_waiting, auto_start, working: auto_start, ..Self::default() }
    }

    /// Changes the limits. Tasks that already run are left alone.
    pub fn set_limits(&mut self, concurrency: u32, rate_limit: Option<RateLimit>) {
        self.concurrency = concurrency;
        self.throttle.rule = rate_limit;
    }

    /// Stops or allows starts. Timeouts and waits go on meanwhile.
    pub fn set_paused(&mut self, paused: bool) {
        self.paused = paused;
    }

    /// While offline nothing starts, and an attempt that fails is not counted.
    pub fn set_online(&mut self, online: bool) {
        self.offline = !online;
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

    /// Forgets the finished tasks.
    pub fn reset_counters(&mut self) {
        self.counters.reset();
        self.work.forget(f64::INFINITY);
    }

    /// Takes back one failure, or else one cancellation, of a task that is being added again.
    pub fn take_back(&mut self, has_failed: bool, size: f64) {
        self.counters.take_back(has_failed);
        self.work.forget(if has_failed { size } else { 0.0 });
    }

    /// From 0 to 1, by the tasks' sizes and the running attempts' own progress.
    pub fn work_progress(&self) -> f64 {
        self.work.share_done().unwrap_or_else(|| self.counters.progress())
    }

    /// Whether, as of the last poll, a task waits only for the rate limit or a hold.
    pub fn is_rate_limited(&self) -> bool {
        let is_held = (self.throttle.open_holds > 0 || self.has_timed_hold()) && self.counters.waiting > 0;
        let is_throttled = self.next_in_turn().is_some() && self.next_start() > self.polled_at;
        is_throttled || ((is_held || self.lookouts > 0) && !self.is_stopped())
    }

    fn has_timed_hold(&self) -> bool {
        self.throttle.held_until > self.polled_at && self.counters.waiting > 0
    }

    /// Offers a task to the queue. One that shares another's outcome raises that one's priority to its own.
    pub fn add(&mut self, now: f64, spec: &TaskSpec) -> Admission {
        let (same_key, on_duplicate) = match spec.key {
            Some((key, on_duplicate)) => (self.keys.newest(key), on_duplicate),
            None => (None, OnDuplicate::Queue),
        };
        if let (Some(newest), OnDuplicate::Share) = (same_key, on_duplicate) {
            self.rank_anew(newest, self.priority(newest).max(spec.priority), self.pass_for(newest));
            if let Some(extras) = &mut self.tasks[newest].extras {
                extras.callers += 1;
            }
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
        self.work.add(spec.size);
        self.has_time_limits |= spec.retry.max_time < f64::INFINITY;
        if let (Some(_), Some((key, _))) = (replaced, spec.key) {
            while let Some(slot) = self.keys.newest(key) {
                self.cancel(slot);
            }
        }
        let slot = self.tasks.insert(Task::new(spec, self.next_order));
        self.next_order += 1;
        self.tasks[slot].pass = self.pass_for(slot);
        if let Some(group) = self.group_of(slot) {
            group.unfinished += 1;
        }
        self.keys.join(&mut self.tasks, slot);
        if spec.start_after > 0.0 {
            self.set_timer(slot, State::Sleeping, now + spec.start_after);
        } else {
            self.wake(slot);
            self.fail_if_outlasted(now, slot);
        }
        Admission::Added(slot)
    }

    /// An unfinished task's priority.
    pub fn priority(&self, slot: Slot) -> f64 {
        self.tasks[slot].priority
    }

    /// Among tasks of its new priority, a task keeps its place in the order of adding.
    pub fn set_priority(&mut self, slot: Slot, priority: f64) {
        if self.tasks.state(slot) != State::Done {
            self.rank_anew(slot, priority, self.tasks[slot].pass);
        }
    }

    /// The task that was started last is called only now. The rate limit and its timeout count from here.
    pub fn handle_late_call(&mut self, now: f64, slot: Slot) {
        if self.is_running(slot) {
            self.throttle.postpone_last_start(now);
            if let Some(group) = self.group_of(slot) {
                group.throttle.postpone_last_start(now);
            }
            self.count_time_from(now, slot);
        }
    }

    /// The running attempt has told of its progress. A rise puts its `stall_timeout` off.
    pub fn handle_progress(&mut self, now: f64, slot: Slot, progress: f64) {
        if !self.is_running(slot) {
            return;
        }
        let extras = self.tasks[slot].extras_mut();
        if progress > extras.reached {
            self.work.advance(extras.spec.size * (progress - extras.reached));
            extras.reached = progress;
        }
        if core::mem::replace(&mut extras.progress, progress) < progress {
            self.watch_attempt(now, slot);
        }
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

    /// One of a task's callers has gone. Returns true if that was the last, and the task is now cancelled.
    pub fn leave(&mut self, slot: Slot) -> bool {
        if self.tasks.state(slot) != State::Done
            && let Some(extras) = &mut self.tasks[slot].extras
            && extras.callers > 1
        {
            extras.callers -= 1;
            return false;
        }
        self.cancel(slot)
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
        !self.outcomes.is_empty()
            || (self.has_free_slot() && self.ready.first().is_some())
            || self.reserved > 0
            || self.timers.first().is_some()
            || self.has_timed_hold()
    }

    /// As `needs_poll`, just after an `add`: the timers of running attempts are already known to the host.
    pub fn needs_poll_after_adding(&self, slot: Slot) -> bool {
        self.tasks.state(slot) != State::Ready
            || !self.outcomes.is_empty()
            || self.has_free_slot()
            || self.reserved > 0
            || self.has_timed_hold()
    }

    /// The next thing to do. Outcomes come first; `may_start` holds back only new attempts.
    pub fn poll(&mut self, now: f64, may_start: bool) -> Option<Command> {
        self.polled_at = now;
        if self.outcomes.is_empty()
            && let Some(command) = self.fire_timers(now)
        {
            return Some(command);
        }
        // A task that has just woken may have failed.
        if self.outcomes.is_empty() {
            let slot = self.clear_the_front(now)?;
            if !self.is_too_late(now, slot) {
                return (may_start && self.opens_for(slot) <= now).then(|| {
                    self.start(now, slot);
                    Command::Start(slot)
                });
            }
            self.fail(slot);
        }
        let outcome = self.outcomes.pop_front()?;
        if let Command::Completed(slot) | Command::Failed(slot) | Command::Cancelled(slot) = outcome {
            self.tasks.release(slot);
        }
        Some(outcome)
    }

    /// When to poll again if nothing else happens. An idle scheduler has no deadline.
    pub fn next_deadline(&self) -> Option<f64> {
        let timer = self.timers.first().map_or(f64::INFINITY, |entry| entry.value);
        let hold = if self.has_timed_hold() { self.throttle.held_until } else { f64::INFINITY };
        let deadline = timer.min(hold).min(self.next_start());
        (deadline < f64::INFINITY).then_some(deadline)
    }
}
