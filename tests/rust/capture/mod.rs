mod classify;
mod grouping;
mod places;
mod redact;
mod secrets;
mod stack;
mod store;

use std::rc::Rc;

use fastrand::Rng;
use vue_ballast::capture::*;
use vue_ballast::report::*;

pub fn thrown(name: &str, message: &str, stack: &str) -> Thrown {
    Thrown { name: name.into(), message: message.into(), stack: stack.into(), ..Thrown::default() }
}

pub fn capture_with(settings: Settings) -> Capture {
    Capture::new(Settings { has_transport: true, ..settings }, [1, 2, 3, 4])
}

pub fn capture_of(max_reports: usize) -> Capture {
    capture_with(Settings { max_reports, ..Settings::default() })
}

pub fn fault(error: Thrown) -> Fault {
    Fault { chain: vec![error], ..Fault::default() }
}

pub fn at(time: f64) -> Sighting {
    Sighting { time, is_warning: false, has_consent: true, moment: 0 }
}

/// Takes an error through all the steps, as the host does. Gives the report if it is new.
pub fn take(capture: &mut Capture, now: f64, error: Thrown) -> Option<Rc<ErrorReport>> {
    take_fault(capture, at(now), fault(error))
}

pub fn take_fault(capture: &mut Capture, sighting: Sighting, fault: Fault) -> Option<Rc<ErrorReport>> {
    let report =
        (capture.observe(fault, sighting) == Observation::New).then(|| capture.draft(&Circumstances::default()))??;
    capture.keep();
    Some(report)
}

/// Text made of the pieces that the parser and the redactor care about, and of any characters.
fn arbitrary_text(rng: &mut Rng) -> String {
    #[rustfmt::skip]
    let pieces = [
        "at ", "eval at ", " (", ")", "@", ":", "1", "99999999999999999999", "\n", "\r\n", " ", "http://", "/", "?", "&",
        "#", "=", "%3D", "%", "\"", "\\", "'", "[", "{", "]", "token", "Bearer ", "eyJ", ".", " line ", " > ", "async ",
        "é", "😀", "-", ".js",
    ];
    (0..rng.usize(..40))
        .map(|_| if rng.u8(..6) == 0 { rng.char(..).to_string() } else { pieces[rng.usize(..pieces.len())].into() })
        .collect()
}
