//! The parts of a text that no person has typed, however like their words they are: hosts, and stock wording.

use std::ops::Range;

use super::mask::Mask;
use crate::capture::group::is_engine_wording;
use crate::http::network_wording;
use crate::text::wildcard::fit;
use crate::text::{Bytewise, after, before, find, is_one_of, run, run_back, since};

/// What HTTP clients say, and the engines' wordings that quote a value. In lower case; `*` is more of the wording, and
/// `$` the one part that may hold what was typed. The first that fits is taken.
const STOCK_WORDING: &[&str] = &[
    "request failed with status code *: * $",
    "request failed with status code *",
    "request failed due to a network error: * $",
    "request timed out: * $",
    "request timed out",
    "request aborted",
    "timeout of *ms exceeded",
    "[*] \"$\": *",
    "response not successful: received status code *",
    "graphql error (code: *): $",
    "edge function returned a non-2xx status code",
    "getaddrinfo e*",
    "connect e*:*",
    "async component timed out after *",
    "failed to fetch dynamically imported module: *",
    "error loading dynamically imported module: *",
    "importing a module script failed.",
    "unable to preload css for *",
    "cannot * properties of * (*ing '*')",
    "cannot create property '*' on * '$'",
    "cannot assign to read only property '*' of string '$'",
    "cannot use 'in' operator to search for '*' in $",
    "can't assign to property * on \"$\"*",
    "cannot convert $ to a bigint",
    "*\"$\" is not a function",
    "*\"$\"... is not valid json",
    "*\"$\" is not valid json",
    "json parse error: unexpected identifier \"$\"",
    "invalid regular expression: /$/*: *",
    "*: '$' is not a valid selector.",
    "'$' is not a valid selector.",
    "url constructor: $ is not a valid url.",
    "\"$\" cannot be parsed as a url*",
    "invalid time zone*: $",
    "invalid currency code*: $",
    "invalid language tag: $",
];
/// Our own words for a `Response`, and for a request's breadcrumb.
const REQUEST_LINES: &[&str] = &["HTTP * $", "GET $ *", "POST $ *", "PUT $ *", "PATCH $ *", "DELETE $ *", "HEAD $ *"];
/// Apps put their own words first, as in `Could not save: AxiosError: …`.
const MOST_OPENINGS: usize = 4;

#[derive(Default)]
pub struct Evidence {
    pub mask: Mask,
    /// The value that the stock wording quotes.
    pub quoted: Range<usize>,
}

impl Evidence {
    /// `error_name` is empty unless the text is an error's message.
    pub fn in_text(text: &str, error_name: &str) -> Self {
        let mut evidence = Self::default();
        each_origin(text, &mut |origin| evidence.mask.mark(origin));
        if let Some(wording) = network_wording(error_name, text) {
            evidence.mask.mark(wording);
        }
        let (mut name, mut start) = (error_name, 0);
        for _ in 0..MOST_OPENINGS {
            let rest = after(text, start);
            if let Some(quoted) = quoted_by_stock_wording(name, rest) {
                evidence.quoted = start + quoted.start..start + quoted.end;
                evidence.mask.mark(start..evidence.quoted.start);
                evidence.mask.mark(evidence.quoted.end..text.len());
                break;
            }
            let Some(end) = find(rest, ": ") else { break };
            (name, start) = (since(before(rest, end), b" "), start + end + 2);
        }
        evidence
    }
}

/// Nothing if these are the app's own words.
fn quoted_by_stock_wording(name: &str, text: &str) -> Option<Range<usize>> {
    let (wording, is_short) = (text.to_ascii_lowercase(), text.split_on(b" ").count() == 3);
    let is_whole = || is_engine_wording(name, text) || network_wording(name, text) == Some(0..text.len());
    let request_line = REQUEST_LINES.iter().filter(|_| is_short).find_map(|pattern| fit(pattern, text));
    request_line
        .or_else(|| STOCK_WORDING.iter().find_map(|pattern| fit(pattern, &wording)))
        .or_else(|| is_whole().then_some(0..0))
}

fn each_origin(text: &str, found: &mut dyn FnMut(Range<usize>)) {
    let mut at = 0;
    while let Some(sign) = find(after(text, at), "://").map(|offset| at + offset) {
        let start = sign - run_back(before(text, sign), |byte| byte.is_ascii_alphabetic());
        at = sign + 3 + run(after(text, sign + 3), |byte| byte.is_ascii_alphanumeric() || is_one_of(byte, b".-:[]"));
        found(start..at);
    }
}
