use super::*;

/// Never edit this file: it is what users' browsers hold.
const VERSION_1: &str = include_str!("../../fixtures/outbox-v1.json");

#[test]
fn a_version_1_outbox_opens_whole() {
    let fixture: BTreeMap<String, String> = serde_json::from_str(VERSION_1).unwrap();
    let (key, text) = fixture.first_key_value().unwrap();
    let record: Value = serde_json::from_str(text).unwrap();
    let browser = Browser::default();
    browser.write(key.rsplit(':').next().unwrap(), text);
    let now = record["storedAt"].as_f64().unwrap() + 60_000.0;
    let bodies = send(&mut Tab::new(Format::Json), &browser, now, |_| status(200));
    assert_eq!(reports_in(&bodies[0]), [record["report"].clone()]);
}

#[test]
fn writes_version_1() {
    let browser = Browser::default();
    Tab::new(Format::Json).add(&browser, 5.0, report(1, "x"));
    let record: Value = serde_json::from_str(&browser.read(&id(1)).unwrap()).unwrap();
    assert_eq!(record, json!({ "version": 1, "storedAt": 5, "report": { "id": id(1), "message": "x" } }));
}

#[test]
fn skips_a_damaged_record_and_leaves_a_newer_one_alone() {
    let browser = Browser::default();
    tab_with(&browser, Format::Json, 1);
    let deep = "[".repeat(100_000);
    let damaged = ["", "{\"version\":1,\"stor", "null", "{\"version\":1,\"storedAt\":0,\"report\":7}", &deep];
    damaged.iter().zip(1..).for_each(|(text, number)| browser.write(&id(number), text));
    browser.write(&id(9), "{\"version\":2}");
    let mut tab = Tab::new(Format::Json);
    send(&mut tab, &browser, 5000.0, |_| status(200));
    assert_eq!(tab.status(), OutboxStatus { delivered: 1, damaged: 5, ..OutboxStatus::default() });
    assert_eq!(browser.list(), [id(9)]);
}

#[test]
fn the_caps_drop_the_oldest_and_count_them() {
    let browser = Browser::default();
    let mut tab = tab_with(&browser, Format::Json, MAX_RECORDS + 3);
    assert_eq!((browser.list()[0].clone(), tab.status().overflowed), (id(3), 3));
    (1000..1020).for_each(|number| _ = tab.add(&browser, 1.0, report(number, &"x".repeat(100_000))));
    assert!(browser.storage.borrow().values().map(String::len).sum::<usize>() <= MAX_BYTES);
    assert_eq!(browser.console.borrow().len(), 1);
}

#[test]
fn old_reports_expire_and_are_counted() {
    let browser = Browser::default();
    let mut tab = tab_with(&browser, Format::Json, 2);
    send(&mut tab, &browser, MAX_AGE, |_| status(503));
    assert_eq!(tab.status().pending, 2);
    tab.tell(&browser, MAX_AGE + 1000.0, Event::Time);
    assert_eq!((tab.status().expired, browser.list().len()), (2, 0));
}

#[test]
fn a_count_update_replaces_the_one_before_it_but_not_the_report() {
    let browser = Browser::default();
    let mut tab = tab_with(&browser, Format::Json, 1);
    let update = |tail| format!("{}{tail:08}", &id(0)[..24]);
    for tail in [1, 2] {
        tab.add(&browser, 0.0, Outgoing { rank: Rank::Update, ..stored(update(tail), &json!({})) });
    }
    assert_eq!(browser.list(), [id(0), update(2)]);
}

#[test]
fn a_tab_takes_over_anothers_reports_and_neither_sends_them_twice() {
    let browser = Browser::default();
    let (mut first, mut second) = (tab_with(&browser, Format::Json, 3), Tab::new(Format::Json));
    assert!(send(&mut second, &browser, 0.0, |_| status(200)).is_empty());
    let now = second.next_deadline();
    assert_eq!(reports_in(&send(&mut second, &browser, now, |_| status(200))[0]).len(), 3);
    assert!(send(&mut first, &browser, now, |_| status(200)).is_empty());
    assert_eq!(first.status(), OutboxStatus::default());
}
