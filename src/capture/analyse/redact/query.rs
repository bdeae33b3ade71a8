//! The values in a URL's query and fragment, which are private because of where they are.

use std::ops::Range;

use super::prose::is_flag;
use super::reading::Reading;
use super::values::{self, Reach};
use crate::text::{Bytewise, after, before, is_one_of, route, run, slice, whole_number};

/// A page, a size or a year.
const LONGEST_PLAIN_NUMBER: usize = 4;

/// The `keepParams` option.
pub enum KeptParameters {
    /// Those of these names.
    Named(Vec<String>),
    /// No value is hidden for its place.
    All,
}

impl Default for KeptParameters {
    fn default() -> Self {
        Self::Named(Vec::new())
    }
}

pub struct Parameter {
    pub name: Range<usize>,
    pub value: Range<usize>,
    /// Whether the value says nothing of a person, or the app has asked for it by name.
    pub is_plain: bool,
}

impl KeptParameters {
    pub(super) fn each_private_value(&self, text: &str, found: &mut dyn FnMut(Range<usize>)) {
        if let Self::Named(_) = self {
            self.each_parameter(text, &mut |it| found(if it.is_plain { 0..0 } else { it.value }));
        }
    }

    /// Of every URL in the text, and of those that a plain value holds in turn.
    pub(super) fn each_parameter(&self, text: &str, visit: &mut dyn FnMut(Parameter)) {
        let (mut url, mut at) = (Url::default(), 0);
        while let Some(&byte) = text.as_bytes().get(at) {
            at += 1;
            if !url.has_parameter_after(byte) {
                continue;
            }
            let length = run(after(text, at), |byte| byte > b' ' && !is_one_of(byte, b"=&#?\"<>"));
            let (name, rest) = (slice(text, at, at + length), after(text, at + length));
            // A hash router's path, and JavaScript's `a?.b=c`.
            if name.is_empty() || name.starts_with_one_of(b"/!.") || !rest.starts_with("=") {
                continue;
            }
            let start = at + length + 1;
            let value = url.value_at(text, start);
            let is_plain = self.is_plain(name, slice(text, value.start, value.end));
            let next = if is_plain { start } else { value.end };
            visit(Parameter { name: at..at + length, value, is_plain });
            at = next;
        }
    }

    fn is_plain(&self, name: &str, value: &str) -> bool {
        let is_listed = |names: &[String]| {
            let decoded = Reading::of(name).decoded(' ');
            names.iter().any(|kept| kept == name || decoded.as_ref().is_some_and(|it| it.text == *kept))
        };
        is_flag(value)
            || (value.len() <= LONGEST_PLAIN_NUMBER && whole_number(value).is_some())
            || route::is_action(name, value)
            || matches!(self, Self::Named(names) if is_listed(names))
    }
}

/// What is known of the run of text that is being read, which may be a URL.
#[derive(Default)]
struct Url {
    is_quoted: bool,
    /// It has begun, and has no `/`: so a `#` in it is more likely a selector's.
    is_word: bool,
    has_slash: bool,
    is_in_query: bool,
}

impl Url {
    fn has_parameter_after(&mut self, byte: u8) -> bool {
        match byte {
            ..=b' ' | b'"' | b'<' | b'>' => *self = Self { is_quoted: byte == b'"', ..Self::default() },
            b'?' => self.is_in_query = true,
            b'#' => self.is_in_query |= self.has_slash || !self.is_word,
            b'/' => self.has_slash = true,
            _ => self.is_word = true,
        }
        self.is_in_query && is_one_of(byte, b"?#&")
    }

    /// In quotes it may hold spaces, as the URL that was given to a client may.
    fn value_at(&self, text: &str, start: usize) -> Range<usize> {
        let rest = after(text, start);
        if rest.starts_with_one_of(b"{[") || (!self.is_quoted && values::quote(rest).is_some()) {
            return values::value(text, start, Reach::Parameter);
        }
        let goes_on = |byte| (byte > b' ' || (byte == b' ' && self.is_quoted)) && !is_one_of(byte, b"&#\"");
        start..start + before(rest, run(rest, goes_on)).without_trailing(b"\\.,;:)}'").len()
    }
}
