//! Exponential backoff, for task retries and for delivery.

/// The wait after the given number of failures: `first`, doubling each time, up to `longest`.
#[cfg(feature = "capture")]
pub fn doubling(first: f64, longest: f64, failures: u32) -> f64 {
    // Writing the exponent's bits spares the wasm a `pow` routine.
    let exponent = u64::from(failures.saturating_sub(1).min(1023));
    (first * f64::from_bits((1023 + exponent) << 52)).min(longest)
}

/// Spreads a wait over its upper half. Full jitter was passed over: it can retry at once.
pub fn jittered(wait: f64, random: f64) -> f64 {
    wait * (0.5 + random / 2.0)
}
