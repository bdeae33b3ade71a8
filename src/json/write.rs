//! Writes values as JSON text.

use super::Json;
use super::read::is_plain;
use crate::text::{after, before, push_digits, run};

/// A value that has a JSON form.
pub trait ToJson {
    /// Adds that form to `out`.
    fn write(&self, out: &mut String);

    /// Whether an object leaves out the field that holds this.
    fn is_absent(&self) -> bool {
        false
    }

    /// That form alone.
    fn to_json(&self) -> String {
        let mut out = String::new();
        self.write(&mut out);
        out
    }
}

/// The names are our own, and need no escaping.
pub fn write_object(out: &mut String, fields: &[(&str, &dyn ToJson)]) {
    let mut opening = "{\"";
    for (name, value) in fields {
        if !value.is_absent() {
            out.push_str(opening);
            out.push_str(name);
            out.push_str("\":");
            value.write(out);
            opening = ",\"";
        }
    }
    out.push_str(if opening == "{\"" { "{}" } else { "}" });
}

/// Declares a struct whose JSON form has the same field names, or the one that follows `as`.
macro_rules! json_struct {
    (@name $field:ident) => { stringify!($field) };
    (@name $field:ident $name:literal) => { $name };
    ($(
        $(#[$about:meta])*
        struct $type:ident $(<$life:lifetime>)? { $($(#[$doc:meta])* $field:ident $(as $name:literal)?: $holds:ty,)* }
    )*) => {$(
        $(#[$about])*
        pub struct $type $(<$life>)? { $($(#[$doc])* pub $field: $holds,)* }

        impl $(<$life>)? $crate::json::ToJson for $type $(<$life>)? {
            fn write(&self, out: &mut String) {
                $crate::json::write_object(out, &[$((json_struct!(@name $field $($name)?), &self.$field),)*]);
            }
        }
    )*};
}
pub(crate) use json_struct;

/// Text that is JSON already.
pub struct Written<Text>(pub Text);

impl<Text: AsRef<str>> ToJson for Written<Text> {
    fn write(&self, out: &mut String) {
        out.push_str(self.0.as_ref());
    }
}

impl ToJson for str {
    fn write(&self, out: &mut String) {
        let mut text = self;
        out.push('"');
        loop {
            let plain = run(text, is_plain);
            out.push_str(before(text, plain));
            match text.as_bytes().get(plain) {
                None => return out.push('"'),
                Some(b'"') => out.push_str("\\\""),
                Some(b'\\') => out.push_str("\\\\"),
                Some(&control) => {
                    out.push_str("\\u");
                    push_digits(out, control.into(), 16, 4);
                }
            }
            text = after(text, plain + 1);
        }
    }
}

impl ToJson for String {
    fn write(&self, out: &mut String) {
        self.as_str().write(out);
    }
}

impl ToJson for bool {
    fn write(&self, out: &mut String) {
        out.push_str(if *self { "true" } else { "false" });
    }
}

impl ToJson for u32 {
    fn write(&self, out: &mut String) {
        push_digits(out, (*self).into(), 10, 1);
    }
}

/// Our floats are times and counts, and so whole.
impl ToJson for f64 {
    fn write(&self, out: &mut String) {
        push_digits(out, *self as u64, 10, 1);
    }
}

impl<T: ToJson + ?Sized> ToJson for &T {
    fn write(&self, out: &mut String) {
        (**self).write(out);
    }

    fn is_absent(&self) -> bool {
        (**self).is_absent()
    }
}

impl<T: ToJson> ToJson for Option<T> {
    fn write(&self, out: &mut String) {
        match self {
            Some(value) => value.write(out),
            None => out.push_str("null"),
        }
    }

    fn is_absent(&self) -> bool {
        self.is_none()
    }
}

impl<T: ToJson> ToJson for Vec<T> {
    fn write(&self, out: &mut String) {
        out.push('[');
        for (index, item) in self.iter().enumerate() {
            out.push_str(if index > 0 { "," } else { "" });
            item.write(out);
        }
        out.push(']');
    }
}

impl ToJson for Json {
    fn write(&self, out: &mut String) {
        match self {
            Self::Literal(text) => out.push_str(text),
            Self::Text(text) => text.write(out),
            Self::List(items) => items.write(out),
            Self::Object(fields) => {
                out.push('{');
                for (index, (name, value)) in fields.iter().enumerate() {
                    out.push_str(if index > 0 { "," } else { "" });
                    name.write(out);
                    out.push(':');
                    value.write(out);
                }
                out.push('}');
            }
        }
    }
}
