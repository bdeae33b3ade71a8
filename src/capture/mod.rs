//! Turns what was thrown into grouped, redacted reports.
//!
//! An error takes up to three steps, so that a repeat is cheap and the user's `beforeSend` runs
//! with no wasm frame below it: [`Capture::observe`], then for a new fault [`Capture::draft`] and
//! [`Capture::keep`].

mod classify;
pub mod delivery;
mod fingerprint;
mod ids;
mod ignore;
mod json;
mod redact;
mod report;
mod stack;
mod store;
pub(crate) mod text;

pub use classify::{Class, classify};
use json::Json;
pub use redact::Redactor;
pub use report::*;
pub use stack::parse_stack;
pub use store::{Entry, Outgoing, Store};

/// The default number of errors kept, and of warnings.
pub const DEFAULT_MAX_REPORTS: usize = 100;
const MAX_FRAMES: usize = 50;
const MAX_CAUSE_FRAMES: usize = 20;
/// Only `beforeSend` can make a report this large. One must not crowd the others out of the outbox.
const MAX_EDITED_BYTES: usize = 200_000;

/// What the host could read from a thrown value, or from one of its causes.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Thrown {
    /// Such as `TypeError`.
    pub name: String,
    /// Its message.
    pub message: String,
    /// Its `stack`, or nothing.
    pub stack: String,
    /// Its `code`, or nothing.
    pub code: String,
    /// A number that may be an HTTP status.
    pub status: Option<u32>,
    /// For a cause, the index among the causes of the one it belongs to.
    pub parent: Option<u32>,
}

/// The circumstances of an error. Empty text means unknown.
#[derive(Default)]
pub struct Details<'a> {
    /// The layer that saw it.
    pub source: ErrorSource,
    /// What Vue was doing.
    pub phase: &'a str,
    /// Component names, innermost first, one to a line.
    pub trail: &'a str,
    /// The page's address.
    pub url: &'a str,
    /// A JSON list.
    pub breadcrumbs: &'a str,
    /// A JSON object.
    pub context: &'a str,
    /// Whether the host left out frames or causes.
    pub truncated: bool,
}

/// What every report of one capture says. Empty text means unknown.
#[derive(Default)]
pub struct Origin {
    /// The app's version.
    pub release: String,
    /// Such as `production`.
    pub environment: String,
    /// The browser.
    pub user_agent: String,
}

/// What an occurrence turned out to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Observation {
    /// On the ignore list.
    Ignored,
    /// Counted; its entry is now the last of its store.
    Repeat,
    /// Not counted until it is drafted and kept.
    New,
}

/// The last error analysed. In a storm the next one equals it, and needs no analysis.
struct Analysis {
    chain: Vec<Thrown>,
    component: String,
    class: Class,
    /// The error, then its causes.
    errors: Vec<ErrorCause>,
    fingerprint: u64,
    truncated: bool,
}

/// The errors and warnings of one app.
pub struct Capture {
    /// Applied to everything that goes into a report.
    pub redactor: Redactor,
    /// Kept errors.
    pub errors: Store,
    /// Kept warnings.
    pub warnings: Store,
    ignore: ignore::IgnoreList,
    origin: Origin,
    ids: ids::Ids,
    last: Option<Analysis>,
    drafted_id: String,
}

impl Capture {
    /// `seed` should be random: ids come from it.
    pub fn new(origin: Origin, max_reports: usize, seed: [u32; 4]) -> Self {
        Self {
            redactor: Redactor::default(),
            errors: Store::new(max_reports),
            warnings: Store::new(max_reports),
            ignore: ignore::IgnoreList::default(),
            origin,
            ids: ids::Ids::new(seed),
            last: None,
            drafted_id: String::new(),
        }
    }

    /// Also ignores errors whose `name: message` contains this.
    pub fn ignore(&mut self, text: String) {
        self.ignore.0.push(text);
    }

    /// The errors, or the warnings.
    pub fn store(&mut self, is_warning: bool) -> &mut Store {
        if is_warning { &mut self.warnings } else { &mut self.errors }
    }

    /// Takes in an error, followed in `chain` by its causes.
    pub fn observe(&mut self, now: f64, chain: Vec<Thrown>, component: &str, is_warning: bool) -> Observation {
        if !self.last.as_ref().is_some_and(|last| last.chain == chain && last.component == component) {
            let class = classify(&chain);
            if chain.first().is_none_or(|error| self.ignore.matches(error, class.kind)) {
                return Observation::Ignored;
            }
            self.last = Some(self.analyse(chain, component, class));
        }
        if self.repeat_last(now, 1, is_warning) { Observation::Repeat } else { Observation::New }
    }

    /// Counts more occurrences of the last error observed. False if its fault is not kept.
    pub fn repeat_last(&mut self, now: f64, times: u64, is_warning: bool) -> bool {
        let fingerprint = self.last.as_ref().map(|last| last.fingerprint);
        fingerprint.is_some_and(|fingerprint| self.store(is_warning).repeat(fingerprint, times, now))
    }

    /// The report for the last error observed.
    pub fn draft(&mut self, now: f64, details: &Details) -> Option<ErrorReport> {
        let last = self.last.as_ref()?;
        let mut causes = last.errors.clone();
        let ErrorCause { name, message, frames, .. } = causes.remove(0);
        let known = |text: &str| (!text.is_empty()).then(|| String::from(text));
        self.drafted_id = self.ids.next();
        Some(ErrorReport {
            id: self.drafted_id.clone(),
            reference: ids::reference(&self.drafted_id),
            fingerprint: text::digits(last.fingerprint, 16, 16),
            name,
            message,
            kind: last.class.kind,
            retryable: last.class.is_retryable(),
            source: details.source,
            frames,
            causes,
            count: 1.0,
            first_seen: now,
            last_seen: now,
            status: last.class.status,
            phase: known(details.phase),
            component: known(&last.component),
            component_trail: known(details.trail).map(|trail| text::split(&trail, b'\n').map(String::from).collect()),
            url: known(&self.redactor.text(details.url)),
            user_agent: known(&self.origin.user_agent),
            release: known(&self.origin.release),
            environment: known(&self.origin.environment),
            breadcrumbs: self.redact_json(details.breadcrumbs),
            context: self.redact_json(details.context),
            truncated: (last.truncated || details.truncated).then_some(true),
        })
    }

    /// What `beforeSend` made of a draft: redacted again, and with the draft's identity, which the
    /// reference and the count depend on. Nothing, if it is no longer a report.
    pub fn review(&self, draft: &str, edited: &str) -> Option<String> {
        let mut report = Json::parse(edited).filter(|_| edited.len() <= MAX_EDITED_BYTES)?;
        let is_report = matches!(
            (report.get("message"), report.get("frames"), report.get("causes")),
            (Some(Json::Text(_)), Some(Json::List(_)), Some(Json::List(_)))
        );
        if let Json::Object(fields) = &mut report {
            // By value only: the report's own field names are no secrets, whatever users have added.
            fields.iter_mut().for_each(|(_, value)| self.redactor.json(value));
        }
        report.copy(&Json::parse(draft)?, "id|reference|count|firstSeen|lastSeen");
        is_report.then(|| report.to_text())
    }

    /// Keeps the drafted report, as the last entry of its store. `json` is what to deliver, if anything.
    pub fn keep(&mut self, now: f64, json: Option<String>, is_warning: bool) {
        let Some(fingerprint) = self.last.as_ref().map(|last| last.fingerprint) else { return };
        let outgoing = json.map(|json| Outgoing { id: std::mem::take(&mut self.drafted_id), json, is_update: false });
        self.store(is_warning).insert(fingerprint, now, outgoing);
    }

    fn analyse(&self, chain: Vec<Thrown>, component: &str, class: Class) -> Analysis {
        let mut truncated = false;
        let mut errors = Vec::new();
        for Thrown { name, message, stack, parent, .. } in &chain {
            let limit = if errors.is_empty() { MAX_FRAMES } else { MAX_CAUSE_FRAMES };
            let mut frames = parse_stack(stack, message);
            truncated |= frames.len() > limit;
            frames.truncate(limit);
            for frame in &mut frames {
                for text in [&mut frame.file, &mut frame.function].into_iter().flatten() {
                    *text = self.redactor.text(text);
                }
            }
            let (name, message) = (self.redactor.text(name), self.redactor.text(message));
            errors.push(ErrorCause { name, message, frames, parent: *parent });
        }
        let fingerprint = fingerprint::fingerprint(&errors, class.status, component);
        Analysis { chain, component: component.into(), class, errors, fingerprint, truncated }
    }

    fn redact_json(&self, text: &str) -> Option<JsonText> {
        let mut value = Json::parse(text)?;
        self.redactor.json(&mut value);
        Some(JsonText(value.to_text()))
    }
}
