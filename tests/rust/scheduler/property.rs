//! Random operations on the core and on the model, which must agree at every step.

use std::collections::HashMap;

use fastrand::Rng;
use vue_ballast::scheduler::*;

use super::model::{Id, Model, Phase, Task};

struct Pair {
    core: Scheduler,
    model: Model,
    rng: Rng,
    now: f64,
    unsettled: HashMap<Slot, Id>,
}

impl Pair {
    fn new(seed: u64) -> Self {
        let mut rng = Rng::with_seed(seed);
        let auto_start = rng.u8(..4) > 0;
        let rate = rng.bool().then(|| RateLimit { limit: rng.u32(1..4), interval: rng.u8(1..60).into() });
        let mut core = Scheduler::new(auto_start, DEFAULT_MAX_WAITING);
        core.set_limits(1, rate);
        let model = Model { concurrency: 1, rate, auto_start, ..Model::default() };
        Self { core, model, rng, now: 0.0, unsettled: HashMap::new() }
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
        let policy = [OnDuplicate::Share, OnDuplicate::Replace, OnDuplicate::Queue][rng.usize(..3)];
        let spec = TaskSpec {
            priority,
            delay,
            start_after,
            timeout: (timeout > 0.0).then_some(timeout),
            retry: Retry { retries: rng.u32(..3), delay: rng.u8(..20).into(), max_delay: 25.0, jitter: false },
            key: (rng.u8(..3) == 0).then(|| (rng.u32(..3), policy)),
        };
        match (self.core.add(self.now, &spec), self.model.add(self.now, spec)) {
            (Admission::Added(slot), Ok(id)) => assert_eq!(self.unsettled.insert(slot, id), None),
            (Admission::Shared(slot), Err(id)) => assert_eq!(self.unsettled[&slot], id),
            answers => panic!("the core and the model disagree: {answers:?}"),
        }
    }

    fn succeed(&mut self, id: Id) {
        assert!(self.core.handle_success(self.slot_of(id)));
        self.model.finish(id, Phase::Completed);
    }

    fn fail(&mut self, id: Id) {
        let wait = self.core.handle_failure(self.now, self.slot_of(id), RetryAdvice::Usual, 0.5);
        assert_eq!(wait, self.model.fail(self.now, id));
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
        match self.rng.u8(..100) {
            0..35 => self.add(),
            35..52 => self.pick(Task::is_running).into_iter().for_each(|id| self.succeed(id)),
            52..62 => self.pick(Task::is_running).into_iter().for_each(|id| self.fail(id)),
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
                self.model.concurrency = self.rng.usize(1..5);
                self.core.set_limits(self.model.concurrency as u32, self.model.rate);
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
                    assert_eq!(Some(self.unsettled[&slot]), self.model.start(self.now));
                    assert!(self.core.counters().running as usize <= self.model.concurrency);
                }
                Command::TimedOut(slot) => {
                    assert!(self.model.overdue(self.now).contains(&self.unsettled[&slot]));
                    self.fail(self.unsettled[&slot]);
                }
                Command::Completed(slot) => self.settle(slot, Phase::Completed),
                Command::Failed(slot) => self.settle(slot, Phase::Failed),
                Command::Cancelled(slot) => self.settle(slot, Phase::Cancelled),
            }
        }
        assert_eq!((self.model.overdue(self.now), self.model.start(self.now)), (vec![], None));
        let counters = self.model.counters();
        assert_eq!(*self.core.counters(), counters);
        assert_eq!(self.unsettled.len() as u32, counters.waiting + counters.running);
        assert_eq!(counters.total() + counters.cancelled, self.model.tasks.len() as u64);
    }

    fn drain(&mut self) {
        self.set_paused(false);
        self.run();
        self.poll();
        while !self.unsettled.is_empty() {
            match self.pick(Task::is_running) {
                Some(id) => self.succeed(id),
                None => self.now = self.core.next_deadline().expect("tasks wait, but nothing will wake them"),
            }
            self.poll();
        }
        assert_eq!(self.core.next_deadline(), None);
    }
}

#[test]
fn the_core_agrees_with_the_model() {
    let mut starts = 0;
    for seed in 0..300 {
        println!("seed {seed}");
        let mut pair = Pair::new(seed);
        for _ in 0..200 {
            pair.operate();
            pair.poll();
        }
        pair.drain();
        if let Some(RateLimit { limit, interval }) = pair.model.rate {
            assert!(pair.model.starts.windows(limit as usize + 1).all(|run| run[limit as usize] - run[0] >= interval));
        }
        starts += pair.model.starts.len();
    }
    assert!(starts > 10_000, "only {starts} attempts were made");
}
