//! The decisions behind the `vue-ballast` npm package.
//!
//! The cores read no clock and run no user code: time and randomness come in as arguments, so they
//! run under plain `cargo test`. Only `bindings` knows about JavaScript.
//!
//! `capture` makes a `report`, and `delivery` sends it. Neither knows the other.

#![cfg_attr(not(feature = "std"), no_std)]

extern crate alloc;

mod backoff;
#[cfg(target_arch = "wasm32")]
pub mod bindings;
#[cfg(feature = "capture")]
pub mod capture;
#[cfg(feature = "capture")]
pub mod delivery;
#[cfg(feature = "capture")]
mod http;
#[cfg(feature = "capture")]
pub mod json;
#[cfg(feature = "capture")]
pub mod report;
#[cfg(feature = "scheduler")]
pub mod scheduler;
#[cfg(feature = "capture")]
mod text;
