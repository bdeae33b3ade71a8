mod outbox;
mod policy;
mod sentry;
mod sharing;

use std::cell::RefCell;
use std::collections::BTreeMap;

use serde_json::{Value, json};
use vue_ballast::delivery::*;
use vue_ballast::report::{Outgoing, Rank};

#[derive(Default)]
struct Browser {
    storage: RefCell<BTreeMap<String, String>>,
    console: RefCell<Vec<String>>,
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

fn tab_with(browser: &Browser, format: Format, reports: usize) -> Delivery {
    let mut tab = Delivery::new(format);
    (0..reports).for_each(|number| tab.add(browser, 0.0, report(number, "")));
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
fn send(tab: &mut Delivery, browser: &Browser, now: f64, server: impl Fn(&str) -> Response) -> Vec<String> {
    let mut bodies = Vec::new();
    tab.sync(browser, now);
    while let Some(request) = tab.poll_request(browser, now, Occasion::Usual) {
        bodies.push(request.body.clone());
        let response = server(&request.body);
        tab.handle_response(browser, now, request, &response, 1.0);
    }
    bodies
}
