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

use std::rc::Rc;

pub use admit::classify::{Class, classify};
use admit::ignore;
pub use admit::ignore::UrlFilter;
pub use admit::occurrence::{Circumstances, Fault, Sighting, Thrown};
use analyse::limits::{
    CONTEXT_BUDGET, DETAILS_BUDGET, LONGEST_LABEL, LONGEST_NAME, LONGEST_TEXT, LONGEST_USER_AGENT, TAGS_BUDGET,
};
pub use analyse::redact::{Patterns, Redactor};
pub use analyse::stack::parse_stack;
use analyse::{Analysis, debug_ids};
use group::{Identity, ThrowSites};
pub use keep::breadcrumbs::Note;
use keep::breadcrumbs::Trail;
use keep::edit;
use keep::partial::EarlyNote;
use keep::store::Visit;
pub use keep::store::{Entry, Store};

use crate::report::{ErrorCause, ErrorReport, Level, Outgoing, ids};
use crate::text::{self, known};

/// The default number of errors kept, and of warnings.
pub const DEFAULT_MAX_REPORTS: usize = 100;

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
    /// Errors whose frames are all in files that this accepts get no report.
    pub ignored_urls: Option<UrlFilter>,
    /// Applied to everything that goes into a report.
    pub redactor: Redactor,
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
    ignore: ignore::IgnoreList,
    release: Option<String>,
    environment: Option<String>,
    user_agent: Option<String>,
    has_transport: bool,
    breadcrumbs: Trail,
    debug_ids: debug_ids::DebugIds,
    throw_sites: ThrowSites,
    ids: ids::Ids,
    sighting: Sighting,
    last: Option<Observed>,
    draft: Option<Outgoing>,
}

impl Capture {
    /// `seed` should be random: ids come from it.
    pub fn new(settings: Settings, seed: [u32; 4]) -> Self {
        let Settings { redactor, max_reports, .. } = settings;
        Self {
            errors: Store::new(max_reports),
            warnings: Store::new(max_reports),
            ignore: ignore::IgnoreList { urls: settings.ignored_urls },
            release: known(redactor.fit_text(&settings.release, LONGEST_LABEL)),
            environment: known(redactor.fit_text(&settings.environment, LONGEST_LABEL)),
            user_agent: known(redactor.fit_text(&settings.user_agent, LONGEST_USER_AGENT)),
            redactor,
            has_transport: settings.has_transport,
            breadcrumbs: Trail::default(),
            debug_ids: debug_ids::DebugIds::default(),
            throw_sites: ThrowSites::default(),
            ids: ids::Ids::new(seed),
            sighting: Sighting::default(),
            last: None,
            draft: None,
        }
    }

    /// The errors, or the warnings.
    pub fn store(&mut self, is_warning: bool) -> &mut Store {
        if is_warning { &mut self.warnings } else { &mut self.errors }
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
            let Some(observed) = self.analyse(fault) else { return Observation::Ignored };
            self.last = Some(observed);
        }
        self.sighting = sighting;
        let Some(last) = &mut self.last else { return Observation::Ignored };
        let store = if sighting.is_warning { &self.warnings } else { &self.errors };
        let is_spent = |site| self.throw_sites.is_spent(site, sighting.time);
        last.is_mixed = !store.has(last.identity.key) && last.identity.site.is_some_and(is_spent);
        if self.repeat_last(sighting.time, 1) { Observation::Repeat } else { Observation::New }
    }

    /// Counts more occurrences of the last error observed. False if it needs a report first.
    pub fn repeat_last(&mut self, now: f64, times: u64) -> bool {
        let visit = self.visit(now);
        visit.is_some_and(|visit| self.store(self.sighting.is_warning).repeat(&visit, times))
    }

    /// The report for the last error observed.
    pub fn draft(&mut self, circumstances: &Circumstances) -> Option<Rc<ErrorReport>> {
        let Observed { fault, analysis, identity, is_mixed } = self.last.as_ref()?;
        let redactor = &self.redactor;
        let mut causes = analysis.errors.clone();
        causes.iter_mut().for_each(|error| self.debug_ids.mark(&mut error.frames));
        let ErrorCause { name, message, frames, .. } = causes.remove(0);
        let fingerprint = identity.fingerprint(analysis, &circumstances.phase, *is_mixed);
        let store = if self.sighting.is_warning { &self.warnings } else { &self.errors };
        // A repeat with another user or other tags is drafted again, as the same report.
        let (id, first_seen) =
            store.origin_of(&self.visit(0.0)?).unwrap_or_else(|| (self.ids.next(), self.sighting.time));
        // The user's own name for it reads better than a hash, unless it holds a secret.
        let users_name =
            known(redactor.fit_text(&fault.fingerprint, LONGEST_LABEL)).filter(|it| *it == fault.fingerprint);
        let (breadcrumbs, initial_url) = self.breadcrumbs.for_report(self.is_sent());
        let trail: Vec<_> = circumstances.trail.iter().map(|name| redactor.fit_text(name, LONGEST_NAME)).collect();
        let report = Rc::new(ErrorReport {
            reference: ids::reference(&id),
            id,
            fingerprint: users_name.unwrap_or_else(|| text::digits(fingerprint.hash, 16, 16)),
            name,
            message,
            kind: analysis.class.kind,
            retryable: analysis.class.is_retryable(),
            source: circumstances.source,
            frames,
            causes,
            count: 1.0,
            first_seen,
            last_seen: self.sighting.time,
            status: analysis.class.status,
            phase: known(redactor.fit_text(&circumstances.phase, LONGEST_NAME)),
            component: analysis.component.clone(),
            component_trail: (!trail.is_empty()).then_some(trail),
            url: known(redactor.fit_text(&fault.page_url, LONGEST_TEXT)),
            user_agent: self.user_agent.clone(),
            release: self.release.clone(),
            environment: self.environment.clone(),
            initial_url,
            breadcrumbs,
            context: redactor.fit_json(&circumstances.context, CONTEXT_BUDGET),
            user: redactor.fit_json(&circumstances.user, DETAILS_BUDGET),
            tags: redactor.fit_json(&circumstances.tags, TAGS_BUDGET),
            code: analysis.code.clone(),
            request: analysis.request.clone(),
            details: analysis.details.clone(),
            level: Some(fault.level).filter(|level| *level != Level::Error),
            trace_id: ids::is_id(&circumstances.trace_id).then(|| circumstances.trace_id.clone()),
            build_specific: fingerprint.is_build_specific.then_some(true),
            mixed: is_mixed.then_some(true),
            partial: None,
            truncated: (analysis.is_truncated || circumstances.is_truncated).then_some(true),
        });
        self.draft = Some(Outgoing::of(&report));
        Some(report)
    }

    /// Drafts a partial report from the note that an earlier visit has left. False if it is not worth one.
    pub fn draft_partial(&mut self, note: &str, now: f64) -> bool {
        let report = EarlyNote::parse(note, now).and_then(|note| {
            let Observed { analysis, identity, .. } = self.analyse(note.fault())?;
            let fingerprint = identity.fingerprint(&analysis, "", false).hash;
            Some(ErrorReport {
                fingerprint: text::digits(fingerprint, 16, 16),
                environment: self.environment.clone(),
                user_agent: self.user_agent.clone(),
                ..note.into_report(analysis, &self.redactor)
            })
        });
        self.draft = report.map(|report| Outgoing::of(&Rc::new(report)));
        self.draft.is_some()
    }

    /// Sends the partial draft. It is of another visit, and so is not among this page's errors.
    pub fn keep_partial(&mut self) {
        self.errors.send_only(self.draft.take());
    }

    /// The draft, as it would be sent.
    pub fn draft_json(&self) -> Option<&str> {
        self.draft.as_ref().map(|draft| &*draft.json)
    }

    /// Puts what `beforeSend` made of the draft in its place, and gives that back as it will be sent.
    /// Nothing, and the draft stands, if it is no longer a report.
    pub fn revise(&mut self, edited: &str) -> Option<String> {
        let draft = self.draft.as_mut()?;
        draft.json = edit::review(&draft.json, edited, &self.redactor)?.into();
        draft.report = None;
        Some(String::from(&*draft.json))
    }

    /// Keeps the draft, as the last entry of its store.
    pub fn keep(&mut self) {
        let Sighting { time, is_warning, .. } = self.sighting;
        let (Some(visit), Some(draft)) = (self.visit(time), self.draft.take()) else { return };
        let is_known = self.store(is_warning).has(visit.key);
        if let Some(site) = self.last.as_ref().and_then(|last| last.identity.site).filter(|_| !is_known) {
            self.throw_sites.count(site, time);
        }
        self.store(is_warning).insert(&visit, draft);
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

    /// Nothing if it is ignored.
    fn analyse(&self, fault: Fault) -> Option<Observed> {
        let (class, error) = (classify(&fault.chain), fault.chain.first()?);
        if ignore::is_noise(error, class.kind) {
            return None;
        }
        let mut frames = analyse::frames_of(error);
        if error.stack.is_empty() {
            frames.extend(parse_stack(&fault.call_stack, "").into_iter().skip(1));
        }
        if self.ignore.covers(&frames, &fault.page_url) {
            return None;
        }
        for frame in &mut frames {
            frame.in_app |= frame.file.as_ref().is_some_and(|file| ignore::is_pages_own(file, &fault.page_url));
        }
        let analysis = Analysis::new(&fault, class, frames, &self.redactor);
        let identity = Identity::new(&analysis, &fault);
        Some(Observed { fault, analysis, identity, is_mixed: false })
    }
}
