//! Matches a wording in which `*` is any text, and `$` the text that is wanted.

use std::ops::Range;

use super::{after, find, until};

/// Where the pattern's `$` lies in `text`, if all of `text` fits.
pub fn fit(mut pattern: &str, text: &str) -> Option<Range<usize>> {
    // Most patterns are out at a glance.
    let agrees = |ours: Option<&u8>, theirs: Option<&u8>| matches!(ours, Some(b'*' | b'$')) || ours == theirs;
    let (ours, theirs) = (pattern.as_bytes(), text.as_bytes());
    (agrees(ours.first(), theirs.first()) && agrees(ours.last(), theirs.last())).then_some(())?;
    let first = until(pattern, b"*$");
    let (mut at, mut wanted) = (text.starts_with(first).then_some(first.len())?, 0..0);
    pattern = after(pattern, first.len());
    while let Some(&gap) = pattern.as_bytes().first() {
        let words = until(after(pattern, 1), b"*$");
        pattern = after(pattern, 1 + words.len());
        let rest = after(text, at);
        let length = if pattern.is_empty() { rest.strip_suffix(words)?.len() } else { find(rest, words)? };
        if gap == b'$' {
            wanted = at..at + length;
        }
        at += length + words.len();
    }
    (at == text.len()).then_some(wanted)
}
