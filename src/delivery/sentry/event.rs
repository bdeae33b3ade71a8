//! The parts of Sentry's event payload that we send: <https://develop.sentry.dev/sdk/data-model/event-payloads/>.
//! A field that holds `None` is left out.

use std::borrow::Cow;

use crate::json::{Json, ToJson, Written, json_struct};
use crate::report::{FailedRequest, Level};
use crate::text::push_digits;

/// Milliseconds since 1970, written as seconds.
pub struct Timestamp(pub f64);

impl ToJson for Timestamp {
    fn write(&self, out: &mut String) {
        let time = self.0 as u64;
        push_digits(out, time / 1000, 10, 1);
        out.push('.');
        push_digits(out, time % 1000, 10, 3);
    }
}

json_struct! {
    /// An envelope's first line. With a tunnel, the transport adds `dsn`.
    struct EnvelopeHeader<'a> {
        event_id: &'a str,
        /// RFC 3339. The server corrects the event's times by how far this is from its own clock.
        sent_at: String,
    }

    struct Event<'a> {
        event_id: &'a str,
        timestamp: Timestamp,
        platform: &'a str,
        level: &'a str,
        /// For `captureMessage`.
        logentry: Option<LogEntry<'a>>,
        contexts: Option<Contexts<'a>>,
        sdk: Sdk<'a>,
        release: Option<String>,
        environment: Option<String>,
        server_name: Option<&'a str>,
        /// Shown beside the title: a server's own route, or that of a failed request, whose message does not tell.
        transaction: Option<String>,
        /// Replaces the server's own grouping.
        fingerprint: Option<Vec<&'a str>>,
        user: Option<User<'a>>,
        /// Searchable: an object of short strings.
        tags: Json,
        extra: Extra<'a>,
        /// The page, not the call that failed.
        request: PageRequest<'a>,
        exception: Exceptions<'a>,
        breadcrumbs: Breadcrumbs<'a>,
        debug_meta: Option<DebugMeta<'a>>,
    }

    struct LogEntry<'a> {
        formatted: &'a str,
    }

    struct Contexts<'a> {
        trace: Option<Trace<'a>>,
        runtime: Option<Runtime<'a>>,
    }

    struct Runtime<'a> {
        name: &'a str,
        version: Option<&'a str>,
    }

    struct Trace<'a> {
        trace_id: &'a str,
        /// Required. We make no spans, so it is part of the event's id.
        span_id: &'a str,
    }

    struct Sdk<'a> {
        name: &'a str,
        version: &'a str,
        settings: SdkSettings<'a>,
    }

    struct SdkSettings<'a> {
        /// Unless this is `never`, the server stores the sender's IP address.
        infer_ip: &'a str,
    }

    struct User<'a> {
        id: Option<&'a str>,
        email: Option<&'a str>,
        username: Option<&'a str>,
    }

    /// Free-form: the report's fields that the protocol has no place for.
    struct Extra<'a> {
        count: f64,
        first_seen as "firstSeen": f64,
        status: Option<u32>,
        retryable: bool,
        component_trail as "componentTrail": Option<&'a Vec<String>>,
        context: Option<&'a Json>,
        code: Option<&'a str>,
        request: Option<&'a FailedRequest>,
        details: Option<&'a Json>,
        /// Those of the causes that have any, nearest first.
        cause_details as "causeDetails": Option<Vec<CauseDetails<'a>>>,
        mixed: Option<bool>,
        truncated: Option<bool>,
    }

    struct CauseDetails<'a> {
        name: &'a str,
        details: &'a Json,
    }

    struct PageRequest<'a> {
        url: Option<&'a str>,
        method: Option<&'a str>,
        headers: Headers<'a>,
    }

    struct Headers<'a> {
        user_agent as "User-Agent": Option<&'a str>,
    }

    struct Exceptions<'a> {
        /// Causes first, and the thrown error last.
        values: Vec<Exception<'a>>,
    }

    struct Exception<'a> {
        name as "type": &'a str,
        value: &'a str,
        mechanism: Mechanism<'a>,
        /// Absent, not empty, when there are no frames.
        stacktrace: Option<Stacktrace<'a>>,
    }

    struct Mechanism<'a> {
        caught_by as "type": &'a str,
        handled: Option<bool>,
        /// 0 for the thrown error.
        exception_id: u32,
        parent_id: Option<u32>,
        /// The parent's property that held it: `cause` or `errors[0]`.
        source: Option<String>,
        is_exception_group: Option<bool>,
    }

    struct Stacktrace<'a> {
        /// Outermost first.
        frames: Vec<Frame<'a>>,
    }

    struct Frame<'a> {
        function: Option<&'a str>,
        filename: Option<&'a str>,
        abs_path: Option<&'a str>,
        lineno: Option<u32>,
        colno: Option<u32>,
        in_app: bool,
    }

    struct Breadcrumbs<'a> {
        /// Each is a [`Breadcrumb`], oldest first.
        values: Vec<Written<Cow<'a, str>>>,
    }

    struct Breadcrumb<'a> {
        timestamp: Timestamp,
        /// `navigation` and `http` say what `data` holds.
        shape as "type": Option<&'a str>,
        category: &'a str,
        level: Option<Level>,
        message: &'a str,
        data: Option<&'a dyn ToJson>,
    }

    struct Navigation<'a> {
        from: Option<&'a str>,
        to: &'a str,
    }

    struct HttpCall<'a> {
        method: Option<&'a Json>,
        url: Option<&'a Json>,
        status_code: Option<&'a Json>,
        duration: Option<&'a Json>,
    }

    struct DebugMeta<'a> {
        images: Vec<SourceMapImage<'a>>,
    }

    struct SourceMapImage<'a> {
        /// Always `sourcemap`.
        format as "type": &'a str,
        /// Equals a frame's `abs_path`.
        code_file: &'a str,
        debug_id: &'a str,
    }
}
