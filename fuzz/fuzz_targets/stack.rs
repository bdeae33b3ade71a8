//! Any message and stack make a report that is valid JSON.
#![no_main]

use vue_ballast::capture::*;
use vue_ballast::json::ToJson;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (message, stack) = text.split_once('\n').unwrap_or((text, text));
    let error = Thrown { name: "TypeError".into(), message: message.into(), stack: stack.into(), ..Thrown::default() };
    let mut capture = Capture::new(Settings::default(), [1, 2, 3, 4]);
    if capture.observe(Fault { chain: vec![error], ..Fault::default() }, Sighting::default()) == Observation::New {
        let report = capture.draft(&Circumstances::default()).unwrap();
        serde_json::from_str::<serde_json::Value>(&report.to_json()).unwrap();
    }
});
