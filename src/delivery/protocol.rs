//! What delivery and its host say to each other.

/// One destination's key-value storage, a console, and what else the machine must ask. No method may call back into the core.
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
    /// Whether a `keepalive` request would arrive if the page closed now.
    fn can_outlive_page(&self) -> bool;
    /// From 0 to 1.
    fn random(&self) -> f64;
}

/// What goes on the wire.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// `{"version":1,"reports":[…]}`.
    Json,
    /// Sentry's envelope, which holds one event.
    Sentry,
}

/// Where the machine runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Home {
    /// One sender, whose storage other tabs share.
    Page {
        /// Whether tabs can take turns by a lock.
        has_lock: bool,
    },
    /// A sender for each request, and no storage but memory.
    Process,
}

/// Both of the host's clocks, in milliseconds.
#[derive(Clone, Copy, Debug)]
pub struct Clocks {
    /// Since 1970. It can be put back.
    pub wall: f64,
    /// It cannot, but may stand still while the device sleeps.
    pub steady: f64,
}

/// What has happened to a sender, apart from a report or an answer.
#[wasm_bindgen::prelude::wasm_bindgen]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// Nothing but that time has passed.
    Time,
    /// It has been installed.
    Start,
    /// It has been disposed of, or its last app has gone.
    Stop,
    /// It waits until nothing of its own is left.
    Flush,
    /// The process is ending, so it waits until nothing at all is left.
    FinalFlush,
    /// It may send again.
    ConsentGiven,
    /// It may not send.
    ConsentWithdrawn,
    /// The network is back.
    Online,
    /// The page may never show again.
    Hidden,
    /// The page is closing, or going into the back/forward cache.
    Left,
    /// The page has come back from that cache.
    Returned,
    /// Another tab has written to the storage.
    StorageChanged,
    /// The lock has been granted, or cannot be had.
    LockAnswered,
}

/// What the host must do.
#[derive(Debug)]
pub enum Command {
    /// Make the request, and tell of its answer.
    Send(Request),
    /// End the request with this number, and tell what is known of its answer.
    Abort(u32),
    /// Ask for the tabs' lock.
    TakeLock,
    /// Let go of it, or stop asking.
    DropLock,
    /// This sender's flush has ended, and whether with nothing left.
    Flushed(u32, bool),
    /// This sender is not needed until it next has something to tell.
    Release(u32),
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

/// A request to make.
#[derive(Debug)]
pub struct Request {
    /// Its answer goes by this.
    pub number: u32,
    /// The one whose transport must carry it.
    pub sender: u32,
    /// What to send.
    pub body: String,
    /// Whether it should outlive the page.
    pub keepalive: bool,
}

/// What came of a request.
#[derive(Clone, Debug, Default)]
pub struct Response {
    /// 0 if there was no answer.
    pub status: u32,
    /// The wait that the `Retry-After` header asks for, in milliseconds.
    pub retry_after: Option<f64>,
    /// The `X-Sentry-Rate-Limits` header.
    pub rate_limits: String,
    /// The start of the body; or, with no answer, what the transport threw, as `name: message`.
    pub reason: String,
}
