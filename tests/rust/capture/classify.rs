use vue_ballast::capture::*;
use vue_ballast::report::ErrorKind::*;

use super::{at, capture_of, capture_with, fault, thrown};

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
fn ignores_noise_and_aborts() {
    let mut capture = capture_with(Settings::default());
    for (name, message, expected) in [
        ("Error", "ResizeObserver loop completed with undelivered notifications.", Observation::Ignored),
        ("Error", "Script error.", Observation::Ignored),
        ("AbortError", "", Observation::Ignored),
        ("Error", "Script error in the checkout", Observation::New),
    ] {
        assert_eq!(capture.observe(fault(thrown(name, message, "")), at(0.0)), expected, "{message}");
    }
}

#[test]
fn an_abort_that_is_a_storage_failure_is_reported() {
    for message in [
        "Version change transaction was aborted in upgradeneeded event handler.",
        "A request was aborted, for example through a call to IDBTransaction.abort.",
        "QuotaExceededError The quota has been exceeded.",
    ] {
        assert_eq!(classify(&[thrown("AbortError", message, "")]).kind, Bug, "{message}");
    }
    assert_eq!(classify(&[thrown("AbortError", "", ""), thrown("QuotaExceededError", "", "")]).kind, Bug);
    assert_eq!(classify(&[thrown("AbortError", "", ""), thrown("Error", "The user left", "")]).kind, Abort);
}

#[test]
fn ignores_an_extension_unless_the_page_is_its_own_or_the_app_is_in_the_stack() {
    let theirs = "at a (chrome-extension://abc/c.js:1:1)\nat Array.map (<anonymous>)";
    let with_app = format!("{theirs}\nat b (https://x.test/a.js:1:1)");
    for (stack, page_url, expected) in [
        (theirs, "https://x.test/", Observation::Foreign),
        ("a@moz-extension://abc/c.js:1:1", "https://x.test/", Observation::Foreign),
        (theirs, "chrome-extension://abcd/popup.html", Observation::Foreign),
        (theirs, "chrome-extension://abc/popup.html", Observation::New),
        (&with_app, "https://x.test/", Observation::New),
    ] {
        let fault = Fault { page_url: page_url.into(), ..fault(thrown("Error", "x", stack)) };
        assert_eq!(capture_of(1).observe(fault, at(0.0)), expected, "{stack} on {page_url}");
    }
}
