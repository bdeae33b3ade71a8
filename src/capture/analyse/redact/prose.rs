//! In a sentence, "token" and "key" are often just words, and a secret may follow with no sign between.

use std::ops::Range;

use super::names::{self, Name};
use super::values::{self, is_word_byte};
use super::word::Word;
use crate::text::randomness::{has_digit, looks_random};
use crate::text::{Bytewise, after, before, ends_with_any, is_any, is_one_of, run, run_back, slice, starts_with_any};

const KINDS_OF_SECRET_KEY: &[&str] = &["api", "secret", "private", "access", "license", "signing", "encryption"];
const FAILURES: &[&str] =
    &["expired", "invalid", "missing", "required", "revoked", "timeout", "unauthorized", "forbidden", "malformed"];
const SCHEMES: &[&str] = &["bearer", "basic", "token", "digest", "negotiate"];
const WORDS_AFTER_BEARER: &[&str] =
    &["token", "tokens", "auth", "authentication", "authorization", "scheme", "header", "credentials", "is", "or"];
const LONGEST_PLAIN_WORD: usize = 15;

pub fn is_flag(text: &str) -> bool {
    matches!(text, "true" | "false" | "null" | "undefined")
}

/// All in lower case, or with one capital to begin.
fn is_plain_word(text: &str) -> bool {
    let is_letters = text.bytes().all(|byte| byte.is_ascii_alphabetic());
    is_letters
        && (1..=LONGEST_PLAIN_WORD).contains(&text.len())
        && after(text, 1).bytes().all(|b| b.is_ascii_lowercase())
}

fn has_plain_words(text: &str, count: usize) -> bool {
    let near = before(text, text.bytes().take(50).take_while(u8::is_ascii).count());
    near.split_on(b" ").skip(1).take(count).filter(|word| is_plain_word(word.without_trailing(b".,"))).count() == count
}

fn previous_word<'a>(word: &Word<'a>) -> &'a str {
    let lead = word.lead.strip_suffix(" ").unwrap_or_default();
    after(lead, lead.len() - run_back(lead, |byte| byte.is_ascii_alphanumeric()))
}

/// The run of what tokens are made of, less the full stop after it.
fn token_at(text: &str) -> &str {
    before(text, run(text, |byte| is_word_byte(byte) || is_one_of(byte, b".~+/=%"))).without_trailing(b".")
}

/// Whether what follows a secret's name, from `start`, is a flag or more of the sentence.
pub fn is_harmless_value(word: &Word, name: &Name, start: usize) -> bool {
    let (flat_name, text) = (name.flat.as_str(), after(word.rest, start));
    // Bounded, since what is found harmless is read again.
    let value = before(text, text.bytes().take(100).take_while(|&b| b > b' ' && !is_one_of(b, b",;:&)}")).count());
    let (value, rest) = (value.without_trailing(b"."), after(text, value.len()));
    if name.is_password() {
        return is_flag(value) && starts_with_any(flat_name, &["has", "is", "show"]);
    }
    let previous = previous_word(word);
    let opens_sentence =
        flat_name != "authorization" && is_plain_word(word.text) && is_plain_word(value) && has_plain_words(rest, 2);
    let is_sentence =
        (!previous.is_empty() || opens_sentence) && word.rest.starts_with(": ") && !word.text.has_any(b"-_");
    if is_flag(value) || !is_sentence {
        return is_flag(value);
    }
    if is_any(previous, &["unexpected"]) || (flat_name == "key" && names::is_harmless_kind_of_key(previous)) {
        return true;
    }
    let is_failure = is_any(value, FAILURES) || value.ends_with("Error") || (value.len() == 3 && has_digit(value));
    let goes_on = rest.starts_with(" ") && rest.as_bytes().get(1).is_some_and(u8::is_ascii_alphabetic);
    let is_path = value.has_any(b".") && value.split_on(b".").all(|part| !has_digit(part) && !looks_random(part));
    let is_secret_key = flat_name.ends_with("key") && (flat_name != "key" || is_any(previous, KINDS_OF_SECRET_KEY));
    let is_wording = (is_plain_word(value) && goes_on && !is_any(value, SCHEMES)) || (flat_name == "key" && is_path);
    is_failure || (is_wording && !is_secret_key)
}

/// Validators quote their input: yup's "the value `…`", valibot's `Received "…"` and Joi's `with value "…"`.
pub fn quoted_input(word: &Word) -> Option<Range<usize>> {
    let is_quoting = match word.text {
        "Received" | "received" => !word.lead.ends_with("; "),
        "value" => is_any(previous_word(word), &["the", "final", "with", "for"]),
        _ => false,
    };
    let start = [" was: ", " "].into_iter().find(|gap| is_quoting && word.rest.starts_with(gap))?.len();
    values::quote(after(word.rest, start))?;
    let input = values::value(word.rest, start, values::Reach::Word);
    (!matches!(slice(word.rest, input.start, input.end), "NaN" | "null" | "undefined")).then_some(input)
}

/// `Bearer …`, `Basic …`, `Invalid API key …`
pub fn secret_in_sentence(word: &Word) -> Option<Range<usize>> {
    let mut start = values::spaces(word.rest);
    if start == 0 || !ends_with_any(word.text, &["bearer", "basic", "key", "token", "secret", "password"]) {
        return None;
    }
    let name = Name::new(word.text);
    let filler =
        ["provided: ", "provided ", "is ", "was "].into_iter().find(|it| after(word.rest, start).starts_with(it));
    let is_scheme = is_any(&name.flat, &["bearer", "basic"]);
    if !is_scheme {
        start += filler.map_or(0, str::len);
        start += values::quote(after(word.rest, start)).unwrap_or_default();
    }
    let mut value = token_at(after(word.rest, start));
    let previous = previous_word(word);
    let is_secret = match name.flat.as_str() {
        "bearer" => !is_any(value, WORDS_AFTER_BEARER),
        "basic" => is_base64_login(value),
        "key" if names::is_harmless_kind_of_key(previous) => false,
        "key" if !is_any(previous, KINDS_OF_SECRET_KEY) => looks_random(value),
        _ if (name.flat != "key" && !name.is_secret(&[])) || is_any(previous, &["unexpected"]) => false,
        _ if name.is_password() => {
            let is_secret = value.len() >= 6 && (has_digit(value) || looks_random(value));
            if is_secret {
                let text = after(word.rest, start);
                value = before(text, run(text, |byte| byte > b' ' && byte != b'"' && byte != b'\''));
            }
            is_secret
        }
        _ => (value.len() >= 8 && has_digit(value)) || looks_random(value) || value.len() >= 24,
    };
    is_secret.then_some(start..start + value.len())
}

/// `Basic dXNlcjpwYXNz`, and not `Basic authentication` or `basic HTML`.
fn is_base64_login(value: &str) -> bool {
    let inner_capitals = after(value, 1).bytes().filter(u8::is_ascii_uppercase).count();
    let has_small_letter = value.bytes().any(|byte| byte.is_ascii_lowercase());
    let is_mixed = (inner_capitals >= 2 && has_small_letter) || (inner_capitals >= 1 && has_digit(value));
    value.len() >= 8 && (is_mixed || value.ends_with("="))
}
