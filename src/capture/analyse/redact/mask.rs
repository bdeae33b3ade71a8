//! Marks bytes of a text. Every rule reads the original and marks what it finds, so that none can undo another's work.

use std::ops::Range;

use super::MARK;
use super::reading::Reading;
use crate::text::slice;

/// It takes no memory until something is marked, as in most texts nothing is.
#[derive(Clone, Default, PartialEq)]
pub struct Mask(Vec<bool>);

impl Mask {
    pub fn mark(&mut self, range: Range<usize>) {
        if !range.is_empty() {
            self.0.resize(self.0.len().max(range.end), false);
            self.0[range].fill(true);
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn covers(&self, range: Range<usize>) -> bool {
        self.0.get(range).is_some_and(|bytes| !bytes.contains(&false))
    }

    /// The text with `[redacted]` for each marked stretch.
    pub fn hide_in<'a>(&self, text: &'a str) -> Reading<'a> {
        if self.is_empty() {
            return Reading::of(text);
        }
        let (mut shown, mut offsets, mut at) = (String::new(), Vec::new(), 0);
        while at < text.len() {
            let is_marked = |at: usize| self.0.get(at) == Some(&true);
            let end = (at..text.len()).find(|&next| is_marked(next) != is_marked(at)).unwrap_or(text.len());
            if is_marked(at) {
                shown.push_str(MARK);
                offsets.resize(shown.len(), at);
            } else {
                shown.push_str(slice(text, at, end));
                offsets.extend(at..end);
            }
            at = end;
        }
        offsets.push(text.len());
        Reading { text: shown.into(), offsets }
    }
}
