//! Reads JSON text.

use super::Json;
use crate::text::{Bytewise, after, before, hex_number, is_one_of, run, whole_number};

/// Deeper than any report, and shallow enough for the stack.
const MAX_DEPTH: u32 = 32;

impl Json {
    /// Nothing, unless all of `text` is one valid value.
    pub fn parse(text: &str) -> Option<Self> {
        let mut reader = Reader(text);
        reader.value(0).filter(|_| reader.0.trim_ascii().is_empty())
    }
}

/// Whether a byte stands for itself in a string.
#[inline(always)]
pub fn is_plain(byte: u8) -> bool {
    byte >= b' ' && byte != b'"' && byte != b'\\'
}

fn is_number(text: &str) -> bool {
    let is_digits = |text| whole_number(text).is_some();
    let text = text.strip_prefix("-").unwrap_or(text);
    let end = run(text, |byte| byte | 0x20 != b'e');
    let (whole, fraction) = before(text, end).split_first(b".").unwrap_or((before(text, end), "0"));
    let exponent = text.get(end + 1..).map(|text| after(text, run(text, |byte| is_one_of(byte, b"+-")).min(1)));
    is_digits(whole)
        && (whole == "0" || !whole.starts_with("0"))
        && is_digits(fraction)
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
        let literal = self.take(run(self.0, |byte| byte.is_ascii_alphanumeric() || is_one_of(byte, b"+-.")))?;
        (is_number(literal) || matches!(literal, "true" | "false" | "null")).then(|| Json::Literal(literal.into()))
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
        hex_number(self.take(4)?)
    }
}
