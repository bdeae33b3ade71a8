//! What a frame says about a place in the source, in any build and browser.

use crate::capture::ignore::origin;
use crate::capture::randomness::{has_digit, looks_random};
use crate::capture::report::StackFrame;
use crate::capture::text::{after, before, contains, ends_with_any, is_any, run_back, since, until};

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
    let name = since(name, b" ./*");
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

/// The part of a script's or stylesheet's path before its build hash, if it has one.
pub fn without_build_hash(path: &str) -> Option<&str> {
    let path = before(path, path.len() - run_back(path, |byte| !byte.is_ascii_alphanumeric()));
    let stem = [".js", ".mjs", ".css"].iter().find_map(|extension| path.strip_suffix(extension))?;
    let stem = stem.strip_suffix(".chunk").unwrap_or(stem);
    // webpack writes eight or more hex digits; Vite writes eight characters of base64url.
    let start = stem.len().checked_sub(run_back(stem, |byte| byte.is_ascii_hexdigit()).max(8))?;
    let (rest, hash) = stem.split_at_checked(start)?;
    let capitals = hash.bytes().filter(u8::is_ascii_uppercase).count();
    let is_hash = match rest.as_bytes().last()? {
        b'-' | b'.' => has_digit(hash) || capitals > 0,
        // Nuxt's file names are all hash, which `UserList.js` must not pass for.
        b'/' => capitals > 2 || (capitals > 0 && has_digit(hash)) || looks_random(hash) || rest.ends_with("/_nuxt/"),
        _ => false,
    };
    (is_hash && !contains(hash, "/")).then_some(rest)
}
