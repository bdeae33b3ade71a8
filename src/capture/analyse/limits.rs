//! How much of each text a report keeps. Text is redacted first, so that no cut can leave half a secret.
//!
//! The host clips what it reads too, at far greater lengths, since it may hold it long before the core loads.

use crate::capture::analyse::redact::{Redactor, Typed};
use crate::json::Json;
use crate::text::{before, join};

/// Ends what was cut, here or by the host.
pub const CUT_MARK: &str = "…[cut]";

// Lengths are in characters.
pub const LONGEST_NAME: usize = 100;
pub const LONGEST_LABEL: usize = 200;
pub const LONGEST_USER_AGENT: usize = 500;
pub const LONGEST_TEXT: usize = 2000;
pub const BREADCRUMB_BUDGET: usize = 1000;
pub const DETAILS_BUDGET: usize = 2000;
pub const CAUSE_DETAILS_BUDGET: usize = 1000;
pub const TAGS_BUDGET: usize = 4000;
pub const CONTEXT_BUDGET: usize = 8000;
/// What a value's quotes, commas and brackets are taken to cost.
const COST_OF_A_VALUE: usize = 8;

/// How much of a stack is kept.
pub struct StackLimit {
    pub frames: usize,
    pub length: usize,
}

pub const ERROR_STACK: StackLimit = StackLimit { frames: 50, length: 16_000 };
pub const CAUSE_STACK: StackLimit = StackLimit { frames: 20, length: 4000 };

/// Cuts text that is already redacted.
pub fn cut(mut text: String, limit: usize) -> String {
    if text.len() > limit
        && let Some((end, _)) = text.char_indices().nth(limit)
    {
        text = join(&[before(&text, end.min(text.strip_suffix(CUT_MARK).unwrap_or(&text).len())), CUT_MARK]);
    }
    text
}

impl Redactor {
    /// Text as a report holds it: redacted, then cut.
    pub(crate) fn fit_text(&self, text: &str, limit: usize) -> String {
        cut(self.text(text), limit)
    }

    /// The same, for text that may quote what was typed.
    pub(crate) fn fit_text_with(&self, text: &str, limit: usize, typed: &Typed) -> String {
        cut(self.text_with(text, typed), limit)
    }

    /// JSON text as a report holds it: redacted, then cut to about `budget` characters in all.
    pub(crate) fn fit_json(&self, text: &str, budget: usize, typed: &Typed) -> Option<Json> {
        let (mut value, mut typed) = (Json::parse(text)?, typed.clone());
        self.take_inputs(&mut value, false, &mut typed);
        Some(self.fit_value(value, budget, &typed))
    }

    pub(crate) fn fit_value(&self, mut value: Json, mut budget: usize, typed: &Typed) -> Json {
        self.json(None, &mut value, typed);
        spend(&mut value, &mut budget);
        value
    }
}

fn spend_on_text(text: &mut String, budget: &mut usize) {
    *text = cut(std::mem::take(text), LONGEST_TEXT.min(*budget));
    *budget = budget.saturating_sub(text.bytes().filter(|byte| byte & 0xc0 != 0x80).count());
}

fn spend(value: &mut Json, budget: &mut usize) {
    *budget = budget.saturating_sub(COST_OF_A_VALUE);
    match value {
        Json::Literal(_) => {}
        Json::Text(text) => spend_on_text(text, budget),
        Json::List(items) => {
            for index in 0..items.len() {
                if *budget == 0 {
                    items.truncate(index);
                    return items.push(Json::text(CUT_MARK));
                }
                spend(&mut items[index], budget);
            }
        }
        Json::Object(fields) => {
            for index in 0..fields.len() {
                if *budget <= COST_OF_A_VALUE {
                    fields.truncate(index);
                    return fields.push((CUT_MARK.into(), Json::text(CUT_MARK)));
                }
                *budget -= COST_OF_A_VALUE;
                spend_on_text(&mut fields[index].0, budget);
                spend(&mut fields[index].1, budget);
            }
        }
    }
}
