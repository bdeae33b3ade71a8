//! Private keys, and secrets that give themselves away by their place in a URL.

use std::ops::Range;

use super::word::Word;
use crate::text::randomness::{has_digit, is_prefixed_id, looks_random};
use crate::text::{
    Bytewise, after, before, contains, ends_with_any, find, is_one_of, run, run_back, starts_with_any, until,
};

/// A segment with a word that begins so is followed by the token of an e-mailed link.
const LINK_PURPOSES: &[&str] =
    &["reset", "password", "invit", "verif", "confirm", "activat", "magic", "unsubscribe", "recover", "token"];
const SOURCE_EXTENSIONS: &[&str] = &[".js", ".mjs", ".cjs", ".ts", ".tsx", ".jsx", ".vue", ".css"];
/// How far ahead a URL is read, where reading may find nothing and so be repeated.
const LOOKAHEAD: usize = 500;
/// 128 bits, in base64 and in hex. The ids of Firestore, nanoid, MongoDB and ULID are shorter.
const SHORTEST_MIXED_SEGMENT: usize = 22;
const SHORTEST_PLAIN_SEGMENT: usize = 32;

/// Whether this path, which may have a line and a column after it, is a script's or a stylesheet's.
pub fn is_source_file(path: &str) -> bool {
    ends_with_any(path.without_trailing(b":0123456789"), SOURCE_EXTENSIONS)
}

/// The length of a path's segment that is long and random enough to open a door, as a link for sharing has.
pub fn random_segment(Word { lead, text, rest }: &Word) -> Option<usize> {
    let is_segment = text.len() >= SHORTEST_MIXED_SEGMENT && lead.ends_with("/") && !lead.ends_with("//");
    let is_file_name = rest.starts_with(".") && run(after(rest, 1), |byte| byte.is_ascii_alphanumeric()) > 0;
    (is_segment && !is_file_name && !is_source_file(until(before(rest, url_length(rest)), b"?#')"))).then_some(())?;
    let count = |test: fn(&u8) -> bool| text.bytes().filter(test).count();
    let is_mixed = count(u8::is_ascii_uppercase).min(count(u8::is_ascii_lowercase)) * 7 >= text.len();
    let has_few_words = count(|byte| !byte.is_ascii_alphanumeric()) * 7 <= text.len();
    let is_token = if is_mixed {
        has_few_words && (text.len() >= SHORTEST_PLAIN_SEGMENT || !is_prefixed_id(text))
    } else {
        text.len() >= SHORTEST_PLAIN_SEGMENT && !text.has_any(b"-_")
    };
    (is_token && looks_random(text)).then_some(text.len())
}

/// PEM blocks. One that was cut short runs to the end.
pub fn each_private_key(text: &str, found: &mut dyn FnMut(Range<usize>)) {
    const DASHES: &str = "-----";
    let mut at = 0;
    while let Some(start) = find(after(text, at), "-----BEGIN").map(|offset| at + offset) {
        at = start + DASHES.len();
        if contains(until(after(text, at), b"-"), "PRIVATE") {
            let footer = find(after(text, at), "-----END").map(|offset| at + offset + DASHES.len());
            let end = footer.and_then(|footer| Some(footer + find(after(text, footer), DASHES)? + DASHES.len()));
            at = end.unwrap_or(text.len());
            found(start..at);
        }
    }
}

fn url_length(text: &str) -> usize {
    text.bytes().take(LOOKAHEAD).take_while(|&byte| byte > b' ' && byte != b'"').count()
}

/// The `user:password` in what follows a URL's scheme.
pub fn credentials(text: &str) -> Option<Range<usize>> {
    let rest = text.strip_prefix("://")?;
    let authority = before(rest, run(rest, |byte| byte > b' ' && !is_one_of(byte, b"/?#\"")));
    let host_start = authority.len() - run_back(authority, |byte| byte != b'@');
    let host = after(authority, host_start);
    let port = host.split_first(b":").filter(|_| !host.starts_with("[")).map_or("", |(_, port)| port);
    let digits = run(port, |byte| byte.is_ascii_digit());
    // What is no port is a password, which had a `/` or `#` in it, or was cut before its `@`.
    let is_password = run(after(port, digits), |byte| byte.is_ascii_alphabetic() || is_one_of(byte, b"!$%*^_-")) > 0;
    let length = if is_password {
        let url = &rest.as_bytes()[..url_length(rest).max(authority.len())];
        url.iter().rposition(|&byte| byte == b'@').filter(|&at| at >= host_start).unwrap_or(authority.len())
    } else {
        host_start.checked_sub(1)?
    };
    Some(3..3 + length)
}

/// What was generated in a webhook's path, for `https://hooks.example.com/…` and `/webhooks/…`, and a Telegram bot's token.
pub fn key_in_webhook(word: &Word) -> Option<Range<usize>> {
    let is_bot = word.text.starts_with("bot") && has_digit(word.text) && word.rest.starts_with(":");
    let is_hook = starts_with_any(word.text, &["hook", "webhook"]) && word.rest.starts_with_one_of(b"./");
    (word.lead.ends_with("/") && (is_bot || is_hook)).then_some(())?;
    let ahead = until(before(word.rest, url_length(word.rest)), b"?#'()<>,;\\");
    if is_bot {
        return Some(1..until(ahead, b"/").len());
    }
    (!is_source_file(ahead)).then_some(())?;
    let (mut secret, mut at) = (None::<Range<usize>>, until(ahead, b"/").len());
    for segment in after(ahead, at + 1).split_on(b"/") {
        let start = at + 1;
        at = start + segment.len();
        if segment.len() >= 6 && (has_digit(segment) || looks_random(segment) || segment.len() >= 20) {
            secret = Some(secret.map_or(start, |first| first.start)..at);
        }
    }
    secret
}

/// The token in `/reset-password/…`, or the two in Django's `/reset/<user>/<token>/`.
pub fn token_in_path(word: &Word) -> Option<Range<usize>> {
    let is_purpose = |part| starts_with_any(part, LINK_PURPOSES);
    (word.text.len() >= 5 && word.lead.ends_with("/") && word.text.split_on(b"-_").any(is_purpose)).then_some(())?;
    let is_path_byte = |byte: u8| byte > b' ' && !is_one_of(byte, b"?#&\"'()<>,;\\");
    let ahead = before(word.rest, word.rest.bytes().take(LOOKAHEAD).take_while(|&byte| is_path_byte(byte)).count());
    if is_source_file(ahead) {
        return None;
    }
    let (mut secret, mut at) = (None::<Range<usize>>, 0);
    for _ in 0..2 {
        let Some(rest) = after(word.rest, at).strip_prefix("/") else { break };
        let segment = before(rest, run(rest, |byte| is_path_byte(byte) && byte != b'/')).without_trailing(b".:");
        let start = at + 1;
        at = start + segment.len();
        let is_words =
            !has_digit(segment) && !looks_random(segment) && segment.split_on(b"-").all(|part| part.len() < 20);
        if segment.len() >= 6 && !is_words && !segment.starts_with_one_of(b":[") {
            secret = Some(secret.map_or(start, |first| first.start)..at);
        }
    }
    secret
}
