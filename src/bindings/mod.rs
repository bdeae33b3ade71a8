//! The only code that knows about JavaScript.

#[cfg(feature = "capture")]
pub mod capture;
#[cfg(feature = "capture")]
mod capture_input;
#[cfg(feature = "capture")]
pub mod delivery;
#[cfg(feature = "capture")]
mod js_object;
#[cfg(feature = "scheduler")]
pub mod scheduler;

/// A third the size of the default allocator.
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

/// The host sees the trap, and replaces the instance.
#[cfg(not(feature = "std"))]
#[panic_handler]
fn trap(_: &core::panic::PanicInfo) -> ! {
    core::arch::wasm32::unreachable()
}

/// Lets the tests of recovery cause a real trap, in a build that is never released.
fn trap_if(_is_marked: impl FnOnce() -> bool) {
    #[cfg(feature = "test-trap")]
    assert!(!_is_marked(), "trapped on purpose");
}
