//! The async delivery loop, compiled to wasm and awaiting a JavaScript transport.
#![cfg(target_arch = "wasm32")]

use js_sys::{Function, Reflect};
use vue_ballast::bindings::capture::{CaptureCore, Input};
use vue_ballast::bindings::delivery::{DeliveryCore, DeliveryHost};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use wasm_bindgen_test::wasm_bindgen_test;

fn input(source: &str) -> Input {
    Function::new_no_args(&format!("return {source}")).call0(&JsValue::NULL).unwrap().unchecked_into()
}

struct Rig {
    host: JsValue,
    delivery: DeliveryCore,
}

impl Rig {
    /// `answers` is a JavaScript list of what the server does, in turn; after that it accepts.
    fn new(is_sentry: bool, reports: u8, answers: &str) -> Self {
        let create = Function::new_no_args(&format!("{}; return createHost({answers})", include_str!("host.js")));
        let rig = Self { host: create.call0(&JsValue::NULL).unwrap(), delivery: DeliveryCore::new(is_sentry, false) };
        let mut core = CaptureCore::new(
            &input("{ hasTransport: true, hasPatterns: false, hasIgnoredUrls: false }"),
            &[1, 2, 3, 4],
        );
        for letter in (b'g'..).take(reports.into()).map(char::from) {
            let error = input(&format!(
                "{{ chain: [{{ name: 'Error', message: '{letter}' }}], notes: [], trail: [], time: 0, hasConsent: true, isWarning: false, isTruncated: false, isLeaving: false }}"
            ));
            core.observe(&error);
            core.draft(&error).unwrap();
            core.keep();
        }
        rig.delivery.collect(&rig.host(), &mut core, 0.0, false);
        rig
    }

    fn host(&self) -> DeliveryHost {
        self.host.clone().unchecked_into()
    }

    fn number(&self, name: &str) -> f64 {
        Reflect::get(&self.host, &name.into()).unwrap().as_f64().unwrap()
    }

    fn set(&self, name: &str, value: impl Into<JsValue>) {
        Reflect::set(&self.host, &name.into(), &value.into()).unwrap();
    }

    /// Gives the requests made so far, and the records left.
    async fn deliver_at(&self, time: f64) -> (f64, f64) {
        self.set("time", time);
        JsFuture::from(self.delivery.deliver(self.host(), false)).await.unwrap();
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
    let rig = Rig::new(true, 1, "[{ status: 429, retryAfter: '30' }, { status: 429, rateLimits: '5:error:key' }]");
    rig.deliver_at(0.0).await;
    assert_eq!(rig.delivery.next_deadline(), 30_000.0);
    rig.deliver_at(30_000.0).await;
    assert_eq!(rig.delivery.next_deadline(), 35_000.0);
}

#[wasm_bindgen_test]
async fn splits_a_batch_within_one_round() {
    assert_eq!(Rig::new(false, 2, "[{ status: 413 }]").deliver_at(0.0).await, (3.0, 0.0));
}

#[wasm_bindgen_test]
async fn parting_starts_every_request_before_it_returns() {
    let rig = Rig::new(true, 3, "[]");
    let done = rig.delivery.deliver(rig.host(), true);
    assert_eq!((rig.number("requests"), rig.number("stored")), (3.0, 3.0));
    JsFuture::from(done).await.unwrap();
    assert_eq!(rig.number("stored"), 0.0);
}

#[wasm_bindgen_test]
async fn two_loops_at_once_send_nothing_twice() {
    let rig = Rig::new(true, 4, "[]");
    let other = rig.delivery.deliver(rig.host(), false);
    rig.deliver_at(0.0).await;
    JsFuture::from(other).await.unwrap();
    assert_eq!((rig.number("requests"), rig.number("stored")), (4.0, 0.0));
}

#[wasm_bindgen_test]
async fn sends_nothing_once_stopped() {
    let rig = Rig::new(false, 1, "[]");
    rig.set("stopped", true);
    assert_eq!(rig.deliver_at(0.0).await, (0.0, 1.0));
}
