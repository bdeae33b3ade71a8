//! Tells generated ids, tokens and addresses from words and identifiers.

use crate::text::{Bytewise, after, before, is_one_of, run, run_back};

pub fn has_digit(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_digit())
}

/// A UUID, a hash or a hex id.
fn is_hex_id(text: &str) -> bool {
    let is_hex = text.bytes().all(|byte| byte.is_ascii_hexdigit() || byte == b'-');
    let has_letter = text.bytes().any(|byte| byte.is_ascii_alphabetic());
    is_hex && has_letter && text.len() >= if has_digit(text) { 6 } else { 8 }
}

/// The length of the number, word, acronym or sign that `text` starts with.
fn segment_length(text: &str) -> usize {
    let capitals = run(text, |byte| byte.is_ascii_uppercase());
    let small_letters = run(after(text, capitals), |byte| byte.is_ascii_lowercase());
    match (capitals, small_letters) {
        (0, 0) => run(text, |byte| byte.is_ascii_digit()).max(1),
        (0 | 1, _) | (_, 0) => capitals + small_letters,
        // In `XMLHttp`, the last capital begins the next word.
        _ => capitals - 1,
    }
}

/// Whether text of letters, digits, `-` and `_` was generated, as a nanoid was and `getUserById` was not.
pub fn looks_random(text: &str) -> bool {
    if text.len() < 6 || !text.is_ascii() {
        return false;
    }
    let is_switch = |pair: &&[u8]| {
        pair.iter().all(u8::is_ascii_alphanumeric) && pair[0].is_ascii_digit() != pair[1].is_ascii_digit()
    };
    if is_hex_id(text) || text.as_bytes().windows(2).filter(is_switch).count() >= 3 {
        return true;
    }
    let (mut rest, mut segments, mut in_words) = (text, 0, 0);
    while !rest.is_empty() {
        let segment = before(rest, segment_length(rest));
        let vowels = segment.bytes().filter(|byte| is_one_of(byte.to_ascii_lowercase(), b"aeiouy")).count();
        in_words += if segment.len() >= 3 && vowels * 4 >= segment.len() { segment.len() } else { 0 };
        segments += usize::from(segment.as_bytes()[0].is_ascii_alphanumeric());
        rest = after(rest, segment.len());
    }
    let capitals = text.bytes().filter(u8::is_ascii_uppercase).count();
    let has_both_cases = capitals > 0 && text.bytes().any(|b| b.is_ascii_lowercase());
    let is_mixed = has_both_cases || (has_digit(text) && !text.has_any(b"-_"));
    let has_few_words = segments >= if has_both_cases { 4 } else { 3 } && in_words * 2 < text.len();
    let is_choppy = text.len() >= 16 && segments * 3 >= text.len();
    // Such as Firestore's. Few names have a capital in every third place.
    let is_dense =
        text.len() >= 20 && has_both_cases && !text.has_any(b"-_") && capitals * 3 >= text.len() && segments >= 5;
    is_dense || (is_mixed && (has_few_words || is_choppy))
}

/// Such as Stripe's `cus_NffrFeUfNV2Hib`.
pub fn is_prefixed_id(token: &str) -> bool {
    token.split_first(b"_").is_some_and(|(prefix, id)| {
        let capitals = id.bytes().filter(u8::is_ascii_uppercase).count();
        let is_id = id.len() >= 6 && (has_digit(id) || capitals >= 4) && !id.has_any(b"_-");
        (2..=4).contains(&prefix.len()) && prefix.bytes().all(|byte| byte.is_ascii_lowercase()) && is_id
    })
}

pub fn is_email(text: &str) -> bool {
    let domain = text.split_first(b"@").map(|(_, domain)| domain.without_trailing(b".:!?]"));
    let has_top_level = |domain: &str| {
        let letters = run_back(domain, |byte| byte.is_ascii_alphabetic());
        letters >= 2 && before(domain, domain.len() - letters).ends_with(".")
    };
    domain.is_some_and(has_top_level)
}

/// Such as `v2`, `utf8` and `line1`: a digit or two that belong to a name.
pub fn is_short_label(text: &str) -> bool {
    let stem = before(text, run(text, |byte| !byte.is_ascii_digit()));
    stem.bytes().next_back().is_some_and(|byte| byte.is_ascii_alphabetic())
        && text.bytes().filter(u8::is_ascii_digit).count() <= 2
}
