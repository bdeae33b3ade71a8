//! Makes the parts of a report that come from the thrown value itself: parsed, redacted and cut.

pub mod debug_ids;
pub mod limits;
pub mod redact;
pub mod stack;
mod title;

use crate::capture::admit::classify::Class;
use crate::capture::admit::occurrence::{Fault, Thrown};
use crate::capture::analyse::redact::{Redactor, Typed};
use crate::capture::analyse::stack::parse_stack;
use crate::json::Json;
use crate::report::{ErrorCause, FailedRequest, StackFrame};
use crate::text::{before, ends_with_any, is_any, known, run_back};
use limits::{CAUSE_DETAILS_BUDGET, CAUSE_STACK, CUT_MARK, DETAILS_BUDGET, ERROR_STACK, LONGEST_NAME, LONGEST_TEXT};

pub(crate) struct Analysis {
    pub class: Class,
    /// The error, then its causes.
    pub errors: Vec<ErrorCause>,
    pub code: Option<String>,
    pub request: Option<FailedRequest>,
    pub component: Option<String>,
    /// What the `fingerprint` option gave, without any password.
    pub users_name: Option<String>,
    pub is_truncated: bool,
    pub typed: Typed,
    /// With ordinary typed text left in, so that what a visitor types cannot change which fault this is.
    pub for_grouping: Wording,
}

/// The texts that may quote what was typed.
#[derive(Clone)]
pub(crate) struct Wording {
    /// One for each error.
    pub messages: Vec<String>,
    /// The failed request's.
    pub url: String,
}

impl Wording {
    fn new(chain: &[Thrown], fields: &[Option<Json>], typed: &Typed, redactor: &Redactor) -> Self {
        let message = |(thrown, fields): (&Thrown, &Option<Json>)| {
            let has_no_message = thrown.message.is_empty() && thrown.stack.is_empty();
            let title = fields.as_ref().filter(|_| has_no_message).map(title::title);
            limits::cut(redactor.message(&thrown.name, title.as_ref().unwrap_or(&thrown.message), typed), LONGEST_TEXT)
        };
        let url = failed_request(chain).map_or("", |thrown| &thrown.url);
        Self {
            messages: chain.iter().zip(fields).map(message).collect(),
            url: redactor.fit_text_with(url, LONGEST_TEXT, typed),
        }
    }
}

fn failed_request(chain: &[Thrown]) -> Option<&Thrown> {
    chain.iter().find(|thrown| !thrown.url.is_empty())
}

pub(crate) fn frames_of(Thrown { stack, message, .. }: &Thrown) -> Vec<StackFrame> {
    // Where the host has clipped the stack, its last line is only part of a frame.
    let whole_lines =
        stack.strip_suffix(CUT_MARK).map(|text| before(text, text.len() - run_back(text, |b| b != b'\n')));
    parse_stack(whole_lines.unwrap_or(stack), message)
}

impl Analysis {
    /// `frames` are those of the first error, which the ignore list has needed already.
    pub fn new(fault: &Fault, class: Class, frames: Vec<StackFrame>, redactor: &Redactor) -> Self {
        let Fault { chain, component, .. } = fault;
        let (mut errors, mut is_truncated, mut first_frames) = (Vec::new(), false, Some(frames));
        let (fields, typed) = fields_without_input(fault, redactor);
        let shown = Wording::new(chain, &fields, &typed, redactor);
        let secrets = typed.without_ordinary();
        let for_grouping =
            secrets.as_ref().map_or_else(|| shown.clone(), |secrets| Wording::new(chain, &fields, secrets, redactor));
        let code = chain.iter().map(|thrown| thrown.code.as_str()).find(|code| !code.is_empty());
        let code = code.or_else(|| title::code(fields.first()?.as_ref()?));
        let code = known(redactor.fit_text(code.unwrap_or_default(), LONGEST_NAME));
        for ((thrown, fields), message) in chain.iter().zip(fields).zip(shown.messages) {
            let is_cause = !errors.is_empty();
            let limit = if is_cause { CAUSE_STACK } else { ERROR_STACK };
            let mut frames = first_frames.take().unwrap_or_else(|| frames_of(thrown));
            let kept = redact_frames(&mut frames, limit.frames, limit.length, redactor);
            is_truncated |= kept < frames.len() || thrown.stack.ends_with(CUT_MARK);
            frames.truncate(kept);
            let name = redactor.fit_text(name_of(thrown), LONGEST_NAME);
            let details = fields.and_then(|fields| details(fields, is_cause, &typed, redactor));
            errors.push(ErrorCause { name, message, frames, details, parent: thrown.parent, member: thrown.member });
        }
        let request = failed_request(chain).map(|thrown| FailedRequest {
            method: known(redactor.fit_text(&thrown.method, LONGEST_NAME)),
            url: shown.url,
        });
        let component = known(redactor.fit_text(component, LONGEST_NAME));
        let users_name = known(redactor.without_typed(&fault.fingerprint, secrets.as_ref().unwrap_or(&typed)));
        Self { class, errors, code, request, component, users_name, is_truncated, typed, for_grouping }
    }
}

/// A plain object's `name` may be a person's, and only a class's name belongs in a title.
fn name_of(Thrown { name, stack, message, .. }: &Thrown) -> &str {
    let is_class = ends_with_any(name, &["Error", "Exception"]) || is_any(name, &["Array", "Message", "VueWarning"]);
    if is_class || !stack.is_empty() || !message.is_empty() { name } else { "Object" }
}

/// The fields of each in the chain. A cause's input may be quoted in the error's own message.
fn fields_without_input(Fault { chain, typed, .. }: &Fault, redactor: &Redactor) -> (Vec<Option<Json>>, Typed) {
    let mut typed = Typed::parse(typed);
    let mut all: Vec<_> = chain.iter().map(|thrown| Json::parse(&thrown.fields)).collect();
    for (fields, thrown) in all.iter_mut().zip(chain) {
        if let Some(fields) = fields {
            redactor.take_inputs(fields, !thrown.message.is_empty(), &mut typed);
        }
    }
    (all, typed)
}

fn details(mut own: Json, is_cause: bool, typed: &Typed, redactor: &Redactor) -> Option<Json> {
    if matches!(own, Json::List(_)) {
        own = Json::Object(vec![("items".into(), own)]);
    }
    // A report has these in fields of their own.
    let shown_elsewhere: &[&str] = if is_cause { &["name"] } else { &["name", "code", "status", "statusCode"] };
    shown_elsewhere.iter().for_each(|name| own.remove(name));
    let budget = if is_cause { CAUSE_DETAILS_BUDGET } else { DETAILS_BUDGET };
    (!own.fields().is_empty()).then(|| redactor.fit_value(own, budget, typed))
}

/// Returns how many frames fit.
fn redact_frames(frames: &mut [StackFrame], most: usize, mut length: usize, redactor: &Redactor) -> usize {
    // A bundle's frames mostly name one file.
    let (mut last_file, mut last_redacted) = (String::new(), String::new());
    for (index, frame) in frames.iter_mut().enumerate() {
        if index == most || length == 0 {
            return index;
        }
        if let Some(function) = &mut frame.function {
            *function = redactor.fit_text(function, LONGEST_TEXT);
            length = length.saturating_sub(function.len());
        }
        if let Some(file) = &mut frame.file {
            if *file != last_file {
                last_redacted = frame_file(file, redactor);
                last_file = std::mem::take(file);
            }
            file.clone_from(&last_redacted);
            length = length.saturating_sub(file.len());
        }
    }
    frames.len()
}

/// A file's name, as a frame holds it.
pub(crate) fn frame_file(file: &str, redactor: &Redactor) -> String {
    limits::cut(redactor.file(file), LONGEST_TEXT)
}
