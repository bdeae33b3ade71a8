//! Error capture for JavaScript. Numbers and strings go in; reports come out through tsify.

use serde::{Serialize, Serializer};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::capture::{
    Capture, DEFAULT_MAX_REPORTS, Details, Entry, ErrorKind, ErrorReport, ErrorSource, JsonText, Observation, Origin,
    Thrown, classify,
};

impl Serialize for JsonText {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serde_wasm_bindgen::preserve::serialize(&js_sys::JSON::parse(&self.0).unwrap_or_default(), serializer)
    }
}

/// See [`Observation`].
#[wasm_bindgen]
#[allow(missing_docs, reason = "each mirrors a variant of `Observation`")]
pub enum Seen {
    Ignored,
    Repeat,
    New,
}

fn source_named(name: &str) -> ErrorSource {
    match name {
        "task" => ErrorSource::Task,
        "boundary" => ErrorSource::Boundary,
        "lazy" => ErrorSource::Lazy,
        "router" => ErrorSource::Router,
        "vue" => ErrorSource::Vue,
        "window" => ErrorSource::Window,
        "rejection" => ErrorSource::Rejection,
        _ => ErrorSource::Manual,
    }
}

/// See [`Capture`].
#[wasm_bindgen]
pub struct CaptureCore {
    pub(super) capture: Capture,
    chain: Vec<Thrown>,
}

#[wasm_bindgen]
impl CaptureCore {
    /// `seed` is four random words.
    #[wasm_bindgen(constructor)]
    pub fn new(release: String, environment: String, user_agent: String, max: Option<u32>, seed: &[u32]) -> Self {
        console_error_panic_hook::set_once();
        let origin = Origin { release, environment, user_agent };
        let max_reports = max.map_or(DEFAULT_MAX_REPORTS, |max| max as usize);
        Self { capture: Capture::new(origin, max_reports, seed.try_into().unwrap_or_default()), chain: Vec::new() }
    }

    /// Adds to the ignore list.
    pub fn ignore(&mut self, text: String) {
        self.capture.ignore(text);
    }

    /// Adds to the secret names.
    #[wasm_bindgen(js_name = redactName)]
    pub fn redact_name(&mut self, name: &str) {
        self.capture.redactor.add_name(name);
    }

    /// Turns redaction off.
    #[wasm_bindgen(js_name = redactNothing)]
    pub fn redact_nothing(&mut self) {
        self.capture.redactor.disable();
    }

    /// Hands over an error, or its next cause, for `observe` or `classify`.
    pub fn describe(
        &mut self,
        name: String,
        message: String,
        stack: String,
        code: String,
        status: Option<u32>,
        parent: Option<u32>,
    ) {
        super::trap_if(|| name == "TrapOnPurpose");
        self.chain.push(Thrown { name, message, stack, code, status, parent });
    }

    /// Whether the described error is a chunk that failed to load. It is not counted.
    #[wasm_bindgen(js_name = isChunkFailure)]
    pub fn is_chunk_failure(&mut self) -> bool {
        classify(&std::mem::take(&mut self.chain)).kind == ErrorKind::Chunk
    }

    /// Takes in the described error.
    pub fn observe(&mut self, now: f64, component: &str, is_warning: bool) -> Seen {
        match self.capture.observe(now, std::mem::take(&mut self.chain), component, is_warning) {
            Observation::Ignored => Seen::Ignored,
            Observation::Repeat => Seen::Repeat,
            Observation::New => Seen::New,
        }
    }

    /// Counts more occurrences of the last error observed.
    #[wasm_bindgen(js_name = repeatLast)]
    pub fn repeat_last(&mut self, now: f64, times: f64, is_warning: bool) {
        self.capture.repeat_last(now, times as u64, is_warning);
    }

    /// The report for the last error observed.
    #[allow(clippy::too_many_arguments, reason = "an options object would need `Deserialize`, some 20 kB")]
    pub fn draft(
        &mut self,
        now: f64,
        #[wasm_bindgen(unchecked_param_type = "ErrorSource")] source: &str,
        phase: &str,
        trail: &str,
        url: &str,
        breadcrumbs: &str,
        context: &str,
        truncated: bool,
    ) -> Option<Ts<ErrorReport>> {
        let details = Details { source: source_named(source), phase, trail, url, breadcrumbs, context, truncated };
        self.capture.draft(now, &details)?.into_ts().ok()
    }

    /// Checks and redacts what `beforeSend` made of a draft.
    pub fn review(&self, draft: &str, edited: &str) -> Option<String> {
        self.capture.review(draft, edited)
    }

    /// Keeps the drafted report.
    pub fn keep(&mut self, now: f64, json: Option<String>, is_warning: bool) {
        self.capture.keep(now, json, is_warning);
    }

    /// The slot of the fault seen last.
    #[wasm_bindgen(js_name = latestSlot)]
    pub fn latest_slot(&mut self, is_warning: bool) -> u32 {
        self.latest(is_warning).map_or(0, |entry| entry.slot)
    }

    /// The count of the fault seen last.
    #[wasm_bindgen(js_name = latestCount)]
    pub fn latest_count(&mut self, is_warning: bool) -> f64 {
        self.latest(is_warning).map_or(0.0, |entry| entry.count as f64)
    }

    /// The kept faults' slots, most recently seen first.
    pub fn slots(&mut self, is_warning: bool) -> Vec<u32> {
        self.capture.store(is_warning).entries().iter().rev().map(|entry| entry.slot).collect()
    }

    /// Occurrences since the last clearing.
    pub fn occurrences(&mut self, is_warning: bool) -> f64 {
        self.capture.store(is_warning).occurrences() as f64
    }

    /// Forgets the errors, or the warnings.
    pub fn clear(&mut self, is_warning: bool) {
        self.capture.store(is_warning).clear();
    }
}

impl CaptureCore {
    fn latest(&mut self, is_warning: bool) -> Option<&Entry> {
        self.capture.store(is_warning).entries().last()
    }
}
