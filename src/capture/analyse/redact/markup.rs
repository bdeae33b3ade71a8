//! A named secret in text that has no `=` or `:` between the two: XML, a multipart body and Postgres's errors.

use std::ops::Range;

use super::names::Name;
use super::word::Word;
use crate::text::{Bytewise, after, before, find, is_one_of, run, run_back};

/// How far ahead is read, where reading may find nothing and so be repeated.
const LOOKAHEAD: usize = 300;

pub fn named_secret(word: &Word, extra_words: &[String]) -> Option<Range<usize>> {
    let find_value: fn(&str) -> Option<Range<usize>> = match word.lead.as_bytes().last()? {
        b'<' => element_text,
        b':' if has_namespace(word.lead) => element_text,
        b'"' if word.lead.without_trailing(b"\"\\").ends_with("name=") => form_part,
        b'(' | b' ' if word.rest.starts_with_one_of(b"),") => key_columns,
        _ => return None,
    };
    Name::new(word.text).is_secret(extra_words).then(|| find_value(word.rest))?
}

fn has_namespace(lead: &str) -> bool {
    let lead = before(lead, lead.len() - 1);
    before(lead, lead.len() - run_back(lead, |byte| byte.is_ascii_alphanumeric())).ends_with("<")
}

/// The length of the start of `text` in which every byte passes, within the lookahead.
fn near(text: &str, test: fn(u8) -> bool) -> usize {
    text.bytes().take(LOOKAHEAD).take_while(|&byte| test(byte)).count()
}

/// One that was cut short runs to the end.
fn up_to(text: &str, start: usize, end: &str) -> Range<usize> {
    start..find(after(text, start), end).map_or(text.len(), |length| start + length)
}

/// `<password type="text">…</password>`
fn element_text(rest: &str) -> Option<Range<usize>> {
    let tag = near(rest, |byte| byte != b'>' && byte != b'<');
    let is_open =
        rest.starts_with_one_of(b"> ") && after(rest, tag).starts_with(">") && !before(rest, tag).ends_with("/");
    // With no closing tag, it is a component's name in a sentence, unless the text was cut.
    (is_open && !after(rest, tag + 1).starts_with(" ") && tag + 1 < rest.len()).then(|| up_to(rest, tag + 1, "</"))
}

/// `name="password"`, an empty line, and the value. The line ends may be escaped.
fn form_part(rest: &str) -> Option<Range<usize>> {
    let head = before(rest, near(rest, |byte| byte.is_ascii()));
    let gap = ["\r\n\r\n", "\n\n", r"\r\n\r\n"].into_iter().find_map(|gap| Some((find(head, gap)?, gap)))?;
    let (start, line_end) = (gap.0 + gap.1.len(), before(gap.1, gap.1.len() / 2));
    Some(up_to(rest, start, line_end))
}

/// `Key (tenant, token)=(…) already exists`
fn key_columns(rest: &str) -> Option<Range<usize>> {
    let columns = near(rest, |byte| byte.is_ascii_alphanumeric() || is_one_of(byte, b"_, "));
    after(rest, columns).starts_with(")=(").then_some(())?;
    let (start, values) = (columns + 3, after(rest, columns + 3));
    let line = before(values, run(values, |byte| byte != b'\n').min(LOOKAHEAD));
    Some(
        start
            ..start
                + find(line, ") ")
                    .or(line.strip_suffix(")").map(str::len))
                    .unwrap_or(run(values, |byte| byte != b'\n')),
    )
}
