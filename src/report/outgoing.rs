//! What capture hands to delivery.

use std::rc::Rc;

use super::ErrorReport;
use crate::json::ToJson;

/// What is sent first, and dropped last, comes last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    /// It only raises the count of a report that went before.
    Update,
    /// Another request of this process has reported the same fault.
    Repeat,
    /// The first of its fault.
    New,
}

/// A report on its way to the outbox.
#[derive(Clone)]
pub struct Outgoing {
    /// The report's `id`.
    pub id: String,
    /// The report.
    pub json: Rc<str>,
    /// The same, where the core has made it and nothing has changed it, which spares reading `json`.
    pub report: Option<Rc<ErrorReport>>,
    /// How much it tells the server.
    pub rank: Rank,
}

impl Outgoing {
    pub(crate) fn of(report: &Rc<ErrorReport>) -> Self {
        Self { id: report.id.clone(), json: report.to_json().into(), report: Some(report.clone()), rank: Rank::New }
    }
}
