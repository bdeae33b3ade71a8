use super::{capture_of, take, thrown};

fn fingerprint(message: &str, stack: &str) -> String {
    take(&mut capture_of(1), 0.0, thrown("Error", message, stack)).unwrap().fingerprint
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
