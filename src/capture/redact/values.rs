//! Finds where a secret's value starts and ends. Each range is relative to the text given.

use std::ops::Range;

use crate::capture::text::{after, any_of, before, run, run_back};

/// How JWTs and well-known providers' keys begin.
const TOKEN_PREFIXES: &str =
    "eyJ|sk_live_|sk_test_|rk_live_|sk-|ghp_|gho_|ghs_|github_pat_|glpat-|xoxb-|xoxp-|AKIA|AIza";
const SHORTEST_TOKEN: usize = 16;
/// No word as short as this, or shorter, begins a token.
pub const TOO_SHORT_FOR_TOKEN: usize = 6;

pub fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'-'
}

fn spaces(text: &str) -> usize {
    run(text, |byte| byte == b' ' || byte == b'\t')
}

fn starts_with_any_case(text: &str, start: &str) -> bool {
    before(text, start.len()).eq_ignore_ascii_case(start)
}

/// The length of a token that gives itself away, given the text from its first word on.
pub fn known_token(word: &str, text: &str) -> Option<usize> {
    let is_long = word.len() >= SHORTEST_TOKEN
        || (word.len() > TOO_SHORT_FOR_TOKEN && after(text, word.len()).starts_with(".ey"));
    (is_long && any_of(TOKEN_PREFIXES, &|prefix| word.starts_with(prefix))).then(|| {
        let token = before(text, run(text, |byte| is_word_byte(byte) || byte == b'.'));
        token.len() - run_back(token, |byte| byte == b'.')
    })
}

/// The value in what follows the word "Bearer".
pub fn bearer(text: &str) -> Option<Range<usize>> {
    let start = if text.starts_with("%20") { 3 } else { spaces(text).max(usize::from(text.starts_with("+"))) };
    let length = run(after(text, start), |byte| is_word_byte(byte) || b".~+/=%".contains(&byte));
    (start > 0).then_some(start..start + length)
}

/// The `user:password` in what follows a URL's scheme.
pub fn credentials(text: &str) -> Option<Range<usize>> {
    let rest = text.strip_prefix("://")?;
    let authority = before(rest, run(rest, |byte| byte > b' ' && !b"/?#\"".contains(&byte)));
    Some(3..3 + authority.bytes().rposition(|byte| byte == b'@')?)
}

/// What stands between a name and its value.
pub struct Separator {
    pub length: usize,
    /// `%3D`: the pair is inside another URL's parameter.
    pub is_encoded: bool,
}

/// Reads `=`, `: `, `":`, `\":`, `]=`, ` => ` or `%3D`.
pub fn separator(text: &str) -> Option<Separator> {
    let mut at = run(before(text, text.len().min(3)), |byte| b"\\\"']".contains(&byte));
    at += if starts_with_any_case(after(text, at), "%5D") { 3 } else { 0 };
    if starts_with_any_case(after(text, at), "%3D") {
        return Some(Separator { length: at + 3, is_encoded: true });
    }
    at += spaces(after(text, at));
    let sign = ["=>", "=", ":"].into_iter().find(|sign| after(text, at).starts_with(sign))?;
    let is_tight_pair = sign == "=" && at == 0;
    at += sign.len();
    // In `?token= failed`, the token is empty.
    at += if is_tight_pair { 0 } else { spaces(after(text, at)) };
    Some(Separator { length: at, is_encoded: false })
}

/// How far an unquoted value reaches.
#[derive(Clone, Copy, PartialEq)]
pub enum Reach {
    Word,
    Parameter,
    EncodedParameter,
    /// Cookie and authorization headers hold spaces.
    Line,
}

/// The value at the start of `text`, inside its quotes if it has any.
pub fn value(text: &str, reach: Reach) -> Range<usize> {
    let bytes = text.as_bytes();
    let length = match bytes {
        [quote @ (b'"' | b'\'' | b'`'), ..] => return 1..1 + quoted(after(text, 1), &[*quote]),
        [b'\\', b'"', ..] => return 2..2 + quoted(after(text, 2), b"\\\""),
        [b'[' | b'{', ..] if reach != Reach::Line => return 0..bracketed(text),
        _ if reach == Reach::Line => return 0..run(text, |byte| byte != b'\n' && byte != b'\r'),
        _ => {
            let scheme = ["bearer ", "basic "].into_iter().find(|scheme| starts_with_any_case(text, scheme));
            let ends_at = |at: &usize| match bytes[*at] {
                ..=b' ' | b'&' | b'"' => true,
                b'#' => reach != Reach::Word,
                b'%' => reach == Reach::EncodedParameter && bytes[*at..].starts_with(b"%26"),
                _ => false,
            };
            (scheme.map_or(0, str::len)..bytes.len()).find(ends_at).unwrap_or(bytes.len())
        }
    };
    0..length - run_back(before(text, length), |byte| b",;)}'".contains(&byte))
}

/// An unclosed quote, as in text that was cut short, runs to the end.
fn quoted(text: &str, quote: &[u8]) -> usize {
    let (bytes, mut at) = (text.as_bytes(), 0);
    while at < bytes.len() && !bytes[at..].starts_with(quote) {
        at += if bytes[at] == b'\\' { 2 } else { 1 };
    }
    at.min(bytes.len())
}

fn bracketed(text: &str) -> usize {
    let mut depth = 0;
    let close = text.bytes().position(|byte| {
        depth += i32::from(matches!(byte, b'[' | b'{')) - i32::from(matches!(byte, b']' | b'}'));
        depth == 0
    });
    close.map_or(text.len(), |at| at + 1)
}
