//! Takes secrets out of text and JSON, in linear time.

mod names;
mod values;

use std::ops::Range;

use super::json::Json;
use super::text::{after, before, contains_any, run, slice};
use values::Reach;

const MARK: &str = "[redacted]";
/// `code=` carries OAuth grants, but also countries and statuses, which are short.
const SHORTEST_SECRET_CODE: usize = 16;

/// Replaces secrets with `[redacted]`.
#[derive(Default)]
pub struct Redactor {
    extra_words: Vec<String>,
    disabled: bool,
}

impl Redactor {
    /// Also treats as secret every name that contains this one.
    pub fn add_name(&mut self, name: &str) {
        self.extra_words.push(names::flatten(name));
    }

    /// Leaves everything as it is.
    pub fn disable(&mut self) {
        self.disabled = true;
    }

    /// Redacts free text: a message, a URL or a header.
    pub fn text(&self, text: &str) -> String {
        let mut out = String::with_capacity(text.len());
        let (mut copied, mut at) = (0, 0);
        while at < text.len() && !self.disabled {
            let bytes = &text.as_bytes()[at..];
            if !is_name_byte(bytes[0]) {
                // An escape such as `%3F` separates words as its character would.
                at += if let [b'%', b'0'..=b'7', b'0'..=b'9' | b'A'..=b'F' | b'a'..=b'f', ..] = bytes { 3 } else { 1 };
                continue;
            }
            let end = at + run(after(text, at), is_name_byte);
            match self.secret_at(text, at..end).filter(|secret| !secret.is_empty()) {
                Some(secret) => {
                    out.push_str(slice(text, copied, secret.start));
                    out.push_str(MARK);
                    (copied, at) = (secret.end, secret.end);
                }
                None => at = end.max(at + 1),
            }
        }
        out.push_str(after(text, copied));
        out
    }

    pub(super) fn json(&self, value: &mut Json) {
        match value {
            Json::Literal(_) => {}
            Json::Text(text) => *text = self.text(text),
            Json::List(items) => match items.as_mut_slice() {
                // Headers and maps often come as pairs.
                [Json::Text(name), value] if name.bytes().all(values::is_word_byte) => self.field(name, value),
                items => items.iter_mut().for_each(|item| self.json(item)),
            },
            Json::Object(fields) => fields.iter_mut().for_each(|(name, value)| self.field(name, value)),
        }
    }

    fn field(&self, name: &mut String, value: &mut Json) {
        if !self.disabled && names::is_secret(&names::flatten(name), &self.extra_words) {
            *value = Json::text(MARK);
        } else {
            self.json(value);
        }
        *name = self.text(name);
    }

    /// The secret that this word is, or introduces.
    fn secret_at(&self, text: &str, word: Range<usize>) -> Option<Range<usize>> {
        let (lead, name, rest) = (before(text, word.start), slice(text, word.start, word.end), after(text, word.end));
        // Most words end a path's part or a name, and can be passed over at a glance.
        if name.len() <= values::TOO_SHORT_FOR_TOKEN && matches!(rest.as_bytes().first(), None | Some(b'/' | b'.')) {
            return None;
        }
        let shift = |by: usize, range: Range<usize>| by + range.start..by + range.end;
        if let Some(length) = values::known_token(name, after(text, word.start)) {
            return Some(shift(word.start, 0..length));
        }
        if rest.starts_with("://") {
            return Some(shift(word.end, values::credentials(rest)?));
        }
        let Some(separator) = values::separator(rest) else {
            return Some(shift(word.end, name.eq_ignore_ascii_case("bearer").then(|| values::bearer(rest))??));
        };

        let name = names::flatten(name);
        let is_parameter = matches!(lead.as_bytes().last(), Some(b'?' | b'&' | b'#'));
        let start = word.end + separator.length;
        let is_grant = || run(after(text, start), |byte| values::is_word_byte(byte) || b"./%".contains(&byte));
        let is_secret = names::is_secret(&name, &self.extra_words) && !lead.ends_with("Unexpected ")
            || (is_parameter && name == "code" && is_grant() >= SHORTEST_SECRET_CODE);
        let reach = if separator.is_encoded {
            Reach::EncodedParameter
        } else if is_parameter {
            Reach::Parameter
        } else if contains_any(&name, "cookie|authorization") {
            Reach::Line
        } else {
            Reach::Word
        };
        is_secret.then(|| shift(start, values::value(after(text, start), reach)))
    }
}

/// Letters outside ASCII count, so that users can add names in any language.
fn is_name_byte(byte: u8) -> bool {
    values::is_word_byte(byte) || !byte.is_ascii()
}
