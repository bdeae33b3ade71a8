use super::*;

fn envelope(report: &Value, now: f64) -> Vec<Value> {
    let browser = Browser::default();
    let mut tab = Tab::new(Format::Sentry);
    tab.add(&browser, now, stored(id(1), report));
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
        { "type": "B", "value": "", "mechanism": { "type": "chained", "exception_id": 2, "parent_id": 1, "source": "cause" } },
        { "type": "A", "value": "", "mechanism": { "type": "chained", "exception_id": 1, "parent_id": 0, "source": "cause" } },
        {
            "type": "TypeError", "value": "two\nlines", "mechanism": { "type": "window", "exception_id": 0, "handled": false },
            "stacktrace": { "frames": [{ "function": "outer", "in_app": false }, { "function": "inner", "lineno": 1, "in_app": true }] },
        },
    ]);
    assert_eq!(event["exception"]["values"], expected);
}

#[test]
fn gives_a_release_and_an_environment_that_the_server_accepts() {
    let long = "é".repeat(150);
    for (field, given, sent) in [
        ("environment", "preview/pr 12", "preview-pr-12"),
        ("environment", "ci\\nightly", "ci-nightly"),
        ("environment", "NONE", "NONE-"),
        ("environment", "latest", "latest"),
        ("environment", "..", "..-"),
        ("environment", &long, &long[..64]),
        ("release", "shop@1.2 a/b\\c\n", "shop@1.2 a-b-c-"),
        ("release", "Latest", "Latest-"),
        ("release", ".", ".-"),
        ("release", &long, &long[..200]),
    ] {
        assert_eq!(envelope(&json!({ "id": id(1), field: given }), 0.0)[2][field], sent);
    }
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

#[test]
fn a_report_makes_the_same_event_fresh_or_stored() {
    use vue_ballast::capture::*;
    use vue_ballast::report::*;
    let mut capture = crate::capture::capture_with(Settings { release: "1".into(), ..Settings::default() });
    capture.add_debug_id("Error\n at https://x.test/a.js:1:1", "a".repeat(32));
    for (category, from) in [("navigation", "https://x.test/"), ("click", "")] {
        let (category, from, message) = (category.into(), from.into(), "https://x.test/cart".into());
        capture.add_breadcrumb(Note {
            level: None,
            category,
            message,
            from,
            data: r#"{"a":1}"#.into(),
            has_consent: true,
            time: 5.0,
            typed: String::new(),
        });
    }
    let error = Thrown {
        code: "E".into(),
        fields: r#"{"left":0}"#.into(),
        status: Some(500),
        method: "GET".into(),
        url: "/a".into(),
        ..crate::capture::thrown("Error", "x", "at f (https://x.test/a.js:1:2)")
    };
    let chain = vec![error.clone(), Thrown { member: Some(0), ..error }];
    capture.observe(
        Fault { chain, component: "C".into(), page_url: "/".into(), ..Fault::default() },
        crate::capture::at(9.0),
    );
    let [context, user, tags] = [(); 3].map(|()| String::from(r#"{"id":"7"}"#));
    let (phase, trail) = ("mounted hook".into(), vec!["C".into()]);
    capture.draft(&Circumstances {
        note_sent: String::new(),
        source: ErrorSource::Vue,
        phase,
        trail,
        context,
        trace_id: "a".repeat(32),
        user,
        tags,
        is_truncated: true,
        method: "GET".into(),
        user_agent: "curl".into(),
        server: r#"{"route":"/a/:id","name":"web-1","runtime":"node"}"#.into(),
    });
    capture.keep();

    let fresh = capture.errors.take_outgoing(0.0, false).remove(0);
    let [from_fresh, from_stored] = [fresh.clone(), Outgoing { report: None, ..fresh }].map(|report| {
        let (browser, mut tab) = (Browser::default(), Tab::new(Format::Sentry));
        tab.add(&browser, 0.0, report);
        send(&mut tab, &browser, 0.0, |_| status(200))
    });
    assert!(from_fresh[0].contains("debug_meta") && from_fresh[0].contains(r#"{"from":"/","to":"/cart"}"#));
    assert_eq!(from_fresh, from_stored);
}

#[test]
fn a_servers_event_names_its_route_host_and_runtime() {
    let event = |server| {
        let report = json!({ "method": "GET", "url": "/orders/7?a=1", "request": { "url": "/up" }, "server": server });
        envelope(&report, 0.0)[2].clone()
    };
    let routed = event(json!({ "route": "/orders/:number", "name": "web-1", "runtime": "node", "version": "v20.1.0" }));
    assert_eq!([&routed["transaction"], &routed["server_name"]], ["GET /orders/:number", "web-1"]);
    assert_eq!(routed["contexts"], json!({ "runtime": { "name": "node", "version": "v20.1.0" } }));
    assert_eq!(event(json!({}))["transaction"], "GET /orders/#");
}

#[test]
fn leaves_out_a_blank_release_environment_or_tag() {
    let event = &envelope(&json!({ "release": " ", "environment": "\t", "tags": { "plan": "  " } }), 0.0)[2];
    assert_eq!([event.get("release"), event.get("environment"), event["tags"].get("plan")], [None; 3]);
}
