//! Seeded histories: whatever happens, each report arrives, and only a lost answer makes one arrive twice.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::*;

const LOCKED: Home = Home::Page { has_lock: true };

struct Page {
    delivery: Delivery,
    reporters: Vec<Reporter>,
    open: Vec<Request>,
    /// The senders that the machine has not let go of.
    held: BTreeSet<u32>,
}

#[derive(Default)]
struct World {
    browser: Browser,
    pages: BTreeMap<u32, Page>,
    now: f64,
    put_back: f64,
    /// The first holds the lock, and the rest wait for it.
    lock_line: Vec<u32>,
    /// Who has made each report.
    made: BTreeMap<String, u32>,
    arrivals: BTreeMap<String, u32>,
    /// Arrivals that the sender could not hear of.
    excuses: BTreeMap<String, u32>,
    hold_until: f64,
    withdrawn: BTreeSet<u32>,
    ids: u32,
}

fn ids_in(request: &Request) -> Vec<String> {
    reports_in(&request.body).iter().map(|report| report["id"].as_str().unwrap().into()).collect()
}

impl World {
    fn clocks(&self) -> Clocks {
        Clocks { wall: 1e12 + self.now - self.put_back, steady: self.now }
    }

    fn open(&mut self, home: Home, senders: u32) {
        let first = self.ids;
        self.ids += senders;
        let reporters = (first..self.ids).map(|id| Reporter::new(id, false)).collect();
        let page = Page { delivery: machine(Format::Json, home), reporters, open: Vec::new(), held: BTreeSet::new() };
        self.pages.insert(first, page);
        self.tell(first, 0, Event::Start);
    }

    fn tell(&mut self, key: u32, sender: usize, event: Event) {
        let clocks = self.clocks();
        let page = self.pages.get_mut(&key).unwrap();
        let sender = &page.reporters[sender].sender;
        page.held.insert(sender.id);
        let commands = page.delivery.handle(&self.browser, clocks, sender, event);
        self.obey(key, commands);
    }

    fn report(&mut self, key: u32, sender: usize) {
        let (clocks, number) = (self.clocks(), self.made.len());
        let page = self.pages.get_mut(&key).unwrap();
        let Reporter { sender, queue } = &page.reporters[sender];
        self.made.insert(id(number), sender.id);
        page.held.insert(sender.id);
        queue.borrow_mut().0.push(report(number, ""));
        let commands = page.delivery.handle_report(&self.browser, clocks, sender, false);
        self.obey(key, commands);
    }

    fn obey(&mut self, key: u32, commands: Vec<Command>) {
        let holder = self.lock_line.first().copied();
        let mut aborted = Vec::new();
        for command in commands {
            let page = self.pages.get_mut(&key).unwrap();
            match command {
                Command::Send(request) => {
                    let is_shared = page.reporters.len() > 1;
                    assert!(page.held.contains(&request.sender) && !self.withdrawn.contains(&request.sender));
                    assert!(!is_shared || self.now >= self.hold_until);
                    assert!(!is_shared || ids_in(&request).iter().all(|id| self.made[id] == request.sender));
                    page.open.push(request);
                }
                Command::Abort(number) => aborted.push(number),
                Command::TakeLock => self.lock_line.push(key),
                Command::DropLock => self.lock_line.retain(|other| *other != key),
                Command::Release(sender) => _ = page.held.remove(&sender),
                Command::Flushed(sender, is_drained) => {
                    let mut own = self.made.iter().filter(|(_, maker)| **maker == sender);
                    assert!(!is_drained || own.all(|(id, _)| self.arrivals.contains_key(id)));
                }
            }
        }
        if let Some(&next) = self.lock_line.first().filter(|&&first| Some(first) != holder) {
            self.tell(next, 0, Event::LockAnswered);
        }
        for number in aborted {
            if let Some(index) = self.pages[&key].open.iter().position(|request| request.number == number) {
                self.answer(key, index, false, status(0));
            }
        }
    }

    fn arrive(&mut self, request: &Request, is_heard: bool) {
        for id in ids_in(request) {
            *self.excuses.entry(id.clone()).or_default() += u32::from(!is_heard);
            *self.arrivals.entry(id).or_default() += 1;
        }
    }

    fn answer(&mut self, key: u32, index: usize, arrives: bool, response: Response) {
        let (clocks, request) = (self.clocks(), self.pages.get_mut(&key).unwrap().open.remove(index));
        if arrives {
            self.arrive(&request, response.status == 200);
        }
        self.hold_until = self.hold_until.max(self.now + response.retry_after.unwrap_or(0.0));
        let delivery = &mut self.pages.get_mut(&key).unwrap().delivery;
        let commands = delivery.handle_answer(&self.browser, clocks, request.number, &response);
        self.obey(key, commands);
    }

    fn close(&mut self, key: u32, rng: &mut Rng) {
        self.tell(key, 0, Event::Left);
        for request in self.pages.remove(&key).unwrap().open.iter().filter(|_| rng.bool()) {
            self.arrive(request, false);
        }
        assert!(!self.lock_line.contains(&key));
    }

    fn pass(&mut self, time: f64) {
        self.now += time;
        for key in self.pages.keys().copied().collect::<Vec<_>>() {
            let page = &self.pages[&key];
            let sender = page.held.last().map_or(0, |id| (id - key) as usize);
            self.tell(key, sender, Event::Time);
        }
    }

    fn step(&mut self, rng: &mut Rng, is_server: bool) {
        let key = *rng.choice(self.pages.keys().collect::<Vec<_>>()).unwrap();
        let (sender, open) = (rng.usize(..self.pages[&key].reporters.len()), self.pages[&key].open.len());
        let sender_id = key + sender as u32;
        match rng.u32(..20) {
            0..=3 if !self.withdrawn.contains(&sender_id) => self.report(key, sender),
            4..=8 if open > 0 => self.answer(key, rng.usize(..open), true, status(200)),
            9 if open > 0 => self.answer(key, rng.usize(..open), rng.bool(), status(0)),
            10 if open > 0 => self.answer(key, 0, false, if rng.bool() { status(503) } else { after(429, 2.0) }),
            11 => self.tell(key, sender, rng.choice([Event::Flush, Event::Online, Event::StorageChanged]).unwrap()),
            12 if self.withdrawn.remove(&sender_id) => self.tell(key, sender, Event::ConsentGiven),
            12 if rng.bool() && self.withdrawn.insert(sender_id) => self.tell(key, sender, Event::ConsentWithdrawn),
            13 if !is_server && self.pages.len() < 3 => self.open(LOCKED, 1),
            14 if !is_server && self.pages.len() > 1 => self.close(key, rng),
            15 if is_server => self.put_back += f64::from(rng.u32(1..4)) * 600_000.0,
            _ => self.pass(f64::from(rng.choice([1, 100, 100, 700, 2500]).unwrap())),
        }
    }

    /// With a healthy server, and consent.
    fn settle(&mut self) {
        for key in self.pages.keys().copied().collect::<Vec<_>>() {
            for sender in 0..self.pages[&key].reporters.len() {
                self.withdrawn.remove(&(key + sender as u32));
                self.tell(key, sender, Event::ConsentGiven);
            }
        }
        for _ in 0..200 {
            while let Some(key) = self.pages.iter().find(|(_, page)| !page.open.is_empty()).map(|(key, _)| *key) {
                self.answer(key, 0, true, status(200));
            }
            self.pass(500.0);
        }
    }
}

fn check(seed: u64, home: Home, senders: u32) {
    let (mut world, mut rng) = (World::default(), Rng::with_seed(seed));
    world.open(home, senders);
    (0..150).for_each(|_| world.step(&mut rng, home == Home::Process));
    world.settle();
    for id in world.made.keys() {
        let (arrivals, excuses) = (world.arrivals.get(id).unwrap_or(&0), world.excuses.get(id).unwrap_or(&0));
        assert!((1..=1 + excuses).contains(arrivals), "seed {seed}: {id} arrived {arrivals} times");
    }
    assert!(world.browser.list().is_empty() && world.lock_line.is_empty(), "seed {seed}");
    for page in world.pages.values() {
        assert_eq!(page.delivery.next_deadline(), f64::INFINITY, "seed {seed}");
        assert!(home != Home::Process || page.held.is_empty(), "seed {seed}");
    }
}

#[test]
fn among_tabs_that_come_and_go() {
    (0..300).for_each(|seed| check(seed, LOCKED, 1));
}

#[test]
fn among_a_servers_requests() {
    (0..300).for_each(|seed| check(seed, Home::Process, 12));
}
