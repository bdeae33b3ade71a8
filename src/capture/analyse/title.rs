//! Finds a message for a thrown object or array that has none. Its other values are never used: they may have been typed.

use crate::json::{Json, ToJson};
use crate::text::{decimal, join};

/// What back ends call their message.
const MESSAGE_NAMES: &[&str] =
    &["message", "msg", "errMsg", "errmsg", "errorMessage", "error_description", "error", "detail"];
const CODE_NAMES: &[&str] = &["errcode", "errCode", "errorCode", "error_code"];
const FIELD_NAMES: &[&str] = &["field", "path", "loc", "param", "property", "name"];
const MOST_LISTED: usize = 10;

pub fn title(value: &Json) -> String {
    if let Some(message) = own_message(value) {
        return message.into();
    }
    let mut parts = Vec::new();
    findings(value, &mut parts);
    if !parts.is_empty() {
        return list("", &parts, "; ");
    }
    parts.extend(value.fields().iter().map(|(name, _)| name.clone()));
    match value {
        Json::List(items) => join(&["Array of length ", &decimal(items.len() as u64)]),
        // The host's word for what it may not read, such as `[Component]`.
        Json::Text(_) => value.to_json(),
        _ if parts.is_empty() => "Object with no keys".into(),
        _ => list("Object with keys: ", &parts, ", "),
    }
}

/// A code under another name than `code`, or inside `error`.
pub fn code(value: &Json) -> Option<&str> {
    CODE_NAMES.iter().find_map(|name| value.text_of(name)).or_else(|| value.get("error")?.text_of("code"))
}

fn own_message(value: &Json) -> Option<&str> {
    MESSAGE_NAMES.iter().find_map(|name| match value.get(name)? {
        Json::Text(text) if !text.is_empty() => Some(text.as_str()),
        inner @ Json::Object(_) => own_message(inner),
        _ => None,
    })
}

/// A validator's findings at any depth, each as `field: message`.
fn findings(value: &Json, found: &mut Vec<String>) {
    let message = own_message(value).or_else(|| last_text(value.get("errors")?));
    let field = FIELD_NAMES.iter().find_map(|name| last_text(value.get(name)?));
    match (value, message, field) {
        (_, Some(message), Some(field)) => found.push(join(&[field, ": ", message])),
        (Json::List(items), ..) => items.iter().for_each(|item| findings(item, found)),
        _ => value.fields().iter().for_each(|(_, inner)| findings(inner, found)),
    }
}

/// A path may be a list, of names or of valibot's steps.
fn last_text(value: &Json) -> Option<&str> {
    match value {
        Json::List(items) => last_text(items.last()?),
        Json::Object(_) => value.text_of("key"),
        _ => value.as_text(),
    }
}

fn list(opening: &str, parts: &[String], separator: &str) -> String {
    let mut text = String::from(opening);
    for (index, part) in parts.iter().take(MOST_LISTED).enumerate() {
        text = join(&[&text, if index > 0 { separator } else { "" }, part]);
    }
    text
}
