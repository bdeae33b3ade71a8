//! Error capture for JavaScript. Plain objects go in, and reports come out as JSON text.

use std::cell::RefCell;
use std::rc::Rc;

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

pub use super::capture_input::{OccurrenceInput, SettingsInput};
use super::delivery::{DeliveryCore, DeliveryHost, Route};
use crate::capture::{Capture, Observation};
use crate::delivery::{Event, OutboxStatus};
use crate::report::ids;

/// What became of an occurrence. With no `count` it was not counted.
#[derive(Default, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Taken {
    /// Its frames are in files that are not this capture's.
    #[tsify(optional)]
    is_foreign: Option<bool>,
    /// A new report, as JSON. Until it is counted it is a draft, for `keep`.
    #[tsify(optional)]
    report: Option<String>,
    /// If they are not in `report`, its breadcrumbs as JSON. A number stands for that one of the last such list.
    #[tsify(optional)]
    breadcrumbs: Option<String>,
    /// `beforeSend` gave something that is no report.
    #[tsify(optional)]
    is_edit_refused: Option<bool>,
    /// If a server's ledger only counts it, the id and the reference of that count.
    #[tsify(optional)]
    counted_in: Option<(String, String)>,
    /// Where the page keeps its fault's report, and the occurrences so far.
    #[tsify(optional)]
    counted: Option<(u32, f64)>,
}

/// See [`Capture`]. Each call that may lead to a request takes the host: held here, it could never be collected.
#[wasm_bindgen]
pub struct CaptureCore {
    capture: Rc<RefCell<Capture>>,
    route: Option<Route>,
}

#[wasm_bindgen]
impl CaptureCore {
    /// `seed` is four random words.
    #[wasm_bindgen(constructor)]
    pub fn new(settings: &SettingsInput, seed: &[u32]) -> Self {
        console_error_panic_hook::set_once();
        let capture = Capture::new(settings.read(), seed.try_into().unwrap_or_default());
        Self { capture: Rc::new(RefCell::new(capture)), route: None }
    }

    /// From now on its reports go there, under the sender's id.
    pub fn join(&mut self, delivery: &DeliveryCore, sender: u32, renews_credentials: bool) {
        self.route = Some(delivery.route(&self.capture, sender, renews_credentials));
    }

    /// Tells delivery of an event.
    pub fn tell(&self, host: &DeliveryHost, event: Event) {
        self.route.iter().for_each(|route| route.tell(host, event));
    }

    /// The counts of its delivery.
    pub fn outbox(&self) -> Option<Ts<OutboxStatus>> {
        self.route.as_ref()?.status().into_ts().ok()
    }

    /// Takes in the debug id that a chunk has registered.
    #[wasm_bindgen(js_name = addDebugId)]
    pub fn add_debug_id(&self, stack: &str, id: String) {
        self.capture.borrow_mut().add_debug_id(stack, id);
    }

    /// Takes in an error, and the breadcrumbs since the last. If `beforeSend` must see it, a new report stays a draft.
    pub fn take(&self, occurrence: &OccurrenceInput, has_hook: bool, host: Option<DeliveryHost>) -> Option<Ts<Taken>> {
        let mut capture = self.capture.borrow_mut();
        occurrence.read_notes().for_each(|note| capture.add_breadcrumb(note));
        let fault = occurrence.read_fault();
        super::trap_if(|| fault.chain[0].name == "TrapOnPurpose");
        let observation = capture.observe(fault, occurrence.read_sighting());
        if observation == Observation::New {
            capture.draft(&occurrence.read_circumstances());
        }
        drop(capture);
        let taken = match observation {
            Observation::Ignored => Taken::default(),
            Observation::Foreign => Taken { is_foreign: Some(true), ..Taken::default() },
            Observation::Repeat => self.count(occurrence, host),
            Observation::New if has_hook => Taken { report: self.draft(), ..Taken::default() },
            Observation::New => return self.keep(occurrence, None, host),
        };
        taken.into_ts().ok()
    }

    /// Keeps the draft, or what `beforeSend` has made of it.
    pub fn keep(
        &self,
        occurrence: &OccurrenceInput,
        edited: Option<String>,
        host: Option<DeliveryHost>,
    ) -> Option<Ts<Taken>> {
        let is_edit_refused = (!self.revise(edited)).then_some(true);
        let (report, breadcrumbs) = self.capture.borrow_mut().draft_for_page()?;
        let counted_in = self.capture.borrow_mut().keep().map(|id| (id.clone(), ids::reference(&id)));
        Taken { report: Some(report), breadcrumbs, is_edit_refused, counted_in, ..self.count(occurrence, host) }
            .into_ts()
            .ok()
    }

    /// The partial report for an earlier visit's note.
    #[wasm_bindgen(js_name = draftPartial)]
    pub fn draft_partial(&self, note: &str, now: f64) -> Option<String> {
        self.capture.borrow_mut().draft_partial(note, now);
        self.draft()
    }

    /// Sends the partial draft, or what `beforeSend` has made of it. False if that was no report.
    #[wasm_bindgen(js_name = keepPartial)]
    pub fn keep_partial(&self, edited: Option<String>, host: &DeliveryHost) -> bool {
        let is_accepted = self.revise(edited);
        self.capture.borrow_mut().keep_partial();
        self.route.iter().for_each(|route| route.report(host, false));
        is_accepted
    }

    /// The kept faults' slots, most recently seen first.
    pub fn slots(&self, is_warning: bool) -> Vec<u32> {
        self.capture.borrow_mut().store(is_warning).entries().iter().rev().map(|entry| entry.slot).collect()
    }

    /// Occurrences since the last clearing.
    pub fn occurrences(&self, is_warning: bool) -> f64 {
        self.capture.borrow_mut().store(is_warning).occurrences() as f64
    }

    /// Forgets the errors, or the warnings.
    pub fn clear(&self, is_warning: bool) {
        self.capture.borrow_mut().store(is_warning).clear();
    }
}

impl CaptureCore {
    fn draft(&self) -> Option<String> {
        self.capture.borrow().draft_json().map(String::from)
    }

    fn revise(&self, edited: Option<String>) -> bool {
        edited.is_none_or(|edited| self.capture.borrow_mut().revise(&edited).is_some())
    }

    /// Adds the copies that followed the last error observed, and tells delivery.
    fn count(&self, occurrence: &OccurrenceInput, host: Option<DeliveryHost>) -> Taken {
        let mut capture = self.capture.borrow_mut();
        if let Some((times, time)) = occurrence.read_repeats() {
            capture.repeat_last(time, times);
        }
        let latest = capture.latest().map(|entry| ((entry.slot, entry.count as f64), entry.is_folded));
        drop(capture);
        if let (Some(route), Some(host), Some((_, is_folded))) = (&self.route, host, latest) {
            route.report(&host, is_folded);
        }
        Taken { counted: latest.map(|(counted, _)| counted), ..Taken::default() }
    }
}
