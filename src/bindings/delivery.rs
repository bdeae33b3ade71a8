//! The delivery loop: async Rust that carries out the machine's commands, and awaits a JavaScript transport.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::Promise;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};

use super::js_object::{Text, js_object};
use crate::capture::{Capture, Ledger};
use crate::delivery::{Clocks, Command, Delivery, Event, Format, Home, Host, OutboxStatus, Request, Response, Sender};

type MaybeWait = Option<f64>;

js_object! {
    /// The platform. No method throws, runs user code or calls the core.
    DeliveryHost "DeliveryHost" {} methods {
        fn list_keys = list() -> Vec<String>, as "(): string[]";
        fn read_key = read(key: &str) -> Option<String>, as "(key: string): string | undefined";
        fn has_key = has(key: &str) -> bool, as "(key: string): boolean";
        fn write_key = write(key: &str, value: &str), as "(key: string, value: string): void";
        fn erase_key = erase(key: &str), as "(key: string): void";
        fn show_warning = warn(text: &str), as "(text: string): void";
        fn wall_time = wallTime() -> f64, as "(): number";
        fn steady_time = steadyTime() -> f64, as "(): number";
        fn draw = random() -> f64, as "(): number";
        /// Whether a `keepalive` request would arrive if the page closed now.
        fn would_outlive = canOutlivePage() -> bool, as "(): boolean";
        fn send = send(sender: u32, request: u32, body: &str, keepalive: bool) -> Promise,
            as "(sender: number, request: number, body: string, keepalive: boolean): Promise<AnswerInput>";
        fn abort = abort(request: u32), as "(request: number): void";
        /// The sender has a request to make, once it tells of anything.
        fn nudge = nudge(sender: u32), as "(sender: number): void";
        fn take_lock = takeLock(), as "(): void";
        fn drop_lock = dropLock(), as "(): void";
        fn end_flush = endFlush(sender: u32, is_drained: bool), as "(sender: number, isDrained: boolean): void";
        fn release = release(sender: u32), as "(sender: number): void";
        /// Ends each turn.
        fn wake_in = wakeIn(wait: f64), as "(wait: number): void";
    }
}

js_object! {
    /// What came of a request.
    AnswerInput "AnswerInput" {
        /// 0 if there was no answer.
        status: f64,
        /// The wait that `Retry-After` asks for.
        retry_after = retryAfter: MaybeWait as "number | undefined",
        rate_limits = rateLimits: Text,
        /// The start of the body, or what the transport threw.
        reason: Text,
    }
}

impl Host for DeliveryHost {
    fn list(&self) -> Vec<String> {
        self.list_keys()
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

    fn can_outlive_page(&self) -> bool {
        self.would_outlive()
    }

    fn random(&self) -> f64 {
        self.draw()
    }
}

impl DeliveryHost {
    fn clocks(&self) -> Clocks {
        Clocks { wall: self.wall_time(), steady: self.steady_time() }
    }
}

impl AnswerInput {
    fn read(&self) -> Response {
        super::trap_if(|| self.status() == 666.0);
        Response {
            status: self.status() as u32,
            retry_after: self.retry_after(),
            rate_limits: self.rate_limits().unwrap_or_default(),
            reason: self.reason().unwrap_or_default(),
        }
    }
}

struct Machine {
    delivery: RefCell<Delivery>,
    /// In a worker a `fetch` dies with the request that began it. So one sender's turn never begins another's.
    handed_over: RefCell<Vec<Request>>,
}

/// See [`Delivery`].
#[wasm_bindgen]
pub struct DeliveryCore {
    machine: Rc<Machine>,
    /// Only in a server's process.
    ledger: Option<Rc<RefCell<Ledger>>>,
}

#[wasm_bindgen]
impl DeliveryCore {
    /// Delivery in Sentry's format, or else in our own; in a page, or else in a server's process.
    #[wasm_bindgen(constructor)]
    pub fn new(is_sentry: bool, is_page: bool, has_lock: bool) -> Self {
        let format = if is_sentry { Format::Sentry } else { Format::Json };
        let ledger = Rc::new(RefCell::new(Ledger::default()));
        let delivery =
            Delivery::new(format, if is_page { Home::Page { has_lock } } else { Home::Process }, ledger.clone());
        let machine = Machine { delivery: RefCell::new(delivery), handed_over: RefCell::default() };
        Self { machine: Rc::new(machine), ledger: (!is_page).then_some(ledger) }
    }
}

impl DeliveryCore {
    pub(super) fn route(&self, capture: &Rc<RefCell<Capture>>, id: u32, renews_credentials: bool) -> Route {
        self.ledger.iter().for_each(|ledger| capture.borrow_mut().join(ledger.clone()));
        Route { machine: self.machine.clone(), sender: Sender::new(id, capture.clone(), renews_credentials) }
    }
}

/// One sender's way to the machine.
#[derive(Clone)]
pub(super) struct Route {
    machine: Rc<Machine>,
    sender: Rc<Sender>,
}

impl Route {
    pub fn tell(&self, host: &DeliveryHost, event: Event) {
        self.take_turn(host, |delivery, clocks| delivery.handle(host, clocks, &self.sender, event));
    }

    pub fn report(&self, host: &DeliveryHost, is_folded: bool) {
        self.take_turn(host, |delivery, clocks| delivery.handle_report(host, clocks, &self.sender, is_folded));
    }

    pub fn status(&self) -> OutboxStatus {
        self.machine.delivery.borrow().status(&self.sender)
    }

    fn take_turn(&self, host: &DeliveryHost, handle: impl FnOnce(&mut Delivery, Clocks) -> Vec<Command>) {
        let (mut delivery, mut handed_over) =
            (self.machine.delivery.borrow_mut(), self.machine.handed_over.borrow_mut());
        let clocks = host.clocks();
        for command in handle(&mut delivery, clocks) {
            match command {
                Command::Send(request) => {
                    if request.sender != self.sender.id {
                        host.nudge(request.sender);
                    }
                    handed_over.push(request);
                }
                Command::Abort(number) => {
                    handed_over.retain(|request| request.number != number);
                    host.abort(number);
                }
                Command::TakeLock => host.take_lock(),
                Command::DropLock => host.drop_lock(),
                Command::Flushed(sender, is_drained) => host.end_flush(sender, is_drained),
                Command::Release(sender) => host.release(sender),
            }
        }
        // All begin before this returns, since a page may not live to see the first answer.
        for request in handed_over.extract_if(.., |request| request.sender == self.sender.id) {
            let answer = host.send(request.sender, request.number, &request.body, request.keepalive);
            spawn_local(self.clone().await_answer(host.clone(), request.number, answer));
        }
        host.wake_in(delivery.next_deadline() - clocks.wall);
    }

    async fn await_answer(self, host: DeliveryHost, number: u32, answer: Promise) {
        let answer = JsFuture::from(answer).await;
        let response = answer.map(|answer| answer.unchecked_into::<AnswerInput>().read()).unwrap_or_default();
        self.take_turn(&host, |delivery, clocks| delivery.handle_answer(&host, clocks, number, &response));
    }
}
