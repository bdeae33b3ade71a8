//! What a person typed. No word list can know a password, so this goes by where a value came from: a validator's
//! input is taken out of its findings, and out of every text that quotes it.

use super::MARK;
use crate::json::{Json, ToJson};
use crate::text::{after, before, find, is_any, join};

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
const MOST_INPUTS: usize = 64;
/// A shorter input, such as `a`, is looked for only in quotes.
const SHORTEST_BARE_INPUT: usize = 3;

/// The inputs that have been found, longest first.
#[derive(Default)]
pub struct Typed(Vec<String>);

fn has_any(object: &Json, names: &[&str]) -> bool {
    object.fields().iter().any(|(name, _)| is_any(name, names))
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
                        self.0.insert(self.0.iter().take_while(|known| known.len() > form.len()).count(), form.into());
                    }
                }
            }
        }
    }

    /// The text, without the inputs that stand in it as words of their own.
    pub fn scrub(&self, text: &str) -> String {
        self.0.iter().fold(text.into(), |text, input| without(&text, input))
    }

    pub fn scrub_json(&self, value: &mut Json) {
        match value {
            _ if self.0.is_empty() => {}
            Json::Literal(_) => {}
            Json::Text(text) => *text = self.scrub(text),
            Json::List(items) => items.iter_mut().for_each(|item| self.scrub_json(item)),
            Json::Object(fields) => fields.iter_mut().for_each(|(_, value)| self.scrub_json(value)),
        }
    }
}

fn without(mut text: &str, input: &str) -> String {
    let mut out = String::new();
    while let Some(start) = find(text, input) {
        let (lead, rest) = (before(text, start), after(text, start + input.len()));
        let beside = [lead.bytes().next_back(), rest.bytes().next()];
        let is_input = if input.len() < SHORTEST_BARE_INPUT {
            beside.iter().all(|byte| matches!(byte, Some(b'"' | b'\'' | b'`')))
                || lead.ends_with("value ")
                || lead.ends_with("eceived ")
        } else {
            !beside.iter().flatten().any(u8::is_ascii_alphanumeric)
        };
        out.push_str(&join(&[lead, if is_input { MARK } else { input }]));
        text = rest;
    }
    out + text
}
