//! Walks text word by word, and asks of each whether it is a secret or introduces one.

use std::ops::Range;

use super::names::Name;
use super::values::{self, Reach, is_word_byte};
use super::word::Word;
use super::{home, keys, markup, numbers, prose, shapes};
use crate::text::{Bytewise, after, before, contains_any, is_one_of, run, slice};

/// `code=` carries OAuth grants, but also countries and statuses, which are short.
const SHORTEST_SECRET_CODE: usize = 16;
/// The end of a secret is read again, since it may hold the next one's name. All of it would take quadratic time.
const REREAD: usize = 64;

/// Letters outside ASCII count, so that users can add names in any language.
#[inline(always)]
fn is_name_byte(byte: u8) -> bool {
    is_word_byte(byte) || !byte.is_ascii()
}

pub fn each_secret(text: &str, extra_words: &[String], found: &mut dyn FnMut(Range<usize>)) {
    shapes::each_private_key(text, found);
    let (mut at, mut read_from) = (0, 0);
    while at < text.len() {
        let start = at + run(after(text, at), |byte| !is_name_byte(byte));
        at = start + run(after(text, start), is_name_byte);
        if at < read_from {
            continue;
        }
        let word = Word { lead: before(text, start), text: slice(text, start, at), rest: after(text, at) };
        let own_length = keys::known_token(&word).or_else(|| shapes::random_segment(&word));
        let secret = match own_length.or_else(|| numbers::private_number(&word)) {
            Some(length) => Some(start..start + length),
            None => introduced_secret(&word, extra_words).map(|secret| at + secret.start..at + secret.end),
        };
        if let Some(secret) = secret.filter(|secret| !secret.is_empty()) {
            read_from = secret.end.saturating_sub(REREAD);
            found(secret);
        }
    }
}

fn introduced_secret(word: &Word, extra_words: &[String]) -> Option<Range<usize>> {
    if let Some(secret) = shapes::key_in_webhook(word)
        .or_else(|| markup::named_secret(word, extra_words))
        .or_else(|| prose::quoted_input(word))
        .or_else(|| home::account_name(word))
    {
        return Some(secret);
    }
    match word.rest.as_bytes() {
        [] | [b'.', ..] => None,
        [b'/', ..] => shapes::token_in_path(word),
        [b':', b'/', b'/', ..] => shapes::credentials(word.rest),
        _ => match values::separator(word.rest) {
            Some(length) => named_value(word, length, extra_words),
            None => paired_value(word, extra_words).or_else(|| prose::secret_in_sentence(word)),
        },
    }
}

/// `password=…`, `"token": …`
fn named_value(word: &Word, start: usize, extra_words: &[String]) -> Option<Range<usize>> {
    let (name, value) = (Name::new(word.text), after(word.rest, start));
    let is_parameter = matches!(word.lead.as_bytes().last(), Some(b'?' | b'&' | b'#'));
    let is_secret = match name.flat.as_str() {
        _ if name.is_users_own(extra_words) => true,
        "code" => is_parameter && run(value, |b| is_word_byte(b) || is_one_of(b, b"./%")) >= SHORTEST_SECRET_CODE,
        "ticket" => is_parameter,
        // graphql-request puts the whole request in its message.
        "variables" => value.starts_with("{") && !value.starts_with("{}"),
        // zod's message is its issues as JSON, and apps quote FastAPI's.
        "input" => values::quote(word.rest).is_some() && !value.starts_with("null"),
        "key" if is_parameter => true,
        _ => name.holds_secret(values::start_of(value)) && !prose::is_harmless_value(word, &name, start),
    };
    let reach = if is_parameter {
        Reach::Parameter
    } else if contains_any(&name.flat, &["cookie", "authorization"]) {
        Reach::Line
    } else {
        Reach::Word
    };
    is_secret.then(|| values::value(word.rest, start, reach))
}

/// `["Cookie", …]`, `{ name: 'Authorization', value: … }`
fn paired_value(word: &Word, extra_words: &[String]) -> Option<Range<usize>> {
    let mut at = values::quote(word.rest).filter(|&length| after(word.rest, length).starts_with(","))? + 1;
    at += run(after(word.rest, at), |byte| byte <= b' ' || byte == b'+');
    let label = at + values::quote(after(word.rest, at)).unwrap_or_default();
    if after(word.rest, label).starts_with("value") {
        at = label + "value".len();
        at += values::separator(after(word.rest, at))?;
    } else {
        word.lead.without_trailing(b"\"'\\ ").ends_with("[").then_some(())?;
    }
    let value = Name::new(word.text).is_secret(extra_words).then(|| values::value(word.rest, at, Reach::Word))?;
    values::quote(after(word.rest, at)).map(|_| value)
}
