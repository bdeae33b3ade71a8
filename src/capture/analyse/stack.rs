//! Reads the stack traces of V8, SpiderMonkey and JavaScriptCore, in linear time.

use crate::report::StackFrame;
use crate::text::{
    Bytewise, after, before, contains, contains_any, find, is_one_of, run, run_back, slice, starts_with_any,
    whole_number,
};

/// Safari hides an extension's files behind the last of these.
const EXTENSION_SCHEMES: &[&str] =
    &["chrome-extension:", "moz-extension:", "safari-extension:", "safari-web-extension:", "webkit-masked-url:"];
/// Nuxt builds its own code and h3 into these, with the app's middleware and plugins. Only what threw may be the app's.
const FRAMEWORK_BUNDLES: &[&str] = &[
    "/chunks/nitro/",
    "/chunks/_/nitro.",
    "/chunks/routes/renderer.",
    "/chunks/build/server.",
    "/chunks/virtual/entry.",
];
const ENGINE_FILES: &[&str] = &["node:", "internal/", "<", "resource:"];

pub(crate) fn is_extension(file: &str) -> bool {
    starts_with_any(file, EXTENSION_SCHEMES)
}

/// The frames of `stack`, innermost first. `message` is needed because V8 puts it in the stack,
/// where its lines could pass for frames.
pub fn parse_stack(stack: &str, message: &str) -> Vec<StackFrame> {
    let lines = || without_header(stack, message).split_on(b"\n").map(str::trim_ascii);
    let mut frames = Vec::new();
    for read in [v8_frame, at_sign_frame] {
        if frames.is_empty() {
            frames.extend(lines().filter_map(read));
        }
    }
    let thrower =
        frames.iter().position(|frame| !frame.function.as_deref().is_some_and(|name| name.starts_with("createError")));
    for (index, frame) in frames.iter_mut().enumerate() {
        frame.in_app &=
            Some(index) == thrower || !frame.file.as_deref().is_some_and(|file| contains_any(file, FRAMEWORK_BUNDLES));
    }
    frames
}

fn without_header<'a>(stack: &'a str, message: &str) -> &'a str {
    let first_line = before(stack, run(stack, |byte| byte != b'\n'));
    let after_name = find(first_line, ": ").map(|at| after(stack, at + 2));
    after_name.and_then(|text| without_lines(text, message)).or_else(|| without_lines(stack, message)).unwrap_or(stack)
}

/// What follows `lines`, if `text` starts with them, whichever line ending each uses.
fn without_lines<'a>(mut text: &'a str, lines: &str) -> Option<&'a str> {
    for line in lines.split_on(b"\n") {
        let (first, rest) = text.split_first(b"\n").unwrap_or((text, ""));
        (first.trim_ascii_end() == line.trim_ascii_end()).then_some(())?;
        text = rest;
    }
    Some(text)
}

/// `at name (location)` or `at location`.
fn v8_frame(line: &str) -> Option<StackFrame> {
    let call = line.strip_prefix("at ")?;
    let (function, location) = match call.strip_suffix(")").and_then(|call| Some((call, opening_parenthesis(call)?))) {
        Some((call, open)) => (before(call, open).trim_ascii_end(), after(call, open + 1)),
        None => ("", call),
    };
    let location = location.strip_prefix("async ").unwrap_or(location);
    let frame = frame_at(function, outermost_call_site(location));
    (!function.is_empty() || frame.line.is_some() || contains_any(location, &["/", "<anonymous>"])).then_some(frame)
}

/// Names and paths may both hold parentheses, so the last one is matched with its partner.
fn opening_parenthesis(call: &str) -> Option<usize> {
    let mut depth = 1;
    let partner = call.bytes().rposition(|byte| {
        depth += i32::from(byte == b')') - i32::from(byte == b'(');
        depth == 0
    });
    partner.filter(|&at| before(call, at).ends_with(" ")).or_else(|| Some(find(call, " (")? + 1)).or(partner)
}

/// The place in real code of `eval at a (eval at b (place)), <anonymous>:1:2`.
fn outermost_call_site(location: &str) -> &str {
    let (mut site, mut depth) = (location, 0);
    while site.starts_with("eval at ")
        && let Some(open) = find(site, " (")
    {
        site = after(site, open + 2);
        depth += 1;
    }
    if depth == 0 {
        return location;
    }
    let closed = before(site, find(site, "), ").map_or(site.len(), |at| at + 1));
    before(closed, closed.len() - run_back(closed, |byte| byte == b')').min(depth))
}

/// `name@location`, or a bare location in Safari.
fn at_sign_frame(line: &str) -> Option<StackFrame> {
    let (function, location) = if starts_like_location(line) {
        ("", line)
    } else {
        // Names and URLs may both hold an `@`.
        let signs = || (0..line.len()).filter(|&at| line.as_bytes()[at] == b'@');
        let at = signs().find(|&at| starts_like_location(after(line, at + 1))).or_else(|| signs().next_back())?;
        (before(line, at), after(line, at + 1))
    };
    if contains_any(location, &[":wasm-function[", "[native code]", "[wasm code]"]) {
        return Some(frame_at(function, location));
    }
    // Firefox writes evaluated code as `file line 9 > eval:1:2`.
    if let Some(arrow) = find(location, " > ") {
        let start = arrow - run_back(before(location, arrow), |byte| byte.is_ascii_digit());
        if let Some(file) = before(location, start).strip_suffix(" line ") {
            let line = whole_number(slice(location, start, arrow)).map(saturate);
            return Some(frame(if function.is_empty() { "eval" } else { function }, file, line, None));
        }
    }
    Some(frame_at(function, location)).filter(|frame| frame.line.is_some())
}

fn starts_like_location(text: &str) -> bool {
    let scheme = run(text, |byte| byte.is_ascii_alphanumeric() || is_one_of(byte, b"+-."));
    after(text, scheme).starts_with("://") || starts_with_any(text, &["blob:", "data:", "[native code]"])
}

fn saturate(number: u64) -> u32 {
    number.min(u32::MAX.into()) as u32
}

fn without_last_number(text: &str) -> Option<(&str, u32)> {
    let start = text.len() - run_back(text, |byte| byte.is_ascii_digit());
    Some((before(text, start).strip_suffix(":")?, saturate(whole_number(after(text, start))?)))
}

fn frame_at(function: &str, location: &str) -> StackFrame {
    match without_last_number(location) {
        // Bun gives its built-in functions a place in a file that does not exist.
        _ if location.starts_with("native:") => frame(function, "native", None, None),
        None => frame(function, location, None, None),
        Some((rest, last)) => match without_last_number(rest) {
            None => frame(function, rest, Some(last), None),
            Some((file, line)) => frame(function, file, Some(line), Some(last)),
        },
    }
}

fn frame(function: &str, file: &str, line: Option<u32>, column: Option<u32>) -> StackFrame {
    let present = |text: &str| (!text.is_empty()).then(|| text.into());
    let is_foreign = contains(file, "node_modules") || starts_with_any(file, ENGINE_FILES) || is_extension(file);
    let in_app = line.is_some() && !is_foreign;
    StackFrame { function: present(function), file: present(file), line, column, in_app, debug_id: None }
}
