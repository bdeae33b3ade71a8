//! Finds what a person typed, where a text quotes it whole.

use std::ops::Range;

use super::evidence::Evidence;
use super::mask::Mask;
use super::query::KeptParameters;
use super::reading::Reading;
use crate::json::{Json, ToJson};
use crate::text::{after, before, contains, slice};

/// Each is looked for in every text.
const MOST_INPUTS: usize = 400;
/// An input with fewer letters is looked for only in quotes.
const SHORTEST_BARE_INPUT: usize = 3;
/// A secret this long is no coincidence, even inside a word.
const TELLING_SECRET: usize = 8;
/// An input counts as whole from this many bytes on, since the host clips it, and the text that quotes it.
const TELLING_START: usize = 100;
/// V8 quotes at least so much of text that is not JSON.
const ENGINES_EXCERPT: usize = 10;
/// A shorter number in JSON is more likely a status or a count.
const SHORTEST_NUMBER: usize = 6;

#[derive(Clone, PartialEq)]
struct Input {
    text: String,
    is_secret: bool,
}

/// The texts to look for.
#[derive(Clone, Default)]
pub struct Typed(Vec<Input>);

impl Typed {
    /// `fields` is the host's `{ secret: […], ordinary: […] }`.
    pub fn parse(fields: &str) -> Self {
        let mut typed = Self::default();
        for (kind, texts) in Json::parse(fields).as_ref().map(Json::fields).unwrap_or_default() {
            typed.add(texts, kind == "secret");
        }
        typed
    }

    /// Those that are hidden before grouping. Nothing if that is all of them.
    pub fn without_ordinary(&self) -> Option<Self> {
        let secrets = Self(self.0.iter().filter(|input| input.is_secret).cloned().collect());
        (secrets.0.len() < self.0.len()).then_some(secrets)
    }

    /// Every text and number in `value`.
    pub fn add(&mut self, value: &Json, is_secret: bool) {
        match value {
            Json::List(items) => items.iter().for_each(|item| self.add(item, is_secret)),
            Json::Object(fields) => fields.iter().for_each(|(_, value)| self.add(value, is_secret)),
            Json::Literal(text) if !text.starts_with(|first: char| first.is_ascii_digit()) => {}
            Json::Literal(text) | Json::Text(text) => {
                // A message may quote it as JSON.
                let quoted = text.to_json();
                for form in [text.as_str(), slice(&quoted, 1, quoted.len() - 1)] {
                    let input = Input { text: form.into(), is_secret };
                    if !form.is_empty() && self.0.len() < MOST_INPUTS && !self.0.contains(&input) {
                        self.0.push(input);
                    }
                }
            }
        }
    }

    pub(super) fn has_word(&self, word: &str) -> bool {
        self.0.iter().any(|input| !input.places_in(word).is_empty())
    }

    pub(super) fn has_number(&self, number: &str) -> bool {
        number.len() >= SHORTEST_NUMBER && self.0.iter().any(|input| input.text == number)
    }

    pub(super) fn mark(&self, text: &str, error_name: &str, kept: &KeptParameters, hidden: &mut Mask) {
        if self.0.is_empty() {
            return;
        }
        let Evidence { mask: mut evidence, quoted } = Evidence::in_text(text, error_name);
        let mut plain_values = Mask::default();
        kept.each_parameter(text, &mut |parameter| {
            evidence.mark(parameter.name);
            plain_values.mark(if parameter.is_plain { parameter.value } else { 0..0 });
        });
        Reading::of(text).each_decoding(' ', &mut |reading| {
            for input in &self.0 {
                for place in input.places_in(&reading.text).into_iter().map(|place| reading.in_original(place)) {
                    if !evidence.covers(place.clone()) && (input.is_secret || !plain_values.covers(place.clone())) {
                        hidden.mark(place);
                    }
                }
            }
        });
        let excerpt = slice(text, quoted.start, quoted.end);
        if excerpt.len() >= ENGINES_EXCERPT && self.0.iter().any(|input| contains(&input.text, excerpt)) {
            hidden.mark(quoted);
        }
    }
}

impl Input {
    fn places_in(&self, text: &str) -> Vec<Range<usize>> {
        let shortest = self.text.len().min(TELLING_START);
        let (mut places, mut start) = (Vec::new(), 0);
        while start + shortest <= text.len() {
            let pairs = text.as_bytes()[start..].iter().zip(self.text.bytes());
            let length = pairs.take_while(|(shown, typed)| is_spelling(**shown, *typed)).count();
            let (lead, rest) = (|| before(text, start), || after(text, start + length));
            if length >= TELLING_START || (length == shortest && self.stands_between(lead(), rest())) {
                // The two may part inside a letter.
                let end = (start..=start + length).rfind(|&end| text.is_char_boundary(end)).unwrap_or(start);
                places.push(start..end);
                start += length - 1;
            }
            start += 1;
        }
        places
    }

    fn stands_between(&self, lead: &str, rest: &str) -> bool {
        let letters = self.text.chars().count();
        if letters < SHORTEST_BARE_INPUT {
            let is_quoted = lead.ends_with(is_quote) && rest.starts_with(is_quote);
            // As validators quote a number.
            let is_named = self.is_secret && (lead.ends_with("value ") || lead.ends_with("eceived "));
            return is_quoted || is_named;
        }
        let ends_word = |mut beside: [Option<char>; 2]| {
            // `tasks` is only a part of `my-tasks` and `tasks.vue`.
            if !self.is_secret && matches!(beside[0], Some('-' | '_' | '.')) {
                beside[0] = beside[1];
            }
            !beside[0].is_some_and(is_in_word)
        };
        let (mut lead, mut rest) = (lead.chars().rev(), rest.chars());
        (self.is_secret && letters >= TELLING_SECRET)
            || (ends_word([lead.next(), lead.next()]) && ends_word([rest.next(), rest.next()]))
    }
}

/// In either case. A form writes `+` for a space.
fn is_spelling(shown: u8, typed: u8) -> bool {
    shown.eq_ignore_ascii_case(&typed) || (shown, typed) == (b'+', b' ')
}

fn is_quote(letter: char) -> bool {
    matches!(letter, '"' | '\'' | '`' | '\\' | '«' | '»' | '‘'..='‟' | '「'..='』')
}

/// A letter or digit of a script that puts spaces between its words.
fn is_in_word(letter: char) -> bool {
    letter.is_ascii_alphanumeric() || matches!(letter, '\u{c0}'..='\u{dff}' | '\u{1e00}'..='\u{1fff}')
}
