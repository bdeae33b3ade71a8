//! Takes secrets and typed text out of text and JSON.

mod evidence;
mod fields;
mod home;
mod keys;
mod markup;
mod mask;
mod names;
mod numbers;
mod prose;
mod query;
mod reading;
mod scan;
mod shapes;
mod typed;
mod validators;
mod values;
mod word;

use std::ops::Range;

use mask::Mask;
pub use query::KeptParameters;
use reading::Reading;
pub(crate) use typed::Typed;

use super::limits::CUT_MARK;
use crate::json::Json;
use crate::text::{after, before, find, run_back, until};

const MARK: &str = "[redacted]";
/// Hiding one secret can change how the text around it reads. Each pass but the last finds something.
const MOST_PASSES: usize = 8;
/// How far back from the host's clip a secret may have begun.
const LONGEST_SECRET: usize = 1000;

/// Runs the user's regular expressions, which only the host can, and gives the bytes that they match. The flag is true
/// for a frame's file.
pub type Patterns = Box<dyn Fn(&str, bool) -> Vec<Range<usize>>>;

/// Replaces secrets with `[redacted]`.
#[derive(Default)]
pub struct Redactor {
    /// Beside the built-in rules.
    pub patterns: Option<Patterns>,
    /// The parameters whose values are not hidden for their place.
    pub kept_parameters: KeptParameters,
    extra_words: Vec<String>,
    disabled: bool,
}

impl Redactor {
    /// Also treats as secret every name that contains this one.
    pub fn add_name(&mut self, name: &str) {
        self.extra_words.push(names::Name::new(name).flat);
    }

    /// Leaves everything as it is.
    pub fn disable(&mut self) {
        self.disabled = true;
    }

    /// Redacts free text: a message, a URL or a header.
    pub fn text(&self, text: &str) -> String {
        self.text_with(text, &Typed::default())
    }

    /// Text that may quote what was typed.
    pub(crate) fn text_with(&self, text: &str, typed: &Typed) -> String {
        self.message("", text, typed)
    }

    /// An error's message. Its name says whether an engine has worded it.
    pub(crate) fn message(&self, error_name: &str, text: &str, typed: &Typed) -> String {
        if self.disabled || text.is_empty() {
            return text.into();
        }
        let mut hidden = self.secrets_in(text, &self.kept_parameters, false);
        typed.mark(text, error_name, &self.kept_parameters, &mut hidden);
        shown(text, &hidden)
    }

    /// Hides nothing else, so that two texts which differ in a secret's value still differ.
    pub(crate) fn without_typed(&self, text: &str, typed: &Typed) -> String {
        let mut hidden = Mask::default();
        if !self.disabled {
            typed.mark(text, "", &self.kept_parameters, &mut hidden);
        }
        hidden.hide_in(text).text.into_owned()
    }

    /// A frame's file. A script's query is the build's, but an inline script goes by its page's address.
    pub(crate) fn file(&self, file: &str) -> String {
        if self.disabled {
            return file.into();
        }
        let kept =
            if shapes::is_source_file(until(file, b"?#")) { &KeptParameters::All } else { &self.kept_parameters };
        shown(file, &self.secrets_in(file, kept, true))
    }

    /// Hides a validator's inputs in `value`, and adds them to `typed`.
    pub(crate) fn take_inputs(&self, value: &mut Json, has_message: bool, typed: &mut Typed) {
        if !self.disabled {
            validators::take_inputs(value, has_message, typed);
        }
    }

    /// All that is hidden whatever was typed.
    fn secrets_in(&self, text: &str, kept: &KeptParameters, is_file: bool) -> Mask {
        let mut hidden = earlier_marks(text);
        for _ in 0..MOST_PASSES {
            let known = hidden.clone();
            // A `+` parts words, but does not end a parameter's value.
            known.hide_in(text).each_decoding('+', &mut |reading| {
                let found = &mut |secret| hidden.mark(reading.in_original(secret));
                scan::each_secret(&reading.text, &self.extra_words, found);
                kept.each_private_value(&reading.text, found);
            });
            if hidden == known {
                break;
            }
        }
        if let Some(matches_in) = &self.patterns {
            Reading::of(text).each_decoding(' ', &mut |reading| {
                matches_in(&reading.text, is_file).into_iter().for_each(|it| hidden.mark(reading.in_original(it)));
            });
        }
        hidden
    }
}

/// Text comes back from `beforeSend` with our marks in it, and they must stay as they are.
fn earlier_marks(text: &str) -> Mask {
    let (mut marks, mut at) = (Mask::default(), 0);
    while let Some(start) = find(after(text, at), MARK).map(|offset| at + offset) {
        at = start + MARK.len();
        marks.mark(start..at);
    }
    marks
}

fn shown(text: &str, hidden: &Mask) -> String {
    let Some(clipped) = text.strip_suffix(CUT_MARK) else { return hidden.hide_in(text).text.into_owned() };
    // The host's clip may have split a secret, so that its start was not known for one.
    let last_word = run_back(clipped, |byte| byte > b' ').min(LONGEST_SECRET);
    let safe = (0..=clipped.len() - last_word).rfind(|&at| clipped.is_char_boundary(at)).unwrap_or_default();
    hidden.hide_in(before(clipped, safe)).text.into_owned() + CUT_MARK
}
