//! What follows a failed attempt: a backoff, a hold on the others, or the end.
//!
//! A hold is open while the retry callbacks are awaited, since its length is not yet known. They may themselves wait
//! for a task, say to renew a token. So a task that is asked for during an open hold gets a pass.

use super::task::{Slot, State};
use super::throttle::Throttle;
use super::{RetryAdvice, Scheduler};

impl Scheduler {
    /// The running attempt has failed. Says whether another could follow. `handle_advice` must come next.
    pub fn handle_failure(&mut self, slot: Slot) -> bool {
        if self.offline && self.is_running(slot) {
            let task = &mut self.tasks[slot];
            task.has_failed_offline = true;
            task.attempt -= 1;
        }
        self.is_running(slot) && self.has_retries_left(slot)
    }

    /// Nothing else starts in this failed task's group, or with none in the whole queue, until its wait is over.
    pub fn hold_queue(&mut self, slot: Slot) {
        if self.is_running(slot) && self.set_holding(slot, true) {
            self.holds_begun += 1;
            let number = self.holds_begun;
            let throttle = self.throttle_held_by(slot);
            if throttle.open_holds == 0 {
                throttle.first_open_hold = number;
            }
            throttle.open_holds += 1;
        }
    }

    /// The retry callbacks have had their say. Returns the wait before the next attempt, if there will be one.
    pub fn handle_advice(&mut self, now: f64, slot: Slot, advice: RetryAdvice, random: f64) -> Option<f64> {
        if !self.is_running(slot) {
            return None;
        }
        let may_retry = advice != RetryAdvice::GiveUp && self.has_retries_left(slot);
        let task = &mut self.tasks[slot];
        let usual = match &mut task.extras {
            Some(extras) if !task.has_failed_offline => extras.backoff.next(&extras.spec.retry, random),
            _ => 0.0,
        };
        // What a server has asked for binds the others, even if this task goes no further.
        let wait = advice.chosen_wait().or(may_retry.then_some(usual));
        if self.close_hold(slot)
            && let Some(wait) = wait
        {
            let throttle = self.throttle_held_by(slot);
            throttle.held_until = throttle.held_until.max(now + wait);
        }
        let Some(wait) = wait.filter(|wait| may_retry && !self.is_too_late(now + wait, slot)) else {
            self.fail(slot);
            return None;
        };
        self.detach(slot);
        self.counters.running -= 1;
        self.counters.waiting += 1;
        self.set_timer(slot, State::Sleeping, now + wait);
        self.review_group(slot);
        Some(wait)
    }

    /// Whether it had an open hold.
    pub(super) fn close_hold(&mut self, slot: Slot) -> bool {
        let was_holding = self.set_holding(slot, false);
        if was_holding {
            self.throttle_held_by(slot).open_holds -= 1;
        }
        was_holding
    }

    /// Whether `pass` was given during a hold on this task that is still open.
    pub(super) fn is_valid_pass(&self, slot: Slot, pass: u32) -> bool {
        let covers = |throttle: &Throttle| throttle.open_holds > 0 && throttle.first_open_hold <= pass;
        covers(&self.throttle) || self.tasks[slot].group().is_some_and(|number| covers(&self.groups[number].throttle))
    }

    pub(super) fn pass_for(&self, slot: Slot) -> u32 {
        if self.is_valid_pass(slot, self.holds_begun) { self.holds_begun } else { 0 }
    }

    fn has_retries_left(&self, slot: Slot) -> bool {
        let task = &self.tasks[slot];
        task.has_failed_offline || task.spec().is_some_and(|spec| task.attempt <= spec.retry.retries)
    }

    /// Whether that was a change.
    fn set_holding(&mut self, slot: Slot, holds_queue: bool) -> bool {
        let extras = self.tasks[slot].extras.as_mut();
        extras.is_some_and(|extras| core::mem::replace(&mut extras.holds_queue, holds_queue) != holds_queue)
    }

    fn throttle_held_by(&mut self, slot: Slot) -> &mut Throttle {
        match self.tasks[slot].group() {
            Some(number) => &mut self.groups[number].throttle,
            None => &mut self.throttle,
        }
    }
}
