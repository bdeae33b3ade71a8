//! Redacting twice changes nothing, and a secret survives no text before it.
#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    const SECRET: &str = "Zq7sEcr3tVa1ueXw9";
    let redactor = vue_ballast::capture::Redactor::default();
    let once = redactor.text(text);
    assert_eq!(redactor.text(&once), once);
    assert!(text.contains(SECRET) || !redactor.text(&format!("{text} password={SECRET}")).contains(SECRET));
});
