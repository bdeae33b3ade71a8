//! The first step: what the host has seen, what kind of failure it is, and whether it is worth a report.

pub mod classify;
pub mod ignore;
pub mod occurrence;
