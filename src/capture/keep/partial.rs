//! The note that the host stores for an error from before the core has loaded, and the partial report made of it.
//!
//! Users' browsers hold these across releases. A change needs a new key, and this one must still be read.

use crate::capture::admit::occurrence::{Fault, Thrown};
use crate::capture::analyse::Analysis;
use crate::capture::analyse::limits::LONGEST_LABEL;
use crate::capture::analyse::redact::Redactor;
use crate::json::Json;
use crate::report::{ErrorCause, ErrorReport, MAX_AGE, ids};
use crate::text::{join, known};

const MESSAGE: &str = "The page closed before the details of this error were stored.";

pub struct EarlyNote {
    fields: Json,
    id: String,
    time: f64,
}

impl EarlyNote {
    /// Nothing if it is damaged, or too old to send.
    pub fn parse(text: &str, now: f64) -> Option<Self> {
        let fields = Json::parse(text)?;
        let time = fields.field::<f64>("time").filter(|time| now - time <= MAX_AGE)?;
        Some(Self { fields, id: Self::id_of(text), time })
    }

    /// Every page that has the same note gives it the same id.
    pub fn id_of(text: &str) -> String {
        ids::Ids::from_text(text).next()
    }

    pub fn fault(&self) -> Fault {
        let places: Vec<String> = self.fields.field("frames").unwrap_or_default();
        let stack = places.iter().fold(String::new(), |stack, place| join(&[&stack, "at ", place, "\n"]));
        let error = Thrown { name: self.fields.field("name").unwrap_or_default(), stack, ..Thrown::default() };
        Fault { chain: vec![error], ..Fault::default() }
    }

    pub fn into_report(self, mut analysis: Analysis, redactor: &Redactor) -> ErrorReport {
        let ErrorCause { name, frames, .. } = analysis.errors.remove(0);
        ErrorReport {
            reference: ids::reference(&self.id),
            id: self.id,
            name,
            message: MESSAGE.into(),
            kind: analysis.class.kind,
            retryable: true,
            source: self.fields.field("source").unwrap_or_default(),
            frames,
            count: 1.0,
            first_seen: self.time,
            last_seen: self.time,
            release: known(redactor.fit_text(self.fields.text_of("release").unwrap_or_default(), LONGEST_LABEL)),
            build_specific: Some(true),
            partial: Some(true),
            ..ErrorReport::default()
        }
    }
}
