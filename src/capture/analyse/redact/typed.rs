//! What a person typed. No word list can know a password, so this goes by where a value came from: a validator's
//! input, and the text of the page's fields, are taken out of every text that quotes them.

use super::{MARK, Redactor};
use crate::json::{Json, ToJson};
use crate::text::{after, before, hex_number, is_any, slice};

/// Where async-validator, Ant Design Vue, yup, valibot, zod, Joi, FastAPI, express-validator, class-validator and their
/// like keep the input.
const INPUTS: &[&str] = &[
    "fieldValue",
    "value",
    "values",
    "input",
    "received",
    "output",
    "target",
    "branch",
    "_original",
    "originalValue",
    "rejectedValue",
    "attemptedValue",
    "stringValue",
];
/// A finding has one of these, and a message.
const FIELD_NAMES: &[&str] = &["field", "path", "loc", "param", "property", "propertyName", "instancePath"];
const MESSAGES: &[&str] =
    &["message", "msg", "messages", "constraints", "errors", "error", "defaultMessage", "errorMessage"];
/// Each of these is enough by itself.
const MARKS_OF_VALIDATORS: &[&str] =
    &["fieldValue", "errorFields", "issues", "inner", "_original", "rejectedValue", "values"];
/// A form has no more fields than this, and each is looked for in every text.
const MOST_INPUTS: usize = 128;
/// A shorter input, such as `a`, is looked for only in quotes.
const SHORTEST_BARE_INPUT: usize = 3;
/// So much of an input's start is no coincidence. It is what V8 quotes of text that is not JSON.
const TELLING_START: usize = 10;
/// A shorter number in JSON is more likely a status or a count.
const SHORTEST_NUMBER: usize = 6;

/// The inputs that have been found.
#[derive(Default)]
pub struct Typed(Vec<String>);

fn has_any(object: &Json, names: &[&str]) -> bool {
    object.fields().iter().any(|(name, _)| is_any(name, names))
}

impl Redactor {
    /// `fields` is the host's JSON list of the texts of the page's fields.
    pub(crate) fn typed(&self, fields: &str) -> Typed {
        let mut typed = Typed::default();
        if let Some(texts) = Json::parse(fields).filter(|_| self.is_enabled()) {
            typed.remember(&texts);
        }
        typed
    }
}

impl Typed {
    /// Hides the inputs in `value`, and remembers them. An error's own fields have its message beside them.
    pub fn take_from(&mut self, value: &mut Json, has_message: bool) {
        self.walk(value, has_message, false);
    }

    fn walk(&mut self, value: &mut Json, has_message: bool, is_in_finding: bool) {
        let has_message = has_message || has_any(value, MESSAGES);
        let is_marked = has_any(value, MARKS_OF_VALIDATORS)
            && (has_message || value.get("values").is_none() || value.get("errorFields").is_some());
        let is_finding = is_in_finding || is_marked || (has_message && has_any(value, FIELD_NAMES));
        match value {
            Json::List(items) => items.iter_mut().for_each(|item| self.walk(item, false, is_finding)),
            Json::Object(fields) => {
                for (name, value) in fields {
                    if is_finding && is_any(name, INPUTS) {
                        // valibot's and zod's is often only the name of a type.
                        if name != "received" {
                            self.remember(value);
                        }
                        *value = Json::text(MARK);
                    } else {
                        self.walk(value, false, is_finding);
                    }
                }
            }
            _ => {}
        }
    }

    fn remember(&mut self, input: &Json) {
        match input {
            Json::List(items) => items.iter().for_each(|item| self.remember(item)),
            Json::Object(fields) => fields.iter().for_each(|(_, value)| self.remember(value)),
            Json::Literal(text) if !text.starts_with(|first: char| first.is_ascii_digit()) => {}
            Json::Literal(text) | Json::Text(text) => {
                // A message may quote it as JSON.
                let quoted = text.to_json();
                for form in [text.as_str(), before(after(&quoted, 1), quoted.len() - 2)] {
                    if !form.is_empty() && self.0.len() < MOST_INPUTS && !self.0.iter().any(|known| known == form) {
                        self.0.push(form.into());
                    }
                }
            }
        }
    }

    /// The text, without the inputs that stand in it as words of their own.
    pub fn scrub(&self, text: &str) -> String {
        let (mut out, mut copied, mut at) = (String::new(), 0, 0);
        while at < text.len() && !self.0.is_empty() {
            // Inputs may begin alike, so the one that goes furthest is taken.
            if let Some(end) = self.0.iter().fold(None, |furthest, input| furthest.max(end_of_input(text, at, input))) {
                out = out + slice(text, copied, at) + MARK;
                (copied, at) = (end, end);
            } else {
                at += 1;
            }
        }
        out + after(text, copied)
    }

    pub fn scrub_json(&self, value: &mut Json) {
        match value {
            _ if self.0.is_empty() => {}
            Json::Literal(text) if text.len() >= SHORTEST_NUMBER && self.0.contains(text) => *value = Json::text(MARK),
            Json::Literal(_) => {}
            Json::Text(text) => *text = self.scrub(text),
            Json::List(items) => items.iter_mut().for_each(|item| self.scrub_json(item)),
            Json::Object(fields) => fields.iter_mut().for_each(|(_, value)| self.scrub_json(value)),
        }
    }
}

/// Where the input ends, if it stands in the text at `start`.
fn end_of_input(text: &str, start: usize, input: &str) -> Option<usize> {
    // As it stands first, since it may hold what looks like an escape.
    let mut matched = if after(text, start).starts_with(input) { input.len() } else { 0 };
    let mut end = start + matched;
    while let Some(length) = input.as_bytes().get(matched).and_then(|&byte| spelling(text, end, byte)) {
        (end, matched) = (end + length, matched + 1);
    }
    // The two may part inside a letter.
    while !text.is_char_boundary(end) && matched > 0 {
        (end, matched) = (end - 1, matched - 1);
    }
    let lead = text.get(..start).filter(|_| matched > 0)?;
    let (last, next) = (lead.bytes().next_back(), text.as_bytes().get(end).copied());
    let is_word = |byte: Option<u8>| byte.is_some_and(|byte| byte.is_ascii_alphanumeric());
    let is_quote = |byte| matches!(byte, Some(b'"' | b'\'' | b'`'));
    let is_whole = matched == input.len();
    let is_input = if matched < SHORTEST_BARE_INPUT {
        is_whole && ((is_quote(last) && is_quote(next)) || lead.ends_with("value ") || lead.ends_with("eceived "))
    } else {
        let begins_word = !is_word(last) || after(lead, start.wrapping_sub(3)).starts_with('%');
        // A search asks for each start of the text, as it is typed.
        matched >= TELLING_START || (begins_word && !is_word(next) && (is_whole || last == Some(b'=')))
    };
    is_input.then_some(end)
}

/// The length of the byte at `at`, if it is the wanted one: in either case, or as a URL spells it, even inside another.
fn spelling(text: &str, at: usize, wanted: u8) -> Option<usize> {
    let is_wanted = |byte: u8| byte.eq_ignore_ascii_case(&wanted) || (byte, wanted) == (b'+', b' ');
    let byte = *text.as_bytes().get(at)?;
    let is_escape =
        |length: usize| hex_number(slice(text, at + length - 2, at + length)).is_some_and(|code| is_wanted(code as u8));
    match byte {
        b'%' if slice(text, at, at + 3) == "%25" && is_escape(5) => Some(5),
        b'%' if is_escape(3) => Some(3),
        _ => is_wanted(byte).then_some(1),
    }
}
