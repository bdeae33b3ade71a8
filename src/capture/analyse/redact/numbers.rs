//! Card, bank account and US social security numbers. Their checks keep order numbers out.

use super::word::Word;
use crate::text::{before, is_one_of, slice, whole_number};

/// The longest IBAN, with a space after each four.
const LONGEST: usize = 42;

/// The length of the number that begins with this word.
pub fn private_number(word: &Word) -> Option<usize> {
    let has_rule: fn(&str) -> bool = match word.text.as_bytes() {
        [b'0'..=b'9', b'0'..=b'9', b'0'..=b'9', ..] => |text| is_card(text) || is_social_security(text),
        [b'A'..=b'Z' | b'a'..=b'z', b'A'..=b'Z' | b'a'..=b'z', b'0'..=b'9', b'0'..=b'9', ..] => is_iban,
        _ => return None,
    };
    // It may be in groups, with more text after it, so each end of a group is tried.
    let is_group_byte = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b' ';
    let text =
        String::from(word.text) + before(word.rest, word.rest.bytes().take(LONGEST).take_while(is_group_byte).count());
    let ends = (word.text.len()..=text.len().min(LONGEST)).rev();
    ends.into_iter().find(|&end| {
        matches!(slice(&text, end, end + 1), "" | " ")
            && !before(&text, end).ends_with(" ")
            && has_rule(before(&text, end))
    })
}

fn without_separators(text: &str) -> impl DoubleEndedIterator<Item = u8> {
    text.bytes().filter(|&byte| !is_one_of(byte, b" -"))
}

/// By its issuer's prefix and length, and Luhn's check digit.
pub fn is_card(text: &str) -> bool {
    let (mut length, mut sum) = (0, 0);
    for byte in without_separators(text).rev() {
        if !byte.is_ascii_digit() {
            return false;
        }
        let weighed = u32::from(byte - b'0') << (length % 2);
        (length, sum) = (length + 1, sum + weighed / 10 + weighed % 10);
    }
    let has_issuer = matches!(
        (whole_number(before(text, 2)).unwrap_or_default(), length),
        (40..=49, 13 | 16 | 19) | (22..=27 | 35 | 51..=55, 16) | (34 | 37, 15) | (30 | 36 | 38, 14) | (50 | 56..=69, 16..=19)
    );
    has_issuer && sum % 10 == 0
}

/// By ISO 7064's mod 97.
fn is_iban(text: &str) -> bool {
    let turned = || without_separators(text).skip(4).chain(without_separators(text).take(4));
    let remainder = turned().try_fold(0, |sum, byte| {
        let digit = char::from(byte).to_digit(36)?;
        Some((sum * if digit < 10 { 10 } else { 100 } + digit) % 97)
    });
    let is_one_case =
        !text.bytes().any(|byte| byte.is_ascii_lowercase()) || !text.bytes().any(|byte| byte.is_ascii_uppercase());
    let is_hash = text.len() == 32 && text.bytes().all(|byte| byte.is_ascii_hexdigit());
    remainder == Some(1) && (15..=34).contains(&turned().count()) && is_one_case && !is_hash
}

/// `123-45-6789`. It has no check digit, but some of its parts are never issued.
fn is_social_security(text: &str) -> bool {
    let part = |start, end| whole_number(slice(text, start, end)).unwrap_or_default();
    let has_form = text.len() == 11 && matches!((slice(text, 3, 4), slice(text, 6, 7)), ("-", "-") | (" ", " "));
    has_form && matches!(part(0, 3), 1..=665 | 667..=899) && part(4, 6) > 0 && part(7, 11) > 0
}
