//! Knows one mistake in the words of V8, SpiderMonkey and JavaScriptCore.

use super::code_place::is_minified;
use super::message;
use super::mistakes::MISTAKES;
use crate::text::route;
use crate::text::wildcard::fit;
use crate::text::{Bytewise, after, before, find, since, slice};

const ENGINE_ERRORS: &[&str] =
    &["TypeError", "ReferenceError", "RangeError", "SyntaxError", "URIError", "InternalError", "TimeoutError"];
/// For these the name says all that the browsers agree on.
const PLATFORM_EXCEPTIONS: &[&str] = &[
    "QuotaExceededError",
    "NotAllowedError",
    "SecurityError",
    "DataCloneError",
    "InvalidStateError",
    "InvalidCharacterError",
    "HierarchyRequestError",
    "IndexSizeError",
    "NotFoundError",
];

const CHUNK_WORDING: &str = "dynamically imported module: ";

pub fn is_platform_exception(name: &str) -> bool {
    PLATFORM_EXCEPTIONS.contains(&name)
}

/// The mistake, and what it was done to as far as that outlasts minifying. Nothing if the words are the app's own.
pub fn read<'a>(name: &'a str, message: &str) -> Option<(&'a str, String)> {
    if is_platform_exception(name) {
        return Some((name, String::new()));
    }
    ENGINE_ERRORS.contains(&name).then_some(())?;
    let wording = message.to_ascii_lowercase();
    if let Some(at) = find(&wording, CHUNK_WORDING) {
        return Some(("chunk", route::template(after(message, at + CHUNK_WORDING.len()))));
    }
    MISTAKES.iter().find_map(|(mistake, patterns)| {
        let place = patterns.iter().find_map(|pattern| fit(pattern, &wording))?;
        Some((*mistake, subject(slice(message, place.start, place.end), *mistake == "property of nothing")))
    })
}

/// An app's own class may share a platform exception's name, so that says too little here.
pub fn is_engine_wording(name: &str, message: &str) -> bool {
    !is_platform_exception(name) && read(name, message).is_some()
}

/// The last name in `e.cart.total` or `t[0]`. Minifiers rename variables, but not properties.
fn subject(expression: &str, is_property: bool) -> String {
    let expression = assigned_part(expression).trim_ascii().without_trailing(b"]\"'");
    let name = since(expression, b".[\"'");
    let is_variable = !is_property && name.len() == expression.len();
    let is_computed = name.has_any(b"(");
    if (is_variable && is_minified(name)) || is_computed { String::new() } else { message::template(name) }
}

/// JavaScriptCore quotes a whole assignment. An `=` inside a call is none, as in `e.find(t=>t).price`.
fn assigned_part(expression: &str) -> &str {
    let mut depth = 0;
    let sign = expression.bytes().position(|byte| {
        depth += i32::from(byte == b'(') - i32::from(byte == b')');
        byte == b'=' && depth == 0
    });
    before(expression, sign.unwrap_or(expression.len()))
}
