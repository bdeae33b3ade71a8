//! What capture hands to delivery.

use std::rc::Rc;

use super::ErrorReport;
use crate::json::ToJson;

/// Of a report with its frames and breadcrumbs, in bytes.
const USUAL_SIZE: usize = 8192;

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

/// Which counts are wanted, beside new reports.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Urgency {
    /// Those that are due.
    Due,
    /// Those too whose reference the server does not know yet.
    Untold,
    /// Every one that has risen.
    All,
}

/// Where reports come from: a capture, or the counts that a server's captures share.
pub trait Source {
    /// Hands over what is to be sent.
    fn take_outgoing(&mut self, now: f64, urgency: Urgency) -> Vec<Outgoing>;
    /// When the next count is due; infinite if none is.
    fn next_update(&self) -> f64;
    /// The clock has been put back by so much.
    fn put_back(&mut self, by: f64);
}

impl Outgoing {
    pub(crate) fn of(report: &Rc<ErrorReport>) -> Self {
        let mut json = String::with_capacity(USUAL_SIZE);
        report.write(&mut json);
        Self { id: report.id.clone(), json: json.into(), report: Some(report.clone()), rank: Rank::New }
    }
}
