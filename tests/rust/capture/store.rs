use vue_ballast::capture::*;
use vue_ballast::report::*;

use super::{at, capture_of, fault, take, take_fault, thrown};

fn error(message: &str) -> Thrown {
    thrown("Error", message, "")
}

fn counts(capture: &Capture) -> Vec<u64> {
    capture.errors.entries().iter().map(|entry| entry.count).collect()
}

#[test]
fn any_kept_fault_is_matched_and_the_stalest_makes_room() {
    let mut capture = capture_of(2);
    let are_new = ["x", "y", "x", "z", "x", "y"].map(|message| take(&mut capture, 0.0, error(message)).is_some());
    assert_eq!(are_new, [true, true, false, true, false, true]);
    assert_eq!((counts(&capture), capture.errors.occurrences()), (vec![3, 1], 6));
}

#[test]
fn a_reference_is_the_start_of_a_fresh_id() {
    let mut capture = capture_of(1);
    let [one, other] = ["x", "y"].map(|message| take(&mut capture, 0.0, error(message)).unwrap());
    assert_ne!(one.id, other.id);
    assert_eq!((one.id.len(), one.reference.clone()), (32, format!("{}-{}", &one.id[..4], &one.id[4..8])));
}

#[test]
fn an_hour_of_repeats_costs_few_updates_and_the_last_has_the_count() {
    let mut capture = capture_of(5);
    let mut sent = Vec::new();
    for second in 0..3600 {
        take(&mut capture, f64::from(second) * 1000.0, error("x"));
        sent.extend(capture.errors.take_outgoing(f64::from(second) * 1000.0, false));
    }
    sent.extend(capture.errors.take_outgoing(capture.errors.next_update(), false));
    assert!(sent.len() <= 20, "{} were sent", sent.len());
    assert!(sent.last().unwrap().json.contains("\"count\":3600"));
    assert_eq!(capture.errors.next_update(), f64::INFINITY);
}

#[test]
fn clearing_keeps_a_count_that_has_yet_to_be_sent() {
    let mut capture = capture_of(5);
    take(&mut capture, 0.0, error("x"));
    take(&mut capture, 0.0, error("x"));
    capture.errors.clear();
    let updates: Vec<_> =
        capture.errors.take_outgoing(0.0, false).iter().map(|report| report.rank == Rank::Update).collect();
    assert_eq!((updates, counts(&capture)), (vec![false, true], vec![]));
}

#[test]
fn frames_are_cut_and_the_cut_is_marked() {
    let stack = "at f (https://x.test/a.js:1:1)\n".repeat(51);
    let report = take(&mut capture_of(1), 0.0, thrown("Error", "x", &stack)).unwrap();
    assert_eq!((report.frames.len(), report.truncated), (50, Some(true)));
}

#[test]
fn an_edit_is_redacted_and_cannot_change_the_identity() {
    let mut capture = capture_of(1);
    capture.observe(fault(error("x")), at(0.0));
    let draft = capture.draft(&Circumstances::default()).unwrap();
    let reviewed = capture.revise(r#"{"id":"b","message":"token=abc","frames":[],"causes":[]}"#).unwrap();
    assert!(
        reviewed.starts_with(&format!(r#"{{"id":"{}","message":"token=[redacted]","frames":[],"causes":[]"#, draft.id))
    );
    assert_eq!(capture.revise("{}"), None);
}

#[test]
fn one_throw_site_gets_twenty_reports_and_one_for_the_rest() {
    let mut capture = capture_of(100);
    let from = |line: u32, message: &str| thrown("Error", message, &format!("at f (https://x.test/a.js:{line}:1)"));
    let word = |number: u32| format!("No such {}", "z".repeat(number as usize + 1));
    take(&mut capture, 0.0, from(1, "An earlier fault"));
    let reports: Vec<_> = (0..500).filter_map(|number| take(&mut capture, 0.0, from(2, &word(number)))).collect();
    assert_eq!(
        reports.iter().map(|report| report.mixed).collect::<Vec<_>>(),
        [&[None; 20][..], &[Some(true)]].concat()
    );
    take(&mut capture, 0.0, from(2, &word(0)));
    assert_eq!((counts(&capture).len(), &counts(&capture)[20..]), (22, &[480, 2][..]));
    assert!(take(&mut capture, 0.0, from(3, "Another site")).is_some());
    assert_eq!(take(&mut capture, 3_600_000.0, from(2, "An hour later")).unwrap().mixed, None);
}

#[test]
fn what_happens_without_consent_is_listed_and_never_sent() {
    let mut capture = capture_of(5);
    let mut occur = |has_consent| take_fault(&mut capture, Sighting { has_consent, ..at(0.0) }, fault(error("x")));
    let are_new = [false, false, true, false, true].map(|has_consent| occur(has_consent).is_some());
    assert_eq!((are_new, counts(&capture)), ([true, false, true, false, false], vec![5]));
    let count = |report: &Outgoing| serde_json::from_str::<serde_json::Value>(&report.json).unwrap()["count"].clone();
    assert_eq!(capture.errors.take_outgoing(0.0, true).iter().map(count).collect::<Vec<_>>(), [1, 2]);
}

#[test]
fn the_wait_between_counts_grows_from_a_second_to_five_minutes() {
    let mut capture = capture_of(5);
    let mut sent_at = Vec::new();
    for second in 0..3600 {
        let now = f64::from(second) * 1000.0;
        take(&mut capture, now, error("x"));
        sent_at.extend(capture.errors.take_outgoing(now, false).iter().map(|_| second));
    }
    let waits: Vec<_> = sent_at.windows(2).map(|pair| pair[1] - pair[0]).collect();
    assert!(waits.is_sorted(), "{waits:?}");
    assert_eq!((waits[0], waits.last()), (1, Some(&300)));
}
