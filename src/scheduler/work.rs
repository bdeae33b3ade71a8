//! How much of the work is done, by the tasks' sizes.

/// The share that is done goes down only for a retry or new work.
#[derive(Default)]
pub(super) struct Work {
    total: f64,
    done: f64,
    /// What finished tasks have added to both.
    finished: f64,
}

impl Work {
    /// None if there is no work of any size.
    pub fn share_done(&self) -> Option<f64> {
        (self.total > 0.0).then(|| (self.done / self.total).clamp(0.0, 1.0))
    }

    pub fn add(&mut self, size: f64) {
        self.total += size;
    }

    /// Negative when an attempt has failed.
    pub fn advance(&mut self, amount: f64) {
        self.done += amount;
    }

    /// A task has succeeded or failed for good, with `done` of it counted already.
    pub fn finish(&mut self, size: f64, done: f64) {
        self.done += size - done;
        self.finished += size;
    }

    /// What it has done stays, or the share would go down.
    pub fn cancel(&mut self, size: f64, done: f64) {
        self.total -= size - done;
        self.finished += done;
    }

    /// With no task left, rounding errors must not keep the share from 1.
    pub fn settle(&mut self) {
        (self.total, self.done) = (self.finished, self.finished);
    }

    /// Forgets so much finished work, or all that there is.
    pub fn forget(&mut self, amount: f64) {
        let amount = amount.min(self.finished);
        self.total -= amount;
        self.done -= amount;
        self.finished -= amount;
    }
}
