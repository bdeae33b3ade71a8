//! Just enough JSON for users' data, stored reports and the wire.
//!
//! Numbers stay as text: `serde_json` would bring float parsing and formatting, some 20 kB gzipped.

mod from;
mod read;
mod write;

pub use from::FromJson;
pub use write::ToJson;
pub(crate) use write::json_struct;
pub(crate) use write::{Written, write_object};

use crate::text::decimal;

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
    pub(crate) fn text(text: &str) -> Self {
        Self::Text(text.into())
    }

    pub(crate) fn number(value: u64) -> Self {
        Self::Literal(decimal(value))
    }

    /// A string's text, or a number or boolean as written.
    pub(crate) fn as_text(&self) -> Option<&str> {
        match self {
            Self::Literal(text) if text == "null" => None,
            Self::Literal(text) | Self::Text(text) => Some(text),
            _ => None,
        }
    }

    pub(crate) fn fields(&self) -> &[(String, Self)] {
        if let Self::Object(fields) = self { fields } else { &[] }
    }

    pub(crate) fn get(&self, name: &str) -> Option<&Self> {
        self.fields().iter().find(|field| field.0 == name).map(|field| &field.1)
    }

    pub(crate) fn text_of(&self, name: &str) -> Option<&str> {
        self.get(name)?.as_text()
    }

    pub(crate) fn set(&mut self, name: &str, value: Self) {
        let Self::Object(fields) = self else { return };
        match fields.iter_mut().find(|field| field.0 == name) {
            Some(field) => field.1 = value,
            None => fields.push((name.into(), value)),
        }
    }

    pub(crate) fn remove(&mut self, name: &str) {
        if let Self::Object(fields) = self {
            fields.retain(|field| field.0 != name);
        }
    }
}
