//! The decisions behind the `vue-ballast` npm package.
//!
//! The cores read no clock and run no user code: time and randomness come in as arguments, so they
//! run under plain `cargo test`. Only `bindings`, and a report's form for the page, know about JavaScript.

#![cfg_attr(not(feature = "std"), no_std)]

extern crate alloc;

mod backoff;
#[cfg(target_arch = "wasm32")]
pub mod bindings;
#[cfg(feature = "capture")]
pub mod capture;
#[cfg(feature = "scheduler")]
pub mod scheduler;
