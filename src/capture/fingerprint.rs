//! Reduces an error to what stays the same when its fault occurs again.

use super::report::{ErrorCause, StackFrame};
use super::text::{after, any_of, before, contains, find, is_any, run, run_back, split};

/// Deeper frames say how the fault was reached, which varies.
const FRAMES_USED: usize = 3;
const ENGINE_ERRORS: &str = "TypeError|ReferenceError|RangeError|SyntaxError";

/// `errors` is the error followed by its causes.
pub fn fingerprint(errors: &[ErrorCause], status: Option<u32>, component: &str) -> u64 {
    let mut hash = Hash::default();
    hash.number(status.unwrap_or_default());
    for error in errors {
        hash.part(&error.name);
        hash.message(&error.message);
        hash.frames(error);
    }
    if errors.iter().all(|error| error.frames.is_empty()) {
        hash.part(component);
    }
    hash.0
}

/// FNV-1a.
struct Hash(u64);

impl Default for Hash {
    fn default() -> Self {
        Self(0xcbf2_9ce4_8422_2325)
    }
}

impl Hash {
    fn number(&mut self, number: u32) {
        self.0 = (self.0 ^ u64::from(number)).wrapping_mul(0x0100_0000_01b3);
    }

    fn text(&mut self, text: &str) {
        text.bytes().for_each(|byte| self.number(byte.into()));
    }

    fn part(&mut self, text: &str) {
        self.text(text);
        self.number(0xff);
    }

    fn frames(&mut self, error: &ErrorCause) {
        let has_own_code = error.frames.iter().any(|frame| frame.in_app);
        let used = error.frames.iter().filter(|frame| frame.in_app || !has_own_code).take(FRAMES_USED);
        for (index, StackFrame { function, file, line, column, .. }) in used.enumerate() {
            let function = function.as_deref().unwrap_or_default();
            let function = function.strip_prefix("async ").unwrap_or(function);
            let file = file.as_deref().unwrap_or_default();
            let path = find(file, "://").map_or(file, |at| after(file, at + 3));
            let path = without_query(after(path, run(path, |byte| byte != b'/')));
            let stem = without_build_hash(path);
            self.part(function);
            self.part(if file.starts_with("blob:") { "" } else { stem.unwrap_or(path) });

            // A position moves with every edit, so it counts only where nothing else tells faults
            // apart: a bundle's minified functions, or an engine's stock wording.
            let needs_position = match stem {
                Some(_) => function.len() <= 3 || any_of("setup|render", &|name| function.ends_with(name)),
                None => is_any(&error.name, ENGINE_ERRORS),
            };
            if index == 0 && needs_position {
                self.number(line.unwrap_or_default());
                self.number(column.unwrap_or_default());
            }
        }
    }

    fn message(&mut self, message: &str) {
        let mut previous = "";
        for word in split(message, b' ') {
            let is_status = run(word, |byte| byte.is_ascii_digit()) == 3
                && is_any(&previous.to_ascii_lowercase(), "status|status:|code|code:|http");
            // `(reading 'line1')` names a property, not an id.
            let is_property = previous == "(reading" && word.as_bytes().get(1).is_some_and(u8::is_ascii_alphabetic);
            if is_status || is_property {
                self.text(word);
            } else {
                let path = if contains(word, "/") { without_query(word) } else { word };
                self.without_ids(without_build_hash(path).unwrap_or(path));
            }
            self.number(0xff);
            previous = word;
        }
    }

    fn without_ids(&mut self, mut text: &str) {
        // Numbers that stand together, as in `-1.5`, a date or an address, count as one.
        let mut in_number = false;
        while !text.is_empty() {
            let gap = run(text, |byte| !byte.is_ascii_alphanumeric());
            let rest = after(text, gap);
            let word =
                before(rest, uuid_length(rest).unwrap_or_else(|| run(rest, |byte| byte.is_ascii_alphanumeric())));
            let is_id = word.len() == 36 || looks_random(word);
            let separator = before(text, gap);
            if !is_id {
                self.text(separator);
                word.bytes().filter(|byte| !byte.is_ascii_digit()).for_each(|byte| self.number(byte.into()));
            } else if !(in_number && is_any(separator, ".|,|-|:")) {
                self.text(separator.strip_suffix("-").unwrap_or(separator));
                self.text("#");
            }
            in_number = is_id;
            text = after(rest, word.len());
        }
    }
}

fn uuid_length(text: &str) -> Option<usize> {
    let fits = |(at, byte): (usize, &u8)| match at {
        8 | 13 | 18 | 23 => *byte == b'-',
        _ => byte.is_ascii_hexdigit(),
    };
    text.as_bytes().get(..36)?.iter().enumerate().all(fits).then_some(36)
}

/// A number, a hex id, or a word that keeps switching between letters and digits.
fn looks_random(word: &str) -> bool {
    let switches = word.as_bytes().windows(2).filter(|pair| pair[0].is_ascii_digit() != pair[1].is_ascii_digit());
    let has_digit = word.bytes().any(|byte| byte.is_ascii_digit());
    let is_hex = word.bytes().all(|byte| byte.is_ascii_hexdigit());
    (is_hex && (has_digit || word.len() >= 8)) || (word.len() >= 6 && switches.count() >= 2)
}

fn without_query(url: &str) -> &str {
    before(url, run(url, |byte| byte != b'?' && byte != b'#'))
}

/// The part of a script's or stylesheet's path before its build hash, if it has one.
fn without_build_hash(path: &str) -> Option<&str> {
    let path = before(path, path.len() - run_back(path, |byte| !byte.is_ascii_alphanumeric()));
    let stem = [".js", ".mjs", ".css"].iter().find_map(|extension| path.strip_suffix(extension))?;
    let stem = stem.strip_suffix(".chunk").unwrap_or(stem);
    // webpack writes eight or more hex digits; Vite writes eight characters of base64url.
    let start = stem.len().checked_sub(run_back(stem, |byte| byte.is_ascii_hexdigit()).max(8))?;
    let (rest, hash) = stem.split_at_checked(start)?;
    let capitals = hash.bytes().filter(u8::is_ascii_uppercase).count();
    let has_digit = hash.bytes().any(|byte| byte.is_ascii_digit());
    let is_hash = match rest.as_bytes().last()? {
        b'-' | b'.' => has_digit || capitals > 0,
        // Nuxt's file names are all hash, which `UserList.js` must not pass for.
        b'/' => capitals > 2 || looks_random(hash) || rest.ends_with("/_nuxt/"),
        _ => false,
    };
    (is_hash && !contains(hash, "/")).then_some(rest)
}
