//! Says which errors are the same fault. That is two jobs.
//!
//! Within a page the build is fixed, so exact positions tell faults apart: that is the *key*. For the
//! server a fault needs a name that holds in other builds and browsers, where positions, minified names
//! and an engine's wording are noise: that is the *fingerprint*. In doubt both keep faults apart, since a
//! fault that is merged into another is never seen.

mod code_place;
mod engine_wording;
mod message;
mod mistakes;
mod throw_sites;

pub(crate) use engine_wording::is_engine_wording;
pub(crate) use throw_sites::ThrowSites;

use crate::capture::admit::occurrence::Fault;
use crate::capture::analyse::Analysis;
use crate::http::is_network_wording;
use crate::report::{ErrorCause, ErrorKind, StackFrame};
use crate::text::Bytewise;
use crate::text::is_any;
use crate::text::route;
use code_place::{file_name, function_name, is_bundled};

/// Deeper frames say how the fault was reached, which varies.
const FRAMES_USED: usize = 3;
/// File-based routers give these to many components.
const COMMON_COMPONENTS: &[&str] = &["Anonymous", "index", "default", "[id]", "[slug]"];

/// FNV-1a.
#[derive(Clone, Copy)]
struct Hash(u64);

impl Hash {
    const EMPTY: Self = Self(0xcbf2_9ce4_8422_2325);

    fn number(self, number: u32) -> Self {
        Self((self.0 ^ u64::from(number)).wrapping_mul(0x0100_0000_01b3))
    }

    fn text(mut self, text: &str) -> Self {
        for byte in text.bytes() {
            self = self.number(byte.into());
        }
        self.number(0xff)
    }

    fn position(self, frame: &StackFrame) -> Self {
        self.text(file_name(frame)).number(frame.line.unwrap_or_default()).number(frame.column.unwrap_or_default())
    }
}

/// How much an error says by itself of which fault it is.
#[derive(Clone, Copy, PartialEq)]
enum Evidence {
    /// The user has named it, or it names a request or a chunk. Where it was thrown does not matter.
    Whole,
    /// A `fetch` that failed. Only Chromium gives it frames.
    NoAnswer,
    /// A sentence or a code of the app's own.
    OwnWords,
    /// An engine's stock wording, which any line could have thrown.
    EngineWords,
    /// A single word.
    Little,
}

pub(crate) struct Identity {
    /// Equal for occurrences of one fault in this page.
    pub key: u64,
    /// The line that threw it, and its callers, if it has any that count.
    pub site: Option<u64>,
    /// What happened, in words that all builds and browsers share.
    what: Hash,
    evidence: Evidence,
}

pub(crate) struct Fingerprint {
    pub hash: u64,
    pub is_build_specific: bool,
}

/// The app's own frames; or, in a stack with none, the dependency's.
fn telling_frames(error: &ErrorCause) -> impl Iterator<Item = &StackFrame> {
    let has_own_code = error.frames.iter().any(|frame| frame.in_app);
    let is_telling = move |frame: &&StackFrame| if has_own_code { frame.in_app } else { frame.line.is_some() };
    error.frames.iter().filter(is_telling).take(FRAMES_USED)
}

impl Identity {
    pub fn new(analysis: &Analysis, Fault { level, chain, .. }: &Fault) -> Self {
        if let Some(users_name) = &analysis.users_name {
            let what = Hash::EMPTY.text("named").text(users_name);
            return Self { key: what.number(*level as u32).0, site: None, what, evidence: Evidence::Whole };
        }
        let (what, evidence) = describe(analysis);
        let (mut key, mut site) = (what, None);
        for error in &analysis.errors {
            for (depth, frame) in telling_frames(error).enumerate() {
                site = Some(site.unwrap_or(Hash::EMPTY).position(frame));
                // In a bundle a caller has no name to go by. The third frame is often Vue's, and moves.
                let is_exact = depth == 0 || (depth == 1 && is_bundled(frame));
                key = if is_exact { key.position(frame) } else { key.text(file_name(frame)) };
                key = key.text(function_name(frame));
            }
        }
        key = key.text(analysis.component.as_deref().unwrap_or_default());
        if engine_wording::is_platform_exception(&analysis.errors[0].name) {
            key = key.text(&message::template(&analysis.for_grouping.messages[0]));
        }
        // A call of `capture()` is no throw site: one helper may make it for all of an app's faults.
        let site = site.filter(|_| chain.iter().any(|error| !error.stack.is_empty()));
        let site = site.map(|site| site.number(analysis.class.status.unwrap_or_default()).0);
        Self { key: if evidence == Evidence::Whole { what } else { key }.number(*level as u32).0, site, what, evidence }
    }

    /// `is_mixed` names all further errors from its throw site, whatever they say.
    pub fn fingerprint(&self, analysis: &Analysis, phase: &str, is_mixed: bool) -> Fingerprint {
        let named = |hash: Hash| Fingerprint { hash: hash.0, is_build_specific: false };
        let error = &analysis.errors[0];
        let (what, evidence) = match is_mixed {
            true => (Hash::EMPTY.text("mixed").text(&error.name), Evidence::Little),
            false => (self.what, self.evidence),
        };
        let component = analysis.component.as_deref().filter(|name| !is_any(name, COMMON_COMPONENTS));
        let top = telling_frames(error).next();
        let (function, file) = top.map_or(("", ""), |frame| (function_name(frame), file_name(frame)));
        // Engines guess different names for a bundle's inner functions, so there the component is trusted more.
        let source_function = if top.is_some_and(is_bundled) { "" } else { function };
        let by_position =
            Fingerprint { hash: top.map_or(what, |frame| what.position(frame)).0, is_build_specific: true };
        match (evidence, component) {
            (Evidence::Whole, _) => named(what),
            (Evidence::NoAnswer, _) => named(what.text(component.unwrap_or_default())),
            // Only source maps can tell which bug this is, so the server's own grouping must be left to work.
            (Evidence::EngineWords, _) if top.is_some_and(is_bundled) => by_position,
            (Evidence::OwnWords, Some(component)) => named(what.text(component).text(source_function)),
            (_, Some(component)) => named(what.text(component).text(source_function).text(phase)),
            (Evidence::OwnWords, None) => named(what.text(function).text(file)),
            (_, None) if !function.is_empty() => named(what.text(function).text(file)),
            (_, None) => by_position,
        }
    }
}

fn describe(analysis: &Analysis) -> (Hash, Evidence) {
    let (Analysis { class, errors, code, request, .. }, wording) = (analysis, &analysis.for_grouping);
    let mut what = Hash::EMPTY.number(class.status.unwrap_or_default());
    let (mut has_own_words, mut has_engine_words) = (false, false);
    for (ErrorCause { name, .. }, message) in errors.iter().zip(&wording.messages) {
        what = if is_network_wording(name, message) {
            what.text("no answer")
        } else if let Some((fault, subject)) = engine_wording::read(name, message) {
            has_engine_words = true;
            what.text(fault).text(&subject)
        } else {
            let template = message::template(message);
            has_own_words |= template.trim_ascii().has_any(b" ") || !template.is_ascii();
            what.text(name).text(&template)
        };
    }
    if let Some(code) = code {
        what = what.text(code);
    }
    if let Some(request) = request {
        what = what.text(request.method.as_deref().unwrap_or_default()).text(&route::template(&wording.url));
    }
    let evidence = match class.kind {
        _ if request.is_some() => Evidence::Whole,
        ErrorKind::Chunk => Evidence::Whole,
        ErrorKind::Network if !has_own_words => Evidence::NoAnswer,
        _ if has_own_words || code.is_some() => Evidence::OwnWords,
        _ if has_engine_words => Evidence::EngineWords,
        _ => Evidence::Little,
    };
    (what, evidence)
}
