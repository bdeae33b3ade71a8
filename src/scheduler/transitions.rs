//! How a task moves from one state to the next.

use super::task::{NONE, Slot, State, TaskSpec};
use super::{Command, Scheduler};

impl Scheduler {
    /// A full queue still takes a task that frees a place in it, or that will not wait.
    pub(super) fn fits_when_full(&self, now: f64, spec: &TaskSpec, replaced: Option<Slot>) -> bool {
        if replaced.is_some_and(|slot| self.tasks[slot].state != State::Running) {
            return true;
        }
        let taken = self.counters.running + self.reserved - u32::from(replaced.is_some());
        let is_first = self.primed.first().is_none()
            && self.ready.first().is_none_or(|slot| self.tasks[slot].priority < spec.priority);
        let has_no_wait = spec.delay + spec.start_after == 0.0 && self.throttle.opens_at() <= now;
        self.working && !self.paused && taken < self.concurrency && is_first && has_no_wait
    }

    pub(super) fn has_free_slot(&self) -> bool {
        self.working && !self.paused && self.counters.running + self.reserved < self.concurrency
    }

    pub(super) fn next_in_turn(&self) -> Option<Slot> {
        match self.primed.first() {
            // Its slot may have gone since, if the concurrency was lowered.
            Some(entry) => (!self.paused && self.counters.running < self.concurrency).then_some(entry.slot),
            None if self.has_free_slot() => self.ready.first(),
            None => None,
        }
    }

    /// Gives free slots to tasks with a delay, and returns the first task that can start instead.
    pub(super) fn begin_delays(&mut self, now: f64) -> Option<Slot> {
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
    pub(super) fn fire_timers(&mut self, now: f64) -> Option<Slot> {
        loop {
            let slot = self.timers.first().filter(|entry| entry.value <= now)?.slot;
            self.timers.remove(&mut self.tasks, slot);
            match self.tasks[slot].state {
                State::Running => return Some(slot),
                State::Delaying => self.prime(slot),
                _ => self.wake(slot),
            }
        }
    }

    /// Whether a retry's turn has come only after its `max_time`.
    pub(super) fn is_too_late(&self, now: f64, slot: Slot) -> bool {
        self.tasks[slot].extras.as_ref().is_some_and(|extras| now > extras.backoff.last_chance)
    }

    pub(super) fn start(&mut self, now: f64, slot: Slot) {
        self.detach(slot);
        self.counters.running += 1;
        self.throttle.record_start(now);
        let task = &mut self.tasks[slot];
        task.state = State::Running;
        task.attempt = task.attempt.saturating_add(1);
        self.count_time_from(now, slot);
    }

    /// Sets the limits on the time of a running attempt, and of those to follow it.
    pub(super) fn count_time_from(&mut self, now: f64, slot: Slot) {
        let task = &mut self.tasks[slot];
        let Some(extras) = &mut task.extras else { return };
        if task.attempt == 1 {
            extras.backoff.last_chance = now + extras.spec.retry.max_time;
        }
        if let Some(timeout) = extras.spec.timeout {
            self.timers.remove(&mut self.tasks, slot);
            self.set_timer(slot, State::Running, now + timeout);
        }
    }

    pub(super) fn set_hold(&mut self, slot: Slot, holds_queue: bool) {
        if let Some(extras) = &mut self.tasks[slot].extras {
            self.throttle.holds = self.throttle.holds + u32::from(holds_queue) - u32::from(extras.holds_queue);
            extras.holds_queue = holds_queue;
        }
    }

    pub(super) fn prime(&mut self, slot: Slot) {
        self.tasks[slot].state = State::Primed;
        let (rank, _) = self.tasks[slot].rank();
        self.primed.push(&mut self.tasks, slot, rank);
    }

    pub(super) fn wake(&mut self, slot: Slot) {
        self.set_hold(slot, false);
        if self.tasks[slot].same_key.previous == NONE {
            self.tasks[slot].state = State::Ready;
            self.ready.push(&mut self.tasks, slot);
        } else {
            self.tasks[slot].state = State::Blocked;
        }
    }

    pub(super) fn set_timer(&mut self, slot: Slot, state: State, deadline: f64) {
        self.tasks[slot].state = state;
        self.timers.push(&mut self.tasks, slot, deadline);
    }

    /// Takes a task out of whatever its state has put it in, its counter included.
    pub(super) fn detach(&mut self, slot: Slot) {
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

    pub(super) fn fail(&mut self, slot: Slot) {
        self.counters.failed += 1;
        self.finish(slot, Command::Failed(slot));
    }

    pub(super) fn finish(&mut self, slot: Slot, outcome: Command) {
        self.set_hold(slot, false);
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
