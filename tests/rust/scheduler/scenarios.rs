//! What the model leaves out: a full queue, jitter, advice and extreme numbers.

use vue_ballast::scheduler::*;

pub fn commands(scheduler: &mut Scheduler, now: f64) -> Vec<Command> {
    std::iter::from_fn(|| scheduler.poll(now, true)).collect()
}

fn wait_after_failure(retry: Retry, failures: u32, advice: RetryAdvice, random: f64) -> Option<f64> {
    let mut scheduler = Scheduler::new(true, 10);
    scheduler.add(0.0, &TaskSpec { retry, ..TaskSpec::default() });
    let mut wait = None;
    for _ in 0..failures {
        let now = scheduler.next_deadline().unwrap_or_default();
        assert_eq!(commands(&mut scheduler, now), [Command::Start(0)]);
        scheduler.handle_failure(0);
        wait = scheduler.handle_advice(now, 0, advice, random);
    }
    wait
}

#[test]
fn a_full_queue_takes_only_what_will_not_wait() {
    let mut scheduler = Scheduler::new(true, 0);
    assert_eq!(scheduler.add(0.0, &TaskSpec { delay: 1.0, ..TaskSpec::default() }), Admission::Full);
    assert_eq!(scheduler.add(0.0, &TaskSpec::default()), Admission::Added(0));
    commands(&mut scheduler, 0.0);
    assert_eq!(scheduler.add(0.0, &TaskSpec::default()), Admission::Full);
    assert_eq!(scheduler.counters().total(), 1);
}

#[test]
fn a_full_queue_still_shares_and_replaces() {
    let keyed = |policy| TaskSpec { key: Some((0, policy)), ..TaskSpec::default() };
    let mut scheduler = Scheduler::new(false, 1);
    scheduler.add(0.0, &keyed(OnDuplicate::Share));
    assert_eq!(scheduler.add(0.0, &keyed(OnDuplicate::Share)), Admission::Shared(0));
    assert_eq!(scheduler.add(0.0, &keyed(OnDuplicate::Queue)), Admission::Full);
    assert_eq!(scheduler.add(0.0, &keyed(OnDuplicate::Replace)), Admission::Added(1));
    assert_eq!(commands(&mut scheduler, 0.0), [Command::Cancelled(0)]);
}

#[test]
fn jitter_spreads_a_wait_over_its_upper_half() {
    let retry = Retry { retries: 9, ..Retry::default() };
    assert_eq!(wait_after_failure(retry, 3, RetryAdvice::Usual, 0.0), Some(500.0));
    assert_eq!(wait_after_failure(retry, 3, RetryAdvice::Usual, 1.0), Some(1000.0));
}

#[test]
fn backoff_stays_at_its_cap_after_thousands_of_failures() {
    let retry = Retry { retries: u32::MAX, jitter: false, ..Retry::default() };
    assert_eq!(wait_after_failure(retry, 3000, RetryAdvice::Usual, 0.0), Some(30_000.0));
    assert_eq!(wait_after_failure(Retry { delay: 0.0, ..retry }, 3000, RetryAdvice::Usual, 0.0), Some(0.0));
}

#[test]
fn advice_is_used_as_it_is_unless_it_is_no_wait() {
    let retry = Retry { retries: 1, ..Retry::default() };
    let wait = |advice| wait_after_failure(retry, 1, advice, 1.0);
    assert_eq!(wait(RetryAdvice::After(90_000.0)), Some(90_000.0));
    assert_eq!(wait(RetryAdvice::After(-5.0)), Some(0.0));
    assert_eq!(wait(RetryAdvice::After(f64::NAN)), Some(250.0));
    assert_eq!(wait(RetryAdvice::GiveUp), None);
}

#[test]
fn a_backoff_goes_on_from_an_earlier_visit() {
    let retry = Retry { retries: 3, jitter: false, ..Retry::default() };
    let mut scheduler = Scheduler::new(true, 10);
    scheduler.add(0.0, &TaskSpec { retry, earlier_attempts: 2, ..TaskSpec::default() });
    let waits = [0.0, 1000.0].map(|now| {
        commands(&mut scheduler, now);
        scheduler.handle_failure(0);
        scheduler.handle_advice(now, 0, RetryAdvice::Usual, 0.0)
    });
    assert_eq!(waits, [Some(1000.0), None]);
}

#[test]
fn a_stream_of_cheap_tasks_does_not_starve_a_costly_one() {
    for group in [None, Some(0)] {
        let limit = Some(RateLimit { limit: 10, interval: 100.0 });
        let mut scheduler = Scheduler::new(true, 1000);
        scheduler.set_limits(1000, limit.filter(|_| group.is_none()));
        scheduler.set_group(0, 1000, limit);
        let started_at = (0..50).find(|&step| {
            let now = f64::from(step) * 20.0;
            scheduler.add(now, &TaskSpec { group, cost: if step == 3 { 10.0 } else { 1.0 }, ..TaskSpec::default() });
            commands(&mut scheduler, now).contains(&Command::Start(3))
        });
        assert_eq!(started_at, Some(7));
    }
}

#[test]
fn a_late_result_changes_nothing() {
    let mut scheduler = Scheduler::new(true, 10);
    scheduler.add(0.0, &TaskSpec::default());
    commands(&mut scheduler, 0.0);
    scheduler.cancel(0);
    assert!(!scheduler.handle_success(0) && !scheduler.cancel(0) && !scheduler.cancel(77));
    assert_eq!(*scheduler.counters(), Counters { cancelled: 1, ..Counters::default() });
}

#[test]
fn cancelling_a_long_chain_of_one_key_needs_no_recursion() {
    let mut scheduler = Scheduler::new(false, DEFAULT_MAX_WAITING);
    for _ in 0..200_000 {
        scheduler.add(0.0, &TaskSpec { key: Some((0, OnDuplicate::Queue)), ..TaskSpec::default() });
    }
    scheduler.clear(true);
    assert_eq!(commands(&mut scheduler, 0.0).len(), 200_000);
}
