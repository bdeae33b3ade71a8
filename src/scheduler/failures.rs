//! What follows a failed attempt: a backoff, a hold on the others, or the end.

use super::task::{Slot, State};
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
            self.hold_until(now, now + wait, self.tasks[slot].group());
        }
        let Some(wait) = wait.filter(|wait| may_retry && !self.is_too_late(self.hold_end(slot).max(now + wait), slot))
        else {
            self.fail(slot);
            return None;
        };
        self.detach(slot);
        self.counters.running -= 1;
        self.counters.waiting += 1;
        if let Some(extras) = &mut self.tasks[slot].extras {
            self.work.advance(-extras.spec.size * core::mem::take(&mut extras.reached));
        }
        self.set_timer(slot, State::Sleeping, now + wait);
        self.review_group(slot);
        Some(wait)
    }

    fn has_retries_left(&self, slot: Slot) -> bool {
        let task = &self.tasks[slot];
        match &task.extras {
            Some(extras) if extras.is_unanswered => false,
            extras => {
                task.has_failed_offline || extras.as_ref().is_some_and(|it| task.attempt <= it.spec.retry.retries)
            }
        }
    }
}
