mod histories;
mod outbox;
mod policy;
mod sentry;
mod sharing;

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use serde_json::{Value, json};
use vue_ballast::delivery::*;
use vue_ballast::report::{Outgoing, Rank, Source, Urgency};

#[derive(Default)]
struct Browser {
    storage: RefCell<BTreeMap<String, String>>,
    console: RefCell<Vec<String>>,
    is_unlucky: bool,
}

impl Host for Browser {
    fn list(&self) -> Vec<String> {
        self.storage.borrow().keys().cloned().collect()
    }

    fn read(&self, key: &str) -> Option<String> {
        self.storage.borrow().get(key).cloned()
    }

    fn has(&self, key: &str) -> bool {
        self.storage.borrow().contains_key(key)
    }

    fn write(&self, key: &str, value: &str) {
        self.storage.borrow_mut().insert(key.into(), value.into());
    }

    fn erase(&self, key: &str) {
        self.storage.borrow_mut().remove(key);
    }

    fn warn(&self, text: &str) {
        self.console.borrow_mut().push(text.into());
    }

    fn can_outlive_page(&self) -> bool {
        true
    }

    fn random(&self) -> f64 {
        if self.is_unlucky { 0.0 } else { 1.0 }
    }
}

#[derive(Default)]
struct Queue(Vec<Outgoing>);

impl Source for Queue {
    fn take_outgoing(&mut self, _: f64, _: Urgency) -> Vec<Outgoing> {
        std::mem::take(&mut self.0)
    }

    fn next_update(&self) -> f64 {
        f64::INFINITY
    }

    fn put_back(&mut self, _: f64) {}
}

#[derive(Clone)]
struct Reporter {
    sender: Rc<Sender>,
    queue: Rc<RefCell<Queue>>,
}

impl Reporter {
    fn new(id: u32, renews_credentials: bool) -> Self {
        let queue = Rc::new(RefCell::new(Queue::default()));
        Self { sender: Sender::new(id, queue.clone(), renews_credentials), queue }
    }
}

fn at(now: f64) -> Clocks {
    Clocks { wall: now, steady: now }
}

fn machine(format: Format, home: Home) -> Delivery {
    Delivery::new(format, home, Rc::new(RefCell::new(Queue::default())))
}

fn requests(commands: Vec<Command>) -> Vec<Request> {
    let request = |command| if let Command::Send(request) = command { Some(request) } else { None };
    commands.into_iter().filter_map(request).collect()
}

/// A machine, and the sender whose turn it is.
struct Tab {
    delivery: Delivery,
    reporter: Reporter,
}

impl Tab {
    fn new(format: Format) -> Self {
        Self { delivery: machine(format, Home::Page { has_lock: false }), reporter: Reporter::new(0, false) }
    }

    fn add(&mut self, browser: &Browser, now: f64, report: Outgoing) -> Vec<Request> {
        self.reporter.queue.borrow_mut().0.push(report);
        requests(self.delivery.handle_report(browser, at(now), &self.reporter.sender, false))
    }

    fn tell(&mut self, browser: &Browser, now: f64, event: Event) -> Vec<Request> {
        requests(self.delivery.handle(browser, at(now), &self.reporter.sender, event))
    }

    /// Answers these requests and those that follow at this time, and gives the bodies.
    fn serve(
        &mut self,
        browser: &Browser,
        now: f64,
        mut open: Vec<Request>,
        server: impl Fn(&str) -> Response,
    ) -> Vec<String> {
        let mut bodies = Vec::new();
        while !open.is_empty() {
            let Request { number, body, .. } = open.remove(0);
            open.extend(requests(self.delivery.handle_answer(browser, at(now), number, &server(&body))));
            bodies.push(body);
        }
        bodies
    }

    fn status(&self) -> OutboxStatus {
        self.delivery.status(&self.reporter.sender)
    }

    fn next_deadline(&self) -> f64 {
        self.delivery.next_deadline()
    }
}

fn id(number: usize) -> String {
    format!("{number:08x}{:024}", 0)
}

fn report(number: usize, message: &str) -> Outgoing {
    stored(id(number), &json!({ "id": id(number), "message": message }))
}

fn stored(id: String, report: &Value) -> Outgoing {
    Outgoing { id, json: report.to_string().into(), report: None, rank: Rank::New }
}

fn tab_with(browser: &Browser, format: Format, reports: usize) -> Tab {
    let mut tab = Tab::new(format);
    (0..reports).for_each(|number| _ = tab.add(browser, 0.0, report(number, "")));
    tab
}

fn status(status: u32) -> Response {
    Response { status, ..Response::default() }
}

fn reports_in(body: &str) -> Vec<Value> {
    let body: Value = serde_json::from_str(body).unwrap();
    assert_eq!(body["version"], 1);
    body["reports"].as_array().unwrap().clone()
}

/// Sends all that may go at this time, and gives the bodies.
fn send(tab: &mut Tab, browser: &Browser, now: f64, server: impl Fn(&str) -> Response) -> Vec<String> {
    let open = tab.tell(browser, now, Event::Time);
    tab.serve(browser, now, open, server)
}

fn after(status: u32, seconds: f64) -> Response {
    Response { status, retry_after: Some(seconds * 1000.0), ..Response::default() }
}
