use fastrand::Rng;
use serde_json::{Value, json};
use vue_ballast::capture::*;
use vue_ballast::json::ToJson;

use super::{arbitrary_text, at, capture_of, fault, thrown};

pub const SECRET: &str = "Zq7sEcr3tVa1ueXw9";

/// `$` stands for the secret.
pub const LEAKS: [&str; 19] = [
    "password=$",
    "PASSWORD: $",
    "https://x.test/a?page=2&access_token=$&sort=name",
    "https://x.test/#id_token=$&state=1",
    "https://x.test/?code=$",
    "https://$@x.test/a",
    "postgres://$@db/main",
    "https://x.test/?next=%2Fa%3Ftoken%3D$%26page%3D2",
    "https://x.test/?user[password]=$",
    "Authorization: $",
    "cookie: $",
    "Set-Cookie: $",
    "sent bearer $ twice",
    "X-Api-Key: $",
    r#"{"apiKey":"$","page":2}"#,
    r#"{\"client_secret\": \"$\"}"#,
    "secret => '$'",
    "?Key=$",
    "sessionId = $",
];

/// With `keepParams: true`, so that no secret is hidden merely for being in a query.
pub fn of_secrets_alone() -> Redactor {
    let mut redactor = Redactor::default();
    redactor.kept_parameters = KeptParameters::All;
    redactor
}

pub fn redact(text: &str) -> String {
    of_secrets_alone().text(text)
}

pub fn redacted_context(capture: &mut Capture, context: &str) -> Option<Value> {
    capture.observe(fault(thrown("Error", "x", "")), at(0.0));
    let report = capture.draft(&Circumstances { context: context.into(), ..Circumstances::default() })?;
    Some(serde_json::from_str(&report.context.as_ref()?.to_json()).unwrap())
}

#[test]
fn takes_out_the_secret_and_nothing_else() {
    for leak in LEAKS {
        assert_eq!(redact(&leak.replace('$', SECRET)), leak.replace('$', "[redacted]"));
    }
    assert_eq!(redact("bad eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.c2ln."), "bad [redacted].");
    assert_eq!(redact("Cookie: a=1; b=2\nHost: x"), "Cookie: [redacted]\nHost: x");
    assert_eq!(redact("https://ann:p@ss@x.test/"), "https://[redacted]@x.test/");
}

#[test]
fn leaves_harmless_text() {
    for text in [
        "https://x.test/@scope/a.js?page=2&code=DE&keyword=hat&sortKey=name&author=ann#top",
        "Unexpected token '<', \"<!DOCTYPE\" is not valid JSON",
        "Cannot read properties of undefined (reading 'token')",
        "The password is too short",
        "monkey=1",
    ] {
        assert_eq!(redact(text), text);
    }
}

#[test]
fn can_be_extended_or_turned_off() {
    let mut redactor = Redactor::default();
    redactor.add_name("tax_id");
    assert_eq!(redactor.text("?customerTaxId=5&id=6"), "?customerTaxId=[redacted]&id=6");
    redactor.disable();
    assert_eq!(redactor.text("password=1"), "password=1");
}

#[test]
fn reaches_into_context() {
    let context = json!({ "a": [{ "Token": { "x": 1 } }, "see ?pwd=1"], "headers": [["Cookie", "a"]], "n": -1.5e30 });
    let expected = json!({ "a": [{ "Token": "[redacted]" }, "see ?pwd=[redacted]"], "headers": [["Cookie", "[redacted]"]], "n": -1.5e30 });
    assert_eq!(redacted_context(&mut capture_of(1), &context.to_string()), Some(expected));
}

#[test]
fn a_secret_never_survives_whatever_is_around_it() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..20_000 {
        let leak = LEAKS[rng.usize(..LEAKS.len())].replace('$', SECRET);
        let text = format!("{} and {leak} {}", arbitrary_text(&mut rng), arbitrary_text(&mut rng));
        assert!(!redact(&text).contains(SECRET), "{text:?} gave {:?}", redact(&text));
    }
}

#[test]
fn any_text_comes_through_json_as_it_would_alone() {
    let (mut rng, mut capture) = (Rng::with_seed(4), capture_of(1));
    for _ in 0..5000 {
        let text = arbitrary_text(&mut rng);
        let context = redacted_context(&mut capture, &json!({ "note": text }).to_string());
        assert_eq!(context, Some(json!({ "note": Redactor::default().text(&text) })));
        assert!(redact(&text).contains("[redacted]") || redact(&text) == text, "{text:?}");
    }
}

/// Quadratic work on these would take hours.
#[test]
fn finishes_on_long_repetitive_text() {
    for piece in [
        "a://",
        "a ",
        "a=",
        "?code=a",
        "token=[",
        "a%20",
        "bearer ",
        "eyJa.",
        "a\"",
        "token=,",
        "key: a ",
        "a://b:c ",
        "/reset/a",
        "-----BEGIN ",
        "%25",
        "key a",
        "4111 ",
        "/hook/a",
        "<token ",
        "name=\"token\"",
        "(token, ",
        "dp.",
        "Received \"",
        "?a=1",
        "&a",
        " /home/a",
        "/aB3aB3aB3aB3aB3aB3aB3aB3",
    ] {
        let text = piece.repeat(50_000);
        assert!(!redact(&text).is_empty() && !Redactor::default().text(&text).is_empty());
    }
}
