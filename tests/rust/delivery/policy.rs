use super::*;

fn wait_after(format: Format, response: Response) -> f64 {
    let browser = Browser::default();
    let mut tab = tab_with(&browser, format, 60);
    let request = tab.tell(&browser, 0.0, Event::Time).remove(0);
    let next = tab.delivery.handle_answer(&browser, at(0.0), request.number, &response);
    if next.is_empty() { tab.next_deadline() } else { 0.0 }
}

#[test]
fn sends_in_batches_and_erases_what_is_accepted() {
    let browser = Browser::default();
    let mut tab = tab_with(&browser, Format::Json, 120);
    let sizes: Vec<_> =
        send(&mut tab, &browser, 0.0, |_| status(204)).iter().map(|body| reports_in(body).len()).collect();
    assert_eq!(sizes, [50, 50, 20]);
    assert_eq!((browser.list().len(), tab.status().delivered, tab.next_deadline()), (0, 120, f64::INFINITY));
}

#[test]
fn keeps_a_report_and_its_id_through_failures_and_backs_off() {
    let browser = Browser::default();
    let mut tab = tab_with(&browser, Format::Json, 1);
    let (mut now, mut waits) = (0.0, Vec::new());
    for code in [0, 500, 503, 429, 408, 425, 302, 0] {
        let bodies = send(&mut tab, &browser, now, |_| status(code));
        assert_eq!((bodies.len(), &reports_in(&bodies[0])[0]["id"]), (1, &json!(id(0))));
        waits.push((tab.next_deadline() - now) / 1000.0);
        now = tab.next_deadline();
    }
    assert_eq!(waits, [1.0, 2.0, 4.0, 8.0, 16.0, 32.0, 60.0, 60.0]);
    assert_eq!(browser.list(), [id(0)]);
}

#[test]
fn backoff_has_jitter() {
    let browser = Browser { is_unlucky: true, ..Browser::default() };
    let mut tab = tab_with(&browser, Format::Json, 1);
    send(&mut tab, &browser, 0.0, |_| status(500));
    assert_eq!(tab.next_deadline(), 500.0);
}

#[test]
fn honours_the_waits_that_a_server_asks_for() {
    let limited = |code, text: &str| Response { rate_limits: text.into(), ..after(code, 7.0) };
    assert_eq!(wait_after(Format::Json, after(503, 30.0)), 30_000.0);
    assert_eq!(wait_after(Format::Json, status(429)), 1000.0);
    assert_eq!(wait_after(Format::Sentry, limited(429, "99999999999999999999999::key")), 86_400_000.0);
    assert_eq!(wait_after(Format::Sentry, status(429)), 60_000.0);
    assert_eq!(wait_after(Format::Sentry, limited(429, "900:session:key, 20.5:default;error:key")), 21_000.0);
    assert_eq!(wait_after(Format::Sentry, limited(200, "40::organization")), 40_000.0);
    assert_eq!(wait_after(Format::Sentry, limited(200, "86400:transaction;span:organization")), 0.0);
}

#[test]
fn a_servers_wait_binds_a_flush_and_other_tabs() {
    let browser = Browser::default();
    let mut tab = tab_with(&browser, Format::Json, 1);
    send(&mut tab, &browser, 0.0, |_| after(429, 30.0));
    assert!(tab.tell(&browser, 0.0, Event::Flush).is_empty());
    assert!(send(&mut tab, &browser, 29_999.0, |_| status(200)).is_empty());
    let mut other = Tab::new(Format::Json);
    assert!(send(&mut other, &browser, 29_999.0, |_| status(200)).is_empty());
    assert_eq!(send(&mut other, &browser, 30_000.0, |_| status(200)).len(), 1);
    assert!(browser.list().is_empty());
}

#[test]
fn a_413_splits_the_batch() {
    let browser = Browser::default();
    let mut tab = tab_with(&browser, Format::Json, 50);
    send(&mut tab, &browser, 0.0, |body| status(if body.len() > 400 { 413 } else { 200 }));
    assert_eq!(tab.status(), OutboxStatus { delivered: 50, ..OutboxStatus::default() });
}

#[test]
fn a_refused_report_is_logged_and_blocks_no_other() {
    let browser = Browser::default();
    let mut tab = tab_with(&browser, Format::Json, 40);
    let refusal = Response { reason: "bad field".into(), ..status(400) };
    send(&mut tab, &browser, 0.0, |body| if body.contains(&id(7)) { refusal.clone() } else { status(200) });
    assert_eq!(tab.status(), OutboxStatus { delivered: 39, refused: 1, ..OutboxStatus::default() });
    assert_eq!(*browser.console.borrow(), [format!("The server refused error report {}: HTTP 400 bad field", id(7))]);
}

#[test]
fn a_report_that_crashes_the_server_blocks_no_other() {
    let browser = Browser::default();
    let mut tab = tab_with(&browser, Format::Json, 40);
    for _ in 0..20 {
        let now = tab.next_deadline().max(0.0);
        send(&mut tab, &browser, now, |body| status(if body.contains(&id(7)) { 500 } else { 200 }));
    }
    assert_eq!(browser.list(), [id(7)]);
}

#[test]
fn parting_requests_fit_the_keepalive_budget_in_bytes() {
    for format in [Format::Json, Format::Sentry] {
        let browser = Browser::default();
        let mut tab = Tab::new(format);
        (0..30).for_each(|number| _ = tab.add(&browser, 0.0, report(number, &"€".repeat(2000))));
        let requests = tab.tell(&browser, 0.0, Event::Hidden);
        let bytes: usize = requests.iter().map(|request| request.body.len()).sum();
        assert!(requests.iter().all(|request| request.keepalive));
        assert!((50_000..=KEEPALIVE_BYTES).contains(&bytes), "{bytes}");
        assert_eq!(tab.status().pending, 30);
    }
}

#[test]
fn a_backlog_is_paced_until_it_is_gone() {
    let browser = Browser::default();
    let mut tab = tab_with(&browser, Format::Sentry, 3);
    send(&mut tab, &browser, 0.0, |_| status(429));
    let times = [(); 3].map(|()| {
        let now = tab.next_deadline();
        (now, send(&mut tab, &browser, now, |_| status(200)).len())
    });
    assert_eq!(times, [(60_000.0, 1), (60_100.0, 1), (60_200.0, 1)]);
    (5..8).for_each(|number| _ = tab.add(&browser, 60_200.0, report(number, "")));
    assert_eq!(send(&mut tab, &browser, 60_200.0, |_| status(200)).len(), 3);
}

#[test]
fn a_401_is_tried_again_only_if_the_token_may_change() {
    for (renews_credentials, tries) in [(false, 1), (true, 6)] {
        let browser = Browser::default();
        let mut tab = Tab { reporter: Reporter::new(0, renews_credentials), ..Tab::new(Format::Json) };
        tab.add(&browser, 0.0, report(0, ""));
        let mut requests = 0;
        while let now @ ..=60_000.0 = tab.next_deadline() {
            requests += send(&mut tab, &browser, now, |_| status(401)).len();
        }
        assert_eq!((requests, tab.status().refused), (tries, 1));
    }
}

#[test]
fn keepalive_is_used_when_it_fits_and_has_not_just_failed() {
    let (browser, mut tab) = (Browser::default(), Tab::new(Format::Sentry));
    let mut now = 0.0;
    let mut next = |size: Option<usize>, answer| {
        size.inspect(|&size| _ = tab.add(&browser, now, report(size, &"x".repeat(size))));
        now = tab.next_deadline();
        let open = tab.tell(&browser, now, Event::Time);
        let keepalive = open[0].keepalive;
        tab.serve(&browser, now, open, |_| status(answer));
        keepalive
    };
    assert_eq!(
        [next(Some(1), 200), next(Some(70_000), 200), next(Some(2), 0), next(None, 200), next(Some(4), 200)],
        [true, false, true, false, true]
    );
}

#[test]
fn a_clock_that_is_put_back_lengthens_no_wait() {
    const HOUR: f64 = 3_600_000.0;
    for (answer, wait) in [(status(503), 1000.0), (after(429, 30.0), 30_000.0)] {
        let (browser, mut tab) = (Browser::default(), Tab::new(Format::Json));
        tab.add(&browser, 5.0 * HOUR, report(0, ""));
        send(&mut tab, &browser, 5.0 * HOUR, |_| answer.clone());
        let mut wake = |passed: f64| {
            let clocks = Clocks { wall: 4.0 * HOUR + passed, steady: 5.0 * HOUR + passed };
            requests(tab.delivery.handle(&browser, clocks, &tab.reporter.sender, Event::Time)).len()
        };
        assert_eq!([wake(wait - 1.0), wake(wait)], [0, 1]);
    }
}

#[test]
fn a_request_that_hangs_is_aborted_and_one_that_ignores_that_is_given_up() {
    let browser = Browser::default();
    let mut tab = tab_with(&browser, Format::Json, 1);
    let number = tab.tell(&browser, 0.0, Event::Time)[0].number;
    assert_eq!(tab.next_deadline(), REQUEST_TIMEOUT);
    let commands = tab.delivery.handle(&browser, at(REQUEST_TIMEOUT), &tab.reporter.sender, Event::Time);
    assert!(matches!(commands[..], [Command::Abort(aborted)] if aborted == number));
    let resent = [(); 2].map(|()| {
        let now = tab.next_deadline();
        send(&mut tab, &browser, now, |_| status(200)).len()
    });
    assert_eq!(resent, [0, 1]);
}

#[test]
fn a_tab_that_is_stuck_with_the_lock_holds_up_another_for_30_s() {
    let browser = Browser::default();
    let mut tab = Tab { delivery: machine(Format::Json, Home::Page { has_lock: true }), ..Tab::new(Format::Json) };
    tab.add(&browser, 0.0, report(0, ""));
    assert!(tab.tell(&browser, 0.0, Event::Time).is_empty());
    assert_eq!((tab.next_deadline(), tab.tell(&browser, 30_000.0, Event::Time).len()), (30_000.0, 1));
}

#[test]
fn a_batch_is_about_250_kb_at_most() {
    let (browser, mut tab) = (Browser::default(), Tab::new(Format::Json));
    (0..40).for_each(|number| _ = tab.add(&browser, 0.0, report(number, &"x".repeat(20_000))));
    let sizes: Vec<_> =
        send(&mut tab, &browser, 0.0, |_| status(200)).iter().map(|body| reports_in(body).len()).collect();
    assert_eq!(sizes, [12, 12, 12, 4]);
}

#[test]
fn a_full_outbox_drops_counts_before_the_oldest_report() {
    let browser = Browser::default();
    let mut tab = tab_with(&browser, Format::Json, 249);
    tab.add(&browser, 1.0, Outgoing { rank: Rank::Update, ..report(249, "") });
    tab.add(&browser, 2.0, report(250, ""));
    assert_eq!([0, 249, 250].map(|number| browser.has(&id(number))), [true, false, true]);
}
