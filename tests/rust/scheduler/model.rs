//! The scheduler's rules, written as plainly as possible: one list, searched afresh for every question.

use vue_ballast::scheduler::{Counters, OnDuplicate, RateLimit, TaskSpec};

/// Tasks are numbered in order of adding.
pub type Id = usize;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Phase {
    NotBefore(f64),
    #[default]
    Ready,
    Delaying(f64),
    Delayed,
    Running {
        times_out: f64,
        stalls: f64,
    },
    Completed,
    Failed,
    Cancelled,
}

#[derive(Default)]
pub struct Task {
    pub spec: TaskSpec,
    pub phase: Phase,
    /// Those that failed offline do not count.
    pub attempts: u32,
    pub callers: u32,
    /// By the counters.
    pub is_forgotten: bool,
    pub starts: u32,
    pub first_start: f64,
    pub progress: f64,
    /// The most that its latest attempt has said.
    pub reached: f64,
    /// It has stalled with a progress of 1.
    pub is_unanswered: bool,
    /// Its attempt has failed, and the retry callbacks have yet to answer.
    pub failure: Option<Failure>,
    /// How many holds had begun when it was last asked for.
    pub asked_after: u32,
}

#[derive(Clone, Copy)]
pub struct Failure {
    pub was_offline: bool,
    pub holds: bool,
}

impl Task {
    pub fn is_running(&self) -> bool {
        matches!(self.phase, Phase::Running { .. })
    }

    pub fn is_at_work(&self) -> bool {
        self.is_running() && self.failure.is_none()
    }

    pub fn awaits_advice(&self) -> bool {
        self.is_running() && self.failure.is_some()
    }

    pub fn is_unfinished(&self) -> bool {
        !matches!(self.phase, Phase::Completed | Phase::Failed | Phase::Cancelled)
    }

    fn has_slot(&self) -> bool {
        self.is_running() || matches!(self.phase, Phase::Delaying(_) | Phase::Delayed)
    }
}

/// Of the whole queue, or of one group.
#[derive(Default)]
pub struct Limits {
    pub concurrency: usize,
    pub rate: Option<RateLimit>,
    /// Their times and costs.
    pub starts: Vec<(f64, f64)>,
    pub held_until: f64,
    pub first_open_hold: u32,
}

impl Limits {
    fn is_closed_for_a_time(&self, now: f64, cost: f64) -> bool {
        self.held_until > now || !self.affords(now, cost)
    }

    fn affords(&self, now: f64, cost: f64) -> bool {
        self.rate.is_none_or(|RateLimit { limit, interval }| {
            let spent: f64 = self.starts.iter().filter(|start| start.0 + interval > now).map(|start| start.1).sum();
            spent == 0.0 || spent + cost <= limit.into()
        })
    }
}

/// A group, or with `None` the whole queue.
type Scope = Option<u32>;

#[derive(Default)]
pub struct Model {
    pub tasks: Vec<Task>,
    pub whole: Limits,
    pub groups: Vec<Limits>,
    pub paused: bool,
    pub offline: bool,
    pub auto_start: bool,
    pub was_told_to_run: bool,
    pub holds_begun: u32,
}

impl Model {
    pub fn ids(&self, test: impl Fn(&Task) -> bool) -> Vec<Id> {
        (0..self.tasks.len()).filter(|&id| test(&self.tasks[id])).collect()
    }

    fn limits(&self, scope: Scope) -> &Limits {
        scope.map_or(&self.whole, |number| &self.groups[number as usize])
    }

    fn limits_mut(&mut self, scope: Scope) -> &mut Limits {
        scope.map_or(&mut self.whole, |number| &mut self.groups[number as usize])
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

    pub fn work_progress(&self) -> Option<f64> {
        let (mut total, mut done) = (0.0, 0.0);
        for Task { spec, phase, reached, .. } in self.tasks.iter().filter(|task| !task.is_forgotten) {
            total += spec.size * if *phase == Phase::Cancelled { *reached } else { 1.0 };
            done += spec.size * if matches!(phase, Phase::Completed | Phase::Failed) { 1.0 } else { *reached };
        }
        (total > 0.0).then(|| done / total)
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
                task.asked_after = self.holds_begun;
                return Err(newest);
            }
            (Some((_, OnDuplicate::Replace)), _) => {
                holders.iter().for_each(|&id| self.tasks[id].phase = Phase::Cancelled)
            }
            _ => {}
        }
        let phase = Phase::NotBefore(now + spec.start_after);
        self.tasks.push(Task { spec, phase, callers: 1, asked_after: self.holds_begun, ..Task::default() });
        Ok(self.tasks.len() - 1)
    }

    pub fn finish(&mut self, id: Id, phase: Phase) {
        self.tasks[id].phase = phase;
        self.was_told_to_run &= !self.counters().is_idle();
    }

    /// Whether another attempt could follow.
    pub fn fail(&mut self, id: Id, holds: bool) -> bool {
        let scope = self.tasks[id].spec.group;
        if holds {
            self.holds_begun += 1;
            if !self.has_open_hold(scope) {
                self.limits_mut(scope).first_open_hold = self.holds_begun;
            }
        }
        let task = &mut self.tasks[id];
        task.failure = Some(Failure { was_offline: self.offline, holds });
        task.attempts -= u32::from(self.offline);
        !task.is_unanswered && (self.offline || task.attempts <= task.spec.retry.retries)
    }

    /// The wait before the next attempt, if there is one.
    pub fn advise(&mut self, now: f64, id: Id, gives_up: bool, chosen: Option<f64>) -> Option<f64> {
        let Failure { was_offline, holds } = self.tasks[id].failure.take().unwrap();
        let Task { spec: TaskSpec { retry, group, .. }, attempts, .. } = self.tasks[id];
        let backoff = retry.max_delay.min(retry.delay * retry.factor.powi(attempts as i32 - 1));
        let may_retry = !gives_up && !self.tasks[id].is_unanswered && (was_offline || attempts <= retry.retries);
        let wait = chosen.or(may_retry.then_some(if was_offline { 0.0 } else { backoff }));
        if let (true, Some(wait)) = (holds, wait) {
            let limits = self.limits_mut(group);
            limits.held_until = limits.held_until.max(now + wait);
        }
        let wait = wait.filter(|wait| may_retry && !self.is_past_max_time(self.hold_end(id).max(now + wait), id));
        if wait.is_some() {
            self.tasks[id].reached = 0.0;
        }
        self.finish(id, wait.map_or(Phase::Failed, |wait| Phase::NotBefore(now + wait)));
        wait
    }

    pub fn progress(&mut self, now: f64, id: Id, progress: f64) {
        let task = &mut self.tasks[id];
        if let (Phase::Running { stalls, .. }, true) = (&mut task.phase, progress > task.progress) {
            *stalls = now + task.spec.stall_timeout.unwrap_or(f64::INFINITY) * if progress == 1.0 { 10.0 } else { 1.0 };
        }
        task.reached = task.reached.max(progress);
        task.progress = progress;
    }

    pub fn overdue(&self, now: f64) -> Vec<Id> {
        self.ids(|task| matches!(task.phase, Phase::Running { times_out, stalls } if times_out.min(stalls) <= now))
    }

    fn is_past_max_time(&self, time: f64, id: Id) -> bool {
        let task = &self.tasks[id];
        task.starts > 0 && time > task.first_start + task.spec.retry.max_time
    }

    fn hold_end(&self, id: Id) -> f64 {
        self.whole.held_until.max(self.limits(self.tasks[id].spec.group).held_until)
    }

    /// Whether it waits behind a hold that is longer than its `max_time` allows.
    pub fn is_outlasted(&self, now: f64, id: Id) -> bool {
        let (task, end) = (&self.tasks[id], self.hold_end(id));
        let is_too_long = match task.phase {
            _ if task.starts > 0 => self.is_past_max_time(end, id),
            Phase::NotBefore(time) if time > now => false,
            _ => end > now + task.spec.retry.max_time,
        };
        task.is_unfinished() && !task.is_running() && end > now && is_too_long
    }

    fn has_open_hold(&self, scope: Scope) -> bool {
        let holds = |task: &Task| task.is_running() && task.failure.is_some_and(|failure| failure.holds);
        self.tasks.iter().any(|task| task.spec.group == scope && holds(task))
    }

    /// Whether it was asked for during a hold on it that is still open.
    pub fn has_pass(&self, id: Id) -> bool {
        let Task { spec, asked_after, .. } = self.tasks[id];
        [None, spec.group]
            .into_iter()
            .any(|scope| self.has_open_hold(scope) && self.limits(scope).first_open_hold <= asked_after)
    }

    fn best(&self, ids: Vec<Id>) -> Option<Id> {
        let rank = |id: Id| if self.has_pass(id) { f64::INFINITY } else { self.tasks[id].spec.priority };
        ids.into_iter().min_by(|&a, &b| rank(b).total_cmp(&rank(a)))
    }

    fn is_throttled(&self, now: f64, id: Id, scope: Scope) -> bool {
        self.limits(scope).is_closed_for_a_time(now, self.tasks[id].spec.cost)
            || (self.has_open_hold(scope) && !self.has_pass(id))
    }

    pub fn is_kept_by_group(&self, now: f64, id: Id) -> bool {
        let (task, scope) = (&self.tasks[id], self.tasks[id].spec.group);
        let taken = self.ids(|other| other.spec.group == scope && other.has_slot()).len();
        let is_full = !task.has_slot() && taken >= self.limits(scope).concurrency;
        let saves_up_ahead = |&other: &Id| {
            let TaskSpec { group, cost, .. } = self.tasks[other].spec;
            group == scope
                && cost > task.spec.cost
                && self.best(vec![other.min(id), other.max(id)]) == Some(other)
                && !self.limits(scope).affords(now, cost)
        };
        scope.is_some() && (is_full || self.is_throttled(now, id, scope) || self.ready().iter().any(saves_up_ahead))
    }

    /// Leaves out the limits of groups.
    pub fn is_rate_limited(&mut self, now: f64) -> bool {
        let is_held = self.has_open_hold(None) || self.whole.held_until > now;
        (is_held && self.counters().waiting > 0 && !self.paused && !self.offline)
            || self.next_in_turn(now).is_some_and(|id| self.is_throttled(now, id, None))
    }

    pub fn has_task_in_throttled_group(&self, now: f64) -> bool {
        let is_closed =
            |TaskSpec { group, cost, .. }| group.is_some() && self.limits(group).is_closed_for_a_time(now, cost);
        self.tasks.iter().any(|task| task.is_unfinished() && !task.is_running() && is_closed(task.spec))
    }

    /// The retry whose turn it is, if that has come too late.
    pub fn too_late(&mut self, now: f64) -> Option<Id> {
        self.next_in_turn(now).filter(|&id| self.is_past_max_time(now, id))
    }

    /// Starts the next task that may start.
    pub fn start(&mut self, now: f64) -> Option<Id> {
        let id = self.next_in_turn(now).filter(|&id| !self.is_throttled(now, id, None))?;
        let start = (now, self.tasks[id].spec.cost);
        self.whole.starts.push(start);
        if let Some(number) = self.tasks[id].spec.group {
            self.groups[number as usize].starts.push(start);
        }
        self.tasks[id].starts += 1;
        self.tasks[id].attempts += 1;
        self.call(now, id);
        Some(id)
    }

    /// Calls the task that was started last.
    pub fn call(&mut self, now: f64, id: Id) {
        for scope in [None, self.tasks[id].spec.group] {
            self.limits_mut(scope).starts.last_mut().unwrap().0 = now;
        }
        let task = &mut self.tasks[id];
        if task.starts == 1 {
            task.first_start = now;
        }
        let after = |limit: Option<f64>| now + limit.unwrap_or(f64::INFINITY);
        task.phase = Phase::Running { times_out: after(task.spec.timeout), stalls: after(task.spec.stall_timeout) };
        task.progress = 0.0;
    }

    fn ready(&self) -> Vec<Id> {
        let mut ready = self.ids(|task| task.phase == Phase::Ready);
        ready.retain(|&id| self.holders_of_key(&self.tasks[id].spec).first().is_none_or(|&first| first == id));
        ready
    }

    fn best_ready(&self, now: f64) -> Option<Id> {
        let mut ready = self.ready();
        ready.retain(|&id| !self.is_kept_by_group(now, id));
        let has_free_slot = self.ids(Task::has_slot).len() < self.whole.concurrency;
        self.best(ready).filter(|_| has_free_slot)
    }

    fn next_in_turn(&mut self, now: f64) -> Option<Id> {
        for task in &mut self.tasks {
            match task.phase {
                Phase::NotBefore(time) if time <= now => task.phase = Phase::Ready,
                Phase::Delaying(time) if time <= now => task.phase = Phase::Delayed,
                _ => {}
            }
        }
        let is_full = self.ids(Task::is_running).len() >= self.whole.concurrency;
        if self.paused || self.offline || !(self.auto_start || self.was_told_to_run) || is_full {
            return None;
        }
        loop {
            let ready = self.best_ready(now);
            let delayed = self.best(self.ids(|task| task.phase == Phase::Delayed));
            let id = ready.filter(|&id| self.has_pass(id)).or(delayed).or(ready)?;
            if self.is_kept_by_group(now, id) {
                // It has had its delay, and gives its slot to others.
                self.tasks[id].phase = Phase::Ready;
            } else if self.tasks[id].spec.delay > 0.0 {
                self.tasks[id].phase = Phase::Delaying(now + std::mem::take(&mut self.tasks[id].spec.delay));
            } else {
                return Some(id);
            }
        }
    }
}
