//! Reads text as it stands and with its `%` escapes undone, since a URL may carry another URL, or JSON.

use crate::text::{Bytewise, after, hex_number, slice};

/// A redirect inside a redirect inside a URL.
const DEEPEST_ENCODING: usize = 3;

/// Gives the offset in the original text of an offset in a reading of it.
pub type OriginalOffset<'a> = &'a dyn Fn(usize) -> usize;

pub fn each_reading(text: &str, visit: &mut dyn FnMut(&str, OriginalOffset)) {
    read(text, &|offset| offset, DEEPEST_ENCODING, visit);
}

fn read(text: &str, original_offset: OriginalOffset, depth: usize, visit: &mut dyn FnMut(&str, OriginalOffset)) {
    visit(text, original_offset);
    if depth == 0 || !text.has_any(b"%") {
        return;
    }
    let (mut decoded, mut offsets, mut at) = (String::new(), Vec::new(), 0);
    while let Some(letter) = after(text, at).chars().next() {
        let (letter, length) = escape_at(text, at).map_or((letter, letter.len_utf8()), |letter| (letter, 3));
        decoded.push(letter);
        offsets.resize(decoded.len(), at);
        at += length;
    }
    offsets.push(text.len());
    if decoded.len() < text.len() {
        read(&decoded, &|offset| original_offset(offsets[offset]), depth - 1, visit);
    }
}

/// A space becomes `+`, as in a form: it parts words, but does not end a parameter's value.
fn escape_at(text: &str, at: usize) -> Option<char> {
    let digits = slice(text, at, at + 3).strip_prefix("%")?;
    let code = hex_number(digits).filter(|&code| code < 0x80)? as u8;
    Some(if code == b' ' { '+' } else { code.into() })
}
