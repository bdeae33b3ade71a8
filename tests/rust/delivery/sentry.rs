use super::*;

fn envelope(report: &Value, now: f64) -> Vec<Value> {
    let browser = Browser::default();
    let mut tab = Delivery::new(Format::Sentry);
    tab.add(&browser, now, Outgoing { id: id(1), json: report.to_string(), is_update: false });
    let bodies = send(&mut tab, &browser, now, |_| status(200));
    bodies[0].lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn puts_causes_first_and_frames_outermost_first() {
    let report = json!({
        "id": id(1), "reference": "0000-0001", "name": "TypeError", "message": "two\nlines", "source": "window",
        "lastSeen": 1_700_000_000_007_u64,
        "frames": [{ "function": "inner", "line": 1, "inApp": true }, { "function": "outer", "inApp": false }],
        "causes": [{ "name": "A", "message": "", "frames": [] }, { "name": "B", "message": "", "frames": [], "parent": 0 }],
    });
    let [header, item, event] = envelope(&report, 0.0).try_into().unwrap();
    assert_eq!(
        (&header["event_id"], &event["event_id"], item),
        (&json!(id(1)), &json!(id(1)), json!({ "type": "event" }))
    );
    assert_eq!((&event["timestamp"], &event["tags"]["reference"]), (&json!(1_700_000_000.007), &json!("0000-0001")));
    let expected = json!([
        { "type": "B", "value": "", "mechanism": { "type": "chained", "exception_id": 2, "parent_id": 1 } },
        { "type": "A", "value": "", "mechanism": { "type": "chained", "exception_id": 1, "parent_id": 0 } },
        {
            "type": "TypeError", "value": "two\nlines", "mechanism": { "type": "window", "exception_id": 0, "handled": false },
            "stacktrace": { "frames": [{ "function": "outer", "in_app": false }, { "function": "inner", "lineno": 1, "in_app": true }] },
        },
    ]);
    assert_eq!(event["exception"]["values"], expected);
}

#[test]
fn dates_the_envelope() {
    for (now, text) in [
        (0.0, "1970-01-01T00:00:00Z"),
        (1_709_251_199_000.0, "2024-02-29T23:59:59Z"),
        (1_798_761_600_000.0, "2027-01-01T00:00:00Z"),
        (4_107_542_400_000.0, "2100-03-01T00:00:00Z"),
    ] {
        assert_eq!(envelope(&json!({ "id": id(1) }), now)[0]["sent_at"], text);
    }
}
