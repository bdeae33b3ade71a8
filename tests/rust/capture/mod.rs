mod classify;
mod grouping;
mod redact;
mod stack;
mod store;

use fastrand::Rng;
use vue_ballast::capture::*;

pub fn thrown(name: &str, message: &str, stack: &str) -> Thrown {
    Thrown { name: name.into(), message: message.into(), stack: stack.into(), ..Thrown::default() }
}

pub fn capture_of(max_reports: usize) -> Capture {
    Capture::new(Origin::default(), max_reports, [1, 2, 3, 4])
}

/// Takes an error through all the steps, as the host does. Gives the report if it is new.
pub fn take(capture: &mut Capture, now: f64, error: Thrown) -> Option<ErrorReport> {
    let report = (capture.observe(now, vec![error], "", false) == Observation::New)
        .then(|| capture.draft(now, &Details::default()))??;
    capture.keep(now, Some(serde_json::json!({ "id": report.id, "count": 1 }).to_string()), false);
    Some(report)
}

/// Text made of the pieces that the parser and the redactor care about, and of any characters.
fn arbitrary_text(rng: &mut Rng) -> String {
    const PIECES: &str = "at |eval at | (|)|@|:|1|99999999999999999999|\n|\r\n| |http://|/|?|&|#|=|%3D|%|\"|\\|'|[|{|]\
        |token|Bearer |eyJ|.| line | > |async |é|😀|-|.js";
    let pieces: Vec<_> = PIECES.split('|').collect();
    (0..rng.usize(..40))
        .map(|_| if rng.u8(..6) == 0 { rng.char(..).to_string() } else { pieces[rng.usize(..pieces.len())].into() })
        .collect()
}
