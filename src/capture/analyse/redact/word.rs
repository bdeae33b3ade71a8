//! What each rule is asked about.

/// A word, with the text on either side. A range that is found for it counts from the start of `rest`.
pub struct Word<'a> {
    pub lead: &'a str,
    pub text: &'a str,
    pub rest: &'a str,
}
