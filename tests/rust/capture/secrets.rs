//! Redaction on what apps and their libraries really write.

use fastrand::Rng;
use serde_json::json;
use vue_ballast::capture::*;
use vue_ballast::json::ToJson;

use super::redact::{LEAKS, SECRET, of_secrets_alone, redact, redacted_context};
use super::{arbitrary_text, at, capture_of, fault, take, take_fault, thrown};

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
    "https://x.test/pay?hmac=$&total=5",
    "POST https://hooks.slack.com/services/T0A1B2C3D/B0A1B2C3D/$ failed",
    "https://discord.com/api/webhooks/1234567890123/$",
    "https://api.telegram.org/bot123456:$/sendMessage",
    "<user>ann</user><password>$</password>",
    r#"<wsse:Password Type="text">$</wsse:Password>"#,
    "--x\r\nContent-Disposition: form-data; name=\"password\"\r\n\r\n$\r\n--x--",
    "Key (token)=($) already exists.",
    "Key (tenant, api_key)=(7, $) already exists.",
    "cardCvv=$",
    "db_pass: $",
    "mapsKey: $",
    r#"[{"code":"too_small","input":"$"}]"#,
    r#"Invalid email: Received "$""#,
    r#"must be a `number` type, but the final value was: `NaN` (cast from the value `"$"`)."#,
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
        "Missing key: checkout_title",
        "Signature: pad is empty",
        "issueKey=WEB-12",
        "maxTokens: 4096",
        "passwordAttempts: 3",
        "bypass: cache",
        "Key (order_id)=(17) is not present",
        "at <PasswordField> in the form",
        "https://x.test/src/hooks/useCart2024.ts",
        "https://x.test/assets/main-0123456789abcdef0123456789abcdef.js",
        "commit 3f2b8c1e9a4d4c6b8e2f1a2b3c4d5e6f3f2b8c1e, req_0123456789abcdef0123456789abcdef",
        "cus_NffrFeUfNV2Hib and 3f2b8c1e-9a4d-4c6b-8e2f-1a2b3c4d5e6f",
        "useInfiniteScrollWithVirtualizedListAndWindow2 is not a function",
        "Order 4111 1111 1111 1112 at 1797855208953, or 000-12-3456, or DE89 3704 0044 0532 0130 01",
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
        for redactor in [of_secrets_alone(), Redactor::default()] {
            let once = redactor.text(&text);
            assert_eq!(redactor.text(&once), once, "{text:?}");
        }
    }
}

#[test]
fn a_breadcrumb_is_redacted_once_however_many_reports_show_it() {
    let seen = std::rc::Rc::new(std::cell::Cell::new(0));
    let (mut redactor, counter) = (Redactor::default(), seen.clone());
    redactor.patterns = Some(Box::new(move |text, _| {
        counter.set(counter.get() + u32::from(text == "opened"));
        Vec::new()
    }));
    let mut capture = super::capture_with(Settings { redactor, ..Settings::default() });
    capture.add_breadcrumb(Note { message: "opened".into(), has_consent: true, ..Note::default() });
    for message in ["x", "y", "z"] {
        assert!(take(&mut capture, 0.0, thrown("Error", message, "")).unwrap().to_json().contains("opened"));
    }
    assert_eq!(seen.get(), 1);
}

#[test]
fn hides_numbers_whose_checks_hold() {
    for number in [
        "4111 1111 1111 1111",
        "4111-1111-1111-1111",
        "5555555555554444",
        "3782 822463 10005",
        "DE89 3704 0044 0532 0130 00",
        "GB82WEST12345698765432",
        "nl91abna0417164300",
        "078-05-1120",
    ] {
        assert_eq!(redact(&format!("Charge 7 to {number} 12 failed")), "Charge 7 to [redacted] 12 failed");
    }
    let context = json!({ "n": 4_111_111_111_111_111_u64, "order": 4_111_111_111_111_112_u64 }).to_string();
    let expected = json!({ "n": "[redacted]", "order": 4_111_111_111_111_112_u64 });
    assert_eq!(redacted_context(&mut capture_of(1), &context), Some(expected));
}

#[test]
fn hides_fields_by_their_short_names_and_keeps_plain_keys() {
    let context = |secret: &str| {
        let names = ["cardCvv", "pinCode", "totp", "newPass", "db_pass", "mnemonic", "userPin", "confirm_pw"];
        let mut context = json!({ "issueKey": "WEB-12", "key": "Enter", "tokenCount": 3, "compass": "north" });
        names.iter().for_each(|name| context[name] = secret.into());
        context
    };
    assert_eq!(redacted_context(&mut capture_of(1), &context("123").to_string()), Some(context("[redacted]")));
}

/// Vendors' prefixes, with bodies of their alphabets and lengths that are made up here.
#[test]
fn hides_nearly_every_key_of_the_common_shapes() {
    const HEX: &str = "0123456789abcdef";
    const MIXED: &str = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    let mut rng = Rng::with_seed(8);
    #[rustfmt::skip]
    let shapes = [
        ("npm_", MIXED, 36), ("dop_v1_", HEX, 64), ("hf_", &MIXED[10..], 34), ("lin_api_", MIXED, 40), ("shpss_", HEX, 32),
        ("key-", HEX, 32), ("SK", HEX, 32), ("dapi", HEX, 32), ("xkeysib-", HEX, 64), ("pul-", HEX, 40), ("rubygems_", HEX, 48),
        ("dp.pt.", MIXED, 43), ("hvs.", MIXED, 90), ("sq0atp-", MIXED, 22), ("glrt-", MIXED, 20), ("pypi-AgE", MIXED, 60),
        ("PMAK-", HEX, 24), ("LTAI", MIXED, 20), ("sk.eyJ", MIXED, 60), ("unheardof_", MIXED, 40), ("EZAK", MIXED, 54),
    ];
    for (prefix, alphabet, length) in shapes {
        let mut is_hidden = || {
            let body: String =
                (0..length).map(|_| char::from(alphabet.as_bytes()[rng.usize(..alphabet.len())])).collect();
            !redact(&format!("Rejected {prefix}{body} twice")).contains(&body[5..])
        };
        let hidden = (0..200).filter(|_| is_hidden()).count();
        assert!(hidden >= 196, "{prefix}: {hidden}");
    }
}

#[test]
fn what_was_typed_is_hidden_however_a_url_spells_it() {
    let letters = ['q', 'Z', '7', 'é', 'è', '王', '🙂', ' ', '%', '+', '2', '5', '"', '&'];
    let mut rng = Rng::with_seed(1);
    for _ in 0..3000 {
        let middle: String = (0..rng.usize(1..12)).map(|_| letters[rng.usize(..letters.len())]).collect();
        let typed = format!("x{middle}x");
        let escaped: String = typed.bytes().map(|byte| format!("%{byte:02X}")).collect();
        let twice = escaped.replace('%', "%25");
        let message = format!("A: {escaped} B: {twice}");
        // A near miss may part from the input inside a letter.
        let others = [typed.replace('é', "è"), middle];
        let fields = json!({ "ordinary": [typed] }).to_string();
        let shown = |message: &str| {
            let fault = Fault { typed: fields.clone(), ..fault(thrown("Error", message, "")) };
            take_fault(&mut capture_of(1), at(0.0), fault).unwrap().message.clone()
        };
        assert_eq!(shown(&message), "A: [redacted] B: [redacted]", "{typed}");
        assert_eq!(shown(&format!("No {typed}.")), "No [redacted].");
        assert!(others.iter().all(|other| shown(&format!("No {other}")).starts_with("No")));
    }
}
