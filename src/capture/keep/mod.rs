//! The last step: a new fault's report is drafted, perhaps edited by `beforeSend`, and stored with its count.

pub mod breadcrumbs;
pub mod edit;
pub mod partial;
pub mod store;
