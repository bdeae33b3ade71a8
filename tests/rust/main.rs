//! The cores, on a virtual clock.
#![cfg(not(target_arch = "wasm32"))]

mod capture;
mod delivery;
mod scheduler;
