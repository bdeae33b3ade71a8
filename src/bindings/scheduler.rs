//! The scheduler for JavaScript. Only numbers cross, since this is the hot path.

use wasm_bindgen::prelude::*;

use crate::scheduler::{
    Admission, Command, DEFAULT_MAX_WAITING, OnDuplicate, RateLimit, Retry, RetryAdvice, Scheduler, TaskSpec,
};

/// The low three bits of an answer from `add` or `poll`; the bits above are the task's slot.
#[wasm_bindgen]
#[allow(missing_docs, reason = "each mirrors a variant of `Admission` or `Command`")]
pub enum Answer {
    Nothing,
    Added,
    Shared,
    Start,
    TimedOut,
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
    Idle,
    Paused,
    RateLimited,
}

/// `Option` arguments would cross as two numbers each, which is slower and larger.
fn given(value: f64) -> Option<f64> {
    (!value.is_nan()).then_some(value)
}

fn pack(answer: Answer, slot: u32) -> i32 {
    (slot << 3 | answer as u32) as i32
}

/// See [`Scheduler`]. Counts come in as floats, so that `Infinity` saturates instead of wrapping.
#[wasm_bindgen]
pub struct SchedulerCore(Scheduler);

#[wasm_bindgen]
impl SchedulerCore {
    /// An empty scheduler.
    #[wasm_bindgen(constructor)]
    pub fn new(auto_start: bool, max_waiting: Option<f64>) -> Self {
        #[cfg(feature = "std")]
        console_error_panic_hook::set_once();
        Self(Scheduler::new(auto_start, max_waiting.map_or(DEFAULT_MAX_WAITING, |count| count as u32)))
    }

    /// Changes the limits. A `limit` of 0 is none.
    #[wasm_bindgen(js_name = setLimits)]
    pub fn set_limits(&mut self, concurrency: f64, limit: f64, interval: f64) {
        let rate_limit = (limit > 0.0).then_some(RateLimit { limit: limit as u32, interval });
        self.0.set_limits(concurrency as u32, rate_limit);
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

    /// Adds a task that has no settings but its priority. `Nothing` means that the queue is full.
    #[wasm_bindgen(js_name = addPlain)]
    pub fn add_plain(&mut self, now: f64, priority: f64) -> i32 {
        self.admit(now, &TaskSpec { priority, ..TaskSpec::default() })
    }

    /// Adds a task. NaN stands for a setting that is absent. `on_duplicate` counts through share, replace and queue.
    #[allow(clippy::too_many_arguments, reason = "an options object would need `Deserialize`, some 20 kB")]
    pub fn add(
        &mut self,
        now: f64,
        priority: f64,
        delay: f64,
        start_after: f64,
        timeout: f64,
        retries: f64,
        retry_delay: f64,
        factor: f64,
        max_delay: f64,
        max_time: f64,
        jitter: f64,
        key: f64,
        on_duplicate: u32,
    ) -> i32 {
        let usual = Retry::default();
        let on_duplicate = match on_duplicate {
            1 => OnDuplicate::Replace,
            2 => OnDuplicate::Queue,
            _ => OnDuplicate::Share,
        };
        let spec = TaskSpec {
            priority,
            delay: given(delay).unwrap_or_default(),
            start_after: given(start_after).unwrap_or_default(),
            timeout: given(timeout),
            retry: Retry {
                retries: retries as u32,
                delay: given(retry_delay).unwrap_or(usual.delay),
                factor: given(factor).unwrap_or(usual.factor),
                max_delay: given(max_delay).unwrap_or(usual.max_delay),
                max_time: given(max_time).unwrap_or(usual.max_time),
                jitter: given(jitter).map_or(usual.jitter, |flag| flag > 0.0),
            },
            key: given(key).map(|key| (key as u32, on_duplicate)),
        };
        self.admit(now, &spec)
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

    /// Whether the user's retry callbacks should be asked.
    #[wasm_bindgen(js_name = hasRetriesLeft)]
    pub fn has_retries_left(&self, slot: u32) -> bool {
        self.0.has_retries_left(slot)
    }

    /// Nothing starts until this task, whose attempt has failed, has backed off or finished.
    #[wasm_bindgen(js_name = holdQueue)]
    pub fn hold_queue(&mut self, slot: u32) {
        self.0.hold_queue(slot);
    }

    /// The running attempt failed. Returns the wait before the next one, or -1.
    pub fn fail(&mut self, now: f64, slot: u32, may_retry: bool, wait: Option<f64>, random: f64) -> f64 {
        let advice = if may_retry { wait.map_or(RetryAdvice::Usual, RetryAdvice::After) } else { RetryAdvice::GiveUp };
        self.0.handle_failure(now, slot, advice, random).unwrap_or(-1.0)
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
        self.0.counters_mut().reset();
    }

    /// Takes back one failure, or else one cancellation, of a task that is being added again.
    #[wasm_bindgen(js_name = takeBack)]
    pub fn take_back(&mut self, has_failed: bool) {
        self.0.counters_mut().take_back(has_failed);
    }

    /// False when polling would be wasted.
    #[wasm_bindgen(js_name = needsPoll)]
    pub fn needs_poll(&self) -> bool {
        self.0.needs_poll()
    }

    /// The next thing to do.
    pub fn poll(&mut self, now: f64, may_start: bool) -> i32 {
        match self.0.poll(now, may_start) {
            None => pack(Answer::Nothing, 0),
            Some(Command::Start(slot)) => pack(Answer::Start, slot),
            Some(Command::TimedOut(slot)) => pack(Answer::TimedOut, slot),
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
            Reading::Idle => counters.is_idle().into(),
            Reading::Paused => self.0.is_paused().into(),
            Reading::RateLimited => self.0.is_rate_limited().into(),
        }
    }
}

impl SchedulerCore {
    fn admit(&mut self, now: f64, spec: &TaskSpec) -> i32 {
        super::trap_if(|| spec.priority == -666.0);
        match self.0.add(now, spec) {
            Admission::Added(slot) => pack(Answer::Added, slot),
            Admission::Shared(slot) => pack(Answer::Shared, slot),
            Admission::Full => pack(Answer::Nothing, 0),
        }
    }
}
