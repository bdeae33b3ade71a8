//! Which source map belongs to which file.
//!
//! Sentry's tools make each chunk register an id as it loads, under a stack trace that it takes of itself.

use crate::capture::analyse::frame_file;
use crate::capture::analyse::redact::Redactor;
use crate::capture::analyse::stack::parse_stack;
use crate::report::StackFrame;

/// Files and their ids.
#[derive(Default)]
pub(crate) struct DebugIds(Vec<(String, String)>);

impl DebugIds {
    pub fn add(&mut self, stack: &str, id: String, redactor: &Redactor) {
        // A server refuses the whole event for one id that is no UUID.
        let is_uuid = id.bytes().filter(|&byte| byte != b'-').count() == 32
            && id.bytes().all(|byte| byte.is_ascii_hexdigit() || byte == b'-');
        if is_uuid && let Some(file) = parse_stack(stack, "").iter().find_map(|frame| frame.file.as_ref()) {
            self.0.push((frame_file(file, redactor), id));
        }
    }

    pub fn mark(&self, frames: &mut [StackFrame]) {
        for frame in frames {
            frame.debug_id =
                self.0.iter().rfind(|(file, _)| frame.file.as_ref() == Some(file)).map(|(_, id)| id.clone());
        }
    }
}
