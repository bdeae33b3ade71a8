//! How a task moves from one state to the next.

use super::task::{NONE, Slot, State, TaskSpec};
use super::{Command, Scheduler};

/// Once an attempt's progress is 1, its answer may take this many times its `stall_timeout`.
const PATIENCE_FOR_ANSWER: f64 = 10.0;

impl Scheduler {
    /// A full queue still takes a task that frees a place in it, or that will not wait.
    pub(super) fn fits_when_full(&self, now: f64, spec: &TaskSpec, replaced: Option<Slot>) -> bool {
        if replaced.is_some_and(|slot| self.tasks[slot].state != State::Running) {
            return true;
        }
        let taken = self.counters.running + self.reserved - u32::from(replaced.is_some());
        // With an open hold it gets a pass.
        let is_first = self.throttle.open_holds > 0
            || (self.primed.first().is_none()
                && self.ready.first().is_none_or(|slot| self.tasks[slot].priority < spec.priority));
        let has_no_wait = spec.delay + spec.start_after == 0.0
            && self.throttle.opens_at(true, spec.cost) <= now
            && spec.group.is_none_or(|number| self.groups[number].opens_at(true, false, spec.cost) <= now);
        self.working && !self.is_stopped() && taken < self.concurrency && is_first && has_no_wait
    }

    pub(super) fn is_stopped(&self) -> bool {
        self.paused || self.offline
    }

    pub(super) fn has_free_slot(&self) -> bool {
        self.working && !self.is_stopped() && self.counters.running + self.reserved < self.concurrency
    }

    pub(super) fn next_in_turn(&self) -> Option<Slot> {
        let ready = self.ready.first().filter(|_| self.has_free_slot());
        match self.primed.first() {
            // Its slot may have gone since, if the concurrency was lowered.
            Some(primed) if ready.is_none_or(|slot| self.tasks[slot].pass == 0) => {
                (!self.is_stopped() && self.counters.running < self.concurrency).then_some(primed.slot)
            }
            _ => ready,
        }
    }

    /// When the task whose turn it is may start; infinite if there is none.
    pub(super) fn next_start(&self) -> f64 {
        self.next_in_turn().map_or(f64::INFINITY, |slot| self.opens_for(slot))
    }

    /// By the limits of the whole queue. Those behind it wait too, so that cheap tasks do not starve a costly one.
    pub(super) fn opens_for(&self, slot: Slot) -> f64 {
        let task = &self.tasks[slot];
        self.throttle.opens_at(task.pass > 0, task.cost())
    }

    /// Deals with the tasks at the front that will not start in their turn, and returns the first that will.
    pub(super) fn clear_the_front(&mut self, now: f64) -> Option<Slot> {
        loop {
            let slot = self.next_in_turn()?;
            let task = &self.tasks[slot];
            let (pass, priority) = (task.pass, task.priority);
            if pass > 0 && !self.is_valid_pass(slot, pass) {
                self.rank_anew(slot, priority, 0);
            } else if !self.park_if_closed(slot) && !self.begin_delay(now, slot) {
                return Some(slot);
            }
        }
    }

    /// False if it has none, or has had it.
    fn begin_delay(&mut self, now: f64, slot: Slot) -> bool {
        let extras = self.tasks[slot].extras.as_mut();
        let delay = extras.map_or(0.0, |extras| core::mem::take(&mut extras.spec.delay));
        if delay > 0.0 {
            self.take_slot(slot);
            self.reserved += 1;
            self.set_timer(slot, State::Delaying, now + delay);
            self.review_group(slot);
        }
        delay > 0.0
    }

    /// Among tasks of its new rank, a task keeps its place in the order of adding.
    pub(super) fn rank_anew(&mut self, slot: Slot, priority: f64, pass: u32) {
        let state = self.tasks[slot].state;
        let is_in_line = matches!(state, State::Ready | State::Parked | State::Lookout);
        if is_in_line {
            self.detach(slot);
        }
        (self.tasks[slot].priority, self.tasks[slot].pass) = (priority, pass);
        if is_in_line {
            self.wake(slot);
            self.review_group(slot);
        } else if state == State::Primed {
            self.primed.remove(&mut self.tasks, slot);
            self.prime(slot);
        }
    }

    /// Ends the waits that are due, stopping at the first attempt that has run out of time.
    pub(super) fn fire_timers(&mut self, now: f64) -> Option<Command> {
        loop {
            let entry = *self.timers.first().filter(|entry| entry.value <= now)?;
            let slot = entry.slot;
            self.timers.remove(&mut self.tasks, slot);
            let task = &mut self.tasks[slot];
            match (task.state, &mut task.extras) {
                (State::Running, Some(extras)) if entry.value < extras.times_out_at => {
                    extras.is_unanswered = extras.progress >= 1.0;
                    return Some(Command::Stalled(slot));
                }
                (State::Running, _) => return Some(Command::TimedOut(slot)),
                (State::Delaying, _) => self.prime(slot),
                _ => {
                    self.detach(slot);
                    self.wake(slot);
                    self.review_group(slot);
                    self.fail_if_outlasted(now, slot);
                }
            }
        }
    }

    /// Whether a retry at this time would be past its `max_time`.
    pub(super) fn is_too_late(&self, time: f64, slot: Slot) -> bool {
        self.tasks[slot].extras.as_ref().is_some_and(|extras| time > extras.backoff.last_chance)
    }

    fn take_slot(&mut self, slot: Slot) {
        self.detach(slot);
        if let Some(group) = self.group_of(slot) {
            group.taken += 1;
        }
    }

    pub(super) fn start(&mut self, now: f64, slot: Slot) {
        self.take_slot(slot);
        self.counters.waiting -= 1;
        self.counters.running += 1;
        let task = &mut self.tasks[slot];
        let cost = task.cost();
        self.throttle.record_start(now, cost);
        if let Some(extras) = &mut task.extras {
            extras.starts = extras.starts.saturating_add(1);
        }
        task.state = State::Running;
        task.attempt = task.attempt.saturating_add(1);
        task.has_failed_offline = false;
        if let Some(group) = self.group_of(slot) {
            group.throttle.record_start(now, cost);
            self.review_group(slot);
        }
        self.count_time_from(now, slot);
    }

    /// Sets the limits on the time of a running attempt, and of those to follow it.
    pub(super) fn count_time_from(&mut self, now: f64, slot: Slot) {
        let Some(extras) = &mut self.tasks[slot].extras else { return };
        if extras.starts == 1 {
            extras.backoff.last_chance = now + extras.spec.retry.max_time;
        }
        extras.times_out_at = now + extras.spec.timeout.unwrap_or(f64::INFINITY);
        extras.progress = 0.0;
        self.watch_attempt(now, slot);
    }

    /// Sets the timer of a running attempt, which has last moved at `now`.
    pub(super) fn watch_attempt(&mut self, now: f64, slot: Slot) {
        let Some(extras) = &self.tasks[slot].extras else { return };
        let patience = if extras.progress >= 1.0 { PATIENCE_FOR_ANSWER } else { 1.0 };
        let deadline = extras.times_out_at.min(now + patience * extras.spec.stall_timeout.unwrap_or(f64::INFINITY));
        if deadline < f64::INFINITY {
            self.timers.remove(&mut self.tasks, slot);
            self.set_timer(slot, State::Running, deadline);
        }
    }

    fn prime(&mut self, slot: Slot) {
        self.tasks[slot].state = State::Primed;
        let (rank, _) = self.tasks[slot].rank();
        self.primed.push(&mut self.tasks, slot, rank);
    }

    pub(super) fn wake(&mut self, slot: Slot) {
        // The ready queue must not take the task for one that is already in a line.
        self.tasks[slot].state = State::Blocked;
        if self.tasks[slot].same_key.previous == NONE {
            self.ready.push(&mut self.tasks, slot);
            self.tasks[slot].state = State::Ready;
        }
    }

    pub(super) fn set_timer(&mut self, slot: Slot, state: State, deadline: f64) {
        self.tasks[slot].state = state;
        self.timers.push(&mut self.tasks, slot, deadline);
    }

    /// Takes a task out of whatever its state has put it in, and gives back its slot.
    pub(super) fn detach(&mut self, slot: Slot) {
        let (state, group) = (self.tasks[slot].state, self.tasks[slot].group());
        let mut group = group.map(|number| &mut self.groups[number]);
        match (state, &mut group) {
            (State::Ready, _) => self.ready.remove(&mut self.tasks, slot),
            (State::Primed, _) => self.primed.remove(&mut self.tasks, slot),
            (State::Parked, Some(group)) => group.parked.remove(&mut self.tasks, slot),
            _ => self.timers.remove(&mut self.tasks, slot),
        }
        let is_reserved = matches!(state, State::Delaying | State::Primed);
        self.reserved -= u32::from(is_reserved);
        if let Some(group) = group {
            group.taken -= u32::from(is_reserved || state == State::Running);
            group.lookout = group.lookout.filter(|_| state != State::Lookout);
            self.lookouts -= u32::from(state == State::Lookout);
        }
    }

    pub(super) fn fail(&mut self, slot: Slot) {
        self.counters.failed += 1;
        self.finish(slot, Command::Failed(slot));
    }

    pub(super) fn finish(&mut self, slot: Slot, outcome: Command) {
        self.detach(slot);
        match core::mem::replace(&mut self.tasks[slot].state, State::Done) {
            State::Running => self.counters.running -= 1,
            _ => self.counters.waiting -= 1,
        }
        self.outcomes.push_back(outcome);
        let (size, done) = self.tasks[slot].work();
        match outcome {
            Command::Cancelled(_) => self.work.cancel(size, done),
            _ => self.work.finish(size, done),
        }
        if self.tasks[slot].extras.is_some() {
            self.release_others(slot);
        }
        if self.counters.is_idle() {
            self.working = self.auto_start;
            self.work.settle();
        }
    }

    /// Lets go of those that a finished task has kept waiting: by its hold, its group or its key.
    fn release_others(&mut self, slot: Slot) {
        self.close_hold(slot);
        if let Some(group) = self.group_of(slot) {
            group.unfinished -= 1;
            self.review_group(slot);
        }
        if let Some(next) = self.keys.leave(&mut self.tasks, slot)
            && self.tasks[next].state == State::Blocked
        {
            self.wake(next);
        }
    }
}
