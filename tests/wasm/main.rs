//! The async delivery loop, compiled to wasm and awaiting a JavaScript transport.
#![cfg(target_arch = "wasm32")]

use js_sys::{Function, Promise, Reflect};
use vue_ballast::bindings::capture::CaptureCore;
use vue_ballast::bindings::delivery::{DeliveryCore, DeliveryHost};
use vue_ballast::delivery::Event;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use wasm_bindgen_test::wasm_bindgen_test;

fn evaluate<T: JsCast>(program: &str) -> T {
    Function::new_no_args(program).call0(&JsValue::NULL).unwrap().unchecked_into()
}

struct Rig {
    host: DeliveryHost,
    core: CaptureCore,
}

impl Rig {
    /// `answers` is a JavaScript list of what the server does, in turn; after that it accepts.
    fn new(is_sentry: bool, reports: u8, answers: &str) -> Self {
        let host: DeliveryHost = evaluate(&format!("{}; return createHost({answers})", include_str!("host.js")));
        let settings =
            "return { hasTransport: true, hasPatterns: false, hasIgnoredUrls: false, hasAllowedUrls: false }";
        let mut core = CaptureCore::new(&evaluate(settings), &[1, 2, 3, 4]);
        core.join(&DeliveryCore::new(is_sentry, true, false), 1, false);
        for letter in (b'g'..).take(reports.into()).map(char::from) {
            let error = evaluate(&format!(
                "return {{ chain: [{{ name: 'Error', message: '{letter}' }}], notes: [], trail: [], time: 0, hasConsent: true, isWarning: false, isTruncated: false, isLeaving: false }}"
            ));
            core.take(&error, false, Some(host.clone()));
        }
        Self { host, core }
    }

    fn number(&self, name: &str) -> f64 {
        Reflect::get(&self.host, &name.into()).unwrap().as_f64().unwrap()
    }

    /// Gives the requests made so far, and the records left.
    async fn deliver_at(&self, time: f64) -> (f64, f64) {
        Reflect::set(&self.host, &"time".into(), &time.into()).unwrap();
        self.core.tell(&self.host, Event::Time);
        JsFuture::from(Promise::from(Reflect::get(&self.host, &"still".into()).unwrap())).await.unwrap();
        (self.number("requests"), self.number("stored"))
    }
}

#[wasm_bindgen_test]
async fn sends_one_request_at_a_time_until_the_outbox_is_empty() {
    let rig = Rig::new(true, 3, "[]");
    assert_eq!(rig.deliver_at(0.0).await, (3.0, 0.0));
    assert_eq!(rig.number("mostInFlight"), 1.0);
}

#[wasm_bindgen_test]
async fn keeps_the_report_when_the_transport_rejects() {
    let rig = Rig::new(false, 1, "['reject']");
    assert_eq!(rig.deliver_at(0.0).await, (1.0, 1.0));
    assert_eq!(rig.deliver_at(999.0).await, (1.0, 1.0));
    assert_eq!(rig.deliver_at(1000.0).await, (2.0, 0.0));
}

#[wasm_bindgen_test]
async fn reads_the_headers_of_an_answer() {
    let rig = Rig::new(true, 1, "[{ status: 429, retryAfter: 30000 }, { status: 429, rateLimits: '5:error:key' }]");
    rig.deliver_at(0.0).await;
    assert_eq!(rig.number("wait"), 30_000.0);
    rig.deliver_at(30_000.0).await;
    assert_eq!(rig.number("wait"), 5000.0);
}

#[wasm_bindgen_test]
async fn splits_a_batch_within_one_round() {
    assert_eq!(Rig::new(false, 2, "[{ status: 413 }]").deliver_at(0.0).await, (3.0, 0.0));
}

#[wasm_bindgen_test]
async fn parting_starts_every_request_before_it_returns() {
    let rig = Rig::new(true, 3, "[]");
    rig.core.tell(&rig.host, Event::Hidden);
    assert_eq!((rig.number("requests"), rig.number("stored")), (3.0, 3.0));
    assert_eq!(rig.deliver_at(0.0).await, (3.0, 0.0));
}

#[wasm_bindgen_test]
async fn events_during_a_request_send_nothing_twice() {
    let rig = Rig::new(true, 4, "[]");
    [Event::Flush, Event::Online, Event::Hidden].into_iter().for_each(|event| rig.core.tell(&rig.host, event));
    assert_eq!(rig.deliver_at(0.0).await, (4.0, 0.0));
}

#[wasm_bindgen_test]
async fn sends_nothing_without_consent() {
    let rig = Rig::new(false, 1, "[]");
    rig.core.tell(&rig.host, Event::ConsentWithdrawn);
    assert_eq!(rig.deliver_at(0.0).await, (0.0, 1.0));
}
