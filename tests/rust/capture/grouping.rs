use vue_ballast::capture::*;

use super::{at, capture_of, fault, take, take_fault, thrown};

fn fingerprint(message: &str, stack: &str) -> String {
    take(&mut capture_of(1), 0.0, thrown("Error", message, stack)).unwrap().fingerprint.clone()
}

#[test]
fn ids_numbers_and_build_hashes_do_not_split_a_group() {
    for (one, other) in [
        ("Order 17 not found", "Order 90210 not found"),
        ("took -1.5 s", "took 30 s"),
        ("user 3f2b8c1e-9a4d-4c6b-8e2f-1a2b3c4d5e6f", "user aaaaaaaa-bbbb-4ccc-8ddd-eeeeeeeeeeee"),
        ("no commit deadbeefcafe", "no commit 0a1b2c3d4e5f"),
        ("GET /users/12?page=1 failed", "GET /users/907?sort=name failed"),
        ("cannot load https://x.test/assets/Chart-B3xYz_1a.js", "cannot load https://x.test/assets/Chart-Qq-9KkLm.js"),
    ] {
        assert_eq!(fingerprint(one, ""), fingerprint(other, ""), "{one}");
    }
    assert_eq!(
        fingerprint("x", "at saveCart (https://a.test/assets/index-B3xYz_1a.js:1:500)"),
        fingerprint("x", "at saveCart (https://b.test/assets/index-Qq-9KkLm.js:2:731)"),
    );
}

#[test]
fn different_faults_do_not_merge() {
    for (one, other) in [
        ("Order not found", "User not found"),
        ("failed with status code 404", "failed with status code 500"),
        ("Cannot read properties of null (reading 'line1')", "Cannot read properties of null (reading 'line2')"),
        ("GET /users/1 failed", "GET /orders/1 failed"),
        ("cannot load /assets/Chart-B3xYz_1a.js", "cannot load /assets/Modal-B3xYz_1a.js"),
    ] {
        assert_ne!(fingerprint(one, ""), fingerprint(other, ""), "{one}");
    }
    for (one, other) in [
        ("at save (https://x.test/a.js:1:1)", "at load (https://x.test/a.js:1:1)"),
        ("at save (https://x.test/a.js:1:1)", "at save (https://x.test/b.js:1:1)"),
        ("at e (https://x.test/index-B3xYz_1a.js:1:10)", "at e (https://x.test/index-B3xYz_1a.js:1:900)"),
    ] {
        assert_ne!(fingerprint("x", one), fingerprint("x", other), "{one}");
    }
}

/// Whether the page counts them as one, and whether the server is given one name for them.
fn together(make: impl Fn(usize) -> Fault) -> (bool, bool) {
    let mut page = capture_of(5);
    let [first, second] = [0, 1].map(|which| take_fault(&mut page, at(0.0), make(which)));
    let (first, alone) = (first.unwrap(), take_fault(&mut capture_of(1), at(0.0), make(1)).unwrap());
    (second.is_none(), first.fingerprint == alone.fingerprint && first.build_specific.is_none())
}

fn bundled(function: &str, hash: &str, column: u32) -> String {
    format!("at {function} (https://x.test/assets/index-{hash}.js:1:{column})")
}

fn in_component(component: &str, error: Thrown) -> Fault {
    Fault { component: component.into(), ..fault(error) }
}

fn messages(pair: [&str; 2]) -> (bool, bool) {
    together(|which| fault(thrown("Error", pair[which], &bundled("e", "B3xYz_1a", 900))))
}

#[test]
fn statuses_codes_and_versions_keep_faults_apart() {
    for pair in [
        ["Request failed: 404", "Request failed: 500"],
        ["状态码 404", "状态码 500"],
        ["请求失败，状态码404", "请求失败，状态码500"],
        ["Upload rejected (413)", "Upload rejected (500)"],
        ["Could not load the user: 404", "Could not load the user: 500"],
        ["Error 1001", "Error 2002"],
        ["Failed with E1001", "Failed with E2002"],
        ["ORA-00942: not possible", "ORA-01017: not possible"],
        ["Failed with SQLSTATE 42P01", "Failed with SQLSTATE 42P07"],
        ["SQLSTATE[23505] refused", "SQLSTATE[23503] refused"],
        ["AADSTS50076: sign-in failed", "AADSTS700016: sign-in failed"],
        ["Query failed (PGRST116)", "Query failed (PGRST301)"],
        ["WebSocket closed: 1006", "WebSocket closed: 4401"],
        ["POST /ajax.php?action=save failed", "POST /ajax.php?action=delete failed"],
        ["exit code 1", "exit code 2"],
        ["GET /v1/cart failed", "GET /v2/cart failed"],
        ["POST /users/reset-password failed", "POST /users/verify-email failed"],
        ["Cannot call getUserById", "Cannot call getOrderById"],
        ["No XMLHttpRequest here", "No HTMLDivElement here"],
        [r#"{"to":"a@b.example","why":"quota"}"#, r#"{"to":"a@b.example","why":"spam"}"#],
    ] {
        assert_eq!(messages(pair), (false, false), "{pair:?}");
    }
}

#[test]
fn addresses_and_ids_do_not() {
    for pair in [
        ["No account for ann@a.example.", "No account for bob.b+x@mail.b.example."],
        ["Order 404 not found", "Order 500 not found"],
        ["Order #A1001 failed", "Order #SO-2024-17 failed"],
        ["Could not ship ORD-10023", "Could not ship ORD-99"],
        ["No draft V1StGXR8_Z5jdHi6B-myT", "No draft xKqPzWbnRtYvLmcDfGhJs"],
        ["No such customer: cus_NffrFeUfNV2Hib", "No such customer: cus_9s6XKzkNRiz8i3"],
        ["Gave up after 500 ms", "Gave up after 404 ms"],
        ["Due on 2024-01-05T10:00:00Z now", "Due on 2025-11-15T23:59:01Z now"],
    ] {
        assert_eq!(messages(pair), (true, true), "{pair:?}");
    }
}

#[test]
fn nearly_every_nanoid_and_firestore_id_is_known_for_one() {
    let alphabet: Vec<char> = ('a'..='z').chain('A'..='Z').chain('0'..='9').chain(['-', '_']).collect();
    for (length, letters) in [(21, 64), (20, 62)] {
        let (mut rng, mut capture) = (fastrand::Rng::with_seed(7), capture_of(100));
        for _ in 0..2000 {
            let id: String = (0..length).map(|_| alphabet[rng.usize(..letters)]).collect();
            take(&mut capture, 0.0, thrown("Error", &format!("No draft {id} here"), ""));
        }
        assert!(capture.errors.entries().iter().any(|entry| entry.count >= 1990));
    }
}

#[test]
fn a_failed_request_is_known_by_its_method_and_route() {
    let calls = |calls: [(&str, &str); 2]| {
        together(|which| {
            let error = thrown("AxiosError", "Request failed with status code 500", &bundled("e", "B3xYz_1a", 900));
            fault(Thrown { status: Some(500), method: calls[which].0.into(), url: calls[which].1.into(), ..error })
        })
    };
    assert_eq!(calls([("GET", "/avatar"), ("POST", "/checkout")]), (false, false));
    assert_eq!(calls([("GET", "/api?action=save&n=1"), ("GET", "/api?action=load&n=1")]), (false, false));
    assert_eq!(calls([("GET", "/api?action=save&n=1"), ("GET", "/api?n=2&action=save")]), (true, true));
    assert_eq!(calls([("GET", "/cart"), ("PUT", "/cart")]), (false, false));
    assert_eq!(calls([("GET", "https://a.test/graphql"), ("GET", "https://b.test/graphql")]), (false, false));
    assert_eq!(calls([("GET", "/articles/12"), ("GET", "/articles/my-first-long-post?x=1")]), (true, true));
}

#[test]
fn a_code_keeps_faults_apart() {
    let codes = ["CARD_DECLINED", "OUT_OF_STOCK"];
    assert_eq!(
        together(|which| fault(Thrown { code: codes[which].into(), ..thrown("Error", "No sale", "") })),
        (false, false)
    );
}

const NO_NAME: &str = "Cannot read properties of undefined (reading 'name')";

#[test]
fn an_engines_error_in_minified_code_is_told_apart_by_place_and_left_to_the_server() {
    let error =
        |which: usize| thrown("TypeError", NO_NAME, &bundled("Proxy.<anonymous>", "B3xYz_1a", [900, 2000][which]));
    assert_eq!(together(|which| in_component(["Card", "Cart"][which], error(which))), (false, false));
    assert_eq!(together(|which| in_component("Anonymous", error(which))), (false, false));
    let in_card = |which| take_fault(&mut capture_of(1), at(0.0), in_component("Card", error(which))).unwrap();
    assert_ne!(in_card(0).fingerprint, in_card(1).fingerprint);
    assert_eq!(in_card(0).build_specific, Some(true));
    assert_eq!(take(&mut capture_of(1), 0.0, error(0)).unwrap().build_specific, Some(true));
}

#[test]
fn a_name_outlasts_a_deploy() {
    let stacks = [bundled("e", "B3xYz_1a", 900), bundled("Xt", "Qq-9KkLm", 1234)];
    assert!(together(|which| fault(thrown("Error", "The total is negative", &stacks[which]))).1);
}

/// The wordings are recorded, and tests/browser checks them against the engines. `like` names a case of the same mistake.
#[test]
fn a_name_holds_in_every_engine() {
    let cases: Vec<serde_json::Value> = serde_json::from_str(include_str!("../../fixtures/wordings.json")).unwrap();
    let stacks = [
        "Error\n    at Proxy.saveCart (https://x.test/src/cart.js:9:10)",
        "setup/saveCart@https://x.test/src/cart.js:9:3",
        "saveCart@https://x.test/src/cart.js:9:15",
    ];
    let mut names = Vec::new();
    for case in &cases {
        let name_in = |engine: usize| {
            let (name, message) =
                case[["chromium", "firefox", "webkit"][engine]].as_str().unwrap().split_once(": ").unwrap();
            take(&mut capture_of(1), 0.0, thrown(name, message, stacks[engine])).unwrap().fingerprint.clone()
        };
        assert_eq!([name_in(1), name_in(2)], [name_in(0), name_in(0)], "{case}");
        let merged_with = names.iter().find(|(name, _)| *name == name_in(0)).map(|(_, code)| *code);
        assert_eq!(merged_with, case.get("like"), "{case}");
        names.push((name_in(0), &case["code"]));
    }
}
