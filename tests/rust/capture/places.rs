//! What is private because of where it stands.

use fastrand::Rng;
use serde_json::json;
use vue_ballast::capture::*;

use super::redact::redacted_context;
use super::{capture_of, take, thrown};

/// What stands between `‹` and `›` must be hidden, and the rest must stay.
fn assert_hides(redactor: &Redactor, samples: &[&str]) {
    for sample in samples {
        let expected: String = sample
            .split(['‹', '›'])
            .enumerate()
            .map(|(at, part)| if at % 2 == 1 { "[redacted]" } else { part })
            .collect();
        assert_eq!(redactor.text(&sample.replace(['‹', '›'], "")), expected);
    }
}

#[test]
fn hides_the_values_of_a_query_and_a_fragment() {
    assert_hides(
        &Redactor::default(),
        &[
            "https://x.test/find?s=‹parcel›&page=2&done=true&year=2024&zip=‹10115›&empty=&flag#tab=‹files›",
            "https://x.test/#/tasks/3?q=‹ann›",
            "https://x.test/docs#install",
            "/api.php?action=save&do=‹/user/1234›&title=‹Ann%27s›",
            "GET /find?q=‹it's› failed (see /log?id=‹abc›).",
            r#"[GET] "/find?q=‹my lost parcel›&page=1": 500"#,
            r#"{\"url\":\"/find?q=‹ann›\",\"tries\":2}"#,
            r#"/find?filter=‹{"name":"Ann Lee"}›&ids[]=‹abc›"#,
            "search?q=‹王›",
            "/go/%2Ffind%3Fq%3D‹ann›",
            "/?route=/find?q=‹ann›",
            "/pay?pin=‹1234›",
            "Is it ready? a=b, and x=y&z=w",
            "undefined is not an object (evaluating 'e?.items=t')",
            "'input#name[type=text' is not a valid selector",
        ],
    );
}

#[test]
fn keeps_the_parameters_that_the_app_names_unless_they_are_secrets() {
    let mut redactor = Redactor::default();
    redactor.kept_parameters = KeptParameters::Named(["sort", "filter[state]", "token"].map(String::from).into());
    assert_hides(&redactor, &["/?sort=name&resort=‹name›&filter%5Bstate%5D=open&token=‹abc›"]);
    redactor.kept_parameters = KeptParameters::All;
    assert_hides(&redactor, &["/?q=parcel&token=‹abc›"]);
}

#[test]
fn hides_a_long_random_segment_whatever_is_before_it() {
    const MIXED: &str = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-_";
    let mut rng = Rng::with_seed(9);
    for (alphabet, length, least) in
        [(&MIXED[..62], 40, 500), (&MIXED[..36], 40, 500), (&MIXED[..16], 32, 500), (MIXED, 43, 495), (MIXED, 24, 480)]
    {
        let mut is_hidden = || {
            let token: String =
                (0..length).map(|_| char::from(alphabet.as_bytes()[rng.usize(..alphabet.len())])).collect();
            let word = ["share", "s", "order", "file"][rng.usize(..4)];
            Redactor::default().text(&format!("/{word}/{token}/auth")) == format!("/{word}/[redacted]/auth")
        };
        let hidden = (0..500).filter(|_| is_hidden()).count();
        assert!(hidden >= least, "{length} of {alphabet}: {hidden}");
    }
    assert_hides(
        &Redactor::default(),
        &[
            "/users/3f2b8c1e-9a4d-4c6b-8e2f-1a2b3c4d5e6f/edit",
            "/users/3F2B8C1E-9A4D-4C6B-8E2F-1A2B3C4D5E6F",
            "/posts/507f1f77bcf86cd799439011/01ARZ3NDEKTSV4RRFFQ69G5FAV/V1StGXR8_Z5jdHi6B-myT",
            "/payments/pi_3MtwBwLkdIwHu7ix28a3tqPa/refund",
            "/blog/how-we-moved-10-apps-to-vue3-in-2024-a1b2c3d4e5f6/comments",
            "/wiki/List_of_Formula_One_World_Drivers_Champions/edit",
            "/api/getOrganizationMembershipInvitations/3",
            "/assets/0123456789abcdef0123456789abcdef01234567.png",
            "/builds/0123456789abcdef0123456789abcdef01234567/app.js:1:2",
        ],
    );
}

#[test]
fn hides_the_account_in_a_home_folder_and_leaves_routes() {
    assert_hides(
        &Redactor::default(),
        &[
            "ENOENT: no such file or directory, scandir '/home/‹ann›/notes'",
            "Cannot open /Users/‹ann.lee›/Library/Notes",
            "Cannot open /home/‹ann›/.config/notes and /var/home/‹bo›",
            r"EPERM: C:\Users\‹Ann Lee›\AppData\notes.db",
            r#"{"path":"C:\\Users\\‹王芳›\\notes.db"}"#,
            "file:///C:/Users/‹Ann%20Lee›/app/main.js",
            "http://localhost:5173/@fs/home/‹ann›/app/main.js",
            r"C:\Users\Public\notes.db",
            "No match for /home/inbox/3",
            "https://x.test/home/feed/list.json",
            "GET /Users/42/orders and /api/Users/ann and /users/ann/a.png",
        ],
    );
}

#[test]
fn one_fault_of_a_desktop_app_is_one_issue_in_any_account() {
    let [ann, bo] = ["ann", "bo"].map(|account| {
        let home = format!("/Users/{account}/Apps");
        let error =
            thrown("Error", &format!("Cannot read {home}/a.db"), &format!("at open (file://{home}/main.js:1:2)"));
        take(&mut capture_of(1), 0.0, error).unwrap()
    });
    assert_eq!(ann.frames[0].file.as_deref(), Some("file:///Users/[redacted]/Apps/main.js"));
    assert_eq!((&ann.fingerprint, &ann.message), (&bo.fingerprint, &bo.message));
}

#[test]
fn an_inline_scripts_frame_hides_its_pages_query_and_a_scripts_own_stays() {
    let error = thrown("Error", "x", "at a (https://x.test/find?q=ann:1:2)\nat b (https://x.test/app.js?v=abc:3:4)");
    let files: Vec<_> = take(&mut capture_of(1), 0.0, error).unwrap().frames.iter().map(|it| it.file.clone()).collect();
    assert_eq!(files, ["https://x.test/find?q=[redacted]", "https://x.test/app.js?v=abc"].map(|it| Some(it.into())));
}

#[test]
fn an_exception_to_a_secrets_name_must_be_a_word_of_it() {
    let context = |secret: &str, key: &str| {
        let mut context = json!({
            "credentials": "include", "wheelSpin": 2, "mapPin": "a", "by_pass": "a", "secretary": "Ann", "rowKey": "aB3aB3aB3aB3aB3",
            "init": "credentials: 'same-origin'", "saltKey": key, "commonKey": key,
        });
        for name in
            ["smsPin", "SMS_PIN", "accessPin", "runPin", "standbyPass", "secretArn", "tokenIssued", "awsCredentials"]
        {
            context[name] = secret.into();
        }
        context
    };
    let given = context("123", "aB3aB3aB3aB3aB3").to_string();
    assert_eq!(redacted_context(&mut capture_of(1), &given), Some(context("[redacted]", "[redacted]")));
}
