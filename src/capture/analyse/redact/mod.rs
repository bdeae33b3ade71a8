//! Takes secrets out of text and JSON, in linear time.

mod keys;
mod markup;
mod names;
mod numbers;
mod percent;
mod prose;
mod scan;
mod shapes;
mod typed;
mod values;
mod word;

use crate::json::Json;
use crate::text::{after, is_any, slice};

pub(crate) use typed::Typed;

const MARK: &str = "[redacted]";
/// Hiding one secret can change how the text around it reads. Each pass but the last finds something.
const MOST_PASSES: usize = 8;

/// Applies the user's regular expressions, which only the host can run, and gives the text if that changes it.
/// The flag is true for a frame's file.
pub type Patterns = Box<dyn Fn(&str, bool) -> Option<String>>;

/// Replaces secrets with `[redacted]`.
#[derive(Default)]
pub struct Redactor {
    /// Applied after the built-in rules.
    pub patterns: Option<Patterns>,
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

    pub(crate) fn is_enabled(&self) -> bool {
        !self.disabled
    }

    /// Redacts free text: a message, a URL or a header.
    pub fn text(&self, text: &str) -> String {
        self.redact(text, false)
    }

    pub(crate) fn file(&self, file: &str) -> String {
        self.redact(file, true)
    }

    fn redact(&self, text: &str, is_file: bool) -> String {
        let mut text = String::from(text);
        if self.disabled || text.is_empty() {
            return text;
        }
        for _ in 0..MOST_PASSES {
            match self.pass(&text) {
                Some(redacted) if redacted != text => text = redacted,
                _ => break,
            }
        }
        self.patterns.as_ref().and_then(|apply| apply(&text, is_file)).unwrap_or(text)
    }

    /// Nothing if there is no secret.
    fn pass(&self, text: &str) -> Option<String> {
        let mut is_secret = Vec::new();
        percent::each_reading(text, &mut |reading, original_offset| {
            scan::each_secret(reading, &self.extra_words, &mut |secret| {
                is_secret.resize(text.len(), false);
                is_secret[original_offset(secret.start)..original_offset(secret.end)].fill(true);
            });
        });
        let (mut out, mut at) = (String::new(), 0);
        for stretch in is_secret.chunk_by(|one, next| one == next) {
            out.push_str(if stretch[0] { MARK } else { slice(text, at, at + stretch.len()) });
            at += stretch.len();
        }
        (at > 0).then(|| out + after(text, at))
    }

    pub(crate) fn json(&self, value: &mut Json) {
        self.changes(None, value);
    }

    /// Redacts what is in `value` and was not in `clean`, which has been redacted before.
    pub(crate) fn changes(&self, clean: Option<&Json>, value: &mut Json) {
        if clean == Some(value) {
            return;
        }
        match value {
            Json::Literal(text) if self.is_enabled() && numbers::is_card(text) => *value = Json::text(MARK),
            Json::Literal(_) => {}
            Json::Text(text) => *text = self.text(text),
            Json::List(items) => match items.as_mut_slice() {
                // Headers and maps often come as pairs.
                [Json::Text(name), value] if name.bytes().all(values::is_word_byte) => {
                    self.field(self.is_secret_field(name, value), None, value);
                    *name = self.text(name);
                }
                items => {
                    let clean_items = if let Some(Json::List(items)) = clean { items.as_slice() } else { &[] };
                    for item in items {
                        let same = clean_items.iter().find(|clean| *clean == item);
                        self.changes(same, item);
                    }
                }
            },
            Json::Object(fields) => {
                // Or as `{ name: 'Authorization', value }`.
                let names_a_secret = fields.iter().any(|(name, value)| {
                    is_any(name, &["name", "key"]) && value.as_text().is_some_and(|name| self.is_secret_name(name))
                });
                for (name, value) in fields {
                    let is_secret = self.is_secret_field(name, value) || (names_a_secret && is_any(name, &["value"]));
                    self.field(is_secret, clean.and_then(|clean| clean.get(name)), value);
                    // A name can hold a secret too, as in a map by URL, but not one of letters alone.
                    if !name.bytes().all(|byte| byte.is_ascii_alphabetic()) {
                        *name = self.text(name);
                    }
                }
            }
        }
    }

    fn is_secret_name(&self, name: &str) -> bool {
        !self.disabled && names::is_secret(&names::flatten(name), &self.extra_words)
    }

    fn is_secret_field(&self, name: &str, value: &Json) -> bool {
        let (name, text) = (names::flatten(name), value.as_text().unwrap_or_default());
        !self.disabled && (names::is_users_own(&name, &self.extra_words) || names::holds_secret(&name, text))
    }

    fn field(&self, is_secret: bool, clean: Option<&Json>, value: &mut Json) {
        // `hasToken: false` gives nothing away.
        let is_flag = matches!(value, Json::Literal(text) if prose::is_flag(text));
        if is_secret && !is_flag { *value = Json::text(MARK) } else { self.changes(clean, value) }
    }
}
