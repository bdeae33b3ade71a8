//! The last things that happened. Each is redacted and written once, however many reports show it.

use std::rc::Rc;

use crate::capture::analyse::limits::{BREADCRUMB_BUDGET, LONGEST_LABEL, LONGEST_NAME};
use crate::capture::analyse::redact::Redactor;
use crate::report::{Breadcrumb, Breadcrumbs, Level, WrittenBreadcrumb};
use crate::text::known;

const MOST_BREADCRUMBS: usize = 30;

/// Something that happened, as the host noted it. Empty text means unknown.
#[derive(Default)]
pub struct Note {
    /// Milliseconds since 1970.
    pub time: f64,
    /// A `BreadcrumbCategory`, or the app's own.
    pub category: String,
    /// As given.
    pub level: Option<Level>,
    /// For a navigation, the new address.
    pub message: String,
    /// A JSON object.
    pub data: String,
    /// For a navigation, the address before.
    pub from: String,
    /// Whether sending was allowed at the time.
    pub has_consent: bool,
    /// The texts of the fields that the person had typed in, as JSON.
    pub typed: String,
}

struct Kept {
    written: Rc<WrittenBreadcrumb>,
    from: Option<String>,
    has_consent: bool,
}

/// Oldest first.
#[derive(Default)]
pub struct Trail(Vec<Kept>);

impl Trail {
    pub fn add(&mut self, note: Note, redactor: &Redactor) {
        let typed = redactor.typed(&note.typed);
        let from = known(redactor.fit_text(&typed.scrub(&note.from), LONGEST_LABEL));
        let crumb = Breadcrumb {
            time: note.time,
            category: redactor.fit_text(&note.category, LONGEST_NAME),
            level: note.level,
            message: redactor.fit_text(&typed.scrub(&note.message), LONGEST_LABEL),
            data: redactor.fit_json(&note.data, BREADCRUMB_BUDGET, typed),
        };
        if self.0.len() == MOST_BREADCRUMBS {
            self.0.remove(0);
        }
        self.0.push(Kept { written: WrittenBreadcrumb::new(crumb), from, has_consent: note.has_consent });
    }

    /// The breadcrumbs, and the address before them. A report that may be sent shows nothing from a time when sending
    /// was not allowed.
    pub fn for_report(&self, may_be_sent: bool) -> (Option<Breadcrumbs>, Option<String>) {
        let shown = || self.0.iter().filter(|kept| kept.has_consent || !may_be_sent);
        let breadcrumbs: Vec<_> = shown().map(|kept| kept.written.clone()).collect();
        ((!breadcrumbs.is_empty()).then_some(Breadcrumbs(breadcrumbs)), shown().find_map(|kept| kept.from.clone()))
    }
}
