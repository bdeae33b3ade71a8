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
        let in_phase = |phase| self.ids(|task| task.phase == phase).len() as u64;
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
            (Some((_, OnDuplicate::Share)), Some(&newest)) => return Err(newest),
            (Some((_, OnDuplicate::Replace)), _) => {
                holders.iter().for_each(|&id| self.tasks[id].phase = Phase::Cancelled)
            }
            _ => {}
        }
        self.tasks.push(Task { spec, phase: Phase::NotBefore(now + spec.start_after), attempts: 0 });
        Ok(self.tasks.len() - 1)
    }

    pub fn finish(&mut self, id: Id, phase: Phase) {
        self.tasks[id].phase = phase;
        self.was_told_to_run &= !self.counters().is_idle();
    }

    pub fn fail(&mut self, now: f64, id: Id) -> Option<f64> {
        let Task { spec: TaskSpec { retry, .. }, attempts, .. } = self.tasks[id];
        let wait =
            (attempts <= retry.retries).then(|| retry.max_delay.min(retry.delay * 2_f64.powi(attempts as i32 - 1)));
        self.finish(id, wait.map_or(Phase::Failed, |wait| Phase::NotBefore(now + wait)));
        wait
    }

    pub fn overdue(&self, now: f64) -> Vec<Id> {
        self.ids(|task| matches!(task.phase, Phase::Running { deadline } if deadline <= now))
    }

    fn best(&self, ids: Vec<Id>) -> Option<Id> {
        ids.into_iter().min_by(|&a, &b| self.tasks[b].spec.priority.total_cmp(&self.tasks[a].spec.priority))
    }

    /// Starts the next task that may start.
    pub fn start(&mut self, now: f64) -> Option<Id> {
        for task in &mut self.tasks {
            match task.phase {
                Phase::NotBefore(time) if time <= now => task.phase = Phase::Ready,
                Phase::Delaying(time) if time <= now => task.phase = Phase::Delayed,
                _ => {}
            }
        }
        let id = self.next_in_turn(now)?;
        if let Some(RateLimit { limit, interval }) = self.rate
            && self.starts.iter().filter(|&&start| start + interval > now).count() >= limit as usize
        {
            return None;
        }
        self.starts.push(now);
        let task = &mut self.tasks[id];
        task.attempts += 1;
        task.phase = Phase::Running { deadline: now + task.spec.timeout.unwrap_or(f64::INFINITY) };
        Some(id)
    }

    fn next_in_turn(&mut self, now: f64) -> Option<Id> {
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
