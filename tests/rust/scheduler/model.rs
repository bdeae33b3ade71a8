//! The scheduler's rules, written as plainly as possible: one list, searched afresh for every question.

use vue_ballast::scheduler::{Counters, OnDuplicate, RateLimit, TaskSpec};

/// Tasks are numbered in order of adding.
pub type Id = usize;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Phase {
    NotBefore(f64),
    Ready,
    Delaying(f64),
    Delayed,
    Running { deadline: f64 },
    Completed,
    Failed,
    Cancelled,
}

pub struct Task {
    pub spec: TaskSpec,
    pub phase: Phase,
    pub attempts: u32,
    pub callers: u32,
    /// By the counters.
    pub is_forgotten: bool,
    pub first_start: f64,
    /// It holds the queue for as long as it is in this attempt, or in the backoff after it.
    pub holds_after_attempt: Option<u32>,
}

impl Task {
    pub fn is_running(&self) -> bool {
        matches!(self.phase, Phase::Running { .. })
    }

    pub fn is_unfinished(&self) -> bool {
        !matches!(self.phase, Phase::Completed | Phase::Failed | Phase::Cancelled)
    }
}

#[derive(Default)]
pub struct Model {
    pub tasks: Vec<Task>,
    pub concurrency: usize,
    pub rate: Option<RateLimit>,
    pub paused: bool,
    pub auto_start: bool,
    pub was_told_to_run: bool,
    pub starts: Vec<f64>,
}

impl Model {
    pub fn ids(&self, test: impl Fn(&Task) -> bool) -> Vec<Id> {
        (0..self.tasks.len()).filter(|&id| test(&self.tasks[id])).collect()
    }

    pub fn counters(&self) -> Counters {
        let in_phase = |phase| self.ids(|task| task.phase == phase && !task.is_forgotten).len() as u64;
        Counters {
            waiting: self.ids(|task| task.is_unfinished() && !task.is_running()).len() as u32,
            running: self.ids(Task::is_running).len() as u32,
            completed: in_phase(Phase::Completed),
            failed: in_phase(Phase::Failed),
            cancelled: in_phase(Phase::Cancelled),
        }
    }

    fn holders_of_key(&self, spec: &TaskSpec) -> Vec<Id> {
        let key = |spec: &TaskSpec| spec.key.map(|key| key.0);
        self.ids(|task| task.is_unfinished() && spec.key.is_some() && key(&task.spec) == key(spec))
    }

    /// The new task, or else the one that it shares.
    pub fn add(&mut self, now: f64, spec: TaskSpec) -> Result<Id, Id> {
        let holders = self.holders_of_key(&spec);
        match (spec.key, holders.last()) {
            (Some((_, OnDuplicate::Share)), Some(&newest)) => {
                let task = &mut self.tasks[newest];
                task.callers += 1;
                task.spec.priority = task.spec.priority.max(spec.priority);
                return Err(newest);
            }
            (Some((_, OnDuplicate::Replace)), _) => {
                holders.iter().for_each(|&id| self.tasks[id].phase = Phase::Cancelled)
            }
            _ => {}
        }
        let phase = Phase::NotBefore(now + spec.start_after);
        self.tasks.push(Task {
            spec,
            phase,
            attempts: 0,
            callers: 1,
            is_forgotten: false,
            first_start: f64::INFINITY,
            holds_after_attempt: None,
        });
        Ok(self.tasks.len() - 1)
    }

    pub fn finish(&mut self, id: Id, phase: Phase) {
        self.tasks[id].phase = phase;
        self.was_told_to_run &= !self.counters().is_idle();
    }

    pub fn fail(&mut self, now: f64, id: Id) -> Option<f64> {
        let Task { spec: TaskSpec { retry, .. }, attempts, first_start, .. } = self.tasks[id];
        let wait = Some(retry.max_delay.min(retry.delay * retry.factor.powi(attempts as i32 - 1)))
            .filter(|wait| attempts <= retry.retries && now + wait <= first_start + retry.max_time);
        self.finish(id, wait.map_or(Phase::Failed, |wait| Phase::NotBefore(now + wait)));
        wait
    }

    pub fn overdue(&self, now: f64) -> Vec<Id> {
        self.ids(|task| matches!(task.phase, Phase::Running { deadline } if deadline <= now))
    }

    fn best(&self, ids: Vec<Id>) -> Option<Id> {
        ids.into_iter().min_by(|&a, &b| self.tasks[b].spec.priority.total_cmp(&self.tasks[a].spec.priority))
    }

    fn is_held(&self) -> bool {
        self.tasks.iter().any(|task| {
            task.holds_after_attempt == Some(task.attempts)
                && matches!(task.phase, Phase::Running { .. } | Phase::NotBefore(_))
        })
    }

    fn is_throttled(&self, now: f64) -> bool {
        self.is_held()
            || self.rate.is_some_and(|RateLimit { limit, interval }| {
                self.starts.iter().filter(|&&start| start + interval > now).count() >= limit as usize
            })
    }

    pub fn is_rate_limited(&mut self, now: f64) -> bool {
        (self.is_held() && self.counters().waiting > 0 && !self.paused)
            || (self.next_in_turn(now).is_some() && self.is_throttled(now))
    }

    /// The retry whose turn it is, if that has come too late.
    pub fn too_late(&mut self, now: f64) -> Option<Id> {
        self.next_in_turn(now).filter(|&id| now > self.tasks[id].first_start + self.tasks[id].spec.retry.max_time)
    }

    /// Starts the next task that may start.
    pub fn start(&mut self, now: f64) -> Option<Id> {
        let id = self.next_in_turn(now).filter(|_| !self.is_throttled(now))?;
        self.starts.push(now);
        self.tasks[id].attempts += 1;
        self.call(now, id);
        Some(id)
    }

    /// Calls the task that was started last.
    pub fn call(&mut self, now: f64, id: Id) {
        *self.starts.last_mut().unwrap() = now;
        let task = &mut self.tasks[id];
        if task.attempts == 1 {
            task.first_start = now;
        }
        task.phase = Phase::Running { deadline: now + task.spec.timeout.unwrap_or(f64::INFINITY) };
    }

    fn next_in_turn(&mut self, now: f64) -> Option<Id> {
        for task in &mut self.tasks {
            match task.phase {
                Phase::NotBefore(time) if time <= now => task.phase = Phase::Ready,
                Phase::Delaying(time) if time <= now => task.phase = Phase::Delayed,
                _ => {}
            }
        }
        let running = self.ids(Task::is_running).len();
        if self.paused || !(self.auto_start || self.was_told_to_run) || running >= self.concurrency {
            return None;
        }
        if let Some(id) = self.best(self.ids(|task| task.phase == Phase::Delayed)) {
            return Some(id);
        }
        while running + self.ids(|task| matches!(task.phase, Phase::Delaying(_))).len() < self.concurrency {
            let mut ready = self.ids(|task| task.phase == Phase::Ready);
            ready.retain(|&id| self.holders_of_key(&self.tasks[id].spec).first().is_none_or(|&first| first == id));
            let id = self.best(ready)?;
            let task = &mut self.tasks[id];
            if task.spec.delay == 0.0 || task.attempts > 0 {
                return Some(id);
            }
            task.phase = Phase::Delaying(now + task.spec.delay);
        }
        None
    }
}
