//! Parts of URLs.

use super::randomness::{has_digit, looks_random};
use super::{before, contains, find, run_back, until};

/// The scheme and host of a URL; empty if it has none.
pub fn origin(url: &str) -> &str {
    let host = |start: usize| until(url.get(start..).unwrap_or_default(), b"/?#");
    find(url, "://").map_or("", |at| before(url, at + 3 + host(at + 3).len()))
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
