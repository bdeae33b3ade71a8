//! Error capture for JavaScript. Plain objects go in, and reports come out as JSON text.

use wasm_bindgen::prelude::*;

pub use super::capture_input::Input;
use crate::capture::{Capture, Entry, Observation};
use crate::json::write_object;
use crate::report::ids;

/// See [`Observation`].
#[wasm_bindgen]
#[allow(missing_docs, reason = "each mirrors a variant of `Observation`")]
pub enum Seen {
    Ignored,
    Foreign,
    Repeat,
    New,
}

/// See [`Capture`].
#[wasm_bindgen]
pub struct CaptureCore {
    pub(super) capture: Capture,
}

#[wasm_bindgen]
impl CaptureCore {
    /// `seed` is four random words.
    #[wasm_bindgen(constructor)]
    pub fn new(settings: &Input, seed: &[u32]) -> Self {
        console_error_panic_hook::set_once();
        Self { capture: Capture::new(settings.read_settings(), seed.try_into().unwrap_or_default()) }
    }

    /// Takes in the debug id that a chunk has registered.
    #[wasm_bindgen(js_name = addDebugId)]
    pub fn add_debug_id(&mut self, stack: &str, id: String) {
        self.capture.add_debug_id(stack, id);
    }

    /// Takes in an error, and the breadcrumbs since the last.
    pub fn observe(&mut self, occurrence: &Input) -> Seen {
        occurrence.read_notes().for_each(|note| self.capture.add_breadcrumb(note));
        let fault = occurrence.read_fault();
        super::trap_if(|| fault.chain[0].name == "TrapOnPurpose");
        match self.capture.observe(fault, occurrence.read_sighting()) {
            Observation::Ignored => Seen::Ignored,
            Observation::Foreign => Seen::Foreign,
            Observation::Repeat => Seen::Repeat,
            Observation::New => Seen::New,
        }
    }

    /// Counts more occurrences of the last error observed.
    #[wasm_bindgen(js_name = repeatLast)]
    pub fn repeat_last(&mut self, now: f64, times: f64) {
        self.capture.repeat_last(now, times as u64);
    }

    /// The report for the last error observed.
    pub fn draft(&mut self, occurrence: &Input) -> Option<String> {
        self.capture.draft(&occurrence.read_circumstances())?;
        self.capture.draft_json().map(String::from)
    }

    /// The partial report for an earlier visit's note.
    #[wasm_bindgen(js_name = draftPartial)]
    pub fn draft_partial(&mut self, note: &str, now: f64) -> Option<String> {
        self.capture.draft_partial(note, now);
        self.capture.draft_json().map(String::from)
    }

    /// Sends the partial draft.
    #[wasm_bindgen(js_name = keepPartial)]
    pub fn keep_partial(&mut self) {
        self.capture.keep_partial();
    }

    /// Checks and redacts what `beforeSend` made of the draft.
    pub fn revise(&mut self, edited: &str) -> Option<String> {
        self.capture.revise(edited)
    }

    /// Keeps the draft. If a server's ledger only counts it, gives the fields that lead to that count, as JSON.
    pub fn keep(&mut self) -> Option<String> {
        let (id, mut fields) = (self.capture.keep()?, String::new());
        write_object(&mut fields, &[("id", &id), ("reference", &ids::reference(&id))]);
        Some(fields)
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
