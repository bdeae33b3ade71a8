//! Turns what was thrown into grouped, redacted reports.
//!
//! The folders are in the order that an error passes them: `admit`, `analyse`, `group` and `keep`.
//!
//! An error takes up to three steps, so that a repeat is cheap and the user's `beforeSend` runs
//! with no wasm frame below it: [`Capture::observe`], then for a new fault [`Capture::draft`] and
//! [`Capture::keep`].

mod admit;
mod analyse;
mod group;
mod keep;

use std::cell::RefCell;
use std::rc::Rc;

pub use admit::classify::{Class, classify};
use admit::ignore;
pub use admit::ignore::{UrlFilter, UrlRules};
pub use admit::occurrence::{Circumstances, Fault, Sighting, Thrown};
use analyse::limits::{LONGEST_LABEL, LONGEST_USER_AGENT};
pub use analyse::redact::{KeptParameters, Patterns, Redactor};
pub use analyse::stack::parse_stack;
use analyse::{Analysis, debug_ids};
use group::Identity;
pub use keep::breadcrumbs::Note;
use keep::breadcrumbs::Trail;
use keep::edit;
pub use keep::ledger::Ledger;
use keep::ledger::{self, Admission};
use keep::store::Visit;
pub use keep::store::{Entry, Store};

use crate::report::{Outgoing, Rank, Source, Urgency, ids};
use crate::text::{self, known};

/// The default number of errors kept, and of warnings.
pub const DEFAULT_MAX_REPORTS: usize = 100;
const DEFAULT_MAX_BREADCRUMBS: usize = 30;

/// What is fixed for the life of a capture. Empty text means unknown.
#[derive(Default)]
pub struct Settings {
    /// The app's version.
    pub release: String,
    /// Such as `production`.
    pub environment: String,
    /// The browser.
    pub user_agent: String,
    /// How many faults are kept.
    pub max_reports: usize,
    /// Whether there is anywhere to send reports.
    pub has_transport: bool,
    /// How many breadcrumbs are kept.
    pub max_breadcrumbs: Option<usize>,
    /// So many of a fault are sent whole, and the rest as a count.
    pub fold_after: Option<u32>,
    /// Which files' errors get a report.
    pub url_rules: UrlRules,
    /// Applied to everything that goes into a report.
    pub redactor: Redactor,
}

/// What an occurrence turned out to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Observation {
    /// On the ignore list.
    Ignored,
    /// Its frames are in files that are not this capture's, so another may want it.
    Foreign,
    /// Counted; its entry is now the last of its store.
    Repeat,
    /// Not counted until it is drafted and kept.
    New,
}

/// The last error that was not ignored. In a storm the next one equals it, and needs no analysis.
struct Observed {
    fault: Fault,
    analysis: Analysis,
    identity: Identity,
    /// Whether it is counted with the rest from its throw site.
    is_mixed: bool,
}

impl Observed {
    fn key(&self) -> u64 {
        self.identity.site.filter(|_| self.is_mixed).unwrap_or(self.identity.key)
    }
}

/// The errors and warnings of one app.
pub struct Capture {
    /// Kept errors.
    pub errors: Store,
    /// Kept warnings.
    pub warnings: Store,
    redactor: Redactor,
    url_rules: UrlRules,
    release: Option<String>,
    environment: Option<String>,
    user_agent: Option<String>,
    has_transport: bool,
    breadcrumbs: Trail,
    debug_ids: debug_ids::DebugIds,
    /// In a page it is this capture's own, and only its throw sites are used.
    ledger: Rc<RefCell<Ledger>>,
    is_one_of_many: bool,
    /// Keeps releases and environments apart there.
    ledger_salt: u64,
    most_whole_among_many: u32,
    ids: ids::Ids,
    sighting: Sighting,
    last: Option<Observed>,
    draft: Option<Outgoing>,
    /// Whether another page has sent the draft's early note in its place.
    is_draft_told: bool,
}

impl Capture {
    /// `seed` should be random: ids come from it.
    pub fn new(settings: Settings, seed: [u32; 4]) -> Self {
        let Settings { redactor, max_reports, .. } = settings;
        Self {
            errors: Store::new(max_reports, settings.fold_after.unwrap_or(1)),
            warnings: Store::new(max_reports, 1),
            url_rules: settings.url_rules,
            release: known(redactor.fit_text(&settings.release, LONGEST_LABEL)),
            environment: known(redactor.fit_text(&settings.environment, LONGEST_LABEL)),
            user_agent: known(redactor.fit_text(&settings.user_agent, LONGEST_USER_AGENT)),
            redactor,
            has_transport: settings.has_transport,
            breadcrumbs: Trail::new(settings.max_breadcrumbs.unwrap_or(DEFAULT_MAX_BREADCRUMBS)),
            debug_ids: debug_ids::DebugIds::default(),
            ledger: Rc::default(),
            is_one_of_many: false,
            ledger_salt: text::hash_of(&settings.release, &settings.environment).into(),
            most_whole_among_many: settings.fold_after.unwrap_or(ledger::MOST_WHOLE),
            ids: ids::Ids::new(seed),
            sighting: Sighting::default(),
            last: None,
            draft: None,
            is_draft_told: false,
        }
    }

    /// From now on, folds its repeats with those of a server's other captures.
    pub fn join(&mut self, ledger: Rc<RefCell<Ledger>>) {
        (self.ledger, self.is_one_of_many) = (ledger, true);
    }

    /// The errors, or the warnings.
    pub fn store(&mut self, is_warning: bool) -> &mut Store {
        if is_warning { &mut self.warnings } else { &mut self.errors }
    }

    /// The entry of the fault that was counted last.
    pub fn latest(&mut self) -> Option<&Entry> {
        self.store(self.sighting.is_warning).entries().last()
    }

    /// Notes something for later reports.
    pub fn add_breadcrumb(&mut self, note: Note) {
        self.breadcrumbs.add(note, &self.redactor);
    }

    /// Takes in the debug id that a chunk has registered under `stack`.
    pub fn add_debug_id(&mut self, stack: &str, id: String) {
        self.debug_ids.add(stack, id, &self.redactor);
    }

    /// Takes in an error.
    pub fn observe(&mut self, fault: Fault, sighting: Sighting) -> Observation {
        if self.last.as_ref().is_none_or(|last| last.fault != fault) {
            match self.analyse(fault) {
                Ok(observed) => self.last = Some(observed),
                Err(refusal) => return refusal,
            }
        }
        self.sighting = sighting;
        let Some(last) = &mut self.last else { return Observation::Ignored };
        let store = if sighting.is_warning { &self.warnings } else { &self.errors };
        let is_spent = |site| self.ledger.borrow().throw_sites.is_spent(site, sighting.time);
        let is_known = store.has(last.identity.key) || self.ledger.borrow().has(last.identity.key ^ self.ledger_salt);
        last.is_mixed = !is_known && last.identity.site.is_some_and(is_spent);
        if self.repeat_last(sighting.time, 1) { Observation::Repeat } else { Observation::New }
    }

    /// Counts more occurrences of the last error observed. False if it needs a report first.
    pub fn repeat_last(&mut self, now: f64, times: u64) -> bool {
        let Some(visit) = self.visit(now) else { return false };
        let store = self.store(self.sighting.is_warning);
        let is_counted = store.repeat(&visit, times);
        if is_counted && visit.is_sent && store.entries().last().is_some_and(|entry| entry.is_folded) {
            self.ledger.borrow_mut().add(visit.key ^ self.ledger_salt, times, now);
        }
        is_counted
    }

    /// Puts what `beforeSend` made of the draft in its place, and gives that back as it will be sent.
    /// Nothing, and the draft stands, if it is no longer a report.
    pub fn revise(&mut self, edited: &str) -> Option<String> {
        let draft = self.draft.as_mut()?;
        draft.json = edit::review(&draft.json, edited, &self.redactor)?.into();
        draft.report = None;
        Some(String::from(&*draft.json))
    }

    /// Keeps the draft, as the last entry of its store. If a server's ledger only counts it, gives the id of that count.
    pub fn keep(&mut self) -> Option<String> {
        let Sighting { time, is_warning, .. } = self.sighting;
        let (visit, mut draft) = (self.visit(time)?, self.draft.take()?);
        let store = self.store(is_warning);
        let (mut is_new, needs_sending) = (!store.has(visit.key), visit.is_sent && store.origin_of(&visit).is_none());
        let mut counted_in = None;
        if self.is_one_of_many && needs_sending {
            match self.ledger.borrow_mut().admit(visit.key ^ self.ledger_salt, time, &draft, self.most_whole_among_many)
            {
                Admission::Whole(rank) => draft.rank = rank,
                Admission::Folded(id) => counted_in = Some(id),
            }
            is_new = counted_in.is_none() && draft.rank == Rank::New;
        }
        if let Some(site) = self.last.as_ref().and_then(|last| last.identity.site).filter(|_| is_new) {
            self.ledger.borrow_mut().throw_sites.count(site, time);
        }
        let told = self.is_draft_told.then(|| draft.id.clone());
        self.store(is_warning).insert(&visit, draft, counted_in.is_some());
        told.iter().for_each(|id| self.errors.withhold(id));
        counted_in
    }

    fn visit(&self, time: f64) -> Option<Visit> {
        let last = self.last.as_ref()?;
        Some(Visit {
            key: last.key(),
            time,
            moment: self.sighting.moment,
            is_sent: self.is_sent(),
            is_error: last.fault.level.is_error(),
        })
    }

    fn is_sent(&self) -> bool {
        self.has_transport && self.sighting.has_consent && !self.sighting.is_warning
    }

    fn analyse(&self, fault: Fault) -> Result<Observed, Observation> {
        let (class, error) = (classify(&fault.chain), fault.chain.first().ok_or(Observation::Ignored)?);
        let mut frames = analyse::frames_of(error);
        if ignore::is_noise(error, class.kind, &frames)
            || (fault.is_leaving && ignore::is_caused_by_leaving(class.kind))
        {
            return Err(Observation::Ignored);
        }
        if error.stack.is_empty() {
            frames.extend(parse_stack(&fault.call_stack, "").into_iter().skip(1));
        }
        if self.url_rules.turn_down(&frames, &fault.page_url) {
            return Err(Observation::Foreign);
        }
        for frame in &mut frames {
            frame.in_app |= frame.file.as_ref().is_some_and(|file| ignore::is_pages_own(file, &fault.page_url));
        }
        let analysis = Analysis::new(&fault, class, frames, &self.redactor);
        let identity = Identity::new(&analysis, &fault);
        Ok(Observed { fault, analysis, identity, is_mixed: false })
    }
}

impl Source for Capture {
    fn take_outgoing(&mut self, now: f64, urgency: Urgency) -> Vec<Outgoing> {
        self.errors.take_outgoing(now, urgency == Urgency::All)
    }

    fn next_update(&self) -> f64 {
        self.errors.next_update()
    }

    fn put_back(&mut self, by: f64) {
        self.errors.put_back(by);
    }
}
