//! Decides what is sent, when, and what each answer means.

mod outbox;
mod pacing;
mod record;
mod sentry;

pub use outbox::{MAX_AGE, MAX_BYTES, MAX_RECORDS};

use super::Outgoing;
use super::classify::is_permanent_refusal;
use super::json::Json;
use super::text::{decimal, join};

/// How long a request may hang before it counts as failed, in milliseconds.
pub const REQUEST_TIMEOUT: f64 = 10_000.0;
/// Browsers allow 64 KiB for all keepalive requests in flight; some is left for the app's own.
pub const KEEPALIVE_BYTES: usize = 60_000;
const MAX_BATCH: usize = 50;
const MAX_BATCH_BYTES: usize = 250_000;

/// One destination's key-value storage, and a console. No method may call back into the core.
pub trait Host {
    /// Every key.
    fn list(&self) -> Vec<String>;
    /// A key's value.
    fn read(&self, key: &str) -> Option<String>;
    /// Sets a key. The host keeps in memory what it cannot store.
    fn write(&self, key: &str, value: &str);
    /// Removes a key.
    fn erase(&self, key: &str);
    /// Tells the developer of a loss.
    fn warn(&self, text: &str);
}

/// What goes on the wire.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// `{"version":1,"reports":[…]}`.
    Json,
    /// Sentry's envelope, which holds one event.
    Sentry,
}

/// Why reports are being sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Occasion {
    /// In the ordinary course.
    Usual,
    /// The page is hiding: this tab's reports go at once, within the keepalive budget.
    Parting,
}

/// The state of delivery. Apart from `pending`, the numbers count from when the page loaded.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(target_arch = "wasm32", derive(serde::Serialize, tsify::Tsify))]
pub struct OutboxStatus {
    /// Reports that wait or are on their way.
    pub pending: u32,
    /// Accepted by the server.
    pub delivered: u32,
    /// Dropped because the outbox was full.
    pub overflowed: u32,
    /// Dropped for their age.
    pub expired: u32,
    /// Dropped because the server refused them for good.
    pub refused: u32,
    /// Dropped because their stored record could not be read.
    pub damaged: u32,
}

/// A request to make. Hand it back with its response.
#[derive(Debug)]
pub struct Request {
    /// What to send.
    pub body: String,
    /// Whether it should outlive the page.
    pub keepalive: bool,
    ids: Vec<String>,
}

/// What came of a request.
#[derive(Clone, Debug, Default)]
pub struct Response {
    /// 0 if there was no answer.
    pub status: u32,
    /// The `Retry-After` header.
    pub retry_after: String,
    /// That header as a time, if the host could read it as a date.
    pub retry_date: Option<f64>,
    /// The `X-Sentry-Rate-Limits` header.
    pub rate_limits: String,
    /// The start of the body.
    pub reason: String,
}

/// Delivery to one destination.
pub struct Delivery {
    format: Format,
    outbox: outbox::Outbox,
    pacing: pacing::Pacing,
    batch_size: usize,
    batch_bytes: usize,
    keepalive_in_flight: usize,
}

impl Delivery {
    /// Knows nothing of what is stored until `sync` is called.
    pub fn new(format: Format) -> Self {
        Self {
            format,
            outbox: outbox::Outbox::default(),
            pacing: pacing::Pacing::default(),
            batch_size: MAX_BATCH,
            batch_bytes: MAX_BATCH_BYTES,
            keepalive_in_flight: 0,
        }
    }

    /// Stores a report.
    pub fn add(&mut self, host: &dyn Host, now: f64, report: Outgoing) {
        self.outbox.add(host, now, report);
    }

    /// Catches up with the storage, which other tabs share.
    pub fn sync(&mut self, host: &dyn Host, now: f64) {
        self.outbox.sync(host, now);
        self.pacing.sync(host, now);
    }

    /// Ends our own waits, for a flush or a network that is back. The server's waits stand.
    pub fn hurry(&mut self) {
        self.pacing.backoff_until = 0.0;
        self.outbox.waiting.iter_mut().for_each(|record| record.due = 0.0);
    }

    /// The counts.
    pub fn status(&self) -> OutboxStatus {
        OutboxStatus { pending: self.outbox.waiting.len() as u32, ..self.outbox.status }
    }

    /// When a request is next due; infinite if nothing waits.
    pub fn next_deadline(&self) -> f64 {
        let waiting = self.outbox.waiting.iter().filter(|record| !record.in_flight);
        let due = waiting.fold(f64::INFINITY, |due, record| due.min(record.due));
        due.max(self.pacing.backoff_until).max(self.pacing.hold_until)
    }

    /// The next request, if one may go now.
    pub fn poll_request(&mut self, host: &dyn Host, now: f64, occasion: Occasion) -> Option<Request> {
        let keepalive = occasion == Occasion::Parting;
        if now < self.pacing.hold_until || (!keepalive && now < self.pacing.backoff_until) {
            return None;
        }
        let budget = if keepalive { KEEPALIVE_BYTES - self.keepalive_in_flight } else { usize::MAX };
        let batch_size = if self.format == Format::Sentry { 1 } else { self.batch_size };
        let (mut ids, mut parts, mut index) = (Vec::new(), String::new(), 0);
        while ids.len() < batch_size
            && let Some(record) = self.outbox.waiting.get(index)
        {
            let is_wanted = !record.in_flight && if keepalive { record.is_own } else { record.due <= now };
            if !is_wanted || (!ids.is_empty() && parts.len() + record.size > self.batch_bytes) {
                index += 1;
                continue;
            }
            let id = record.id.clone();
            let Some(report) = self.outbox.report(host, index) else {
                self.outbox.waiting.remove(index);
                continue;
            };
            let part = self.encode(&report, now, ids.is_empty());
            if self.wrap("").len() + parts.len() + part.len() <= budget {
                parts.push_str(&part);
                ids.push(id);
                self.outbox.waiting[index].in_flight = true;
            }
            index += 1;
        }
        let request = (!ids.is_empty()).then(|| Request { body: self.wrap(&parts), keepalive, ids })?;
        self.keepalive_in_flight += if keepalive { request.body.len() } else { 0 };
        Some(request)
    }

    /// Takes in what came of a request.
    pub fn handle_response(&mut self, host: &dyn Host, now: f64, request: Request, response: &Response, random: f64) {
        self.keepalive_in_flight -= if request.keepalive { request.body.len() } else { 0 };
        self.pacing.obey(host, now, self.format, response);
        let count = request.ids.len();
        let is_accepted = (200..300).contains(&response.status);
        let is_refused = is_permanent_refusal(response.status);
        if is_accepted {
            self.pacing.reset_backoff();
            self.batch_size = (self.batch_size * 2).min(MAX_BATCH);
        } else if !is_refused {
            self.pacing.back_off(now, random);
        } else if count == 1 {
            let (status, reason) = (decimal(response.status.into()), &response.reason);
            host.warn(&join(&["The server refused error report ", &request.ids[0], ": HTTP ", &status, " ", reason]));
        } else if response.status == 413 {
            self.batch_bytes = request.body.len() / 2;
        }
        // One report may be what the server chokes on. Halving finds it, and others go first meanwhile.
        let is_suspect = is_refused || self.pacing.failures > 1;
        if is_suspect {
            self.batch_size = count.div_ceil(2);
        }

        for id in &request.ids {
            let Some(index) = self.outbox.index_of(id) else { continue };
            self.outbox.waiting[index].in_flight = false;
            if is_accepted {
                self.outbox.remove(host, index);
                self.outbox.status.delivered += 1;
            } else if is_refused && count == 1 {
                self.outbox.remove(host, index);
                self.outbox.status.refused += 1;
            } else if is_suspect && !is_refused {
                let record = self.outbox.waiting.remove(index);
                self.outbox.waiting.push(record);
            }
        }
    }

    fn encode(&self, report: &str, now: f64, is_first: bool) -> String {
        match self.format {
            Format::Json => join(&[if is_first { "" } else { "," }, report]),
            Format::Sentry => sentry::envelope(&Json::parse(report).unwrap_or(Json::object()), now),
        }
    }

    fn wrap(&self, parts: &str) -> String {
        match self.format {
            Format::Json => join(&["{\"version\":1,\"reports\":[", parts, "]}"]),
            Format::Sentry => parts.into(),
        }
    }
}
