//! What is read is written back as the same JSON.
#![no_main]

use vue_ballast::json::{Json, ToJson};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Some(value) = Json::parse(text) else { return };
    assert_eq!(Json::parse(&value.to_json()).as_ref(), Some(&value));
    if let Ok(expected) = serde_json::from_str::<serde_json::Value>(text) {
        assert_eq!(serde_json::from_str::<serde_json::Value>(&value.to_json()).unwrap(), expected);
    }
});
