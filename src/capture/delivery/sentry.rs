//! A report as a Sentry envelope.

use crate::capture::json::Json;
use crate::capture::text::{decimal, digits, is_any, join};

pub fn envelope(report: &Json, now: f64) -> String {
    let mut header = Json::object();
    header.copy(report, "id>event_id");
    header.set("sent_at", Json::Text(iso_time(now as u64)));
    join(&[&header.to_text(), "\n{\"type\":\"event\"}\n", &event(report).to_text(), "\n"])
}

fn picked(source: &Json, names: &str) -> Json {
    let mut object = Json::object();
    object.copy(source, names);
    object
}

fn values(items: Vec<Json>) -> Json {
    let mut object = Json::object();
    object.set("values", Json::List(items));
    object
}

fn event(report: &Json) -> Json {
    let mut event = picked(report, "id>event_id|release|environment");
    event.set("timestamp", seconds(report, "lastSeen"));
    event.set("platform", Json::text("javascript"));
    event.set("level", Json::text("error"));
    event.set("fingerprint", Json::List(vec![Json::text(report.text_of("fingerprint"))]));
    event.set("tags", picked(report, "reference|kind|source|component|phase"));
    event.set("extra", picked(report, "count|firstSeen|status|retryable|componentTrail|context|truncated"));
    let mut request = picked(report, "url");
    request.set("headers", picked(report, "userAgent>User-Agent"));
    event.set("request", request);
    event.set("exception", values(exceptions(report)));

    let mut breadcrumbs = Vec::new();
    for source in report.list_of("breadcrumbs") {
        let mut breadcrumb = picked(source, "category|message|data");
        breadcrumb.set("timestamp", seconds(source, "time"));
        breadcrumbs.push(breadcrumb);
    }
    event.set("breadcrumbs", values(breadcrumbs));
    event
}

/// Sentry wants the thrown error last, and each one's frames outermost first.
fn exceptions(report: &Json) -> Vec<Json> {
    let causes = report.list_of("causes");
    let mut exceptions = Vec::new();
    for id in (0..=causes.len()).rev() {
        let error = causes.get(id.wrapping_sub(1)).unwrap_or(report);
        let mut mechanism = Json::object();
        mechanism.set("exception_id", Json::number(id as u64));
        if id == 0 {
            let is_handled = !is_any(report.text_of("source"), "vue|window|rejection");
            mechanism.copy(report, "source>type");
            mechanism.set("handled", Json::Literal(if is_handled { "true" } else { "false" }.into()));
        } else {
            mechanism.set("type", Json::text("chained"));
            mechanism.set("parent_id", Json::number(error.number_of("parent").map_or(0, |parent| parent + 1)));
        }

        let mut exception = picked(error, "name>type|message>value");
        exception.set("mechanism", mechanism);
        let mut frames = Vec::new();
        for frame in error.list_of("frames").iter().rev() {
            frames.push(picked(frame, "function|file>filename|file>abs_path|line>lineno|column>colno|inApp>in_app"));
        }
        if !frames.is_empty() {
            let mut stacktrace = Json::object();
            stacktrace.set("frames", Json::List(frames));
            exception.set("stacktrace", stacktrace);
        }
        exceptions.push(exception);
    }
    exceptions
}

fn seconds(source: &Json, name: &str) -> Json {
    let time = source.number_of(name).unwrap_or_default();
    Json::Literal(join(&[&decimal(time / 1000), ".", &digits(time % 1000, 10, 3)]))
}

fn iso_time(time: u64) -> String {
    let (mut days, of_day) = ((time / 86_400_000) as u32, (time % 86_400_000) as u32);
    let (mut year, mut month) = (1970_u32, 1);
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
        text.push_str(&digits(field.into(), 10, 2));
        text.push(mark.into());
    }
    text
}
