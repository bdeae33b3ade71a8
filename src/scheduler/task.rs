//! One task's settings and state, and the table that holds the tasks.

use alloc::boxed::Box;
use core::ops::{Index, IndexMut};

use super::retry::{Backoff, Retry};
use super::table::Table;

/// A task's place in the table. It is reused once the task's outcome has been polled.
pub type Slot = u32;

pub(super) const NONE: Slot = Slot::MAX;

/// What to do when a task's key belongs to an unfinished task.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OnDuplicate {
    /// Add nothing, and use the newest such task's outcome.
    Share,
    /// Cancel every such task.
    Replace,
    /// Run after them.
    Queue,
}

/// A task's settings. Times are milliseconds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TaskSpec {
    /// Higher runs first.
    pub priority: f64,
    /// Waited before the first attempt, holding a concurrency slot.
    pub delay: f64,
    /// Waited from adding, holding nothing.
    pub start_after: f64,
    /// The limit on each attempt.
    pub timeout: Option<f64>,
    /// The limit on the time between two rises of an attempt's progress.
    pub stall_timeout: Option<f64>,
    /// The number of its group, which must have been set.
    pub group: Option<u32>,
    /// What follows a failed attempt.
    pub retry: Retry,
    /// A small integer that stands for the task's key.
    pub key: Option<(u32, OnDuplicate)>,
    /// Its share of the work.
    pub size: f64,
    /// What each start takes from the rate limits.
    pub cost: f64,
    /// Those that have failed in an earlier visit. Its backoff goes on from there.
    pub earlier_attempts: u32,
}

impl Default for TaskSpec {
    fn default() -> Self {
        Self {
            priority: 0.0,
            delay: 0.0,
            start_after: 0.0,
            timeout: None,
            stall_timeout: None,
            group: None,
            retry: Retry::default(),
            key: None,
            size: 1.0,
            cost: 1.0,
            earlier_attempts: 0,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum State {
    /// In its `start_after` or its backoff.
    Sleeping,
    /// Behind an earlier task with the same key.
    Blocked,
    Ready,
    /// Set aside until its group has room.
    Parked,
    /// Parked, and its timer tells when its group's rate limit or hold is over.
    Lookout,
    /// In its `delay`.
    Delaying,
    /// Past its `delay` and still holding its slot, until a pause or a limit lets it start.
    Primed,
    Running,
    /// Finished, or a free slot.
    Done,
}

/// Neighbours in a doubly linked list of tasks.
#[derive(Clone, Copy)]
pub(super) struct Links {
    pub previous: Slot,
    pub next: Slot,
}

impl Links {
    pub const ALONE: Self = Self { previous: NONE, next: NONE };
}

/// What only a task with settings, or one that tells of its progress, needs.
pub(super) struct Extras {
    pub spec: TaskSpec,
    pub backoff: Backoff,
    /// Those who wait for its outcome: whoever added it, and those who share its key.
    pub callers: u32,
    pub holds_queue: bool,
    /// When the running attempt reaches its `timeout`.
    pub times_out_at: f64,
    /// What the running attempt last said.
    pub progress: f64,
    /// The most that it has said.
    pub reached: f64,
    /// Leaves out no attempt.
    pub starts: u32,
    /// It has sent all that it had, and got no answer. So it may have taken effect.
    pub is_unanswered: bool,
}

impl Extras {
    fn new(spec: &TaskSpec) -> Box<Self> {
        Box::new(Self {
            spec: *spec,
            backoff: Backoff::new(&spec.retry, spec.earlier_attempts),
            callers: 1,
            holds_queue: false,
            times_out_at: f64::INFINITY,
            progress: 0.0,
            reached: 0.0,
            starts: 0,
            is_unanswered: false,
        })
    }
}

pub(super) struct Task {
    pub priority: f64,
    pub order: u64,
    /// Leaves out those that failed offline.
    pub attempt: u32,
    /// Whether the latest attempt is one of those.
    pub has_failed_offline: bool,
    /// If it was asked for during an open hold, the number of the latest; otherwise 0.
    pub pass: u32,
    pub state: State,
    /// A task is in one heap at most: timers, ready, primed or its group's.
    pub heap_index: u32,
    pub line: Links,
    pub same_key: Links,
    /// Boxed, and absent for plain tasks, so that a long queue stays small.
    pub extras: Option<Box<Extras>>,
}

impl Task {
    pub fn new(spec: &TaskSpec, order: u64) -> Self {
        let is_plain = *spec == TaskSpec { priority: spec.priority, ..TaskSpec::default() };
        Self {
            priority: spec.priority,
            order,
            attempt: spec.earlier_attempts,
            has_failed_offline: false,
            pass: 0,
            state: State::Blocked,
            heap_index: NONE,
            line: Links::ALONE,
            same_key: Links::ALONE,
            extras: (!is_plain).then(|| Extras::new(spec)),
        }
    }

    /// A plain task gets them at its first need.
    pub fn extras_mut(&mut self) -> &mut Extras {
        self.extras.get_or_insert_with(|| Extras::new(&TaskSpec::default()))
    }

    pub fn spec(&self) -> Option<&TaskSpec> {
        Some(&self.extras.as_ref()?.spec)
    }

    pub fn key(&self) -> Option<u32> {
        Some(self.spec()?.key?.0)
    }

    pub fn group(&self) -> Option<u32> {
        self.spec()?.group
    }

    pub fn cost(&self) -> f64 {
        self.spec().map_or(1.0, |spec| spec.cost)
    }

    /// Its size, and how much of that the running attempt has done.
    pub fn work(&self) -> (f64, f64) {
        self.extras.as_ref().map_or((1.0, 0.0), |extras| (extras.spec.size, extras.spec.size * extras.reached))
    }

    /// Lower sorts first. A pass goes ahead of any priority.
    pub fn rank(&self) -> (f64, u64) {
        let priority = if self.priority > f64::MAX { f64::MAX } else { self.priority };
        (if self.pass > 0 { f64::NEG_INFINITY } else { -priority }, self.order)
    }
}

/// Wasm memory never shrinks, so slots are reused.
#[derive(Default)]
pub(super) struct Tasks {
    table: Table<Task>,
    free: Table<Slot>,
}

impl Tasks {
    pub fn insert(&mut self, task: Task) -> Slot {
        if let Some(slot) = self.free.pop() {
            self[slot] = task;
            return slot;
        }
        self.table.push(task);
        self.len() - 1
    }

    pub fn release(&mut self, slot: Slot) {
        self[slot].extras = None;
        self.free.push(slot);
        if self.free.len() == self.table.len() {
            // Starting again from slot 0 keeps the next burst in memory order.
            self.table.clear();
            self.free.clear();
        }
    }

    pub fn state(&self, slot: Slot) -> State {
        self.table.get(slot).map_or(State::Done, |task| task.state)
    }

    pub fn len(&self) -> u32 {
        self.table.len()
    }
}

impl Index<Slot> for Tasks {
    type Output = Task;

    #[inline(always)]
    fn index(&self, slot: Slot) -> &Task {
        &self.table[slot]
    }
}

impl IndexMut<Slot> for Tasks {
    #[inline(always)]
    fn index_mut(&mut self, slot: Slot) -> &mut Task {
        &mut self.table[slot]
    }
}
