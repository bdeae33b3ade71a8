//! Redacts JSON, where a field's name says what its value is.

use super::names::Name;
use super::{MARK, Redactor, Typed, numbers, prose, values};
use crate::json::Json;
use crate::text::is_any;

impl Redactor {
    /// Redacts what is in `value` and was not in `clean`, which has been redacted before.
    pub(crate) fn json(&self, clean: Option<&Json>, value: &mut Json, typed: &Typed) {
        if self.disabled || clean == Some(value) {
            return;
        }
        match value {
            Json::Literal(text) if numbers::is_card(text) || typed.has_number(text) => *value = Json::text(MARK),
            Json::Literal(_) => {}
            Json::Text(text) => *text = self.text_with(text, typed),
            Json::List(items) => match items.as_mut_slice() {
                // Headers and maps often come as pairs.
                [Json::Text(name), value] if name.bytes().all(values::is_word_byte) => {
                    self.field(self.is_secret_field(name, value), None, value, typed);
                    *name = self.text_with(name, typed);
                }
                items => {
                    let clean_items = if let Some(Json::List(items)) = clean { items.as_slice() } else { &[] };
                    for item in items {
                        let same = clean_items.iter().find(|clean| *clean == item);
                        self.json(same, item, typed);
                    }
                }
            },
            Json::Object(fields) => {
                // Or as `{ name: 'Authorization', value }`.
                let names_a_secret = fields.iter().any(|(name, value)| {
                    is_any(name, &["name", "key"])
                        && value.as_text().is_some_and(|name| Name::new(name).is_secret(&self.extra_words))
                });
                for (name, value) in fields {
                    let is_secret = self.is_secret_field(name, value) || (names_a_secret && is_any(name, &["value"]));
                    self.field(is_secret, clean.and_then(|clean| clean.get(name)), value, typed);
                    self.key(name, typed);
                }
            }
        }
    }

    /// A key can hold a secret too, as in a map by URL. One of letters alone can only have been typed.
    fn key(&self, name: &mut String, typed: &Typed) {
        if !name.bytes().all(|byte| byte.is_ascii_alphabetic()) {
            *name = self.text_with(name, typed);
        } else if typed.has_word(name) {
            *name = MARK.into();
        }
    }

    fn is_secret_field(&self, name: &str, value: &Json) -> bool {
        let name = Name::new(name);
        name.is_users_own(&self.extra_words) || name.holds_secret(value.as_text().unwrap_or_default())
    }

    fn field(&self, is_secret: bool, clean: Option<&Json>, value: &mut Json, typed: &Typed) {
        // `hasToken: false` gives nothing away.
        let is_flag = matches!(value, Json::Literal(text) if prose::is_flag(text));
        if is_secret && !is_flag { *value = Json::text(MARK) } else { self.json(clean, value, typed) }
    }
}
