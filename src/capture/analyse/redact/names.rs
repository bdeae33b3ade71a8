//! Which names of fields, parameters and headers hold secrets. The lists hold flattened names.

use super::keys;
use crate::text::{Bytewise, before, contains, contains_any, ends_with_any, whole_number};

const PASSWORD_WORDS: &[&str] = &[
    "passw",
    "passphrase",
    "passcode",
    "secret",
    "pwd",
    "cvv",
    "cvc",
    "pincode",
    "totp",
    "otpcode",
    "mnemonic",
    "seedphrase",
    "recoveryphrase",
    // What validators call their input.
    "fieldvalue",
    "rejectedvalue",
    "attemptedvalue",
    "originalvalue",
];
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
    "hmac",
    "cardno",
    "accountnumber",
    "socialsecurity",
    "securityanswer",
    "connectionstring",
];
const SECRET_ENDINGS: &[&str] = &["auth", "session"];
/// Too short to look for inside other names.
const PASSWORD_ENDINGS: &[&str] = &["pass", "pw", "otp", "pin", "ssn", "iban"];
const OTHER_WORDS_THAT_END_SO: &[&str] = &[
    "bypass",
    "compass",
    "surpass",
    "boardingpass",
    "renderpass",
    "lowpass",
    "highpass",
    "didpass",
    "spin",
    "mappin",
    "unpin",
    "gpiopin",
];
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
    "2fa",
    "sms",
];
/// A name that ends in `key` is a secret after one of these. After another word, it is if its value was generated.
const KINDS_OF_SECRET_KEY: &[&str] = &[
    "license",
    "licence",
    "sign",
    "signing",
    "encryption",
    "crypto",
    "cipher",
    "aes",
    "rsa",
    "ssh",
    "auth",
    "master",
    "session",
    "client",
    "consumer",
    "app",
    "admin",
    "service",
    "server",
    "subscription",
    "webhook",
    "recovery",
    "reset",
    "activation",
    "account",
    "shared",
    "priv",
    "write",
    "stripe",
    "aws",
    "openai",
];
/// After one of these it is never a secret.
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
const DESCRIBING_ENDINGS: &[&str] =
    &["error", "exception", "type", "length", "expiresat", "expiresin", "count", "attempts", "retries", "limit"];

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
    contains_any(flat_name, PASSWORD_WORDS)
        || (ends_with_any(flat_name, PASSWORD_ENDINGS) && !ends_with_any(flat_name, OTHER_WORDS_THAT_END_SO))
}

pub fn is_users_own(flat_name: &str, extra_words: &[String]) -> bool {
    extra_words.iter().any(|word| contains(flat_name, word))
}

/// What stands before `ending`, as `api` does in `apikey`.
fn kind<'a>(flat_name: &'a str, ending: &str) -> Option<&'a str> {
    flat_name.ends_with(ending).then(|| before(flat_name, flat_name.len() - ending.len()))
}

/// By the name alone.
pub fn is_secret(flat_name: &str, extra_words: &[String]) -> bool {
    let is_built_in = is_password(flat_name)
        || contains_any(flat_name, SECRET_WORDS)
        || SECRET_NAMES.contains(&flat_name)
        || ends_with_any(flat_name, SECRET_ENDINGS)
        || kind(flat_name, "key").is_some_and(|kind| ends_with_any(kind, KINDS_OF_SECRET_KEY))
        || kind(flat_name, "code").is_some_and(|kind| ends_with_any(kind, KINDS_OF_SECRET_CODE));
    (is_built_in && !contains_any(flat_name, HARMLESS_WORDS) && !ends_with_any(flat_name, DESCRIBING_ENDINGS))
        || is_users_own(flat_name, extra_words)
}

/// Such as `key` and `issueKey`, which say too little by themselves.
pub fn is_some_key(flat_name: &str) -> bool {
    kind(flat_name, "key").is_some_and(|kind| !is_harmless_kind_of_key(kind))
        && !contains_any(flat_name, HARMLESS_WORDS)
}

/// By the name, and by the start of its value where the name says too little.
pub fn holds_secret(flat_name: &str, value: &str) -> bool {
    let is_count = contains(flat_name, "tokens") && value.len() <= 7 && whole_number(value).is_some();
    if is_secret(flat_name, &[]) { !is_count } else { is_some_key(flat_name) && keys::is_generated(value) }
}
