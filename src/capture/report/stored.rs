//! A report as JSON text, for the outbox and for our own wire format.
//!
//! It is read back only to make a Sentry event of a report that `beforeSend` changed or another page stored.
//! Reading forgives: a field that is missing, or of another type, is taken as unknown.

use super::*;
use crate::capture::json::{ToJson, write_object};

impl ErrorKind {
    const ALL: [Self; 6] = [Self::Chunk, Self::Network, Self::Timeout, Self::Http, Self::Abort, Self::Bug];

    /// As a report spells it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Chunk => "chunk",
            Self::Network => "network",
            Self::Timeout => "timeout",
            Self::Http => "http",
            Self::Abort => "abort",
            Self::Bug => "bug",
        }
    }

    fn named(name: &str) -> Self {
        Self::ALL.into_iter().find(|kind| kind.name() == name).unwrap_or(Self::Bug)
    }
}

impl ErrorSource {
    const ALL: [Self; 8] =
        [Self::Manual, Self::Task, Self::Boundary, Self::Lazy, Self::Router, Self::Vue, Self::Window, Self::Rejection];

    /// As a report spells it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Manual => "manual",
            Self::Task => "task",
            Self::Boundary => "boundary",
            Self::Lazy => "lazy",
            Self::Router => "router",
            Self::Vue => "vue",
            Self::Window => "window",
            Self::Rejection => "rejection",
        }
    }

    /// The source that is spelt so.
    pub fn named(name: &str) -> Self {
        Self::ALL.into_iter().find(|source| source.name() == name).unwrap_or_default()
    }
}

impl ToJson for StackFrame {
    fn write(&self, out: &mut String) {
        let Self { function, file, line, column, in_app, debug_id } = self;
        write_object(
            out,
            &[
                ("function", function),
                ("file", file),
                ("line", line),
                ("column", column),
                ("inApp", in_app),
                ("debugId", debug_id),
            ],
        );
    }
}

impl ToJson for ErrorCause {
    fn write(&self, out: &mut String) {
        let Self { name, message, frames, parent, member } = self;
        write_object(
            out,
            &[("name", name), ("message", message), ("frames", frames), ("parent", parent), ("member", member)],
        );
    }
}

impl ToJson for FailedRequest {
    fn write(&self, out: &mut String) {
        write_object(out, &[("method", &self.method), ("url", &self.url)]);
    }
}

impl ToJson for Breadcrumb {
    fn write(&self, out: &mut String) {
        let Self { time, category, message, data } = self;
        write_object(out, &[("time", time), ("category", category), ("message", message), ("data", data)]);
    }
}

impl ToJson for ErrorReport {
    fn write(&self, out: &mut String) {
        write_object(
            out,
            &[
                ("id", &self.id),
                ("reference", &self.reference),
                ("fingerprint", &self.fingerprint),
                ("name", &self.name),
                ("message", &self.message),
                ("kind", &self.kind.name()),
                ("retryable", &self.retryable),
                ("source", &self.source.name()),
                ("frames", &self.frames),
                ("causes", &self.causes),
                ("count", &self.count),
                ("firstSeen", &self.first_seen),
                ("lastSeen", &self.last_seen),
                ("status", &self.status),
                ("phase", &self.phase),
                ("component", &self.component),
                ("componentTrail", &self.component_trail),
                ("url", &self.url),
                ("userAgent", &self.user_agent),
                ("release", &self.release),
                ("environment", &self.environment),
                ("breadcrumbs", &self.breadcrumbs),
                ("initialUrl", &self.initial_url),
                ("context", &self.context),
                ("user", &self.user),
                ("tags", &self.tags),
                ("code", &self.code),
                ("request", &self.request),
                ("details", &self.details),
                ("buildSpecific", &self.build_specific),
                ("mixed", &self.mixed),
                ("truncated", &self.truncated),
            ],
        );
    }
}

fn text(object: &Json, name: &str) -> Option<String> {
    object.text_of(name).map(String::from)
}

fn required_text(object: &Json, name: &str) -> String {
    text(object, name).unwrap_or_default()
}

fn flag(object: &Json, name: &str) -> Option<bool> {
    object.text_of(name).map(|text| text == "true")
}

fn index(object: &Json, name: &str) -> Option<u32> {
    object.number_of(name)?.try_into().ok()
}

fn amount(object: &Json, name: &str) -> f64 {
    object.number_of(name).unwrap_or_default() as f64
}

fn frames(error: &Json) -> Vec<StackFrame> {
    let read = |frame| StackFrame {
        function: text(frame, "function"),
        file: text(frame, "file"),
        line: index(frame, "line"),
        column: index(frame, "column"),
        in_app: flag(frame, "inApp").unwrap_or_default(),
        debug_id: text(frame, "debugId"),
    };
    error.list_of("frames").iter().map(read).collect()
}

fn cause(cause: &Json) -> ErrorCause {
    ErrorCause {
        name: required_text(cause, "name"),
        message: required_text(cause, "message"),
        frames: frames(cause),
        parent: index(cause, "parent"),
        member: index(cause, "member"),
    }
}

fn breadcrumb(crumb: &Json) -> Breadcrumb {
    Breadcrumb {
        time: amount(crumb, "time"),
        category: required_text(crumb, "category"),
        message: required_text(crumb, "message"),
        data: crumb.get("data").cloned(),
    }
}

impl ErrorReport {
    pub(in crate::capture) fn read(report: &Json) -> Self {
        let trail = report.list_of("componentTrail").iter().filter_map(Json::as_text).map(String::from);
        let request = |request| FailedRequest { method: text(request, "method"), url: required_text(request, "url") };
        Self {
            id: required_text(report, "id"),
            reference: required_text(report, "reference"),
            fingerprint: required_text(report, "fingerprint"),
            name: required_text(report, "name"),
            message: required_text(report, "message"),
            kind: ErrorKind::named(&required_text(report, "kind")),
            retryable: flag(report, "retryable").unwrap_or(true),
            source: ErrorSource::named(&required_text(report, "source")),
            frames: frames(report),
            causes: report.list_of("causes").iter().map(cause).collect(),
            count: amount(report, "count"),
            first_seen: amount(report, "firstSeen"),
            last_seen: amount(report, "lastSeen"),
            status: index(report, "status"),
            phase: text(report, "phase"),
            component: text(report, "component"),
            component_trail: report.get("componentTrail").map(|_| trail.collect()),
            url: text(report, "url"),
            user_agent: text(report, "userAgent"),
            release: text(report, "release"),
            environment: text(report, "environment"),
            breadcrumbs: Some(report.list_of("breadcrumbs").iter().map(breadcrumb).collect()),
            initial_url: text(report, "initialUrl"),
            context: report.get("context").cloned(),
            user: report.get("user").cloned(),
            tags: report.get("tags").cloned(),
            code: text(report, "code"),
            request: report.get("request").map(request),
            details: report.get("details").cloned(),
            build_specific: flag(report, "buildSpecific"),
            mixed: flag(report, "mixed"),
            truncated: flag(report, "truncated"),
        }
    }
}
