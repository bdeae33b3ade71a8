//! Reduces a URL to its route: `/articles/12?page=2` becomes `/articles/#`.

use super::randomness::{has_digit, is_email, is_short_label, looks_random};
use super::url::{origin, without_build_hash};
use crate::text::{Bytewise, after, ends_with_any, is_any, join, since, until};

/// Stands for what differs from one occurrence to the next.
pub const VARIABLE: &str = "#";
/// What follows these is a title, however short. Elsewhere, `mark-as-paid` is more likely an action.
const HOMES_OF_SLUGS: &[&str] = &["article", "articles", "post", "posts", "blog", "news", "stories", "wiki"];

/// These say what the server is to do, as a path does elsewhere.
const ACTION_PARAMETERS: &[&str] = &[
    "action",
    "act",
    "do",
    "op",
    "operation",
    "operationName",
    "method",
    "_method",
    "cmd",
    "command",
    "route",
    "rest_route",
];

pub fn template(url: &str) -> String {
    let origin = origin(url);
    let path = until(after(url, origin.len()), b"?#");
    if let Some(stem) = without_build_hash(path) {
        return stem.into();
    }
    let mut out = String::from(until(since(origin, b"/@"), b":"));
    let mut parent = "";
    for segment in path.split_on(b"/").filter(|segment| !segment.is_empty()) {
        out.push('/');
        out.push_str(if is_variable(segment, parent) { VARIABLE } else { segment });
        parent = segment;
    }
    let query = until(url.split_first(b"?").unwrap_or_default().1, b"#");
    for (name, value) in query.split_on(b"&").filter_map(|parameter| parameter.split_first(b"=")) {
        if is_action(name, value) {
            out = join(&[&out, if out.has_any(b"?") { "&" } else { "?" }, name, "=", value]);
        }
    }
    out
}

/// Whether a parameter is part of the route.
pub fn is_action(name: &str, value: &str) -> bool {
    is_any(name, ACTION_PARAMETERS) && !value.split_on(b"/").any(|part| has_digit(part) && is_variable(part, ""))
}

fn is_variable(segment: &str, parent: &str) -> bool {
    let words = segment.split_on(b"-").count();
    let is_slug = (words >= 2 && is_any(parent, HOMES_OF_SLUGS)) || (words >= 4 && ends_with_any(parent, &["s"]));
    is_slug
        || is_email(segment)
        || segment.has_any(b"%[")
        || looks_random(until(segment, b"."))
        || (has_digit(segment) && !is_short_label(segment))
}
