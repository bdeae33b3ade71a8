//! What capture hands to delivery.

use std::rc::Rc;

use super::ErrorReport;
use crate::json::ToJson;

/// A report on its way to the outbox.
#[derive(Clone)]
pub struct Outgoing {
    /// The report's `id`.
    pub id: String,
    /// The report.
    pub json: Rc<str>,
    /// The same, where the core has made it and nothing has changed it, which spares reading `json`.
    pub report: Option<Rc<ErrorReport>>,
    /// Whether it only raises the count of a report that went before.
    pub is_update: bool,
}

impl Outgoing {
    pub(crate) fn of(report: &Rc<ErrorReport>) -> Self {
        Self { id: report.id.clone(), json: report.to_json().into(), report: Some(report.clone()), is_update: false }
    }
}
