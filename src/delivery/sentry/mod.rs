//! Makes a Sentry envelope of a report. `event.rs` has the format.

mod event;

use std::borrow::Cow;

use event::*;

use crate::json::{Json, ToJson, Written};
use crate::report::{self, ErrorReport, ErrorSource, StackFrame};
use crate::text::route;
use crate::text::url::origin;
use crate::text::{Bytewise, before, decimal, is_any, join, push_digits};

// The server drops what is longer. It counts a tag in characters, and the other two in bytes.
const LONGEST_ENVIRONMENT: usize = 64;
const LONGEST_RELEASE: usize = 200;
const LONGEST_TAG: usize = 200;

const DAYS_IN_FOUR_YEARS: u32 = 4 * 365 + 1;

pub fn envelope(report: &ErrorReport, now: f64) -> String {
    let mut out = EnvelopeHeader { event_id: &report.id, sent_at: iso_time(now as u64) }.to_json();
    out.push_str("\n{\"type\":\"event\"}\n");
    event(report).write(&mut out);
    out + "\n"
}

fn event(report: &ErrorReport) -> Event<'_> {
    let user = report.user.as_ref().filter(|user| !user.fields().is_empty());
    Event {
        event_id: &report.id,
        timestamp: Timestamp(report.last_seen),
        platform: "javascript",
        level: report.level.unwrap_or_default().name(),
        logentry: (report.name == "Message").then_some(LogEntry { formatted: &report.message }),
        contexts: contexts(report),
        sdk: Sdk {
            name: env!("CARGO_PKG_NAME"),
            version: env!("CARGO_PKG_VERSION"),
            settings: SdkSettings { infer_ip: "never" },
        },
        release: label(&report.release, LONGEST_RELEASE, "latest", |_| true),
        environment: label(&report.environment, LONGEST_ENVIRONMENT, "none", |it| it != ' '),
        server_name: report.server.as_ref().and_then(|server| server.text_of("name")),
        transaction: transaction(report),
        fingerprint: (report.build_specific != Some(true) && !report.fingerprint.is_empty())
            .then(|| vec![report.fingerprint.as_str()]),
        user: user.map(|user| User {
            id: user.text_of("id"),
            email: user.text_of("email"),
            username: user.text_of("username"),
        }),
        tags: tags(report),
        extra: Extra {
            count: report.count,
            first_seen: report.first_seen,
            status: report.status,
            retryable: report.retryable,
            component_trail: report.component_trail.as_ref(),
            context: report.context.as_ref(),
            code: report.code.as_deref(),
            request: report.request.as_ref(),
            details: report.details.as_ref(),
            cause_details: cause_details(report),
            mixed: report.mixed,
            truncated: report.truncated,
        },
        request: PageRequest {
            url: report.url.as_deref(),
            method: report.method.as_deref(),
            headers: Headers { user_agent: report.user_agent.as_deref() },
        },
        exception: Exceptions {
            values: (0..=report.causes.len() as u32).rev().map(|id| exception(report, id)).collect(),
        },
        breadcrumbs: breadcrumbs(report),
        debug_meta: debug_meta(report),
    }
}

fn contexts(report: &ErrorReport) -> Option<Contexts<'_>> {
    let trace = report.trace_id.as_deref().map(|trace_id| Trace { trace_id, span_id: before(&report.id, 16) });
    let server = report.server.as_ref();
    let runtime = server.and_then(|it| Some(Runtime { name: it.text_of("runtime")?, version: it.text_of("version") }));
    (trace.is_some() || runtime.is_some()).then_some(Contexts { trace, runtime })
}

fn transaction(report: &ErrorReport) -> Option<String> {
    let named = |method: &Option<String>, route: &str| join(&[method.as_deref().unwrap_or("HTTP"), " ", route]);
    let by_url = |method, url| named(method, &route::template(path(url)));
    match (report.server.as_ref().and_then(|server| server.text_of("route")), &report.method) {
        (Some(route), Some(_)) => Some(named(&report.method, route)),
        // A scheduled task's name.
        (Some(route), None) => Some(route.into()),
        // It has failed before a route was chosen.
        (None, Some(_)) => report.url.as_ref().map(|url| by_url(&report.method, url)),
        (None, None) => report.request.as_ref().map(|request| by_url(&request.method, &request.url)),
    }
}

fn cause_details(report: &ErrorReport) -> Option<Vec<CauseDetails<'_>>> {
    let causes = report.causes.iter();
    let all: Vec<_> =
        causes.filter_map(|cause| Some(CauseDetails { name: &cause.name, details: cause.details.as_ref()? })).collect();
    (!all.is_empty()).then_some(all)
}

/// The text with `-` for each character that the server would refuse.
fn allowed(text: &str, longest: usize, is_allowed: &dyn Fn(char) -> bool) -> String {
    text.chars().take(longest).map(|letter| if letter >= ' ' && is_allowed(letter) { letter } else { '-' }).collect()
}

/// A release or an environment. Each has a word that the server keeps for itself, and neither may look like a path.
fn label(name: &Option<String>, most_bytes: usize, reserved: &str, is_allowed: fn(char) -> bool) -> Option<String> {
    let name = name.as_deref().filter(|name| !name.trim_ascii().is_empty())?;
    let mut label = allowed(name, most_bytes, &|letter| letter != '/' && letter != '\\' && is_allowed(letter));
    while label.len() > most_bytes {
        label.pop();
    }
    Some(if is_any(&label, &[reserved, ".", ".."]) { label + "-" } else { label })
}

fn tags(report: &ErrorReport) -> Json {
    let mut tags = Json::Object(Vec::new());
    let mut add = |name: &str, value: Option<&str>| {
        if let Some(value) = value.map(str::trim_ascii).filter(|value| !value.is_empty() && !name.is_empty()) {
            let name = allowed(name, LONGEST_TAG, &|it| it.is_ascii_alphanumeric() || matches!(it, '_' | '.' | ':'));
            tags.set(&name, Json::Text(allowed(value, LONGEST_TAG, &|_| true)));
        }
    };
    add("kind", Some(report.kind.name()));
    add("source", Some(report.source.name()));
    add("component", report.component.as_deref());
    add("phase", report.phase.as_deref());
    add("partial", report.partial.map(|_| "true"));
    add("code", report.code.as_deref());
    for (name, value) in report.tags.as_ref().map(Json::fields).unwrap_or_default() {
        add(name, value.as_text());
    }
    // Last, so that no tag of the user's can take its place.
    add("reference", Some(&report.reference));
    tags
}

/// `id` is 0 for the thrown error, and counts its causes from 1.
fn exception(report: &ErrorReport, id: u32) -> Exception<'_> {
    let parent_id = |cause: &report::ErrorCause| cause.parent.map_or(0, |parent| parent.saturating_add(1));
    let cause_with = |id: u32| report.causes.get(id.wrapping_sub(1) as usize);
    let has_members = |id| report.causes.iter().any(|cause| parent_id(cause) == id && cause.member.is_some());
    let is_aggregate = |id| cause_with(id).map_or(&report.name, |cause| &cause.name) == "AggregateError";
    let cause = cause_with(id);
    let source = cause.and_then(|cause| match cause.member {
        Some(index) => Some(join(&["errors[", &decimal(index.into()), "]"])),
        // A record from version 0.1 does not say which causes are members.
        None if is_aggregate(parent_id(cause)) && !has_members(parent_id(cause)) => None,
        None => Some("cause".into()),
    });
    let is_handled =
        !matches!(report.source, ErrorSource::Vue | ErrorSource::Window | ErrorSource::Rejection | ErrorSource::Server);
    let frames = cause.map_or(&report.frames, |cause| &cause.frames);
    Exception {
        name: cause.map_or(&report.name, |cause| &cause.name),
        value: cause.map_or(&report.message, |cause| &cause.message),
        mechanism: Mechanism {
            caught_by: if cause.is_some() { "chained" } else { report.source.name() },
            handled: cause.is_none().then_some(is_handled),
            exception_id: id,
            parent_id: cause.map(parent_id),
            source,
            is_exception_group: (is_aggregate(id) || has_members(id)).then_some(true),
        },
        stacktrace: (!frames.is_empty()).then(|| Stacktrace { frames: frames.iter().rev().map(frame).collect() }),
    }
}

fn frame(frame: &StackFrame) -> Frame<'_> {
    Frame {
        function: frame.function.as_deref(),
        filename: frame.file.as_deref(),
        abs_path: frame.file.as_deref(),
        lineno: frame.line,
        colno: frame.column,
        in_app: frame.in_app,
    }
}

fn debug_meta(report: &ErrorReport) -> Option<DebugMeta<'_>> {
    let mut images = Vec::<SourceMapImage>::new();
    for frame in report.frames.iter().chain(report.causes.iter().flat_map(|cause| &cause.frames)) {
        if let (Some(code_file), Some(debug_id)) = (&frame.file, &frame.debug_id)
            && images.iter().all(|image| image.code_file != code_file)
        {
            images.push(SourceMapImage { format: "sourcemap", code_file, debug_id });
        }
    }
    (!images.is_empty()).then_some(DebugMeta { images })
}

fn breadcrumbs(report: &ErrorReport) -> Breadcrumbs<'_> {
    let mut address = report.initial_url.as_deref();
    let mut values = Vec::new();
    for kept in report.breadcrumbs.iter().flat_map(|breadcrumbs| &breadcrumbs.0) {
        let report::WrittenBreadcrumb { crumb, for_sentry, .. } = &**kept;
        // One of the app's own may be a sentence, and no address.
        values.push(Written(if crumb.category == "navigation" && !crumb.message.has_any(b" ") {
            // It depends on the one before, so it cannot be kept for other reports.
            let from = address.replace(&crumb.message);
            let data = Navigation { from: from.map(path), to: path(&crumb.message) };
            Cow::Owned(breadcrumb(crumb, Some("navigation"), "navigation", Some(&data)))
        } else {
            Cow::Borrowed(for_sentry.get_or_init(|| other_breadcrumb(crumb)).as_str())
        }));
    }
    Breadcrumbs { values }
}

/// A page cannot leave its origin and go on, so Sentry's own SDK gives only the path too.
fn path(url: &str) -> &str {
    url.get(origin(url).len()..).unwrap_or(url)
}

fn other_breadcrumb(crumb: &report::Breadcrumb) -> String {
    let data = crumb.data.as_ref().filter(|data| !data.fields().is_empty());
    match (crumb.category.as_str(), data) {
        ("request", Some(call)) if call.get("duration").is_some() => {
            let (method, url) = (call.get("method"), call.get("url"));
            let call = HttpCall { method, url, status_code: call.get("status"), duration: call.get("duration") };
            breadcrumb(crumb, Some("http"), "http", Some(&call))
        }
        (category, data) => {
            let category = if category == "click" { "ui.click" } else { category };
            breadcrumb(crumb, None, category, data.map(|data| data as &dyn ToJson))
        }
    }
}

fn breadcrumb(crumb: &report::Breadcrumb, shape: Option<&str>, category: &str, data: Option<&dyn ToJson>) -> String {
    Breadcrumb { timestamp: Timestamp(crumb.time), shape, category, level: crumb.level, message: &crumb.message, data }
        .to_json()
}

fn iso_time(time: u64) -> String {
    let (mut days, of_day) = ((time / 86_400_000) as u32, (time % 86_400_000) as u32);
    let (mut year, mut month) = (1970_u32, 1);
    // Until 2100, every four years are as long as the last.
    let spans = (days / DAYS_IN_FOUR_YEARS).min(32);
    (days, year) = (days - spans * DAYS_IN_FOUR_YEARS, year + spans * 4);
    loop {
        let is_leap = year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
        let length = match month {
            2 => 28 + u32::from(is_leap),
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        };
        if days < length {
            break;
        }
        (days, year, month) = (days - length, year + month / 12, month % 12 + 1);
    }
    let fields = [year, month, days + 1, of_day / 3_600_000, of_day / 60_000 % 60, of_day / 1000 % 60];
    let mut text = String::new();
    for (field, mark) in fields.into_iter().zip(*b"--T::Z") {
        push_digits(&mut text, field.into(), 10, 2);
        text.push(mark.into());
    }
    text
}
