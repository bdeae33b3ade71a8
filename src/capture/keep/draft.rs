//! Drafts a report: of the last error observed, or of an earlier visit's note.

use std::rc::Rc;

use super::partial::EarlyNote;
use crate::capture::analyse::limits::{
    CONTEXT_BUDGET, DETAILS_BUDGET, LONGEST_LABEL, LONGEST_NAME, LONGEST_TEXT, LONGEST_USER_AGENT, TAGS_BUDGET,
};
use crate::capture::analyse::redact::Typed;
use crate::capture::{Capture, Circumstances, Observed};
use crate::report::{ErrorCause, ErrorReport, Level, Outgoing, ids};
use crate::text::{self, known};

impl Capture {
    /// The report for the last error observed.
    pub fn draft(&mut self, circumstances: &Circumstances) -> Option<Rc<ErrorReport>> {
        let Observed { fault, analysis, identity, is_mixed } = self.last.as_ref()?;
        let (redactor, typed) = (&self.redactor, &analysis.typed);
        let mut causes = analysis.errors.clone();
        causes.iter_mut().for_each(|error| self.debug_ids.mark(&mut error.frames));
        let ErrorCause { name, message, frames, details, .. } = causes.remove(0);
        let fingerprint = identity.fingerprint(analysis, &circumstances.phase, *is_mixed);
        let store = if self.sighting.is_warning { &self.warnings } else { &self.errors };
        // A repeat with another user or other tags is drafted again, as the same report.
        let origin = store.origin_of(&self.visit(0.0)?);
        self.is_draft_told = origin.is_none() && !circumstances.note_sent.is_empty();
        let (id, first_seen) = origin.unwrap_or_else(|| {
            let id = if self.is_draft_told { EarlyNote::id_of(&circumstances.note_sent) } else { self.ids.next() };
            (id, self.sighting.time)
        });
        // The user's own name for it reads better than a hash, unless it holds a secret.
        let users_name = analysis.users_name.as_ref().map(|name| redactor.fit_text(name, LONGEST_LABEL));
        let users_name = users_name.filter(|name| *name == fault.fingerprint);
        let (breadcrumbs, initial_url) = self.breadcrumbs.for_report(self.is_sent());
        let trail: Vec<_> = circumstances.trail.iter().map(|name| redactor.fit_text(name, LONGEST_NAME)).collect();
        let report = Rc::new(ErrorReport {
            reference: ids::reference(&id),
            id,
            fingerprint: users_name.unwrap_or_else(|| text::digits(fingerprint.hash, 16, 16)),
            name,
            message,
            kind: analysis.class.kind,
            retryable: analysis.class.is_retryable(),
            source: circumstances.source,
            frames,
            causes,
            count: 1.0,
            first_seen,
            last_seen: self.sighting.time,
            status: analysis.class.status,
            phase: known(redactor.fit_text(&circumstances.phase, LONGEST_NAME)),
            component: analysis.component.clone(),
            component_trail: (!trail.is_empty()).then_some(trail),
            url: known(redactor.fit_text_with(&fault.page_url, LONGEST_TEXT, typed)),
            method: known(redactor.fit_text(&circumstances.method, LONGEST_NAME)),
            server: redactor.fit_json(&circumstances.server, DETAILS_BUDGET, &Typed::default()),
            user_agent: known(redactor.fit_text(&circumstances.user_agent, LONGEST_USER_AGENT))
                .or_else(|| self.user_agent.clone()),
            release: self.release.clone(),
            environment: self.environment.clone(),
            initial_url,
            breadcrumbs,
            context: redactor.fit_json(&circumstances.context, CONTEXT_BUDGET, typed),
            // The app has chosen these, even if the person typed them to sign in.
            user: redactor.fit_json(&circumstances.user, DETAILS_BUDGET, &Typed::default()),
            tags: redactor.fit_json(&circumstances.tags, TAGS_BUDGET, &Typed::default()),
            code: analysis.code.clone(),
            request: analysis.request.clone(),
            details,
            level: Some(fault.level).filter(|level| *level != Level::Error),
            trace_id: ids::is_id(&circumstances.trace_id).then(|| circumstances.trace_id.clone()),
            build_specific: fingerprint.is_build_specific.then_some(true),
            mixed: is_mixed.then_some(true),
            partial: None,
            truncated: (analysis.is_truncated || circumstances.is_truncated).then_some(true),
        });
        self.draft = Some(Outgoing::of(&report));
        Some(report)
    }

    /// Drafts a partial report from the note that an earlier visit has left. False if it is not worth one.
    pub fn draft_partial(&mut self, note: &str, now: f64) -> bool {
        let report = EarlyNote::parse(note, now).and_then(|note| {
            let Observed { analysis, identity, .. } = self.analyse(note.fault()).ok()?;
            let fingerprint = identity.fingerprint(&analysis, "", false).hash;
            Some(ErrorReport {
                fingerprint: text::digits(fingerprint, 16, 16),
                environment: self.environment.clone(),
                user_agent: self.user_agent.clone(),
                ..note.into_report(analysis, &self.redactor)
            })
        });
        self.draft = report.map(|report| Outgoing::of(&Rc::new(report)));
        self.draft.is_some()
    }

    /// Sends the partial draft. It is of another visit, and so is not among this page's errors.
    pub fn keep_partial(&mut self) {
        self.errors.send_only(self.draft.take());
    }

    /// The draft for the page's list, and unless `beforeSend` has changed it, its breadcrumbs apart.
    pub fn draft_for_page(&mut self) -> Option<(String, Option<String>)> {
        let Outgoing { json, report, .. } = self.draft.as_ref()?;
        let crumbs = report.as_ref().and_then(|report| report.breadcrumbs.as_ref());
        let parts = crumbs.map(|crumbs| self.breadcrumbs.for_page(json, crumbs));
        Some(parts.map_or_else(|| (String::from(&**json), None), |(rest, crumbs)| (rest, Some(crumbs))))
    }

    /// The draft, as it would be sent.
    pub fn draft_json(&self) -> Option<&str> {
        self.draft.as_ref().map(|draft| &*draft.json)
    }
}
