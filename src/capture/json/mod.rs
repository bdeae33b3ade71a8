//! Just enough JSON for users' data, stored reports and the wire.
//!
//! Numbers stay as text: `serde_json` would bring float parsing and formatting, some 20 kB gzipped.

mod read;
mod write;

pub(crate) use write::json_struct;
pub use write::{ToJson, Written, write_object};

use super::text::{until, whole_number};
use crate::capture::text::decimal;

/// Any JSON value.
#[derive(Clone, Debug, PartialEq)]
pub enum Json {
    /// A number, `true`, `false` or `null`, as written.
    Literal(String),
    /// A string.
    Text(String),
    /// An array.
    List(Vec<Json>),
    /// An object, in the order of its fields.
    Object(Vec<(String, Json)>),
}

impl Json {
    pub(super) fn text(text: &str) -> Self {
        Self::Text(text.into())
    }

    pub(super) fn number(value: u64) -> Self {
        Self::Literal(decimal(value))
    }

    /// A string's text, or a number or boolean as written.
    pub(super) fn as_text(&self) -> Option<&str> {
        match self {
            Self::Literal(text) if text == "null" => None,
            Self::Literal(text) | Self::Text(text) => Some(text),
            _ => None,
        }
    }

    pub(super) fn fields(&self) -> &[(String, Self)] {
        if let Self::Object(fields) = self { fields } else { &[] }
    }

    pub(super) fn get(&self, name: &str) -> Option<&Self> {
        self.fields().iter().find(|field| field.0 == name).map(|field| &field.1)
    }

    pub(super) fn text_of(&self, name: &str) -> Option<&str> {
        self.get(name)?.as_text()
    }

    /// The whole part of a field's number.
    pub(super) fn number_of(&self, name: &str) -> Option<u64> {
        let Self::Literal(text) = self.get(name)? else { return None };
        whole_number(until(text, b"."))
    }

    pub(super) fn list_of(&self, name: &str) -> &[Self] {
        if let Some(Self::List(items)) = self.get(name) { items } else { &[] }
    }

    pub(super) fn set(&mut self, name: &str, value: Self) {
        let Self::Object(fields) = self else { return };
        match fields.iter_mut().find(|field| field.0 == name) {
            Some(field) => field.1 = value,
            None => fields.push((name.into(), value)),
        }
    }

    pub(super) fn remove(&mut self, name: &str) {
        if let Self::Object(fields) = self {
            fields.retain(|field| field.0 != name);
        }
    }
}
