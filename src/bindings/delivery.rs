//! The delivery loop: async Rust that awaits a JavaScript transport.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::Promise;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, future_to_promise};

use super::capture::CaptureCore;
use crate::capture::Ledger;
use crate::delivery::{
    Delivery, Destination, Format, Host, Occasion, OutboxStatus, REQUEST_TIMEOUT, Request, Response,
};
use crate::text::Bytewise;

#[wasm_bindgen]
extern "C" {
    /// The platform, as `js/capture/lazy-chunk/delivery-host.ts` provides it. No method throws or runs user code.
    #[derive(Clone)]
    pub type DeliveryHost;
    #[wasm_bindgen(method, js_name = list)]
    fn list_keys(this: &DeliveryHost) -> String;
    #[wasm_bindgen(method, js_name = read)]
    fn read_key(this: &DeliveryHost, key: &str) -> Option<String>;
    #[wasm_bindgen(method, js_name = has)]
    fn has_key(this: &DeliveryHost, key: &str) -> bool;
    #[wasm_bindgen(method, js_name = write)]
    fn write_key(this: &DeliveryHost, key: &str, value: &str);
    #[wasm_bindgen(method, js_name = erase)]
    fn erase_key(this: &DeliveryHost, key: &str);
    #[wasm_bindgen(method, js_name = warn)]
    fn show_warning(this: &DeliveryHost, text: &str);
    #[wasm_bindgen(method)]
    fn now(this: &DeliveryHost) -> f64;
    #[wasm_bindgen(method)]
    fn random(this: &DeliveryHost) -> f64;
    #[wasm_bindgen(method, js_name = isStopped)]
    fn is_stopped(this: &DeliveryHost) -> bool;
    #[wasm_bindgen(method, js_name = canOutlivePage)]
    fn can_outlive_page(this: &DeliveryHost) -> bool;
    #[wasm_bindgen(method)]
    fn send(this: &DeliveryHost, body: &str, keepalive: bool, timeout: f64) -> Promise;

    type Answer;
    #[wasm_bindgen(method, getter)]
    fn status(this: &Answer) -> u32;
    #[wasm_bindgen(method, getter, js_name = retryAfter)]
    fn retry_after(this: &Answer) -> Option<String>;
    #[wasm_bindgen(method, getter, js_name = retryDate)]
    fn retry_date(this: &Answer) -> f64;
    #[wasm_bindgen(method, getter, js_name = rateLimits)]
    fn rate_limits(this: &Answer) -> Option<String>;
    #[wasm_bindgen(method, getter)]
    fn reason(this: &Answer) -> Option<String>;
}

impl Host for DeliveryHost {
    fn list(&self) -> Vec<String> {
        self.list_keys().split_on(b"\n").map(String::from).collect()
    }

    fn read(&self, key: &str) -> Option<String> {
        self.read_key(key)
    }

    fn has(&self, key: &str) -> bool {
        self.has_key(key)
    }

    fn write(&self, key: &str, value: &str) {
        self.write_key(key, value);
    }

    fn erase(&self, key: &str) {
        self.erase_key(key);
    }

    fn warn(&self, text: &str) {
        self.show_warning(text);
    }
}

/// A [`Destination`] and a [`Ledger`] for all the captures in a server's process.
#[wasm_bindgen]
pub struct SharedDestination(Rc<RefCell<Destination>>, Rc<RefCell<Ledger>>);

#[wasm_bindgen]
impl SharedDestination {
    /// One that nothing is known of.
    #[wasm_bindgen(constructor)]
    #[allow(clippy::new_without_default, reason = "only JavaScript makes one")]
    pub fn new() -> Self {
        Self(Rc::new(RefCell::new(Destination::shared())), Rc::default())
    }
}

/// See [`Delivery`]. The host comes with each call: held here, it could never be garbage collected.
#[wasm_bindgen]
pub struct DeliveryCore(Rc<RefCell<Delivery>>);

#[wasm_bindgen]
impl DeliveryCore {
    /// Delivery in Sentry's format, or else in our own.
    #[wasm_bindgen(constructor)]
    pub fn new(is_sentry: bool, renews_credentials: bool) -> Self {
        let mut delivery = Delivery::new(if is_sentry { Format::Sentry } else { Format::Json });
        delivery.renews_credentials = renews_credentials;
        Self(Rc::new(RefCell::new(delivery)))
    }

    /// Shares the hold, the backoff, the bound on waiting reports and the counts of faults with other captures.
    pub fn join(&self, destination: &SharedDestination, core: &mut CaptureCore) {
        core.capture.join(Rc::clone(&destination.1));
        self.0.borrow_mut().join(Rc::clone(&destination.0));
    }

    /// Makes room for the other captures, since this one has stopped.
    pub fn leave(&self) {
        self.0.borrow_mut().leave();
    }

    /// Moves new reports and due count updates (or all) into the outbox. Returns when to call again,
    /// or `deliver`; `Infinity` for never.
    pub fn collect(&self, host: &DeliveryHost, core: &mut CaptureCore, now: f64, everything: bool) -> f64 {
        let (mut delivery, errors) = (self.0.borrow_mut(), &mut core.capture.errors);
        for report in errors.take_outgoing(now, everything) {
            delivery.add(host, now, report);
        }
        errors.next_update()
    }

    /// As `collect`, for the counts that a server's captures have folded.
    #[wasm_bindgen(js_name = collectCounts)]
    pub fn collect_counts(
        &self,
        host: &DeliveryHost,
        destination: &SharedDestination,
        now: f64,
        is_flush: bool,
    ) -> f64 {
        let (mut delivery, mut ledger) = (self.0.borrow_mut(), destination.1.borrow_mut());
        for report in ledger.take_outgoing(now, is_flush) {
            delivery.add(host, now, report);
        }
        ledger.next_update()
    }

    /// When `deliver` next has something to send; `Infinity` for never.
    #[wasm_bindgen(js_name = nextDeadline)]
    pub fn next_deadline(&self) -> f64 {
        self.0.borrow().next_deadline()
    }

    /// Catches up with the storage, and ends our own waits if in a `hurry`.
    pub fn sync(&self, host: &DeliveryHost, hurry: bool) {
        let mut delivery = self.0.borrow_mut();
        delivery.sync(host, host.now());
        if hurry {
            delivery.hurry();
        }
    }

    /// The counts.
    pub fn status(&self) -> Option<Ts<OutboxStatus>> {
        self.0.borrow().status().into_ts().ok()
    }

    /// Sends until nothing more may go. When `parting`, all requests start before this returns,
    /// since the page may not live to see the first answer.
    pub fn deliver(&self, host: DeliveryHost, parting: bool) -> Promise {
        let delivery = Rc::clone(&self.0);
        let mut started = Vec::new();
        if parting {
            started.extend(std::iter::from_fn(|| start(&delivery, &host, Occasion::Parting)));
            if host.can_outlive_page() {
                delivery.borrow_mut().mark_as_sent(&host, host.now());
            }
        }
        future_to_promise(async move {
            let next = || if parting { None } else { start(&delivery, &host, Occasion::Usual) };
            while let Some((request, answer)) = started.pop().or_else(next) {
                let response = JsFuture::from(answer).await.map(read_answer).unwrap_or_default();
                delivery.borrow_mut().handle_response(&host, host.now(), request, &response, host.random());
            }
            Ok(JsValue::UNDEFINED)
        })
    }
}

fn start(delivery: &RefCell<Delivery>, host: &DeliveryHost, occasion: Occasion) -> Option<(Request, Promise)> {
    let request = (!host.is_stopped()).then(|| delivery.borrow_mut().poll_request(host, host.now(), occasion))??;
    let answer = host.send(&request.body, request.keepalive, REQUEST_TIMEOUT);
    Some((request, answer))
}

fn read_answer(value: JsValue) -> Response {
    let answer: Answer = value.unchecked_into();
    super::trap_if(|| answer.status() == 666);
    Response {
        status: answer.status(),
        retry_after: answer.retry_after().unwrap_or_default(),
        retry_date: Some(answer.retry_date()).filter(|date| date.is_finite()),
        rate_limits: answer.rate_limits().unwrap_or_default(),
        reason: answer.reason().unwrap_or_default(),
    }
}
