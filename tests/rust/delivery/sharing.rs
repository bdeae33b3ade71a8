//! A server's captures, one for each request, on one machine.

use super::*;

struct Server {
    tab: Tab,
    memory: Browser,
    reporters: Vec<Reporter>,
}

impl Server {
    fn new() -> Self {
        let tab = Tab { delivery: machine(Format::Json, Home::Process), ..Tab::new(Format::Json) };
        Self { tab, memory: Browser::default(), reporters: Vec::new() }
    }

    /// The request that fails has the next turn.
    fn fail_a_render(&mut self, rank: Rank) -> Vec<Request> {
        let number = self.reporters.len();
        self.tab.reporter = Reporter::new(number as u32, false);
        self.reporters.push(self.tab.reporter.clone());
        self.tab.add(&self.memory, 0.0, Outgoing { rank, ..report(number, &format!("{rank:?}")) })
    }

    fn run_until(&mut self, end: f64, answer: impl Fn(&str) -> Response) -> Vec<String> {
        let mut bodies = Vec::new();
        while self.tab.next_deadline() <= end {
            let now = self.tab.next_deadline();
            bodies.extend(send(&mut self.tab, &self.memory, now, &answer));
        }
        bodies
    }

    /// Its reports pile up for a second.
    fn in_an_outage() -> Self {
        let mut server = Self::new();
        server.fail_a_render(Rank::New);
        server.run_until(0.0, |_| status(503));
        server
    }

    fn total(&self, count: fn(OutboxStatus) -> u32) -> u32 {
        self.reporters.iter().map(|reporter| count(self.tab.delivery.status(&reporter.sender))).sum()
    }
}

#[test]
fn the_hold_the_backoff_and_the_bound_are_shared() {
    for (answer, most_requests) in [(after(429, 3600.0), 1), (status(0), 10)] {
        let (mut server, mut requests) = (Server::new(), 0);
        for _ in 0..1000 {
            let mut open = server.fail_a_render(Rank::New);
            open.extend(server.tab.tell(&server.memory, 0.0, Event::Flush));
            requests += server.tab.serve(&server.memory, 0.0, open, |_| answer.clone()).len();
            assert!(server.tab.tell(&server.memory, 0.0, Event::Hidden).is_empty());
        }
        requests += server.run_until(120_000.0, |_| answer.clone()).len();
        assert!(requests <= most_requests, "{requests}");
        assert_eq!((server.total(|it| it.pending), server.total(|it| it.overflowed)), (250, 750));
        assert_eq!(server.memory.console.borrow().len(), 1);
        assert_eq!(server.run_until(4_000_000.0, |_| status(200)).len(), 250);
    }
}

#[test]
fn few_requests_are_in_flight_at_once() {
    let mut server = Server::new();
    assert_eq!((0..100).flat_map(|_| server.fail_a_render(Rank::New)).count(), 8);
}

#[test]
fn one_capture_that_keeps_failing_starves_no_other() {
    let mut server = Server::in_an_outage();
    (0..4).for_each(|_| _ = server.fail_a_render(Rank::New));
    server.run_until(2000.0, |body| status(if body.contains(&id(0)) { 500 } else { 200 }));
    assert_eq!(server.total(|it| it.delivered), 4);
}

#[test]
fn a_capture_that_has_stopped_gives_its_room_back() {
    let mut server = Server::in_an_outage();
    (1..250).for_each(|_| _ = server.fail_a_render(Rank::New));
    server.tab.tell(&server.memory, 0.0, Event::Stop);
    let pending = [(); 2].map(|()| (server.fail_a_render(Rank::New), server.tab.status().pending).1);
    assert_eq!(pending, [1, 0]);
}

#[test]
fn a_new_fault_goes_ahead_of_repeats_and_is_never_dropped_for_one() {
    let mut server = Server::in_an_outage();
    (0..500).for_each(|_| _ = server.fail_a_render(Rank::Repeat));
    assert!((0..200).all(|_| (server.fail_a_render(Rank::New), server.tab.status().pending).1 == 1));
    let bodies = server.run_until(60_000.0, |_| status(200));
    let order: Vec<_> =
        bodies.iter().filter(|body| !body.contains(&id(0))).map(|body| body.contains("Repeat")).collect();
    assert_eq!(order, [vec![false; 200], vec![true; 49]].concat());
}
