use fastrand::Rng;
use serde_json::{Value, json};
use vue_ballast::capture::parse_stack;

use super::{arbitrary_text, capture_of, take, thrown};

fn frames_of(stack: &str, message: &str) -> Value {
    let frames = parse_stack(stack, message).into_iter();
    frames.map(|at| json!({ "function": at.function, "file": at.file, "line": at.line, "column": at.column })).collect()
}

fn assert_matches(cases: &str) {
    let cases: Vec<Value> = serde_json::from_str(cases).unwrap();
    let mut mismatches = Vec::new();
    for case in &cases {
        let (stack, message) = (case["stack"].as_str().unwrap(), case["message"].as_str().unwrap_or_default());
        for stack in [stack.into(), stack.replace("\r\n", "\n").replace('\n', "\r\n")] {
            let frames = frames_of(&stack, message);
            if frames != case["frames"] {
                mismatches.push(format!("{}\n{stack}\n  gave {frames}\n  not  {}", case["source"], case["frames"]));
                break;
            }
        }
    }
    assert!(!cases.is_empty());
    assert!(mismatches.is_empty(), "{} of {} differ:\n{}", mismatches.len(), cases.len(), mismatches.join("\n\n"));
}

#[test]
fn reads_recorded_traces() {
    assert_matches(include_str!("../../fixtures/stacks.json"));
}

#[test]
#[ignore = "give it a file of cases in STACK_CASES"]
fn reads_traces_from_another_file() {
    assert_matches(&std::fs::read_to_string(std::env::var("STACK_CASES").unwrap()).unwrap());
}

#[test]
fn only_the_apps_own_code_is_in_app() {
    let stack = "Error\n at a (https://x.test/src/a.js:1:1)\n at b (https://x.test/node_modules/vue.js:1:1)\n \
                 at c (chrome-extension://id/c.js:1:1)\n at d (node:internal/timers:1:1)\n at Array.map (<anonymous>)\n \
                 at forEach (native:1:11)";
    let flags: Vec<_> = parse_stack(stack, "").iter().map(|frame| frame.in_app).collect();
    assert_eq!(flags, [true, false, false, false, false, false]);
}

#[test]
fn any_text_gives_at_most_a_frame_a_line_made_of_that_text() {
    let mut rng = Rng::with_seed(1);
    let (mut capture, mut found) = (capture_of(5), 0);
    for _ in 0..20_000 {
        let (stack, message) = (arbitrary_text(&mut rng), arbitrary_text(&mut rng));
        let frames = parse_stack(&stack, &message);
        assert!(frames.len() <= stack.lines().count(), "{stack:?}");
        assert!(frames.iter().filter_map(|frame| frame.file.as_ref()).all(|file| stack.contains(file)), "{stack:?}");
        found += frames.len();
        take(&mut capture, 0.0, thrown("Error", &message, &stack));
    }
    assert!(found > 200, "only {found} frames were exercised");
}

#[test]
fn no_message_is_read_as_frames() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..5000 {
        let message =
            format!("{}\n    at fake (http://x.test/f.js:9:9)\n{}", arbitrary_text(&mut rng), arbitrary_text(&mut rng));
        let frames = parse_stack(&format!("Error: {message}\n    at real (http://x.test/r.js:1:2)"), &message);
        assert_eq!(
            frames.iter().map(|frame| frame.function.as_deref()).collect::<Vec<_>>(),
            [Some("real")],
            "{message:?}"
        );
    }
}

/// Quadratic work on these would take hours.
#[test]
fn finishes_on_long_repetitive_lines() {
    for piece in ["(", ")", " (", "@", "a@", "eval at a (", ":1", " > ", "a"] {
        let line = piece.repeat(200_000);
        assert!(parse_stack(&format!("at {line})"), "").len() <= 1);
        assert!(parse_stack(&line, "").len() <= 1);
    }
}
