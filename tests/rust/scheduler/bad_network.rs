//! Stories of tunnels, stalls, busy hosts and servers that say to wait.

use vue_ballast::scheduler::Command::{Cancelled, Completed, Failed, Stalled, Start, TimedOut};
use vue_ballast::scheduler::*;

use super::scenarios::commands;

fn scheduler(concurrency: u32) -> Scheduler {
    let mut scheduler = Scheduler::new(true, DEFAULT_MAX_WAITING);
    scheduler.set_limits(concurrency, None);
    scheduler
}

fn retried(retries: u32) -> TaskSpec {
    TaskSpec { retry: Retry { retries, jitter: false, ..Retry::default() }, ..TaskSpec::default() }
}

fn in_group(number: u32) -> TaskSpec {
    TaskSpec { group: Some(number), ..retried(1) }
}

fn fail(scheduler: &mut Scheduler, now: f64, slot: Slot) -> Option<f64> {
    scheduler.handle_failure(slot);
    scheduler.handle_advice(now, slot, RetryAdvice::Usual, 0.0)
}

fn refuse_for(scheduler: &mut Scheduler, slot: Slot, wait: f64) -> Option<f64> {
    scheduler.handle_failure(slot);
    scheduler.hold_queue(slot);
    scheduler.handle_advice(0.0, slot, RetryAdvice::After(wait), 0.0)
}

#[test]
fn tunnels_cost_no_retry_and_do_not_grow_the_backoff() {
    let mut scheduler = scheduler(1);
    scheduler.add(0.0, &retried(1));
    for _ in 0..10 {
        assert_eq!(commands(&mut scheduler, 0.0), [Start(0)]);
        scheduler.set_online(false);
        assert_eq!(fail(&mut scheduler, 0.0, 0), Some(0.0));
        assert_eq!((commands(&mut scheduler, 0.0), scheduler.next_deadline()), (vec![], None));
        scheduler.set_online(true);
    }
    commands(&mut scheduler, 0.0);
    assert_eq!(fail(&mut scheduler, 0.0, 0), Some(250.0));
    commands(&mut scheduler, 250.0);
    assert_eq!(fail(&mut scheduler, 250.0, 0), None);
}

#[test]
fn a_slow_upload_lives_while_it_moves() {
    let mut scheduler = scheduler(2);
    let upload = TaskSpec { stall_timeout: Some(100.0), ..TaskSpec::default() };
    scheduler.add(0.0, &upload);
    scheduler.add(0.0, &TaskSpec { timeout: Some(850.0), ..upload });
    commands(&mut scheduler, 0.0);
    for step in 1..10 {
        let now = f64::from(step) * 90.0;
        assert_eq!(commands(&mut scheduler, now), []);
        (0..2).for_each(|slot| scheduler.handle_progress(now, slot, f64::from(step) / 10.0));
    }
    assert_eq!(commands(&mut scheduler, 900.0), [TimedOut(1)]);
    scheduler.handle_progress(900.0, 0, 0.9);
    assert_eq!(commands(&mut scheduler, 910.0), [Stalled(0)]);
}

#[test]
fn a_hold_outlasts_a_task_that_is_cancelled_or_out_of_time() {
    for (max_time, outcome) in [(f64::INFINITY, Cancelled(0)), (1000.0, Failed(0))] {
        let mut scheduler = scheduler(1);
        scheduler.add(0.0, &TaskSpec { retry: Retry { max_time, ..retried(1).retry }, ..TaskSpec::default() });
        scheduler.add(0.0, &TaskSpec::default());
        commands(&mut scheduler, 0.0);
        refuse_for(&mut scheduler, 0, 60_000.0);
        scheduler.cancel(0);
        assert_eq!(commands(&mut scheduler, 59_999.0), [outcome]);
        assert_eq!(scheduler.next_deadline(), Some(60_000.0));
        assert_eq!(commands(&mut scheduler, 60_000.0), [Start(1)]);
    }
}

#[test]
fn a_task_that_the_retry_callbacks_wait_for_passes_their_hold() {
    let mut scheduler = scheduler(2);
    scheduler.add(0.0, &retried(1));
    commands(&mut scheduler, 0.0);
    scheduler.add(0.0, &TaskSpec { priority: 9.0, ..TaskSpec::default() });
    scheduler.handle_failure(0);
    scheduler.hold_queue(0);
    scheduler.add(0.0, &TaskSpec::default());
    assert_eq!(commands(&mut scheduler, 0.0), [Start(2)]);
    scheduler.handle_success(2);
    assert_eq!(commands(&mut scheduler, 0.0), [Completed(2)]);
}

#[test]
fn a_held_group_lets_others_pass_and_is_remembered_while_empty() {
    let mut scheduler = scheduler(1);
    (0..2).for_each(|number| scheduler.set_group(number, 1, None));
    for number in [0, 0, 1] {
        scheduler.add(0.0, &in_group(number));
    }
    commands(&mut scheduler, 0.0);
    refuse_for(&mut scheduler, 0, 500.0);
    assert_eq!(commands(&mut scheduler, 0.0), [Start(2)]);
    scheduler.clear(true);
    commands(&mut scheduler, 0.0);
    assert_eq!(scheduler.next_deadline(), None);
    assert_eq!([scheduler.drop_group(499.0, 0), scheduler.drop_group(499.0, 1)], [false, true]);
    assert!(scheduler.drop_group(500.0, 0));
}

/// If each start looked through the groups or the tasks, this would not end.
#[test]
fn many_full_groups_run_their_tasks_in_order() {
    let (groups, each) = (10_000, 10);
    let mut scheduler = scheduler(u32::MAX);
    for number in 0..groups {
        scheduler.set_group(number, 1, None);
        for _ in 0..each {
            scheduler.add(0.0, &in_group(number));
        }
    }
    for round in 0..each {
        let mut started = commands(&mut scheduler, 0.0);
        started.retain(|command| matches!(command, Start(_)));
        let slots = (0..groups).map(|number| number * each + round);
        assert_eq!(started, slots.clone().map(Start).collect::<Vec<_>>());
        slots.for_each(|slot| assert!(scheduler.handle_success(slot)));
    }
    assert!(scheduler.counters().is_idle());
}
