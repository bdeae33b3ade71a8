//! Finds where a named secret's value starts and ends.

use crate::text::{Bytewise, after, before, is_one_of, run, run_back, starts_with_any};

use std::ops::Range;

#[inline(always)]
pub fn is_word_byte(byte: u8) -> bool {
    matches!(byte, b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_' | b'-')
}

/// In a URL, `+` is a space.
pub fn spaces(text: &str) -> usize {
    run(text, |byte| matches!(byte, b' ' | b'\t' | b'+'))
}

/// The length of the quotation mark that `text` starts with, which may be escaped.
pub fn quote(text: &str) -> Option<usize> {
    match text.as_bytes() {
        [b'"' | b'\'' | b'`', ..] => Some(1),
        [b'\\', b'"', ..] => Some(2),
        _ => None,
    }
}

/// The length of what stands between a name and its value: `=`, `: `, `":`, `\":`, `]=` or ` => `.
pub fn separator(text: &str) -> Option<usize> {
    let mut at = text.bytes().take(3).take_while(|byte| matches!(byte, b'\\' | b'"' | b'\'' | b']')).count();
    at += spaces(after(text, at));
    let sign = match after(text, at).as_bytes() {
        [b'=', b'>', ..] => 2,
        // In `?token= failed`, the token is empty.
        [b'=', ..] if at == 0 => return Some(1),
        [b'=' | b':', ..] => 1,
        _ => return None,
    };
    Some(at + sign + spaces(after(text, at + sign)))
}

/// How far an unquoted value reaches.
#[derive(Clone, Copy, PartialEq)]
pub enum Reach {
    Word,
    Parameter,
    /// Cookie and authorization headers hold spaces.
    Line,
}

/// The value at `start`, inside its quotes if it has any.
pub fn value(text: &str, start: usize, reach: Reach) -> Range<usize> {
    let text = after(text, start);
    if let Some(mark) = quote(text) {
        return start + mark..start + mark + quoted(after(text, mark), before(text, mark).as_bytes());
    }
    let length = if reach == Reach::Line {
        run(text, |byte| byte != b'\n' && byte != b'\r')
    } else if text.starts_with_one_of(b"[{") {
        bracketed(text)
    } else {
        let scheme = ["bearer ", "basic "].into_iter().find(|scheme| starts_with_any(text, &[scheme]));
        let scheme = scheme.map_or(0, str::len);
        let goes_on = |byte| byte > b' ' && byte != b'&' && byte != b'"' && (byte != b'#' || reach == Reach::Word);
        let length = scheme + run(after(text, scheme), goes_on);
        length - run_back(before(text, length), |byte| is_one_of(byte, b",;)}'"))
    };
    start..start + length
}

/// An unclosed quote, as in text that was cut short, runs to the end.
fn quoted(text: &str, quote: &[u8]) -> usize {
    let (bytes, mut at) = (text.as_bytes(), 0);
    while at < bytes.len() && !bytes[at..].starts_with(quote) {
        at += if bytes[at] == b'\\' { 2 } else { 1 };
    }
    at.min(bytes.len())
}

/// A bracket inside a string closes nothing.
fn bracketed(text: &str) -> usize {
    let (bytes, mut at, mut depth) = (text.as_bytes(), 0, 0);
    while let Some(&byte) = bytes.get(at) {
        match quote(after(text, at)).filter(|_| byte == b'"' || byte == b'\\') {
            Some(mark) => at += 2 * mark + quoted(after(text, at + mark), &bytes[at..at + mark]),
            None => at += 1,
        }
        depth += i32::from(matches!(byte, b'[' | b'{')) - i32::from(matches!(byte, b']' | b'}'));
        if depth == 0 {
            return at;
        }
    }
    text.len()
}

/// Enough of a value to tell what sort it is. Bounded, since what is found harmless is read again.
pub fn start_of(text: &str) -> &str {
    let text = after(text, quote(text).unwrap_or_default());
    before(text, text.bytes().take(100).take_while(|&byte| is_word_byte(byte) || is_one_of(byte, b"./+=")).count())
}
