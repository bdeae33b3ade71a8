//! Which names of fields, parameters and headers hold secrets.

use crate::capture::text::{any_of, contains, contains_any, is_any};

const SECRET_WORDS: &str = "passw|passphrase|passcode|secret|token|authorization|cookie|credential|apikey|accesskey\
    |privatekey|sessionid|sessid|signature|jwt|bearer|csrf|xsrf|cardnumber|creditcard";
const SECRET_ENDINGS: &str = "key|pwd|auth";
/// Too short to look for inside other names.
const SECRET_NAMES: &str = "pass|sig|sid|session|otp|pin|cvv|cvc|ssn";
/// Names that the rules above would take by mistake.
const HARMLESS_WORDS: &str = "tokeniz|tokenis|secretar|monkey|donkey|turkey|hockey|whiskey|hotkey|sortkey|cachekey\
    |primarykey|foreignkey|rowkey|querykey|ctrlkey|shiftkey|altkey|metakey";

/// Lower case, without separators: `X-Api-Key`, `api_key` and `apiKey` all end alike.
pub fn flatten(name: &str) -> String {
    let mut flat = name.to_ascii_lowercase();
    flat.retain(|letter| !matches!(letter, '_' | '-' | '.' | ' '));
    flat
}

pub fn is_secret(flat_name: &str, extra_words: &[String]) -> bool {
    let is_built_in = contains_any(flat_name, SECRET_WORDS)
        || is_any(flat_name, SECRET_NAMES)
        || any_of(SECRET_ENDINGS, &|ending| flat_name.ends_with(ending));
    (is_built_in && !contains_any(flat_name, HARMLESS_WORDS))
        || extra_words.iter().any(|word| contains(flat_name, word))
}
