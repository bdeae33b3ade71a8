//! Which names of fields, parameters and headers hold secrets. The lists hold flattened names.

use crate::text::{Bytewise, before, contains, contains_any, ends_with_any};

const PASSWORD_WORDS: &[&str] = &["passw", "passphrase", "passcode", "secret"];
const SECRET_WORDS: &[&str] = &[
    "token",
    "authorization",
    "cookie",
    "credential",
    "apikey",
    "accesskey",
    "privatekey",
    "sessionid",
    "sessid",
    "signature",
    "jwt",
    "bearer",
    "csrf",
    "xsrf",
    "cardnumber",
    "creditcard",
    "codeverifier",
    "samlresponse",
    "clientassertion",
];
const SECRET_ENDINGS: &[&str] = &["auth", "session"];
/// Too short to look for inside other names.
const PASSWORD_NAMES: &[&str] = &["pass", "otp", "pin", "cvv", "cvc", "ssn"];
const SECRET_NAMES: &[&str] = &["sig", "sid"];
/// A name that ends in `code` is a secret after one of these.
const KINDS_OF_SECRET_CODE: &[&str] = &[
    "oob",
    "reset",
    "auth",
    "access",
    "verification",
    "verify",
    "confirmation",
    "activation",
    "invite",
    "invitation",
    "recovery",
    "backup",
    "login",
    "security",
    "otp",
    "mfa",
];
/// A name that ends in `key` is a secret, except after one of these.
const KINDS_OF_HARMLESS_KEY: &[&str] = &[
    "i18n",
    "translation",
    "locale",
    "message",
    "label",
    "title",
    "sort",
    "cache",
    "storage",
    "query",
    "route",
    "row",
    "column",
    "item",
    "primary",
    "foreign",
    "duplicate",
    "injection",
    "idempotency",
    "hot",
    "ctrl",
    "shift",
    "alt",
    "meta",
];
const HARMLESS_WORDS: &[&str] = &["tokeniz", "tokenis", "secretar", "monkey", "donkey", "turkey", "hockey", "whiskey"];
/// These tell of a secret, and do not hold it: `AuthorizationError`, `token_type`.
const DESCRIBING_ENDINGS: &[&str] = &["error", "exception", "type", "length", "expiresat", "expiresin", "tokencount"];

/// Lower case, without separators: `X-Api-Key`, `api_key` and `apiKey` all end alike.
pub fn flatten(name: &str) -> String {
    let mut flat = String::with_capacity(name.len());
    name.split_on(b"_-. ").for_each(|part| flat.push_str(part));
    flat.make_ascii_lowercase();
    flat
}

pub fn is_harmless_kind_of_key(kind: &str) -> bool {
    ends_with_any(kind, KINDS_OF_HARMLESS_KEY)
}

/// People choose these, so even a plain word may be one.
pub fn is_password(flat_name: &str) -> bool {
    contains_any(flat_name, PASSWORD_WORDS) || PASSWORD_NAMES.contains(&flat_name) || flat_name.ends_with("pwd")
}

pub fn is_users_own(flat_name: &str, extra_words: &[String]) -> bool {
    extra_words.iter().any(|word| contains(flat_name, word))
}

pub fn is_secret(flat_name: &str, extra_words: &[String]) -> bool {
    let kind = |ending: &str| flat_name.ends_with(ending).then(|| before(flat_name, flat_name.len() - ending.len()));
    let is_built_in = is_password(flat_name)
        || contains_any(flat_name, SECRET_WORDS)
        || SECRET_NAMES.contains(&flat_name)
        || ends_with_any(flat_name, SECRET_ENDINGS)
        || kind("key").is_some_and(|kind| !is_harmless_kind_of_key(kind))
        || kind("code").is_some_and(|kind| ends_with_any(kind, KINDS_OF_SECRET_CODE));
    (is_built_in && !contains_any(flat_name, HARMLESS_WORDS) && !ends_with_any(flat_name, DESCRIBING_ENDINGS))
        || is_users_own(flat_name, extra_words)
}
