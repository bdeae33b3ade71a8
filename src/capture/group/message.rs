//! Reduces a message to what stays the same when its fault occurs again: `Order 17 failed` becomes `Order # failed`.

use crate::text::randomness::{has_digit, is_email, is_prefixed_id, is_short_label, looks_random};
use crate::text::route::{self, VARIABLE};
use crate::text::{
    Bytewise, after, before, contains, contains_any, ends_with_any, is_any, is_one_of, run, run_back, slice,
    whole_number,
};

/// A number after a word that ends so says what went wrong.
const CODE_WORDS: &[&str] = &[
    "error",
    "err",
    "errno",
    "code",
    "status",
    "sqlstate",
    "http",
    "fehler",
    "erreur",
    "码",
    "错误",
    "コード",
    "エラー",
    "код",
];
/// Whatever has a digit after one of these says only which thing it went wrong with.
const THING_WORDS: &[&str] = &[
    "id", "order", "user", "customer", "account", "item", "product", "sku", "invoice", "record", "row", "line", "page",
    "article", "post", "ticket", "job", "index", "position", "offset", "after",
];
const THING_PREFIXES: &[&str] =
    &["ord", "order", "inv", "sku", "ref", "id", "so", "po", "tx", "txn", "usr", "cus", "acc"];
const CODE_PREFIXES: &[&str] = &["ora", "pls", "tns", "njs", "dpi", "sql", "err", "error", "auth", "e"];
/// These are taken for a status wherever they stand, in any language, unless they count or name something.
const COMMON_STATUSES: &[u64] = &[400, 401, 402, 403, 404, 405, 408, 409, 410, 413, 422, 429, 500, 501, 502, 503, 504];
const UNITS: &[&str] = &["ms", "s", "seconds", "bytes", "kb", "mb", "px", "items", "rows", "characters"];

fn is_token_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'-' || byte == b'_'
}

/// A piece is a word, a number, an address or a URL, with its punctuation.
fn is_piece_byte(byte: u8) -> bool {
    byte.is_ascii_graphic() && !is_one_of(byte, b"\"'`(),;<>{}")
}

/// Such as `E11000`, `TS2345`, `PGRST116` and `AADSTS50076`.
fn is_error_code(text: &str) -> bool {
    let capitals = run(text, |byte| byte.is_ascii_uppercase());
    let is_thing = is_any(before(text, capitals), THING_PREFIXES);
    (1..=8).contains(&capitals)
        && text.len() - capitals <= 7
        && whole_number(after(text, capitals)).is_some()
        && !is_thing
}

/// Such as `ORA-00942`. Most that look so name a thing, as `WEB-12` does, unless they open the message.
fn is_dashed_code(token: &str, opens_message: bool) -> bool {
    token.split_first(b"-").is_some_and(|(prefix, number)| {
        let is_capitals = !prefix.is_empty() && prefix.bytes().all(|byte| byte.is_ascii_uppercase());
        let is_known = is_any(prefix, CODE_PREFIXES) || (opens_message && !is_any(prefix, THING_PREFIXES));
        is_capitals && is_known && whole_number(number).is_some()
    })
}

/// RFC 6455 has the first of these, and leaves the second to libraries and apps.
fn is_close_code(number: u64, message: &str) -> bool {
    matches!(number, 1000..=1015 | 3000..=4999)
        && contains_any(&message.to_ascii_lowercase(), &["close", "socket", "disconnect"])
}

/// The word before `at`, past signs and the filler in "order no. 5".
fn word_before(message: &str, at: usize) -> &str {
    let mut lead = before(message, at);
    for _ in 0..2 {
        lead = before(lead, lead.len() - run_back(lead, |byte| is_one_of(byte, b" :=#.-_\"'([")).min(4));
        let word = after(lead, lead.len() - run_back(lead, |byte| byte.is_ascii_alphanumeric() || !byte.is_ascii()));
        if !is_any(word, &["no", "nr", "number"]) {
            return word;
        }
        lead = before(lead, lead.len() - word.len());
    }
    ""
}

struct Template<'a> {
    message: &'a str,
    out: String,
}

pub fn template(message: &str) -> String {
    let mut template = Template { message, out: String::new() };
    template.each_run(0, message.len(), is_piece_byte, Template::piece);
    template.out
}

impl Template<'_> {
    /// Hands the runs of bytes that `belong` to `write`, and copies what is between them.
    fn each_run(&mut self, mut at: usize, end: usize, belongs: fn(u8) -> bool, write: fn(&mut Self, usize, usize)) {
        while at < end {
            let start = at + run(slice(self.message, at, end), |byte| !belongs(byte));
            self.out.push_str(slice(self.message, at, start));
            at = start + run(slice(self.message, start, end), belongs);
            if at > start {
                write(self, start, at);
            }
        }
    }

    fn piece(&mut self, start: usize, end: usize) {
        let piece = slice(self.message, start, end);
        let is_path = piece.starts_with("/") || contains(piece, "://") || piece.split_on(b"/").count() > 2;
        if is_path {
            self.out.push_str(&route::template(piece.without_trailing(b".:")));
        } else if is_email(piece) {
            // In `to=ann@a.example`, the name stays.
            self.out.push_str(before(piece, piece.len() - run_back(piece, |byte| byte != b'=' && byte != b':')));
            self.variable();
        } else {
            self.each_run(start, end, is_token_byte, Self::token);
        }
    }

    fn token(&mut self, start: usize, end: usize) {
        let token = slice(self.message, start, end);
        let names_a_thing = has_digit(token) && self.follows_thing(start) && !self.is_status_after_colon(start, end);
        // Such as `SQLSTATE 42P01`.
        let is_named_code = token.len() == 5
            && !token.has_any(b"-_")
            && whole_number(token).is_none()
            && ends_with_any(word_before(self.message, start), CODE_WORDS);
        let opens_message = start == 0 && after(self.message, end).starts_with(":");
        if !names_a_thing && (is_named_code || is_dashed_code(token, opens_message)) {
            self.out.push_str(token);
        } else if names_a_thing || is_prefixed_id(token) || (looks_random(token) && !is_error_code(token)) {
            self.variable();
        } else {
            self.each_run(start, end, |byte| byte.is_ascii_alphanumeric(), Self::part);
        }
    }

    fn part(&mut self, start: usize, end: usize) {
        let part = slice(self.message, start, end);
        if let Some(number) = whole_number(part) {
            if self.is_code(number, start, end) { self.out.push_str(part) } else { self.variable() }
        } else if !is_error_code(part) && looks_random(part) {
            self.variable();
        } else if !has_digit(part) || is_short_label(part) || is_error_code(part) {
            self.out.push_str(part);
        } else {
            part.split_on(b"0123456789").for_each(|letters| self.out.push_str(letters));
        }
    }

    fn is_code(&self, number: u64, start: usize, end: usize) -> bool {
        let word = word_before(self.message, start);
        let rest = after(self.message, end);
        let next = after(rest, 1);
        let is_amount = is_any(before(next, run(next, |byte| byte.is_ascii_alphabetic())), UNITS)
            || (rest.starts_with_one_of(b".,:-") && has_digit(before(next, 1)))
            || self.follows_variable();
        let is_status =
            COMMON_STATUSES.contains(&number) && (!self.follows_thing(start) || self.is_status_after_colon(start, end));
        let is_close_code = is_close_code(number, self.message) && !self.follows_thing(start);
        !is_amount && (is_status || is_close_code || ends_with_any(word, CODE_WORDS))
    }

    fn follows_thing(&self, start: usize) -> bool {
        is_any(word_before(self.message, start), THING_WORDS)
    }

    /// As in `Could not load the user: 404`.
    fn is_status_after_colon(&self, start: usize, end: usize) -> bool {
        let is_status = whole_number(slice(self.message, start, end)).is_some_and(|it| COMMON_STATUSES.contains(&it));
        is_status && before(self.message, start).ends_with(": ")
    }

    fn follows_variable(&self) -> bool {
        matches!(self.out.as_bytes(), [.., b'#', b'.' | b',' | b':' | b'-' | b'/'])
    }

    /// Numbers that stand together, as in `-1.5`, a date or an address, count as one.
    fn variable(&mut self) {
        if self.follows_variable() || self.out.ends_with("-") {
            self.out.pop();
        }
        if !self.out.ends_with(VARIABLE) {
            self.out.push_str(VARIABLE);
        }
    }
}
