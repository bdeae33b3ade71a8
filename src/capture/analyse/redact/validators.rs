//! The input that a validator keeps in its findings. It may be a password, so it is treated as one.

use super::MARK;
use super::typed::Typed;
use crate::json::Json;
use crate::text::is_any;

/// Where async-validator, Ant Design Vue, yup, valibot, zod, Joi, FastAPI, express-validator, class-validator and their
/// like keep the input.
const INPUTS: &[&str] = &[
    "fieldValue",
    "value",
    "values",
    "input",
    "received",
    "output",
    "target",
    "branch",
    "_original",
    "originalValue",
    "rejectedValue",
    "attemptedValue",
    "stringValue",
];
/// A finding has one of these, and a message.
const FIELD_NAMES: &[&str] = &["field", "path", "loc", "param", "property", "propertyName", "instancePath"];
const MESSAGES: &[&str] =
    &["message", "msg", "messages", "constraints", "errors", "error", "defaultMessage", "errorMessage"];
/// Each of these is enough by itself.
const MARKS_OF_VALIDATORS: &[&str] =
    &["fieldValue", "errorFields", "issues", "inner", "_original", "rejectedValue", "values"];

fn has_any(object: &Json, names: &[&str]) -> bool {
    object.fields().iter().any(|(name, _)| is_any(name, names))
}

/// Hides the inputs in `value`, and adds them to `typed`. An error's own fields have its message beside them.
pub fn take_inputs(value: &mut Json, has_message: bool, typed: &mut Typed) {
    walk(value, has_message, false, typed);
}

fn walk(value: &mut Json, has_message: bool, is_in_finding: bool, typed: &mut Typed) {
    let has_message = has_message || has_any(value, MESSAGES);
    let is_marked = has_any(value, MARKS_OF_VALIDATORS)
        && (has_message || value.get("values").is_none() || value.get("errorFields").is_some());
    let is_finding = is_in_finding || is_marked || (has_message && has_any(value, FIELD_NAMES));
    match value {
        Json::List(items) => items.iter_mut().for_each(|item| walk(item, false, is_finding, typed)),
        Json::Object(fields) => {
            for (name, value) in fields {
                if is_finding && is_any(name, INPUTS) {
                    // valibot's and zod's is often only the name of a type.
                    if name != "received" {
                        typed.add(value, true);
                    }
                    *value = Json::text(MARK);
                } else {
                    walk(value, false, is_finding, typed);
                }
            }
        }
        _ => {}
    }
}
