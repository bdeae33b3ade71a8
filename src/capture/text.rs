//! Small text helpers. The standard library's searchers and formatters would each add kilobytes.
//!
//! The hot ones are plain loops, since a build for size does not inline iterators.

/// Where `needle` first stands. Needles here are short, so the plain search is linear.
pub fn find(text: &str, needle: &str) -> Option<usize> {
    let (text, needle) = (text.as_bytes(), needle.as_bytes());
    let first = *needle.first()?;
    let mut at = 0;
    while at + needle.len() <= text.len() {
        if text[at] == first && text[at..].starts_with(needle) {
            return Some(at);
        }
        at += 1;
    }
    None
}

pub fn contains(text: &str, needle: &str) -> bool {
    find(text, needle).is_some()
}

/// Whether any item of a `|`-separated list passes. One string is smaller than an array of them.
pub fn any_of(list: &str, test: &dyn Fn(&str) -> bool) -> bool {
    split(list, b'|').any(test)
}

pub fn contains_any(text: &str, list: &str) -> bool {
    any_of(list, &|needle| contains(text, needle))
}

pub fn is_any(text: &str, list: &str) -> bool {
    any_of(list, &|item| item == text)
}

/// The text from `start` to `end`; empty if those are no character boundaries.
pub fn slice(text: &str, start: usize, end: usize) -> &str {
    text.get(start..end).unwrap_or_default()
}

pub fn before(text: &str, end: usize) -> &str {
    slice(text, 0, end)
}

pub fn after(text: &str, start: usize) -> &str {
    slice(text, start, text.len())
}

/// The length of the leading run of bytes that pass.
#[inline(always)]
pub fn run(text: &str, test: impl Fn(u8) -> bool) -> usize {
    let (bytes, mut length) = (text.as_bytes(), 0);
    while length < bytes.len() && test(bytes[length]) {
        length += 1;
    }
    length
}

/// The length of the trailing run of bytes that pass.
#[inline(always)]
pub fn run_back(text: &str, test: impl Fn(u8) -> bool) -> usize {
    let (bytes, mut start) = (text.as_bytes(), text.len());
    while start > 0 && test(bytes[start - 1]) {
        start -= 1;
    }
    bytes.len() - start
}

/// The text on each side of the first `separator`, which is ASCII.
pub fn cut(text: &str, separator: u8) -> (&str, Option<&str>) {
    let end = run(text, |byte| byte != separator);
    (before(text, end), text.get(end + 1..))
}

pub fn split(text: &str, separator: u8) -> impl Iterator<Item = &str> {
    let mut rest = Some(text);
    std::iter::from_fn(move || {
        let item;
        (item, rest) = cut(rest?, separator);
        Some(item)
    })
}

/// A whole number, saturating.
pub fn parse_number(text: &str) -> Option<u64> {
    let add = |sum: u64, byte: u8| byte.is_ascii_digit().then(|| sum.min(1 << 53) * 10 + u64::from(byte - b'0'));
    text.bytes().try_fold(0, add).filter(|_| !text.is_empty())
}

/// `value` in the given base, padded with zeros to `width`.
pub fn digits(mut value: u64, base: u64, width: usize) -> String {
    let mut text = String::new();
    while value > 0 || text.len() < width {
        text.insert(0, char::from(b"0123456789abcdef"[(value % base) as usize & 15]));
        value /= base;
    }
    text
}

pub fn decimal(value: u64) -> String {
    digits(value, 10, 1)
}

pub fn join(parts: &[&str]) -> String {
    let mut text = String::with_capacity(parts.iter().map(|part| part.len()).sum());
    parts.iter().for_each(|part| text.push_str(part));
    text
}

/// Up to eight hex digits.
pub fn parse_hex(text: &str) -> Option<u32> {
    text.bytes().try_fold(0, |sum: u32, byte| Some(sum << 4 | char::from(byte).to_digit(16)?))
}
