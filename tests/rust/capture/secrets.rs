//! Redaction on what apps and their libraries really write.

use fastrand::Rng;
use serde_json::json;
use vue_ballast::capture::*;
use vue_ballast::json::ToJson;

use super::redact::{LEAKS, SECRET, redact, redacted_context};
use super::{arbitrary_text, capture_of, take, thrown};

/// `$` stands for the secret.
const MORE_LEAKS: &[&str] = &[
    "https://x.test/reset-password/$",
    "https://x.test/team/invite/$?from=mail",
    "/accounts/reset/MQ/$/",
    "https://x.test/auth?mode=reset&oobCode=$",
    "?ticket=$",
    "?reset_code=$",
    "code_verifier=$",
    "Invalid API key $",
    "Incorrect API key provided: $.",
    "Invalid token '$'",
    "Failed to verify token: $",
    "wrong password $",
    "sent Basic $",
    "laravel_session=$",
    "whsec_$",
    "ya29.$",
    "pi_3Mtw_secret_$",
    "private_key: -----BEGIN RSA PRIVATE KEY-----\nMIIE\n$\n-----END RSA PRIVATE KEY-----",
    "?state=%7B%22password%22%3A%20%22$%22%7D",
    "?next=%252Fa%253Ftoken%253D$",
    "[{ name: 'Authorization', value: 'Token $' }]",
    r#"[["Cookie","a=$"]]"#,
    r#"Denied: {"request":{"query":"mutation","variables":{"a":"}","input":{"new":"$"}}}}"#,
    "https://bob:$@x.test/",
    "postgres://bob:a/$@db/main",
];

fn all_leaks() -> Vec<String> {
    LEAKS.iter().chain(MORE_LEAKS).map(|leak| leak.replace('$', SECRET)).collect()
}

fn shows_part_of_the_secret(text: &str) -> bool {
    (0..SECRET.len() - 3).any(|at| text.contains(&SECRET[at..at + 4]))
}

#[test]
fn hides_each_kind() {
    for leak in all_leaks() {
        assert!(!shows_part_of_the_secret(&redact(&leak)), "{leak:?} gave {:?}", redact(&leak));
    }
    assert_eq!(redact("Login failed, password: hunter for ann"), "Login failed, password: [redacted] for ann");
    assert_eq!(redact("https://bob:hunter"), "https://[redacted]");
}

#[test]
fn leaves_what_only_speaks_of_secrets() {
    for text in [
        "Failed to refresh token: Network Error",
        "Could not read token: expired",
        "Failed to load accessToken: TypeError: Failed to fetch",
        "Missing translation key: cart.title",
        "Unknown key: cart.total",
        "AuthorizationError: user lacks role admin",
        "Missing bearer token in request",
        "Basic authentication is required",
        "unexpected token: identifier",
        "unexpected token: ')'",
        "hasToken: false",
        "The API key is missing",
        "Duplicate key user_12345",
        "https://x.test:8080/invite/accept",
        "https://x.test/src/reset-password/Step2Form.vue?t=1",
        "https://cdn.test/npm/chart.js@4.4.1/dist/chart.js",
        "-----BEGIN CERTIFICATE-----",
        "ticket: 4711",
    ] {
        assert_eq!(redact(text), text);
    }
}

#[test]
fn reads_fields_by_their_names_and_their_neighbours() {
    let context = |value: &str| {
        json!({
            "hasToken": false, "i18nKey": "cart.title", "token_type": "Bearer", "stripeKey": value,
            "headers": [{ "value": value, "name": "Authorization" }, { "name": "Accept", "value": "text" }],
        })
    };
    assert_eq!(redacted_context(&mut capture_of(1), &context("x").to_string()), Some(context("[redacted]")));
}

#[test]
fn a_planted_secret_survives_no_position() {
    let (mut rng, leaks) = (Rng::with_seed(5), all_leaks());
    for _ in 0..20_000 {
        let [first, second] = [(); 2].map(|()| &leaks[rng.usize(..leaks.len())]);
        let text = format!("{} {first} {second} {}", arbitrary_text(&mut rng), arbitrary_text(&mut rng));
        assert!(!shows_part_of_the_secret(&redact(&text)), "{text:?} gave {:?}", redact(&text));
    }
}

#[test]
fn a_planted_secret_survives_no_cut() {
    for leak in all_leaks() {
        for (shown, _) in leak.char_indices() {
            let at_the_limit = format!("{} {leak} and more", "x".repeat(1999 - shown));
            // A long secret shrinks, which brings the host's own clip into view.
            let at_the_clip = format!("token={} {}…[cut]", "x".repeat(3000), &leak[..shown]);
            for message in [at_the_limit, at_the_clip] {
                let report = take(&mut capture_of(1), 0.0, thrown("Error", &message, "")).unwrap();
                assert!(!shows_part_of_the_secret(&report.message), "{leak:?} at {shown}");
            }
        }
    }
}

#[test]
fn redacting_twice_changes_nothing() {
    let (mut rng, leaks) = (Rng::with_seed(6), all_leaks());
    for _ in 0..20_000 {
        let text =
            [arbitrary_text(&mut rng), leaks[rng.usize(..leaks.len())].clone(), arbitrary_text(&mut rng)].concat();
        let once = redact(&text);
        assert_eq!(redact(&once), once, "{text:?}");
    }
}

#[test]
fn a_breadcrumb_is_redacted_once_however_many_reports_show_it() {
    let seen = std::rc::Rc::new(std::cell::Cell::new(0));
    let (mut redactor, counter) = (Redactor::default(), seen.clone());
    redactor.patterns = Some(Box::new(move |text, _| {
        counter.set(counter.get() + u32::from(text == "opened"));
        None
    }));
    let mut capture = super::capture_with(Settings { redactor, ..Settings::default() });
    capture.add_breadcrumb(Note { message: "opened".into(), has_consent: true, ..Note::default() });
    for message in ["x", "y", "z"] {
        assert!(take(&mut capture, 0.0, thrown("Error", message, "")).unwrap().to_json().contains("opened"));
    }
    assert_eq!(seen.get(), 1);
}
