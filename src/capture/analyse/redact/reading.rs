//! Reads text as it stands and with its `%` escapes undone, since a URL may carry another URL, or JSON.

use std::borrow::Cow;
use std::ops::Range;

use crate::text::{Bytewise, after, hex_number, slice};

/// A redirect inside a redirect inside a URL.
const DEEPEST_ENCODING: usize = 3;

/// One way to read a text.
pub struct Reading<'a> {
    pub text: Cow<'a, str>,
    /// For each offset in `text` and its end, the offset in the original. Empty if they are the same.
    pub offsets: Vec<usize>,
}

impl<'a> Reading<'a> {
    pub fn of(text: &'a str) -> Self {
        Self { text: text.into(), offsets: Vec::new() }
    }

    pub fn in_original(&self, range: Range<usize>) -> Range<usize> {
        self.original_offset(range.start)..self.original_offset(range.end)
    }

    /// Visits this reading, and then each decoded one. `%20` is read as `space`.
    pub fn each_decoding(&self, space: char, visit: &mut dyn FnMut(&Reading)) {
        visit(self);
        let mut decoded = self.decoded(space);
        for _ in 0..DEEPEST_ENCODING {
            let Some(reading) = decoded else { return };
            visit(&reading);
            decoded = reading.decoded(space);
        }
    }

    /// Nothing if it has no escape.
    pub fn decoded(&self, space: char) -> Option<Reading<'static>> {
        let text = self.text.has_any(b"%").then_some(&*self.text)?;
        let (mut decoded, mut offsets, mut at) = (String::new(), Vec::new(), 0);
        while let Some(plain) = after(text, at).chars().next() {
            let (letter, length) = match escape_at(text, at) {
                Some(letter) => (if letter == ' ' { space } else { letter }, 3 * letter.len_utf8()),
                None => (plain, plain.len_utf8()),
            };
            decoded.push(letter);
            offsets.resize(decoded.len(), self.original_offset(at));
            at += length;
        }
        offsets.push(self.original_offset(text.len()));
        (decoded.len() < text.len()).then(|| Reading { text: decoded.into(), offsets })
    }

    fn original_offset(&self, offset: usize) -> usize {
        self.offsets.get(offset).copied().unwrap_or(offset)
    }
}

/// The letter whose UTF-8 is escaped here.
fn escape_at(text: &str, at: usize) -> Option<char> {
    let mut bytes = [0; 4];
    for (index, start) in (at..).step_by(3).take(bytes.len()).enumerate() {
        bytes[index] = hex_number(slice(text, start, start + 3).strip_prefix("%")?)? as u8;
        if let Ok(letter) = str::from_utf8(&bytes[..=index]) {
            return letter.chars().next();
        }
    }
    None
}
