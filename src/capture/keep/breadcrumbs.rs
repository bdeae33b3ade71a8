//! The last things that happened. Each is redacted and written once, however many reports show it.

use std::rc::Rc;

use crate::capture::analyse::limits::{BREADCRUMB_BUDGET, LONGEST_LABEL, LONGEST_NAME};
use crate::capture::analyse::redact::{Redactor, Typed};
use crate::json::{Json, ToJson};
use crate::report::{Breadcrumb, Breadcrumbs, Level, WrittenBreadcrumb};
use crate::text::{before, join, known};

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

pub struct Trail {
    /// Oldest first.
    kept: Vec<Kept>,
    capacity: usize,
    /// Those of the last report that the page was given.
    in_page: Vec<Rc<WrittenBreadcrumb>>,
}

/// In a traced request only the URL may have been typed, and its other fields must keep their names.
fn fit_data(note: &Note, typed: &Typed, redactor: &Redactor) -> Option<Json> {
    let request = (note.category == "request").then(|| Json::parse(&note.data)).flatten();
    let Some(url) = request.as_ref().filter(|it| it.get("duration").is_some()).and_then(|it| it.text_of("url")) else {
        return redactor.fit_json(&note.data, BREADCRUMB_BUDGET, typed);
    };
    let mut data = redactor.fit_json(&note.data, BREADCRUMB_BUDGET, &Typed::default())?;
    data.set("url", Json::Text(redactor.fit_text_with(url, BREADCRUMB_BUDGET, typed)));
    Some(data)
}

impl Trail {
    pub fn new(capacity: usize) -> Self {
        Self { kept: Vec::new(), capacity, in_page: Vec::new() }
    }

    pub fn add(&mut self, note: Note, redactor: &Redactor) {
        let typed = Typed::parse(&note.typed);
        let from = known(redactor.fit_text_with(&note.from, LONGEST_LABEL, &typed));
        let crumb = Breadcrumb {
            time: note.time,
            category: redactor.fit_text(&note.category, LONGEST_NAME),
            level: note.level,
            message: redactor.fit_text_with(&note.message, LONGEST_LABEL, &typed),
            data: fit_data(&note, &typed, redactor),
        };
        self.kept.push(Kept { written: WrittenBreadcrumb::new(crumb), from, has_consent: note.has_consent });
        if self.kept.len() > self.capacity {
            self.kept.remove(0);
        }
    }

    /// A report's JSON without its breadcrumbs, and those as a list. They are most of its text, and the page has parsed
    /// nearly all of them before, so each of those is only its index in the last such list.
    pub fn for_page(&mut self, json: &str, Breadcrumbs(crumbs): &Breadcrumbs) -> (String, String) {
        let mut list = String::new();
        for crumb in crumbs {
            list.push(if list.is_empty() { '[' } else { ',' });
            match self.in_page.iter().position(|known| Rc::ptr_eq(known, crumb)) {
                Some(index) => (index as u32).write(&mut list),
                None => crumb.write(&mut list),
            }
        }
        self.in_page.clone_from(crumbs);
        let field = r#","breadcrumbs":[}"#.len() + crumbs.iter().map(|crumb| crumb.json.len() + 1).sum::<usize>();
        (join(&[before(json, json.len() - field), "}"]), list + "]")
    }

    /// The breadcrumbs, and the address before them. A report that may be sent shows nothing from a time when sending
    /// was not allowed.
    pub fn for_report(&self, may_be_sent: bool) -> (Option<Breadcrumbs>, Option<String>) {
        let shown = || self.kept.iter().filter(|kept| kept.has_consent || !may_be_sent);
        let breadcrumbs: Vec<_> = shown().map(|kept| kept.written.clone()).collect();
        ((!breadcrumbs.is_empty()).then_some(Breadcrumbs(breadcrumbs)), shown().find_map(|kept| kept.from.clone()))
    }
}
