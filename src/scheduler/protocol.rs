//! What the scheduler and its host say to each other.

use super::task::Slot;

/// Something for the host to do. After an outcome, the slot may be given to another task.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    /// Run an attempt.
    Start(Slot),
    /// Abort the attempt, and report it as failed.
    TimedOut(Slot),
    /// Likewise, because its progress has stopped.
    Stalled(Slot),
    /// Outcome: the task succeeded.
    Completed(Slot),
    /// Outcome: the task failed and will not be tried again.
    Failed(Slot),
    /// Outcome: the task was cancelled.
    Cancelled(Slot),
}

/// The answer to adding a task.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Admission {
    /// It is in the queue.
    Added(Slot),
    /// Nothing was added; this task's outcome serves.
    Shared(Slot),
    /// Nothing was added or changed: too many tasks wait.
    Full,
}

/// How many tasks are in each state.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counters {
    /// Unfinished and not running, including those in a delay or a backoff.
    pub waiting: u32,
    /// Tasks whose body is executing.
    pub running: u32,
    /// Successes.
    pub completed: u64,
    /// Final failures.
    pub failed: u64,
    /// Cancellations, which are not part of the total.
    pub cancelled: u64,
}

impl Counters {
    /// Every task that was not cancelled.
    pub fn total(&self) -> u64 {
        u64::from(self.waiting + self.running) + self.completed + self.failed
    }

    /// The finished share of the total, from 0 to 1.
    pub fn progress(&self) -> f64 {
        (self.completed + self.failed) as f64 / self.total().max(1) as f64
    }

    /// Forgets the finished tasks.
    pub fn reset(&mut self) {
        (self.completed, self.failed, self.cancelled) = (0, 0, 0);
    }

    /// Takes back one failure, or else one cancellation, of a task that is being added again.
    pub fn take_back(&mut self, has_failed: bool) {
        let count = if has_failed { &mut self.failed } else { &mut self.cancelled };
        *count = count.saturating_sub(1);
    }

    /// Whether nothing runs and nothing waits.
    pub fn is_idle(&self) -> bool {
        self.waiting + self.running == 0
    }
}
