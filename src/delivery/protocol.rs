//! What delivery and its host say to each other.

/// One destination's key-value storage, and a console. No method may call back into the core.
pub trait Host {
    /// Every key.
    fn list(&self) -> Vec<String>;
    /// A key's value.
    fn read(&self, key: &str) -> Option<String>;
    /// Whether there is such a key.
    fn has(&self, key: &str) -> bool;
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
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, tsify::Tsify)]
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
    pub(super) ids: Vec<String>,
    pub(super) began: f64,
    pub(super) failures_before: u32,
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
    /// The start of the body; or, with no answer, what the transport threw, as `name: message`.
    pub reason: String,
}
