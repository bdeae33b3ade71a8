//! The account's name in a home folder's path.

use std::ops::Range;

use super::word::Word;
use crate::text::randomness::looks_random;
use crate::text::{Bytewise, after, before, ends_with_any, is_any, is_one_of, run, since, until, whole_number};

/// What may stand before the folder of homes, beside a drive's letter.
const ROOTS: &[&str] = &["://", "file:", "/@fs", "/var", "/usr", "/mnt/c", "/Volumes/Data"];
/// How far ahead is read, where reading may find nothing and so be repeated.
const LOOKAHEAD: usize = 300;

pub fn account_name(word: &Word) -> Option<Range<usize>> {
    let is_homes = matches!(word.text, "home" | "Users" | "users") && word.rest.starts_with_one_of(b"/\\");
    let lead = word.lead.strip_suffix(['/', '\\']).filter(|_| is_homes)?;
    let lead = lead.strip_suffix("\\").unwrap_or(lead);
    let has_drive = matches!(lead.as_bytes(), [.., letter, b':'] if letter.is_ascii_alphabetic());
    let has_root = has_drive || ends_with_any(lead, ROOTS);
    let is_bare = lead.bytes().next_back().is_none_or(|byte| byte <= b' ' || is_one_of(byte, b"\"'`(=@:"));

    let start = run(word.rest, |byte| is_one_of(byte, b"/\\"));
    let rest = after(word.rest, start);
    let path = before(rest, rest.char_indices().nth(LOOKAHEAD).map_or(rest.len(), |(at, _)| at));
    let path = until(path, b"\n\"'`:,)?");
    // On Windows it may be two words.
    let folder = until(path, b"/\\");
    let name = if has_drive && folder.len() < path.len() { folder } else { until(folder, b" ") };
    let is_home = has_root || (is_bare && is_file_path(word, name, after(path, name.len())));
    (is_home && !is_any(name, &["Public", "Shared"])).then_some(start..start + name.len())
}

/// An app may have the route `/home/inbox/3`, and an API `/Users/42`.
fn is_file_path(word: &Word, name: &str, inside: &str) -> bool {
    let is_id = whole_number(name).is_some() || (name.len() >= 24 && looks_random(name));
    let inside = until(inside, b" ");
    let is_homes_own = |folder: &str| folder.starts_with(|first: char| first == '.' || first.is_ascii_uppercase());
    let has_file = since(inside.without_trailing(b"."), b"/").has_any(b".") || inside.split_on(b"/").any(is_homes_own);
    // As in Node's `ENOENT: no such file or directory, open '…'`.
    let is_quoted_by_system = word.lead.ends_with(" '/") && until(word.lead, b":").starts_with("E");
    !is_id && (word.text == "Users" || (word.text == "home" && (has_file || is_quoted_by_system)))
}
