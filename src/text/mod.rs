//! Helpers for scanning text by bytes. None of them panics: a bad range gives empty text.
//!
//! They stand in for the standard library's slicing, which panics inside a letter, and for its searchers, which cost
//! more to set up than our short texts do to scan.

pub mod randomness;
pub mod route;
pub mod url;
pub mod wildcard;

/// Where `needle` first stands.
pub fn find(text: &str, needle: &str) -> Option<usize> {
    let (text, needle) = (text.as_bytes(), needle.as_bytes());
    let first = *needle.first()?;
    let starts = text.get(..(text.len() + 1).checked_sub(needle.len())?)?;
    let mut at = 0;
    loop {
        at += length_before(starts.get(at..)?, first);
        if text[at..].starts_with(needle) {
            return Some(at);
        }
        at += 1;
    }
}

/// How many bytes come before the first `stop`. It passes over eight at a time.
fn length_before(bytes: &[u8], stop: u8) -> usize {
    const ONES: u64 = u64::MAX / 255;
    let mut at = 0;
    while let Some(&eight) = bytes[at..].first_chunk() {
        let differences = u64::from_le_bytes(eight) ^ (ONES * u64::from(stop));
        let zeros = differences.wrapping_sub(ONES) & !differences & (ONES << 7);
        if zeros != 0 {
            return at + zeros.trailing_zeros() as usize / 8;
        }
        at += 8;
    }
    while at < bytes.len() && bytes[at] != stop {
        at += 1;
    }
    at
}

pub fn contains(text: &str, needle: &str) -> bool {
    find(text, needle).is_some()
}

pub fn contains_any(text: &str, needles: &[&str]) -> bool {
    needles.iter().any(|needle| contains(text, needle))
}

/// In any letter case, as are the two below.
pub fn is_any(text: &str, words: &[&str]) -> bool {
    words.iter().any(|word| text.eq_ignore_ascii_case(word))
}

pub fn starts_with_any(text: &str, starts: &[&str]) -> bool {
    starts.iter().any(|start| before(text, start.len()).eq_ignore_ascii_case(start))
}

pub fn ends_with_any(text: &str, endings: &[&str]) -> bool {
    endings.iter().any(|ending| after(text, text.len().wrapping_sub(ending.len())).eq_ignore_ascii_case(ending))
}

pub fn slice(text: &str, start: usize, end: usize) -> &str {
    text.get(start..end).unwrap_or_default()
}

pub fn before(text: &str, end: usize) -> &str {
    slice(text, 0, end)
}

pub fn after(text: &str, start: usize) -> &str {
    slice(text, start, text.len())
}

/// The length of the leading run of bytes that pass. A plain loop, since a build for size does not inline iterators.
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

#[inline(always)]
pub fn is_one_of(byte: u8, bytes: &[u8]) -> bool {
    let mut at = 0;
    while at < bytes.len() && bytes[at] != byte {
        at += 1;
    }
    at < bytes.len()
}

/// The text up to the first of these ASCII bytes, or all of it.
pub fn until<'a>(text: &'a str, stops: &[u8]) -> &'a str {
    let length = match *stops {
        [stop] => length_before(text.as_bytes(), stop),
        _ => run(text, |byte| !is_one_of(byte, stops)),
    };
    before(text, length)
}

/// The text after the last of these ASCII bytes, or all of it.
pub fn since<'a>(text: &'a str, stops: &[u8]) -> &'a str {
    after(text, text.len() - run_back(text, |byte| !is_one_of(byte, stops)))
}

/// Digits alone, as a number that stops growing where a float would stop being exact.
pub fn whole_number(text: &str) -> Option<u64> {
    let is_digits = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    is_digits.then(|| text.bytes().fold(0, |sum: u64, digit| sum.min(1 << 53) * 10 + u64::from(digit - b'0')))
}

/// Nothing for empty text, which is how the host says "unknown".
pub fn known(text: String) -> Option<String> {
    (!text.is_empty()).then_some(text)
}

/// Up to eight hex digits.
pub fn hex_number(text: &str) -> Option<u32> {
    text.bytes().try_fold(0, |sum: u32, digit| Some(sum << 4 | char::from(digit).to_digit(16)?))
}

/// `value` in the given base, padded with zeros to `width`.
pub fn digits(value: u64, base: u64, width: usize) -> String {
    let mut text = String::new();
    push_digits(&mut text, value, base, width);
    text
}

pub fn push_digits(out: &mut String, value: u64, base: u64, width: usize) {
    if value >= base || width > 1 {
        push_digits(out, value / base, base, width.saturating_sub(1));
    }
    out.push(char::from(b"0123456789abcdef"[(value % base) as usize & 15]));
}

/// Tells pairs of texts apart, nearly always.
pub fn hash_of(one: &str, other: &str) -> u32 {
    one.bytes().chain([0]).chain(other.bytes()).fold(0, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

pub fn decimal(value: u64) -> String {
    digits(value, 10, 1)
}

pub fn join(parts: &[&str]) -> String {
    let mut text = String::with_capacity(parts.iter().map(|part| part.len()).sum());
    parts.iter().for_each(|part| text.push_str(part));
    text
}

/// The methods of `str` that take a pattern, for a set of ASCII bytes.
pub trait Bytewise {
    fn has_any(&self, bytes: &[u8]) -> bool;
    fn starts_with_one_of(&self, bytes: &[u8]) -> bool;
    fn without_trailing(&self, bytes: &[u8]) -> &str;
    fn split_first(&self, separators: &[u8]) -> Option<(&str, &str)>;
    fn split_on(&self, separators: &'static [u8]) -> Split<'_>;
}

impl Bytewise for str {
    fn has_any(&self, bytes: &[u8]) -> bool {
        until(self, bytes).len() < self.len()
    }

    fn starts_with_one_of(&self, bytes: &[u8]) -> bool {
        self.as_bytes().first().is_some_and(|&first| is_one_of(first, bytes))
    }

    fn without_trailing(&self, bytes: &[u8]) -> &str {
        before(self, self.len() - run_back(self, |byte| is_one_of(byte, bytes)))
    }

    fn split_first(&self, separators: &[u8]) -> Option<(&str, &str)> {
        let first = until(self, separators);
        Some((first, self.get(first.len() + 1..)?))
    }

    fn split_on(&self, separators: &'static [u8]) -> Split<'_> {
        Split { rest: Some(self), separators }
    }
}

pub struct Split<'a> {
    rest: Option<&'a str>,
    separators: &'static [u8],
}

impl<'a> Iterator for Split<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let text = self.rest?;
        let item = until(text, self.separators);
        self.rest = text.get(item.len() + 1..);
        Some(item)
    }
}
