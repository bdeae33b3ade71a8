//! Just enough JSON to redact, check and reshape reports.
//!
//! Numbers stay as text: `serde_json` would bring float parsing and formatting, half the size budget.

use super::text::{after, before, cut, decimal, digits, is_any, parse_hex, parse_number, run};

/// Deeper than any report, and shallow enough for the stack.
const MAX_DEPTH: u32 = 32;

#[derive(Clone)]
pub enum Json {
    /// A number, `true`, `false` or `null`, as written.
    Literal(String),
    Text(String),
    List(Vec<Json>),
    Object(Vec<(String, Json)>),
}

impl Json {
    pub fn parse(text: &str) -> Option<Self> {
        let mut reader = Reader(text);
        reader.value(0).filter(|_| reader.0.trim_ascii().is_empty())
    }

    pub fn text(text: &str) -> Self {
        Self::Text(text.into())
    }

    pub fn number(value: u64) -> Self {
        Self::Literal(decimal(value))
    }

    pub fn object() -> Self {
        Self::Object(Vec::new())
    }

    pub fn get(&self, name: &str) -> Option<&Self> {
        let Self::Object(fields) = self else { return None };
        fields.iter().find(|field| field.0 == name).map(|field| &field.1)
    }

    /// A field's text; empty if it has none.
    pub fn text_of(&self, name: &str) -> &str {
        if let Some(Self::Text(text)) = self.get(name) { text } else { "" }
    }

    /// The whole part of a field's number.
    pub fn number_of(&self, name: &str) -> Option<u64> {
        let Self::Literal(text) = self.get(name)? else { return None };
        parse_number(cut(text, b'.').0)
    }

    pub fn list_of(&self, name: &str) -> &[Self] {
        if let Some(Self::List(items)) = self.get(name) { items } else { &[] }
    }

    pub fn set(&mut self, name: &str, value: Self) {
        let Self::Object(fields) = self else { return };
        match fields.iter_mut().find(|field| field.0 == name) {
            Some(field) => field.1 = value,
            None => fields.push((name.into(), value)),
        }
    }

    /// Copies those fields that `source` has. `names` reads `same|old>new|…`.
    pub fn copy(&mut self, source: &Self, names: &str) {
        for name in super::text::split(names, b'|') {
            let (old, new) = cut(name, b'>');
            if let Some(value) = source.get(old) {
                self.set(new.unwrap_or(old), value.clone());
            }
        }
    }

    pub fn to_text(&self) -> String {
        let mut out = String::new();
        self.write(&mut out);
        out
    }

    fn write(&self, out: &mut String) {
        match self {
            Self::Literal(text) => out.push_str(text),
            Self::Text(text) => write_text(text, out),
            Self::List(items) => {
                out.push('[');
                for (index, item) in items.iter().enumerate() {
                    out.push_str(if index > 0 { "," } else { "" });
                    item.write(out);
                }
                out.push(']');
            }
            Self::Object(fields) => {
                out.push('{');
                for (index, (name, value)) in fields.iter().enumerate() {
                    out.push_str(if index > 0 { "," } else { "" });
                    write_text(name, out);
                    out.push(':');
                    value.write(out);
                }
                out.push('}');
            }
        }
    }
}

fn is_plain(byte: u8) -> bool {
    byte >= b' ' && byte != b'"' && byte != b'\\'
}

fn write_text(mut text: &str, out: &mut String) {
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
                out.push_str(&digits(control.into(), 16, 4));
            }
        }
        text = after(text, plain + 1);
    }
}

fn is_number(text: &str) -> bool {
    let is_digits = |text| parse_number(text).is_some();
    let text = text.strip_prefix("-").unwrap_or(text);
    let end = run(text, |byte| byte | 0x20 != b'e');
    let (whole, fraction) = cut(before(text, end), b'.');
    let exponent = text.get(end + 1..).map(|text| after(text, run(text, |byte| b"+-".contains(&byte)).min(1)));
    is_digits(whole)
        && (whole == "0" || !whole.starts_with("0"))
        && fraction.is_none_or(is_digits)
        && exponent.is_none_or(is_digits)
}

struct Reader<'a>(&'a str);

impl<'a> Reader<'a> {
    fn take(&mut self, length: usize) -> Option<&'a str> {
        let taken;
        (taken, self.0) = self.0.split_at_checked(length)?;
        Some(taken)
    }

    fn eat(&mut self, byte: u8) -> bool {
        self.0 = self.0.trim_ascii_start();
        self.0.as_bytes().first() == Some(&byte) && self.take(1).is_some()
    }

    fn value(&mut self, depth: u32) -> Option<Json> {
        if depth > MAX_DEPTH {
            return None;
        }
        if self.eat(b'"') {
            return self.text().map(Json::Text);
        }
        if self.eat(b'[') {
            let mut items = Vec::new();
            while !self.eat(b']') {
                (items.is_empty() || self.eat(b',')).then_some(())?;
                items.push(self.value(depth + 1)?);
            }
            return Some(Json::List(items));
        }
        if self.eat(b'{') {
            let mut fields = Vec::new();
            while !self.eat(b'}') {
                ((fields.is_empty() || self.eat(b',')) && self.eat(b'"')).then_some(())?;
                let name = self.text().filter(|_| self.eat(b':'))?;
                fields.push((name, self.value(depth + 1)?));
            }
            return Some(Json::Object(fields));
        }
        let literal = self.take(run(self.0, |byte| byte.is_ascii_alphanumeric() || b"+-.".contains(&byte)))?;
        (is_number(literal) || is_any(literal, "true|false|null")).then(|| Json::Literal(literal.into()))
    }

    fn text(&mut self) -> Option<String> {
        let mut text = String::new();
        loop {
            text.push_str(self.take(run(self.0, is_plain))?);
            match self.take(1)? {
                "\"" => return Some(text),
                "\\" => text.push(self.escape()?),
                _ => return None,
            }
        }
    }

    fn escape(&mut self) -> Option<char> {
        let letter = self.take(1)?.as_bytes()[0];
        if let Some(index) = b"\"\\/bfnrt".iter().position(|&known| known == letter) {
            return Some(b"\"\\/\x08\x0c\n\r\t"[index].into());
        }
        let mut code = self.code_unit().filter(|_| letter == b'u')?;
        if (0xd800..0xdc00).contains(&code)
            && let Some(mut ahead) = self.0.strip_prefix("\\u").map(Reader)
            && let Some(low @ 0xdc00..0xe000) = ahead.code_unit()
        {
            code = 0x10000 + ((code & 0x3ff) << 10 | (low & 0x3ff));
            *self = ahead;
        }
        Some(char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER))
    }

    fn code_unit(&mut self) -> Option<u32> {
        parse_hex(self.take(4)?)
    }
}
