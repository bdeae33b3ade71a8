//! The last things that happened. Each is redacted and written once, however many reports show it.

use std::cell::OnceCell;
use std::rc::Rc;

use wasm_bindgen::JsValue;

use super::json::ToJson;
use super::limits::{BREADCRUMB_BUDGET, LONGEST_LABEL};
use super::redact::Redactor;
use super::report::Breadcrumb;
use super::text::known;

const MOST_BREADCRUMBS: usize = 30;

/// Something that happened, as the host noted it. Empty text means unknown.
#[derive(Default)]
pub struct Note {
    /// Milliseconds since 1970.
    pub time: f64,
    /// A `BreadcrumbCategory`.
    pub category: String,
    /// For a navigation, the new address.
    pub message: String,
    /// A JSON object.
    pub data: String,
    /// For a navigation, the address before.
    pub from: String,
    /// Whether sending was allowed at the time.
    pub has_consent: bool,
}

pub(super) struct KeptBreadcrumb {
    pub crumb: Breadcrumb,
    /// Its form in a Sentry event, once one has needed it.
    pub for_sentry: OnceCell<String>,
    /// Likewise, its form in the page.
    pub for_page: OnceCell<JsValue>,
    json: String,
    from: Option<String>,
    has_consent: bool,
}

impl KeptBreadcrumb {
    fn new(crumb: Breadcrumb, from: Option<String>, has_consent: bool) -> Rc<Self> {
        let json = crumb.to_json();
        Rc::new(Self { json, crumb, for_sentry: OnceCell::new(), for_page: OnceCell::new(), from, has_consent })
    }
}

impl ToJson for Rc<KeptBreadcrumb> {
    fn write(&self, out: &mut String) {
        out.push_str(&self.json);
    }
}

/// Oldest first.
#[derive(Default)]
pub struct Breadcrumbs(pub(super) Vec<Rc<KeptBreadcrumb>>);

impl Breadcrumbs {
    pub(super) fn add(&mut self, note: Note, redactor: &Redactor) {
        let crumb = Breadcrumb {
            time: note.time,
            category: note.category,
            message: redactor.fit_text(&note.message, LONGEST_LABEL),
            data: redactor.fit_json(&note.data, BREADCRUMB_BUDGET),
        };
        if self.0.len() == MOST_BREADCRUMBS {
            self.0.remove(0);
        }
        let from = known(redactor.fit_text(&note.from, LONGEST_LABEL));
        self.0.push(KeptBreadcrumb::new(crumb, from, note.has_consent));
    }

    /// A report that may be sent shows nothing from a time when sending was not allowed.
    pub(super) fn for_report(&self, may_be_sent: bool) -> Option<Self> {
        let shown: Vec<_> = self.0.iter().filter(|kept| kept.has_consent || !may_be_sent).cloned().collect();
        (!shown.is_empty()).then_some(Self(shown))
    }

    pub(super) fn initial_url(&self) -> Option<String> {
        self.0.iter().find_map(|kept| kept.from.clone())
    }
}

impl FromIterator<Breadcrumb> for Breadcrumbs {
    fn from_iter<Crumbs: IntoIterator<Item = Breadcrumb>>(crumbs: Crumbs) -> Self {
        Self(crumbs.into_iter().map(|crumb| KeptBreadcrumb::new(crumb, None, true)).collect())
    }
}

impl ToJson for Breadcrumbs {
    fn write(&self, out: &mut String) {
        self.0.write(out);
    }
}
