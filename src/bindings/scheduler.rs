//! The scheduler for JavaScript. Only numbers cross, since this is the hot path.

use wasm_bindgen::prelude::*;

use crate::scheduler::{
    Admission, Command, DEFAULT_MAX_WAITING, OnDuplicate, RateLimit, RetryAdvice, Scheduler, TaskSpec,
};

/// The low four bits of an answer from `add` or `poll`; the bits above are the task's slot.
#[wasm_bindgen]
#[allow(missing_docs, reason = "each mirrors a variant of `Admission` or `Command`")]
pub enum Answer {
    Nothing,
    Added,
    Shared,
    Start,
    TimedOut,
    Stalled,
    Completed,
    Failed,
    Cancelled,
}

/// The numbers that `read` can give.
#[wasm_bindgen]
#[allow(missing_docs, reason = "each mirrors a part of `Counters`")]
pub enum Reading {
    Waiting,
    Running,
    Completed,
    Failed,
    Cancelled,
    Total,
    Progress,
    WorkProgress,
    Idle,
    Paused,
    RateLimited,
}

/// `Option` arguments would cross as two numbers each, which is slower and larger.
fn given(value: f64) -> Option<f64> {
    (!value.is_nan()).then_some(value)
}

/// A `limit` of 0 is none.
fn rate_limit(limit: f64, interval: f64) -> Option<RateLimit> {
    (limit > 0.0).then_some(RateLimit { limit: limit as u32, interval })
}

fn pack(answer: Answer, slot: u32) -> i32 {
    (slot << 4 | answer as u32) as i32
}

/// See [`Scheduler`]. Counts come in as floats, so that `Infinity` saturates instead of wrapping, and NaN stands for
/// a setting that is absent.
///
/// An options object would need `Deserialize`, some 20 kB. So the `with…` methods describe the task that is added next.
#[wasm_bindgen]
pub struct SchedulerCore(Scheduler, TaskSpec);

#[wasm_bindgen]
impl SchedulerCore {
    /// An empty scheduler.
    #[wasm_bindgen(constructor)]
    pub fn new(auto_start: bool, max_waiting: f64) -> Self {
        #[cfg(feature = "std")]
        console_error_panic_hook::set_once();
        Self(
            Scheduler::new(auto_start, given(max_waiting).map_or(DEFAULT_MAX_WAITING, |count| count as u32)),
            TaskSpec::default(),
        )
    }

    /// Changes the limits.
    #[wasm_bindgen(js_name = setLimits)]
    pub fn set_limits(&mut self, concurrency: f64, limit: f64, interval: f64, online: bool) {
        self.0.set_limits(concurrency as u32, rate_limit(limit, interval));
        self.0.set_online(online);
    }

    /// Starts a group, under a number that has been dropped or else the next.
    #[wasm_bindgen(js_name = setGroup)]
    pub fn set_group(&mut self, number: u32, concurrency: f64, limit: f64, interval: f64) {
        self.0.set_group(number, concurrency as u32, rate_limit(limit, interval));
    }

    /// False if the group is still needed.
    #[wasm_bindgen(js_name = dropGroup)]
    pub fn drop_group(&mut self, now: f64, number: u32) -> bool {
        self.0.drop_group(now, number)
    }

    /// Stops or allows starts.
    #[wasm_bindgen(js_name = setPaused)]
    pub fn set_paused(&mut self, paused: bool) {
        self.0.set_paused(paused);
    }

    /// Works through the queue.
    pub fn run(&mut self) {
        self.0.run();
    }

    /// The next task's waits and time limits.
    #[wasm_bindgen(js_name = withTimes)]
    pub fn with_times(&mut self, delay: f64, start_after: f64, timeout: f64, stall_timeout: f64) {
        let spec = &mut self.1;
        (spec.delay, spec.start_after) = (delay, start_after);
        (spec.timeout, spec.stall_timeout) = (given(timeout), given(stall_timeout));
    }

    /// The next task's share of the work, and of the rate limits.
    #[wasm_bindgen(js_name = withWeights)]
    pub fn with_weights(&mut self, size: f64, cost: f64) {
        (self.1.size, self.1.cost) = (size, cost);
    }

    /// The next task's retries.
    #[wasm_bindgen(js_name = withRetries)]
    pub fn with_retries(&mut self, retries: f64, max_time: f64, earlier_attempts: u32) {
        self.1.earlier_attempts = earlier_attempts;
        (self.1.retry.retries, self.1.retry.max_time) = (retries as u32, max_time);
    }

    /// The next task's waits between attempts.
    #[wasm_bindgen(js_name = withBackoff)]
    pub fn with_backoff(&mut self, delay: f64, factor: f64, max_delay: f64, jitter: f64) {
        let retry = &mut self.1.retry;
        retry.delay = given(delay).unwrap_or(retry.delay);
        retry.factor = given(factor).unwrap_or(retry.factor);
        retry.max_delay = given(max_delay).unwrap_or(retry.max_delay);
        retry.jitter = given(jitter).map_or(retry.jitter, |flag| flag > 0.0);
    }

    /// The next task's key. `on_duplicate` counts through share, replace and queue.
    #[wasm_bindgen(js_name = withKey)]
    pub fn with_key(&mut self, key: u32, on_duplicate: u32) {
        let on_duplicate = match on_duplicate {
            1 => OnDuplicate::Replace,
            2 => OnDuplicate::Queue,
            _ => OnDuplicate::Share,
        };
        self.1.key = Some((key, on_duplicate));
    }

    /// The next task's group.
    #[wasm_bindgen(js_name = withGroup)]
    pub fn with_group(&mut self, number: u32) {
        self.1.group = Some(number);
    }

    /// Adds the task that has been described. `Nothing` means that the queue is full.
    pub fn add(&mut self, now: f64, priority: f64) -> i32 {
        super::trap_if(|| priority == -666.0);
        match self.0.add(now, &TaskSpec { priority, ..core::mem::take(&mut self.1) }) {
            Admission::Added(slot) => pack(Answer::Added, slot),
            Admission::Shared(slot) => pack(Answer::Shared, slot),
            Admission::Full => pack(Answer::Nothing, 0),
        }
    }

    /// An unfinished task's priority.
    pub fn priority(&self, slot: u32) -> f64 {
        self.0.priority(slot)
    }

    /// Changes a task's priority.
    #[wasm_bindgen(js_name = setPriority)]
    pub fn set_priority(&mut self, slot: u32, priority: f64) {
        self.0.set_priority(slot, priority);
    }

    /// The task that was started last is called only now.
    #[wasm_bindgen(js_name = callLate)]
    pub fn call_late(&mut self, now: f64, slot: u32) {
        self.0.handle_late_call(now, slot);
    }

    /// The running attempt succeeded. False if the task was no longer running.
    pub fn succeed(&mut self, slot: u32) -> bool {
        self.0.handle_success(slot)
    }

    /// The running attempt has come this far.
    pub fn progress(&mut self, now: f64, slot: u32, fraction: f64) {
        self.0.handle_progress(now, slot, fraction);
    }

    /// The running attempt has failed. True if another could follow.
    pub fn fail(&mut self, slot: u32) -> bool {
        self.0.handle_failure(slot)
    }

    /// Nothing else starts until this failed task's wait is over.
    #[wasm_bindgen(js_name = holdQueue)]
    pub fn hold_queue(&mut self, slot: u32) {
        self.0.hold_queue(slot);
    }

    /// Nothing starts for so long, as a server has asked in an earlier visit.
    #[wasm_bindgen(js_name = holdFor)]
    pub fn hold_for(&mut self, now: f64, wait: f64) {
        self.0.hold_until(now, now + wait, None);
    }

    /// Whether a hold is on the group.
    #[wasm_bindgen(js_name = isGroupHeld)]
    pub fn is_group_held(&self, now: f64, number: u32) -> bool {
        self.0.is_group_held(now, number)
    }

    /// The waiting tasks that a producer must mind. `group` is the held one that it feeds, or negative.
    #[wasm_bindgen(js_name = waitingAhead)]
    pub fn waiting_ahead(&mut self, group: i32) -> u32 {
        self.0.waiting_ahead(group.try_into().ok())
    }

    /// What the retry callbacks made of a failure. Returns the wait before the next attempt, or -1.
    pub fn advise(&mut self, now: f64, slot: u32, may_retry: bool, wait: f64, random: f64) -> f64 {
        let advice = if may_retry { RetryAdvice::After(wait) } else { RetryAdvice::GiveUp };
        self.0.handle_advice(now, slot, advice, random).unwrap_or(-1.0)
    }

    /// One of a task's callers has gone. True if that was the last, and the task is now cancelled.
    pub fn leave(&mut self, slot: u32) -> bool {
        self.0.leave(slot)
    }

    /// Cancels a task. False if it had finished.
    pub fn cancel(&mut self, slot: u32) -> bool {
        self.0.cancel(slot)
    }

    /// Cancels the waiting tasks, and the running ones if asked.
    pub fn clear(&mut self, running_too: bool) {
        self.0.clear(running_too);
    }

    /// Forgets the finished tasks.
    #[wasm_bindgen(js_name = resetCounters)]
    pub fn reset_counters(&mut self) {
        self.0.reset_counters();
    }

    /// Takes back one failure, or else one cancellation, of a task that is being added again.
    #[wasm_bindgen(js_name = takeBack)]
    pub fn take_back(&mut self, has_failed: bool, size: f64) {
        self.0.take_back(has_failed, size);
    }

    /// False when polling would be wasted.
    #[wasm_bindgen(js_name = needsPoll)]
    pub fn needs_poll(&self) -> bool {
        self.0.needs_poll()
    }

    /// False when the task that has just been added can only wait for its turn.
    #[wasm_bindgen(js_name = needsPollAfterAdding)]
    pub fn needs_poll_after_adding(&self, slot: u32) -> bool {
        self.0.needs_poll_after_adding(slot)
    }

    /// The next thing to do.
    pub fn poll(&mut self, now: f64, may_start: bool) -> i32 {
        match self.0.poll(now, may_start) {
            None => pack(Answer::Nothing, 0),
            Some(Command::Start(slot)) => pack(Answer::Start, slot),
            Some(Command::TimedOut(slot)) => pack(Answer::TimedOut, slot),
            Some(Command::Stalled(slot)) => pack(Answer::Stalled, slot),
            Some(Command::Completed(slot)) => pack(Answer::Completed, slot),
            Some(Command::Failed(slot)) => pack(Answer::Failed, slot),
            Some(Command::Cancelled(slot)) => pack(Answer::Cancelled, slot),
        }
    }

    /// When to poll again; `Infinity` for never.
    #[wasm_bindgen(js_name = nextDeadline)]
    pub fn next_deadline(&self) -> f64 {
        self.0.next_deadline().unwrap_or(f64::INFINITY)
    }

    /// One counter; a flag reads as 0 or 1.
    pub fn read(&self, reading: Reading) -> f64 {
        let counters = self.0.counters();
        match reading {
            Reading::Waiting => counters.waiting.into(),
            Reading::Running => counters.running.into(),
            Reading::Completed => counters.completed as f64,
            Reading::Failed => counters.failed as f64,
            Reading::Cancelled => counters.cancelled as f64,
            Reading::Total => counters.total() as f64,
            Reading::Progress => counters.progress(),
            Reading::WorkProgress => self.0.work_progress(),
            Reading::Idle => counters.is_idle().into(),
            Reading::Paused => self.0.is_paused().into(),
            Reading::RateLimited => self.0.is_rate_limited().into(),
        }
    }
}
