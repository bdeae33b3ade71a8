//! Vendors' keys, which give themselves away with no name before them.

use super::values::is_word_byte;
use super::word::Word;
use crate::text::randomness::{has_digit, looks_random};
use crate::text::{Bytewise, after, before, find, is_any, run};

/// How JWTs and well-known providers' keys begin.
const TOKEN_PREFIXES: &[&str] = &[
    "eyJ",
    "sk_live_",
    "sk_test_",
    "rk_live_",
    "rk_test_",
    "whsec_",
    "sk-",
    "ghp_",
    "gho_",
    "ghs_",
    "ghu_",
    "ghr_",
    "github_pat_",
    "glpat-",
    "xoxb-",
    "xoxp-",
    "xapp-",
    "shpat_",
    "AKIA",
    "ASIA",
    "AIza",
    "GOCSPX-",
    "xoxa-",
    "xoxr-",
    "xoxs-",
    "xoxe",
    "glrt-",
    "gldt-",
    "glptt-",
    "glft-",
    "glcbt-",
    "gloas-",
    "glsa_",
    "glc_",
    "sq0atp-",
    "sq0csp-",
    "sk_prod_",
    "rk_prod_",
    "sntrys_",
    "sntryu_",
    "pypi-",
    "PMAK-",
    "NRAK-",
    "NRJS-",
    "NRII-",
    "LTAI",
    "EAAA",
    "ABIA",
    "ACCA",
    "ATATT",
    "AGE-SECRET-KEY-",
    "FLWSECK",
    "pscale_",
    "tskey-",
    "dapi",
    "hf_",
];
/// Such as Google's and SendGrid's, whose first word is the prefix.
const DOTTED_PREFIXES: &[&str] = &["ya29", "SG", "hvs", "hvb", "dt0c01", "dp"];
const SHORTEST_TOKEN: usize = 16;
/// Ids are mostly shorter, or are UUIDs, which have dashes.
const SHORTEST_KEY_BODY: usize = 32;
/// What follows these names a thing, and opens no door.
const ID_PREFIXES: &[&str] = &[
    "id", "req", "request", "trace", "span", "order", "user", "usr", "evt", "event", "msg", "job", "run", "task",
    "txn", "tx", "file", "doc", "item", "cart", "invoice", "commit", "build", "chunk", "hash", "etag", "md5", "sha1",
    "sha256", "sha384", "sha512", "tmp", "cache", "0x",
];

/// Whether a value is long and random enough to be a key.
pub fn is_generated(value: &str) -> bool {
    let is_random = |part: &str| part.len() >= 12 && (looks_random(part) || (part.len() >= 20 && has_digit(part)));
    value.split_on(b"-_./+=: ").any(is_random) || (value.len() >= SHORTEST_KEY_BODY && looks_random(value))
}

/// Most are a short prefix and a long random body, as `npm_…`, `dop_v1_…` and `xkeysib-…` are.
fn has_shape_of_key(Word { text: word, rest, .. }: &Word) -> bool {
    // In a path it is a file or a folder with a hash.
    let is_in_path =
        rest.starts_with("/") || (rest.starts_with(".") && run(after(rest, 1), |byte| byte.is_ascii_lowercase()) > 0);
    let prefix = before(word, run(word, |byte| byte.is_ascii_alphanumeric()));
    if word.len() <= SHORTEST_KEY_BODY || is_in_path || is_any(prefix, ID_PREFIXES) {
        return false;
    }
    let (capitals, small_letters) = (count(word, u8::is_ascii_uppercase), count(word, u8::is_ascii_lowercase));
    let is_mixed = capitals * 5 >= word.len() && small_letters * 5 >= word.len() && looks_random(word);
    // With no prefix, hex digits alone are a hash. Twilio's and Databricks' prefixes have no sign after them.
    let is_hash = after(word, if word.starts_with("0x") { 2 } else { 0 }).bytes().all(|byte| byte.is_ascii_hexdigit());
    let has_body =
        word.split_on(b"-_").any(|part| part.len() >= SHORTEST_KEY_BODY && has_digit(part) && looks_random(part));
    !is_hash && (has_body || (is_mixed && word.len() >= SHORTEST_KEY_BODY + 4))
}

fn count(text: &str, test: fn(&u8) -> bool) -> usize {
    text.bytes().filter(test).count()
}

/// The length of the token that begins with this word.
pub fn known_token(whole: &Word) -> Option<usize> {
    let Word { text: word, rest, .. } = whole;
    let has_dotted_body = || {
        before(rest, rest.bytes().take(200).take_while(|&byte| is_word_byte(byte) || byte == b'.').count())
            .split_on(b".")
            .take(4)
            .any(|part| run(part, is_word_byte) >= SHORTEST_TOKEN)
    };
    let is_dotted =
        rest.starts_with(".") && (rest.starts_with(".eyJ") || (DOTTED_PREFIXES.contains(word) && has_dotted_body()));
    if word.len() < SHORTEST_TOKEN && !is_dotted {
        return None;
    }
    // Stripe's client secrets are `pi_…_secret_…`, and Supabase's `sb_secret_…`.
    let is_client_secret = find(word, "_secret_").is_some_and(|at| {
        let tail = after(word, at + "_secret_".len());
        has_digit(tail) || tail.bytes().any(|byte| byte.is_ascii_uppercase()) || tail.len() >= SHORTEST_TOKEN
    });
    let is_known = TOKEN_PREFIXES.iter().any(|prefix| word.starts_with(prefix)) || is_dotted;
    (is_known || is_client_secret || has_shape_of_key(whole)).then_some(())?;
    let tail = before(rest, run(rest, |byte| is_word_byte(byte) || byte == b'.')).without_trailing(b".");
    Some(word.len() + tail.len()).filter(|&length| length >= SHORTEST_TOKEN)
}
