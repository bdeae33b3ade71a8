//! A failed task may hold its group, or with none the whole queue, as for a 429.
//!
//! A hold is open while the retry callbacks are awaited, since its length is not yet known. They may themselves wait
//! for a task, say to renew a token. So a task that is asked for during an open hold gets a pass.

use super::Scheduler;
use super::task::{Slot, State};
use super::throttle::Throttle;

impl Scheduler {
    /// Nothing else starts in this failed task's group, or with none in the whole queue, until its wait is over.
    pub fn hold_queue(&mut self, slot: Slot) {
        if !self.is_running(slot) || core::mem::replace(&mut self.tasks[slot].extras_mut().holds_queue, true) {
            return;
        }
        self.holds_begun += 1;
        let (number, group) = (self.holds_begun, self.tasks[slot].group());
        let throttle = self.throttle_of(group);
        if throttle.open_holds == 0 {
            throttle.first_open_hold = number;
        }
        throttle.open_holds += 1;
        if let Some(group) = group
            && !core::mem::replace(&mut self.groups[group].is_listed, true)
        {
            self.held_groups.push(group);
        }
    }

    /// Holds a group, or the whole queue, and fails the tasks that cannot wait so long.
    pub fn hold_until(&mut self, now: f64, end: f64, group: Option<u32>) {
        let throttle = self.throttle_of(group);
        if end > throttle.held_until {
            throttle.held_until = end;
            if self.has_time_limits {
                (0..self.tasks.len()).for_each(|slot| self.fail_if_outlasted(now, slot));
            }
        }
    }

    /// Whether a hold is on the group.
    pub fn is_group_held(&self, now: f64, number: u32) -> bool {
        self.groups[number].throttle.is_held(now)
    }

    /// The waiting tasks that a producer must mind, as of the last poll. Those of held groups are left out, but for the
    /// one that it `feeds`. In a full queue none is.
    pub fn waiting_ahead(&mut self, feeds: Option<u32>) -> u32 {
        let (groups, now) = (&mut self.groups, self.polled_at);
        let mut set_aside = 0;
        self.held_groups.retain(|&number| {
            let group = &mut groups[number];
            group.is_listed = group.throttle.is_held(now);
            if group.is_listed && feeds != Some(number) {
                set_aside += group.unfinished - group.taken;
            }
            group.is_listed
        });
        self.counters.waiting - if self.counters.waiting < self.max_waiting { set_aside } else { 0 }
    }

    /// The end of the holds on a task whose length is known.
    pub(super) fn hold_end(&self, slot: Slot) -> f64 {
        let of_group = self.tasks[slot].group().map(|number| self.groups[number].throttle.held_until);
        self.throttle.held_until.max(of_group.unwrap_or(f64::NEG_INFINITY))
    }

    /// A waiting task fails at once if a hold will outlast its `max_time`. Before its first attempt, that counts from now.
    pub(super) fn fail_if_outlasted(&mut self, now: f64, slot: Slot) {
        let task = &self.tasks[slot];
        let Some(extras) = &task.extras else { return };
        let last_chance = match task.state {
            State::Running | State::Done => return,
            _ if extras.starts > 0 => extras.backoff.last_chance,
            State::Sleeping => return,
            _ => now + extras.spec.retry.max_time,
        };
        if self.hold_end(slot) > last_chance.max(now) {
            self.fail(slot);
        }
    }

    /// Whether it had an open hold.
    pub(super) fn close_hold(&mut self, slot: Slot) -> bool {
        let was_holding = self.tasks[slot].extras.as_mut().is_some_and(|it| core::mem::take(&mut it.holds_queue));
        if was_holding {
            self.throttle_of(self.tasks[slot].group()).open_holds -= 1;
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

    fn throttle_of(&mut self, group: Option<u32>) -> &mut Throttle {
        match group {
            Some(number) => &mut self.groups[number].throttle,
            None => &mut self.throttle,
        }
    }
}
