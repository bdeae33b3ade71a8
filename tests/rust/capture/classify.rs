use vue_ballast::capture::ErrorKind::*;
use vue_ballast::capture::*;

use super::{capture_of, thrown};

#[test]
fn knows_each_browsers_wording() {
    for (name, message, kind) in [
        ("TypeError", "Failed to fetch dynamically imported module: https://x.test/a.js", Chunk),
        ("TypeError", "error loading dynamically imported module: https://x.test/a.js", Chunk),
        ("TypeError", "Importing a module script failed.", Chunk),
        ("Error", "Unable to preload CSS for /assets/a.css", Chunk),
        ("ChunkLoadError", "Loading chunk 5 failed.", Chunk),
        ("TypeError", "Failed to fetch", Network),
        ("TypeError", "NetworkError when attempting to fetch resource.", Network),
        ("TypeError", "Load failed", Network),
        ("TypeError", "fetch failed", Network),
        ("AxiosError", "Network Error", Network),
        ("TimeoutError", "signal timed out", Timeout),
        ("AbortError", "The user aborted a request.", Abort),
        ("Error", "Failed to fetch the user's cart", Bug),
        ("TypeError", "x is not a function", Bug),
    ] {
        assert_eq!(classify(&[thrown(name, message, "")]).kind, kind, "{message}");
    }
}

#[test]
fn only_a_lasting_client_error_is_not_retryable() {
    for (status, retryable) in [(400, false), (404, false), (408, true), (425, true), (429, true), (503, true)] {
        let class = classify(&[Thrown { status: Some(status), ..Thrown::default() }]);
        assert_eq!((class.kind, class.status, class.is_retryable()), (Http, Some(status), retryable));
    }
    assert_eq!(classify(&[Thrown { status: Some(1), ..Thrown::default() }]), Class { kind: Bug, status: None });
}

#[test]
fn a_wrapper_takes_the_kind_of_its_cause_unless_that_is_an_abort() {
    let wrapper = thrown("Error", "Could not save", "");
    assert_eq!(classify(&[wrapper.clone(), thrown("TypeError", "Failed to fetch", "")]).kind, Network);
    assert_eq!(classify(&[wrapper, thrown("AbortError", "", "")]).kind, Bug);
    let ofetch = thrown("FetchError", "[GET] \"/a\": <no response> aborted", "");
    assert_eq!(classify(&[ofetch, thrown("AbortError", "", "")]).kind, Abort);
}

#[test]
fn ignores_noise_aborts_and_what_it_is_told_to() {
    let mut capture = capture_of(5);
    capture.ignore("RangeError: known".into());
    for (name, message, expected) in [
        ("Error", "ResizeObserver loop completed with undelivered notifications.", Observation::Ignored),
        ("Error", "Script error.", Observation::Ignored),
        ("AbortError", "", Observation::Ignored),
        ("RangeError", "known issue", Observation::Ignored),
        ("Error", "Script error in the checkout", Observation::New),
    ] {
        assert_eq!(capture.observe(0.0, vec![thrown(name, message, "")], "", false), expected, "{message}");
    }
}
