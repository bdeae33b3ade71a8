//! The last step: a new fault's report is drafted, perhaps edited by `beforeSend`, and stored with its count.

pub mod breadcrumbs;
mod counts;
mod draft;
pub mod edit;
pub mod ledger;
pub mod partial;
pub mod store;
