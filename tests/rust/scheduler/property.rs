//! Random operations on the core and on the model, which must agree at every step.

use std::collections::HashMap;

use fastrand::Rng;
use vue_ballast::scheduler::*;

use super::model::{Id, Limits, Model, Phase, Task};

struct Pair {
    core: Scheduler,
    model: Model,
    rng: Rng,
    now: f64,
    starts_before_rule: usize,
    /// Its tasks have costs. They then have no delays or holds, whose passes the core notices only at their turn.
    has_costs: bool,
    /// `work_progress` must not go below this, until a retry or new work.
    least_work: f64,
    unsettled: HashMap<Slot, Id>,
    /// How often each of the rarer decisions was put to the test.
    seen: HashMap<&'static str, u32>,
}

fn any_rate(rng: &mut Rng) -> RateLimit {
    RateLimit { limit: rng.u32(1..4), interval: rng.u8(1..60).into() }
}

impl Pair {
    fn new(seed: u64) -> Self {
        let mut rng = Rng::with_seed(seed);
        let auto_start = rng.u8(..4) > 0;
        let rate = rng.bool().then(|| any_rate(&mut rng));
        let mut core = Scheduler::new(auto_start, DEFAULT_MAX_WAITING);
        core.set_limits(1, rate);
        let whole = Limits { concurrency: 1, rate, ..Limits::default() };
        let mut model = Model { whole, auto_start, ..Model::default() };
        for number in 0..rng.u32(..4) {
            let (concurrency, rate) = (rng.u32(1..4), rng.bool().then(|| any_rate(&mut rng)));
            core.set_group(number, concurrency, rate);
            model.groups.push(Limits { concurrency: concurrency as usize, rate, ..Limits::default() });
        }
        let (has_costs, unsettled, seen) = (seed.is_multiple_of(3), HashMap::new(), HashMap::new());
        Self { core, model, rng, now: 0.0, starts_before_rule: 0, has_costs, least_work: 0.0, unsettled, seen }
    }

    fn slot_of(&self, id: Id) -> Slot {
        *self.unsettled.iter().find(|(_, known)| **known == id).unwrap().0
    }

    fn pick(&mut self, test: fn(&Task) -> bool) -> Option<Id> {
        self.rng.choice(self.model.ids(test))
    }

    fn add(&mut self) {
        let rng = &mut self.rng;
        let mut sometimes = |most: u8| if rng.u8(..4) == 0 { f64::from(rng.u8(1..most)) } else { 0.0 };
        let (priority, delay, start_after, timeout) = (sometimes(4) - 1.5, sometimes(30), sometimes(30), sometimes(50));
        let stall_timeout = sometimes(40);
        let policy = [OnDuplicate::Share, OnDuplicate::Replace, OnDuplicate::Queue][rng.usize(..3)];
        let spec = TaskSpec {
            priority,
            size: rng.u8(..9).into(),
            cost: if self.has_costs { f64::from(rng.u8(1..7)) / 2.0 } else { 1.0 },
            earlier_attempts: 0,
            delay: if self.has_costs { 0.0 } else { delay },
            start_after,
            timeout: (timeout > 0.0).then_some(timeout),
            stall_timeout: (stall_timeout > 0.0).then_some(stall_timeout),
            group: rng.u32(..=self.model.groups.len() as u32).checked_sub(1),
            retry: Retry {
                retries: rng.u32(..4),
                delay: rng.u8(..20).into(),
                factor: [1.0, 1.5, 2.0][rng.usize(..3)],
                max_delay: 25.0,
                max_time: if rng.bool() { rng.u8(..80).into() } else { f64::INFINITY },
                jitter: false,
            },
            key: (rng.u8(..3) == 0).then(|| (rng.u32(..3), policy)),
        };
        self.least_work = 0.0;
        let deadline = self.core.next_deadline();
        match (self.core.add(self.now, &spec), self.model.add(self.now, spec)) {
            (Admission::Added(slot), Ok(id)) => {
                assert_eq!(self.unsettled.insert(slot, id), None);
                if !self.core.needs_poll_after_adding(slot) {
                    assert_eq!((self.core.poll(self.now, true), self.core.next_deadline()), (None, deadline));
                }
            }
            (Admission::Shared(slot), Err(id)) => assert_eq!(self.unsettled[&slot], id),
            answers => panic!("the core and the model disagree: {answers:?}"),
        }
    }

    fn succeed(&mut self, id: Id) {
        assert!(self.core.handle_success(self.slot_of(id)));
        self.model.finish(id, Phase::Completed);
    }

    fn fail(&mut self, id: Id) {
        let (slot, holds) = (self.slot_of(id), self.rng.u8(..3) == 0 && !self.has_costs);
        assert_eq!(self.core.handle_failure(slot), self.model.fail(id, holds));
        if holds {
            self.core.hold_queue(slot);
        }
        self.note("an attempt failed offline", self.model.offline);
        // Otherwise the retry callbacks are async.
        if self.rng.bool() {
            self.advise(id);
        }
    }

    fn advise(&mut self, id: Id) {
        let chosen = self.rng.u8(..40).into();
        let (advice, chosen) = match self.rng.u8(..8) {
            0 => (RetryAdvice::GiveUp, None),
            1 | 2 => (RetryAdvice::After(chosen), Some(chosen)),
            _ => (RetryAdvice::Usual, None),
        };
        let wait = self.core.handle_advice(self.now, self.slot_of(id), advice, 0.5);
        assert_eq!(wait, self.model.advise(self.now, id, advice == RetryAdvice::GiveUp, chosen));
        if wait.is_some() {
            self.least_work = 0.0;
        }
    }

    fn progress(&mut self, id: Id) {
        let progress = f64::from(self.rng.u8(..5)) / 4.0;
        self.core.handle_progress(self.now, self.slot_of(id), progress);
        self.model.progress(self.now, id, progress);
    }

    fn time_out(&mut self, slot: Slot, has_stalled: bool) {
        let id = self.unsettled[&slot];
        let Phase::Running { times_out, stalls } = self.model.tasks[id].phase else { panic!("it does not run") };
        assert!(times_out.min(stalls) <= self.now);
        assert_eq!(has_stalled, stalls < times_out);
        self.note("an attempt stalled", has_stalled);
        self.model.tasks[id].is_unanswered |= has_stalled && self.model.tasks[id].progress == 1.0;
        self.model.tasks[id].phase = Phase::Running { times_out: f64::INFINITY, stalls: f64::INFINITY };
        if self.model.tasks[id].is_at_work() {
            self.fail(id);
        }
    }

    fn set_online(&mut self, online: bool) {
        self.core.set_online(online);
        self.model.offline = !online;
    }

    fn leave(&mut self, id: Id) {
        self.model.tasks[id].callers -= 1;
        let is_last = self.model.tasks[id].callers == 0;
        assert_eq!(self.core.leave(self.slot_of(id)), is_last);
        if is_last {
            self.model.finish(id, Phase::Cancelled);
        }
        self.note("a caller left shared work", !is_last);
    }

    fn set_priority(&mut self, id: Id) {
        let priority = f64::from(self.rng.u8(..5)) - 1.5;
        self.core.set_priority(self.slot_of(id), priority);
        self.model.tasks[id].spec.priority = priority;
    }

    fn note(&mut self, decision: &'static str, has_happened: bool) {
        *self.seen.entry(decision).or_default() += u32::from(has_happened);
    }

    fn set_paused(&mut self, paused: bool) {
        self.core.set_paused(paused);
        self.model.paused = paused;
    }

    fn run(&mut self) {
        self.core.run();
        self.model.was_told_to_run |= !self.model.paused && !self.model.counters().is_idle();
    }

    /// Moves the clock, and checks that nothing would have been due before the core's deadline.
    fn advance(&mut self, wait: f64) {
        let deadline = self.core.next_deadline().unwrap_or(f64::INFINITY);
        assert!(deadline > self.now, "a deadline that has passed would spin the host");
        self.now += wait;
        if self.now < deadline {
            assert_eq!((self.model.overdue(self.now), self.model.start(self.now)), (vec![], None));
        }
    }

    fn operate(&mut self) {
        match self.rng.u8(..145) {
            0..35 => self.add(),
            35..52 => self.pick(Task::is_at_work).into_iter().for_each(|id| self.succeed(id)),
            52..62 | 82..87 => self.pick(Task::is_at_work).into_iter().for_each(|id| self.fail(id)),
            62..68 => {
                if let Some(id) = self.pick(Task::is_unfinished) {
                    assert!(self.core.cancel(self.slot_of(id)));
                    self.model.finish(id, Phase::Cancelled);
                }
            }
            68 => {
                let running_too = self.rng.bool();
                self.core.clear(running_too);
                for id in self.model.ids(|task| task.is_unfinished() && (running_too || !task.is_running())) {
                    self.model.finish(id, Phase::Cancelled);
                }
            }
            69..74 => {
                let paused = self.rng.u8(..3) == 0;
                self.set_paused(paused);
            }
            74..78 => self.run(),
            78..82 => {
                self.model.whole.concurrency = self.rng.usize(1..5);
                self.core.set_limits(self.model.whole.concurrency as u32, self.model.whole.rate);
            }

            87..92 => self.pick(Task::is_unfinished).into_iter().for_each(|id| self.leave(id)),
            92..98 => self.pick(Task::is_unfinished).into_iter().for_each(|id| self.set_priority(id)),
            98..100 => {
                self.starts_before_rule = self.model.whole.starts.len();
                self.model.whole.rate = self.model.whole.rate.map(|_| any_rate(&mut self.rng));
                self.core.set_limits(self.model.whole.concurrency as u32, self.model.whole.rate);
            }
            100 => {
                self.core.reset_counters();
                self.least_work = 0.0;
                self.model.tasks.iter_mut().for_each(|task| task.is_forgotten = !task.is_unfinished());
            }
            101..109 => self.pick(Task::awaits_advice).into_iter().for_each(|id| self.advise(id)),
            109..116 => self.pick(Task::is_at_work).into_iter().for_each(|id| self.progress(id)),
            116..121 => {
                let online = self.rng.u8(..3) > 0;
                self.set_online(online);
            }
            _ => {
                let wait = self.rng.u8(..25).into();
                self.advance(wait);
            }
        }
    }

    fn settle(&mut self, slot: Slot, phase: Phase) {
        let id = self.unsettled.remove(&slot).expect("a task settles only once");
        assert_eq!(self.model.tasks[id].phase, phase);
    }

    fn poll(&mut self) {
        let was_needed = self.core.needs_poll();
        while let Some(command) = self.core.poll(self.now, true) {
            assert!(was_needed, "{command:?} was hidden");
            match command {
                Command::Start(slot) => {
                    assert!(self.model.overdue(self.now).is_empty());
                    assert_eq!(self.model.too_late(self.now), None);
                    assert_eq!(Some(self.unsettled[&slot]), self.model.start(self.now));
                    self.note("a task passed a hold", self.model.has_pass(self.unsettled[&slot]));
                    let mut ready = self.model.ids(|task| task.phase == Phase::Ready).into_iter();
                    let has_passed =
                        ready.any(|id| id < self.unsettled[&slot] && self.model.is_kept_by_group(self.now, id));
                    self.note("a task passed a closed group", has_passed);
                    assert!(self.core.counters().running as usize <= self.model.whole.concurrency);
                    if self.rng.u8(..5) == 0 {
                        self.now += f64::from(self.rng.u8(1..10));
                        self.core.handle_late_call(self.now, slot);
                        self.model.call(self.now, self.unsettled[&slot]);
                    }
                }
                Command::TimedOut(slot) => self.time_out(slot, false),
                Command::Stalled(slot) => self.time_out(slot, true),
                Command::Completed(slot) => self.settle(slot, Phase::Completed),
                Command::Failed(slot) => {
                    let id = self.unsettled[&slot];
                    if self.model.is_outlasted(self.now, id) {
                        self.model.finish(id, Phase::Failed);
                        self.note("a hold outlasted a task's time", true);
                    } else if self.model.tasks[id].is_unfinished() {
                        assert_eq!(self.model.too_late(self.now), Some(id));
                        self.model.finish(id, Phase::Failed);
                        self.note("a retry's turn came too late", true);
                    }
                    self.settle(slot, Phase::Failed);
                }
                Command::Cancelled(slot) => self.settle(slot, Phase::Cancelled),
            }
        }
        assert_eq!((self.model.overdue(self.now), self.model.start(self.now)), (vec![], None));
        // The core learns that a group keeps a task waiting only when that task's turn comes.
        match (self.core.is_rate_limited(), self.model.is_rate_limited(self.now)) {
            (true, false) => assert!(self.model.has_task_in_throttled_group(self.now)),
            (core, model) => assert_eq!(core, model),
        }
        self.note("the queue was rate limited", self.core.is_rate_limited());
        for (&slot, &id) in &self.unsettled {
            assert_eq!(self.core.priority(slot), self.model.tasks[id].spec.priority);
        }
        assert!(self.unsettled.values().all(|&id| !self.model.is_outlasted(self.now, id)));
        let work = self.core.work_progress();
        assert!(work >= self.least_work && self.model.work_progress().is_none_or(|expected| expected == work));
        self.least_work = self.model.work_progress().unwrap_or_default();
        let counters = self.model.counters();
        assert_eq!(*self.core.counters(), counters);
        assert_eq!(self.unsettled.len() as u32, counters.waiting + counters.running);
        assert_eq!(counters.total() + counters.cancelled, self.model.ids(|task| !task.is_forgotten).len() as u64);
    }

    fn drain(&mut self) {
        self.set_paused(false);
        self.set_online(true);
        self.run();
        self.poll();
        while !self.unsettled.is_empty() {
            match self.pick(Task::is_running) {
                Some(id) if self.model.tasks[id].awaits_advice() => self.advise(id),
                Some(id) => self.succeed(id),
                None => self.now = self.core.next_deadline().expect("tasks wait, but nothing will wake them"),
            }
            self.poll();
        }
        assert_eq!(self.core.next_deadline(), None);
        assert!((0..self.model.groups.len() as u32).all(|number| self.core.drop_group(self.now + 100.0, number)));
    }
}

#[test]
fn the_core_agrees_with_the_model() {
    let (mut starts, mut seen) = (0, HashMap::new());
    for seed in 0..500 {
        println!("seed {seed}");
        let mut pair = Pair::new(seed);
        for _ in 0..250 {
            pair.operate();
            pair.poll();
        }
        pair.drain();
        if let Some(RateLimit { limit, interval }) = pair.model.whole.rate.filter(|_| !pair.has_costs) {
            let starts = &pair.model.whole.starts[pair.starts_before_rule..];
            assert!(starts.windows(limit as usize + 1).all(|run| run[limit as usize].0 - run[0].0 >= interval));
        }
        pair.seen.iter().for_each(|(&decision, count)| *seen.entry(decision).or_insert(0) += count);
        starts += pair.model.whole.starts.len();
    }
    assert!(starts > 10_000, "only {starts} attempts were made");
    assert!(seen.len() == 8 && seen.values().all(|&count| count > 50), "{seen:?}");
}
