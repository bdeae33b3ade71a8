//! Reads values back from JSON. It forgives: a field that is missing, or of another type, is taken as unknown.

use super::Json;
use crate::text::{until, whole_number};

/// A value that can be read from its JSON form.
pub trait FromJson: Sized {
    /// Nothing if `value` is of another type.
    fn read(value: &Json) -> Option<Self>;
}

impl Json {
    #[inline(never)]
    pub(crate) fn field<T: FromJson>(&self, name: &str) -> Option<T> {
        T::read(self.get(name)?)
    }
}

impl FromJson for Json {
    fn read(value: &Json) -> Option<Self> {
        Some(value.clone())
    }
}

impl FromJson for String {
    fn read(value: &Json) -> Option<Self> {
        value.as_text().map(Self::from)
    }
}

impl FromJson for bool {
    fn read(value: &Json) -> Option<Self> {
        value.as_text().map(|text| text == "true")
    }
}

/// The whole part.
impl FromJson for u64 {
    fn read(value: &Json) -> Option<Self> {
        let Json::Literal(text) = value else { return None };
        whole_number(until(text, b"."))
    }
}

impl FromJson for u32 {
    fn read(value: &Json) -> Option<Self> {
        u64::read(value)?.try_into().ok()
    }
}

impl FromJson for f64 {
    fn read(value: &Json) -> Option<Self> {
        u64::read(value).map(|number| number as Self)
    }
}

impl<T: FromJson> FromJson for Vec<T> {
    fn read(value: &Json) -> Option<Self> {
        let Json::List(items) = value else { return None };
        Some(items.iter().filter_map(T::read).collect())
    }
}
