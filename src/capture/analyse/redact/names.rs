//! Which names of fields, parameters and headers hold secrets. The lists hold flattened names.

use super::keys;
use crate::text::{before, contains, contains_any, ends_with_any, is_any, is_one_of, slice, whole_number};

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

/// What `fetch` takes as `credentials`.
const CREDENTIALS_MODES: &[&str] = &["include", "omit", "same-origin"];

pub struct Name {
    /// In lower case, without separators: `X-Api-Key`, `api_key` and `apiKey` all end alike.
    pub flat: String,
    /// Where its words begin in `flat`, after the first. An exception must fit them: `smsPin` has no `spin` in it.
    word_starts: Vec<usize>,
}

impl Name {
    pub fn new(name: &str) -> Self {
        let (mut flat, mut word_starts, mut previous) = (String::with_capacity(name.len()), Vec::new(), 'A');
        let is_separator = |letter: char| letter.is_ascii() && is_one_of(letter as u8, b"_-. ");
        for letter in name.chars() {
            if !is_separator(letter) {
                if is_separator(previous) || (letter.is_ascii_uppercase() && !previous.is_ascii_uppercase()) {
                    word_starts.push(flat.len());
                }
                flat.push(letter.to_ascii_lowercase());
            }
            previous = letter;
        }
        Self { flat, word_starts }
    }

    /// People choose these, so even a plain word may be one.
    pub fn is_password(&self) -> bool {
        contains_any(&self.flat, PASSWORD_WORDS)
            || (ends_with_any(&self.flat, PASSWORD_ENDINGS) && !self.has_words_before("", OTHER_WORDS_THAT_END_SO))
    }

    pub fn is_users_own(&self, extra_words: &[String]) -> bool {
        extra_words.iter().any(|word| contains(&self.flat, word))
    }

    /// By the name alone.
    pub fn is_secret(&self, extra_words: &[String]) -> bool {
        let flat = self.flat.as_str();
        let is_built_in = self.is_password()
            || contains_any(flat, SECRET_WORDS)
            || SECRET_NAMES.contains(&flat)
            || ends_with_any(flat, SECRET_ENDINGS)
            || flat.strip_suffix("key").is_some_and(|kind| ends_with_any(kind, KINDS_OF_SECRET_KEY))
            || flat.strip_suffix("code").is_some_and(|kind| ends_with_any(kind, KINDS_OF_SECRET_CODE));
        (is_built_in && !self.has_harmless_word() && !self.describes_a_secret()) || self.is_users_own(extra_words)
    }

    /// By the name, and by the start of its value where the name says too little.
    pub fn holds_secret(&self, value: &str) -> bool {
        if self.is_secret(&[]) {
            let is_count = contains(&self.flat, "tokens") && value.len() <= 7 && whole_number(value).is_some();
            let is_mode = self.flat.ends_with("credentials") && is_any(value, CREDENTIALS_MODES);
            return !is_count && !is_mode;
        }
        // Such as `key` and `issueKey`.
        let is_some_key = self.flat.ends_with("key") && !self.has_words_before("key", KINDS_OF_HARMLESS_KEY);
        is_some_key && !self.has_harmless_word() && keys::is_generated(value)
    }

    /// `passwordType` does, and `serviceTokenAccount` does not.
    fn describes_a_secret(&self) -> bool {
        let is_one_word = self.word_starts.is_empty();
        self.has_words_before("", DESCRIBING_ENDINGS) || (is_one_word && ends_with_any(&self.flat, DESCRIBING_ENDINGS))
    }

    /// Whether one of these begins a word, and runs up to the name's `ending`.
    fn has_words_before(&self, ending: &str, words: &[&str]) -> bool {
        let stem = before(&self.flat, self.flat.len() - ending.len());
        let begins_word = |at: usize| at == 0 || self.word_starts.contains(&at);
        words.iter().any(|word| stem.ends_with(word) && begins_word(stem.len() - word.len()))
    }

    /// `secretary` has one, and `secretArn` has not.
    fn has_harmless_word(&self) -> bool {
        let starts = [0].into_iter().chain(self.word_starts.iter().copied());
        let ends = self.word_starts.iter().copied().chain([self.flat.len()]);
        starts.zip(ends).any(|(start, end)| contains_any(slice(&self.flat, start, end), HARMLESS_WORDS))
    }
}

/// The word before "key" in a sentence.
pub fn is_harmless_kind_of_key(kind: &str) -> bool {
    Name::new(kind).has_words_before("", KINDS_OF_HARMLESS_KEY)
}
