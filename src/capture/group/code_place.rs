//! What a frame says about a place in the source, in any build and browser.

use crate::report::StackFrame;
use crate::text::url::{origin, without_build_hash};
use crate::text::{after, ends_with_any, is_any, since, until};

/// People do not write lines this long.
const MINIFIED_COLUMN: u32 = 300;
const LONGEST_MINIFIED_NAME: usize = 3;
/// Every component has these, so they name no place.
const COMMON_FUNCTIONS: &[&str] = &["setup", "render", "_sfc_render", "eval", "anonymous", "value"];

pub fn is_minified(name: &str) -> bool {
    name.len() <= LONGEST_MINIFIED_NAME
}

/// Whether a bundler has made the frame's file.
pub fn is_bundled(frame: &StackFrame) -> bool {
    frame.column > Some(MINIFIED_COLUMN) || without_build_hash(path_of(frame)).is_some()
}

/// The function's own name: `save` from V8's `async Proxy.save [as run]` and Firefox's `async*cart/save`.
/// Empty if it has none that would outlast a build.
pub fn function_name(frame: &StackFrame) -> &str {
    let name = until(frame.function.as_deref().unwrap_or_default(), b"[").trim_ascii_end();
    // JavaScriptCore's `module code` and `global code` are the top of a file, which the others leave unnamed.
    let name = if name.ends_with(" code") { "" } else { since(name, b" ./*") };
    let is_noise = ends_with_any(name, &["<", ">"]) || is_any(name, COMMON_FUNCTIONS) || is_minified(name);
    if is_noise { "" } else { name }
}

/// The frame's path, without what a deploy changes.
pub fn file_name(frame: &StackFrame) -> &str {
    let path = path_of(frame);
    without_build_hash(path).unwrap_or(path)
}

fn path_of(frame: &StackFrame) -> &str {
    let file = frame.file.as_deref().filter(|file| !file.starts_with("blob:")).unwrap_or_default();
    until(after(file, origin(file).len()), b"?#")
}
