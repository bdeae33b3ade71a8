//! Knows one mistake in the words of V8, SpiderMonkey and JavaScriptCore.

use super::code_place::is_minified;
use super::message;
use crate::text::route;
use crate::text::{Bytewise, after, find, since, slice, until};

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
];

/// Each mistake, with its wordings in lower case. `*` is any text, and `$` the text that says what it was done to.
/// The first that fits is taken.
const MISTAKES: &[(&str, &[&str])] = &[
    (
        "not iterable",
        &[
            "* is not iterable*",
            "can't access property symbol.iterator*",
            "spread syntax requires *",
            "* is not an object (evaluating '[*]')",
            "* is not an object (evaluating '* of *')",
            "undefined is not a function (near *",
        ],
    ),
    (
        "no object",
        &[
            "cannot convert undefined or null to object",
            "can't convert * to object",
            "* is not an object (evaluating '*)')",
        ],
    ),
    ("in", &["cannot use 'in' operator*", "right-hand side of 'in' *", "* is not an object. (evaluating '*in *')"]),
    (
        "property of nothing",
        &[
            "cannot * properties of * (*ing '$')",
            "cannot * property '$' of undefined",
            "cannot * property '$' of null",
            "cannot destructure property '$' *",
            "can't access property \"$\"*",
            "can't access property $,*",
            "can't access property $ of *",
            "* is not an object (evaluating '$=*')",
            "* is not an object (evaluating '$')",
            "right side of assignment cannot be destructured",
        ],
    ),
    // Firefox names no property when it destructures.
    ("nothing", &["$ is undefined", "$ is null"]),
    ("not a function", &["$ is not a function", "$ is not a function. (in *"]),
    ("not a constructor", &["* is not a constructor*"]),
    ("not defined", &["$ is not defined", "can't find variable: $"]),
    ("uninitialised", &["* before initialization*", "cannot access uninitialized variable."]),
    ("recursion", &["maximum call stack size exceeded*", "too much recursion"]),
    (
        "bad json",
        &[
            "* is not valid json",
            "* json at position *",
            "*unexpected end of json input",
            "json.parse: *",
            "json parse error*",
        ],
    ),
    ("cyclic json", &["converting circular structure*", "cyclic object value", "* serialize cyclic structures."]),
    ("bigint json", &["* serialize a bigint", "bigint value can't be serialized*", "* cannot serialize bigint."]),
    ("bigint mix", &["cannot mix bigint *", "can't convert bigint to number", "invalid mix of bigint *"]),
    ("array length", &["invalid array length", "array size is not a small *", "array length must be a positive *"]),
    ("date", &["invalid time value", "invalid date", "date value is not finite*"]),
    ("url", &["invalid url", "failed to construct 'url': *", "url constructor: *", "* cannot be parsed as a url*"]),
    ("uri", &["uri malformed", "malformed uri sequence", "uri error"]),
    (
        "read-only",
        &[
            "assignment to constant variable.",
            "invalid assignment to const *",
            "cannot assign to read only property *",
            "\"*\" is read-only",
            "* which has only a getter",
            "setting getter-only property *",
            "attempted to assign to readonly property.",
        ],
    ),
    ("not extensible", &["*object is not extensible", "*array is not extensible", "* that is not extensible."]),
    ("empty reduce", &["reduce of empty array *"]),
    ("precision", &["tofixed() *", "toprecision() *", "precision * out of range"]),
    ("repeat count", &["invalid count value*", "repeat count must *", "string.prototype.repeat *"]),
    ("instanceof", &["right*hand side of *instanceof*", "invalid 'instanceof' operand*"]),
    ("symbol", &["cannot convert a symbol *", "can't convert symbol to *"]),
    (
        "primitive",
        &["cannot convert object to primitive value", "can't convert * to primitive type", "no default value"],
    ),
    (
        "pattern",
        &[
            "invalid regular expression*",
            "unterminated parenthetical",
            "unterminated character class",
            "nothing to repeat",
        ],
    ),
    ("timeout", &["signal timed out", "the operation timed out.", "the operation was aborted due to timeout"]),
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
        let (start, end) = patterns.iter().find_map(|pattern| fit(pattern, &wording))?;
        Some((*mistake, subject(slice(message, start, end), *mistake == "property of nothing")))
    })
}

/// Where the pattern's `$` lies in `text`, if all of `text` fits.
fn fit(mut pattern: &str, text: &str) -> Option<(usize, usize)> {
    let first = until(pattern, b"*$");
    let (mut at, mut subject) = (text.starts_with(first).then_some(first.len())?, (0, 0));
    pattern = after(pattern, first.len());
    while let Some(&gap) = pattern.as_bytes().first() {
        let words = until(after(pattern, 1), b"*$");
        pattern = after(pattern, 1 + words.len());
        let rest = after(text, at);
        let length = if pattern.is_empty() { rest.strip_suffix(words)?.len() } else { find(rest, words)? };
        if gap == b'$' {
            subject = (at, at + length);
        }
        at += length + words.len();
    }
    (at == text.len()).then_some(subject)
}

/// The last name in `e.cart.total` or `t[0]`. Minifiers rename variables, but not properties.
fn subject(expression: &str, is_property: bool) -> String {
    let expression = expression.trim_ascii().without_trailing(b"]\"'");
    let name = since(expression, b".[\"'");
    let is_variable = !is_property && name.len() == expression.len();
    let is_computed = name.has_any(b"(");
    if (is_variable && is_minified(name)) || is_computed { String::new() } else { message::template(name) }
}
