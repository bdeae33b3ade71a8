//! Errors that are not worth a report.

use crate::capture::admit::occurrence::Thrown;
use crate::capture::analyse::stack::is_extension;
use crate::report::{ErrorKind, StackFrame};
use crate::text::url::origin;
use crate::text::{contains_any, ends_with_any, until};

/// Names that occur only in what in-app browsers, translators, wallets and mail scanners inject into a page.
const INJECTED_CODE: &[&str] = &[
    "_AutofillCallbackHandler",
    "_pcmBridgeCallbackHandler",
    "Object Not Found Matching Id:",
    "instantSearchSDKJSBridgeClearHighlight",
    "__gCrWeb",
    "__firefox__",
    "zaloJSV2",
    "vv().getRestrictions is not a function",
    "Cannot redefine property: googletag",
    "redefine non-configurable property \"solana\"",
];
/// An app's own code may say these too, as when it has an Android bridge of its own.
const INJECTED_IF_NOT_IN_A_SCRIPT: &[&str] = &[
    "Java exception was raised during method invocation",
    "Java object is gone",
    "Java bridge method invocation error",
    "Can't find variable: gmo",
];

/// Says whether one of the user's lists of URLs covers a file.
pub type UrlFilter = Box<dyn Fn(&str) -> bool>;

/// `ignoreUrls` and `allowUrls`.
#[derive(Default)]
pub struct UrlRules {
    /// An error whose frames are all in these files gets no report.
    pub ignored: Option<UrlFilter>,
    /// Nor does one that has frames, and none in these.
    pub allowed: Option<UrlFilter>,
}

/// Deliberate aborts, and what browsers and their guests say that nobody can act on.
pub fn is_noise(Thrown { message, .. }: &Thrown, kind: ErrorKind, frames: &[StackFrame]) -> bool {
    let is_script =
        |file: &str| file.starts_with("http") && ends_with_any(until(file, b"?#"), &[".js", ".mjs", ".vue", ".ts"]);
    kind == ErrorKind::Abort
        || message.starts_with("ResizeObserver loop ")
        // All that a browser tells of an error in another origin's script.
        || matches!(message.as_str(), "Script error." | "Script error" | "Javascript error: Script error. on line 0")
        || contains_any(message, INJECTED_CODE)
        || (ends_with_any(message, INJECTED_IF_NOT_IN_A_SCRIPT) && !files_of(frames).any(is_script))
}

/// Those of the frames that have a place.
fn files_of(frames: &[StackFrame]) -> impl Iterator<Item = &str> {
    let placed = frames.iter().filter(|frame| frame.line.is_some()).filter_map(|frame| frame.file.as_deref());
    placed.filter(|file| *file != "<anonymous>")
}

/// WebKit and Firefox end a page's requests as it is left, in the words of a network failure.
pub fn is_caused_by_leaving(kind: ErrorKind) -> bool {
    matches!(kind, ErrorKind::Network | ErrorKind::Chunk)
}

impl UrlRules {
    /// An extension's files are ignored too, unless the page is its own.
    pub(crate) fn turn_down(&self, frames: &[StackFrame], page_url: &str) -> bool {
        let is_ignored = |file| {
            (is_extension(file) && !is_pages_own(file, page_url)) || self.ignored.as_ref().is_some_and(|has| has(file))
        };
        let is_allowed = |file| self.allowed.as_ref().is_none_or(|has| has(file));
        files_of(frames).next().is_some() && (files_of(frames).all(is_ignored) || !files_of(frames).any(is_allowed))
    }
}

/// Whether the page is an extension's, and `file` is of that extension.
pub(crate) fn is_pages_own(file: &str, page_url: &str) -> bool {
    is_extension(page_url) && (origin(file) == origin(page_url) || file.starts_with("webkit-masked-url:"))
}
