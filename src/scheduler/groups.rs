//! Limits for each group of tasks, inside the scheduler's own.
//!
//! All groups share one ready queue. A task that reaches its front while its group is closed is parked with the
//! group, so that others pass. Whenever a group may have opened, its best parked task goes back. So each step moves
//! one task, however many tasks and groups wait.

use super::heap::Heap;
use super::task::{Slot, State};
use super::throttle::Throttle;
use super::{RateLimit, Scheduler};

#[derive(Default)]
pub(super) struct Group {
    pub throttle: Throttle,
    concurrency: u32,
    /// Slots in use, by tasks that run or are in their delay.
    pub taken: u32,
    pub unfinished: u32,
    pub parked: Heap,
    pub lookout: Option<Slot>,
    /// Whether it is among the scheduler's `held_groups`.
    pub is_listed: bool,
}

impl Group {
    /// Infinite while no time can be given.
    pub fn opens_at(&self, passes: bool, has_slot: bool, cost: f64) -> f64 {
        if has_slot || self.taken < self.concurrency { self.throttle.opens_at(passes, cost) } else { f64::INFINITY }
    }
}

impl Scheduler {
    /// Starts a group. Its number is one that has been dropped, or else the next from 0.
    pub fn set_group(&mut self, number: u32, concurrency: u32, rate_limit: Option<RateLimit>) {
        if number == self.groups.len() {
            self.groups.push(Group::default());
        }
        let group = &mut self.groups[number];
        (group.concurrency, group.throttle.rule) = (concurrency, rate_limit);
    }

    /// Frees a group's number and memory, unless it has tasks, or a hold or past starts that the next must mind.
    pub fn drop_group(&mut self, now: f64, number: u32) -> bool {
        let group = &mut self.groups[number];
        let is_spent = group.unfinished == 0 && group.throttle.forgets_at() <= now;
        if is_spent {
            *group = Group { is_listed: group.is_listed, ..Group::default() };
        }
        is_spent
    }

    pub(super) fn group_of(&mut self, slot: Slot) -> Option<&mut Group> {
        Some(&mut self.groups[self.tasks[slot].group()?])
    }

    /// Parks the task whose turn it is, if its group is closed. True if it did.
    pub(super) fn park_if_closed(&mut self, slot: Slot) -> bool {
        let task = &self.tasks[slot];
        let Some(number) = task.group() else { return false };
        let group = &self.groups[number];
        let mut ahead = group.lookout.into_iter().chain(group.parked.first().map(|entry| entry.slot));
        let is_closed = group.opens_at(task.pass > 0, task.state == State::Primed, task.cost()) > self.polled_at
            || ahead.any(|other| self.saves_up_ahead(other, slot, group));
        if is_closed {
            self.park(slot, number);
            self.review_group(slot);
        }
        is_closed
    }

    /// Whether `costly` comes first, and waits for room in the rate limit that `cheap` would take from it.
    fn saves_up_ahead(&self, costly: Slot, cheap: Slot, group: &Group) -> bool {
        let (costly, cheap) = (&self.tasks[costly], &self.tasks[cheap]);
        costly.cost() > cheap.cost()
            && costly.rank() < cheap.rank()
            && group.throttle.affords_at(costly.cost()) > self.polled_at
    }

    fn park(&mut self, slot: Slot, number: u32) {
        let (rank, _) = self.tasks[slot].rank();
        self.detach(slot);
        self.tasks[slot].state = State::Parked;
        self.groups[number].parked.push(&mut self.tasks, slot, rank);
    }

    /// Call it when a member has left the ready queue, a slot or a hold.
    pub(super) fn review_group(&mut self, member: Slot) {
        let Some(number) = self.tasks[member].group() else { return };
        let group = &self.groups[number];
        let Some(best) = group.parked.first().map(|entry| entry.slot) else { return };
        let (task, lookout) = (&self.tasks[best], group.lookout);
        if lookout.is_some_and(|lookout| self.saves_up_ahead(lookout, best, group)) {
            return;
        }
        let opens_at = group.opens_at(task.pass > 0, false, task.cost());
        let is_next = lookout.is_none_or(|lookout| task.rank() < self.tasks[lookout].rank());
        if opens_at <= self.polled_at {
            self.detach(best);
            self.wake(best);
        } else if opens_at < f64::INFINITY && is_next {
            if let Some(lookout) = lookout {
                self.park(lookout, number);
            }
            self.groups[number].lookout = Some(best);
            self.lookouts += 1;
            self.detach(best);
            self.set_timer(best, State::Lookout, opens_at);
        }
    }
}
