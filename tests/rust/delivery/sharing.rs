//! A server's captures, one for each request, on one destination.

use std::rc::Rc;

use super::*;

struct Server {
    destination: Rc<RefCell<Destination>>,
    captures: Vec<(Browser, Delivery)>,
}

impl Server {
    fn new() -> Self {
        Self { destination: Rc::new(RefCell::new(Destination::shared())), captures: Vec::new() }
    }

    fn fail_a_render(&mut self, now: f64) -> &mut (Browser, Delivery) {
        let (memory, mut delivery) = (Browser::default(), Delivery::new(Format::Json));
        delivery.join(self.destination.clone());
        delivery.add(&memory, now, report(self.captures.len(), ""));
        self.captures.push((memory, delivery));
        self.captures.last_mut().unwrap()
    }

    /// Runs each capture at its deadlines. Gives the number of requests.
    fn run_until(&mut self, end: f64, answer: impl Fn(&str) -> Response) -> usize {
        let mut requests = 0;
        loop {
            let soonest =
                self.captures.iter_mut().min_by(|one, other| one.1.next_deadline().total_cmp(&other.1.next_deadline()));
            let (memory, delivery) = soonest.unwrap();
            let now = delivery.next_deadline();
            if now > end {
                return requests;
            }
            requests += send(delivery, memory, now, &answer).len();
        }
    }

    fn total(&self, count: fn(OutboxStatus) -> u32) -> u32 {
        self.captures.iter().map(|(_, delivery)| count(delivery.status())).sum()
    }
}

#[test]
fn the_hold_the_backoff_and_the_bound_are_shared() {
    for (answer, most_requests) in [(Response { retry_after: "3600".into(), ..status(429) }, 1), (status(0), 10)] {
        let (mut server, mut requests) = (Server::new(), 0);
        for _ in 0..1000 {
            // Each request flushes, and then disposes.
            let (memory, delivery) = server.fail_a_render(0.0);
            delivery.hurry();
            requests += send(delivery, memory, 0.0, |_| answer.clone()).len();
            assert!(delivery.poll_request(memory, 0.0, Occasion::Parting).is_none());
        }
        requests += server.run_until(120_000.0, |_| answer.clone());
        assert!(requests <= most_requests, "{requests}");
        assert_eq!((server.total(|it| it.pending), server.total(|it| it.overflowed)), (250, 750));
        assert_eq!(server.captures.iter().map(|(memory, _)| memory.console.borrow().len()).sum::<usize>(), 1);
        assert_eq!(server.run_until(4_000_000.0, |_| status(200)), 250);
    }
}

#[test]
fn few_requests_are_in_flight_at_once() {
    let mut server = Server::new();
    let mut poll = || {
        let (memory, delivery) = server.fail_a_render(0.0);
        delivery.poll_request(memory, 0.0, Occasion::Usual)
    };
    assert_eq!((0..100).filter_map(|_| poll()).count(), 8);
}

#[test]
fn one_capture_that_keeps_failing_starves_no_other() {
    let mut server = Server::new();
    (0..5).for_each(|_| _ = server.fail_a_render(0.0));
    server.run_until(30_000.0, |body| status(if body.contains(&id(0)) { 500 } else { 200 }));
    assert_eq!(server.total(|it| it.delivered), 4);
}

#[test]
fn a_capture_that_has_gone_gives_its_room_back() {
    let mut server = Server::new();
    (0..250).for_each(|_| _ = server.fail_a_render(0.0));
    server.captures[0].1.leave();
    server.captures.pop();
    let pending = [(); 3].map(|()| server.fail_a_render(0.0).1.status().pending);
    assert_eq!(pending, [1, 1, 0]);
}

#[test]
fn a_new_fault_goes_ahead_of_repeats_and_is_never_dropped_for_one() {
    let mut server = Server::new();
    for number in 1000..1500 {
        let (memory, mut delivery) = (Browser::default(), Delivery::new(Format::Json));
        delivery.join(server.destination.clone());
        delivery.add(&memory, 0.0, Outgoing { rank: Rank::Repeat, ..report(number, "repeat") });
        server.captures.push((memory, delivery));
    }
    assert!((0..250).all(|_| server.fail_a_render(0.0).1.status().pending == 1));
    let order = RefCell::new(Vec::new());
    server.run_until(60_000.0, |body| {
        order.borrow_mut().push(body.contains("repeat"));
        status(200)
    });
    assert_eq!(*order.borrow(), [vec![false; 250], vec![true; 100]].concat());
}
