//! Errors that are not worth a report.

use crate::capture::admit::occurrence::Thrown;
use crate::capture::analyse::stack::is_extension;
use crate::report::{ErrorKind, StackFrame};
use crate::text::url::origin;

/// Says whether the user's `ignoreUrls` covers a file.
pub type UrlFilter = Box<dyn Fn(&str) -> bool>;

#[derive(Default)]
pub(crate) struct IgnoreList {
    pub urls: Option<UrlFilter>,
}

/// Deliberate aborts, and what browsers say that nobody can act on.
pub fn is_noise(Thrown { message, .. }: &Thrown, kind: ErrorKind) -> bool {
    kind == ErrorKind::Abort
        || message.starts_with("ResizeObserver loop ")
        // All that a browser tells of an error in another origin's script.
        || matches!(message.as_str(), "Script error." | "Script error")
}

/// WebKit and Firefox end a page's requests as it is left, in the words of a network failure.
pub fn is_caused_by_leaving(kind: ErrorKind) -> bool {
    matches!(kind, ErrorKind::Network | ErrorKind::Chunk)
}

impl IgnoreList {
    /// Whether all the frames that have a place are in ignored files, or in an extension other than the page's own.
    pub fn covers(&self, frames: &[StackFrame], page_url: &str) -> bool {
        let placed = frames.iter().filter(|frame| frame.line.is_some()).filter_map(|frame| frame.file.as_deref());
        let mut files = placed.filter(|file| *file != "<anonymous>").peekable();
        files.peek().is_some()
            && files.all(|file| {
                (is_extension(file) && !is_pages_own(file, page_url)) || self.urls.as_ref().is_some_and(|has| has(file))
            })
    }
}

/// Whether the page is an extension's, and `file` is of that extension.
pub(crate) fn is_pages_own(file: &str, page_url: &str) -> bool {
    is_extension(page_url) && (origin(file) == origin(page_url) || file.starts_with("webkit-masked-url:"))
}
