//! Reads the plain objects that JavaScript hands to the capture core.

use wasm_bindgen::prelude::*;

use super::js_object::{Count, List, Text, js_object};
use crate::capture::{
    Circumstances, DEFAULT_MAX_REPORTS, Fault, KeptParameters, Note, Redactor, Settings, Sighting, Thrown, UrlRules,
};
use crate::report::{ErrorSource, Level};
use crate::text::hash_of;

type MaybeList = Option<List>;
type MaybeTime = Option<f64>;

js_object! {
    /// The options. The core holds this object, so it must not lead back there.
    SettingsInput "SettingsInput" {
        release: Text,
        environment: Text,
        user_agent = userAgent: Text,
        max_reports = maxReports: Count,
        max_breadcrumbs = maxBreadcrumbs: Count,
        fold_after = foldAfter: Count,
        has_transport = hasTransport: bool,
        /// Absent if all are kept.
        kept_parameters = keptParameters: MaybeList as "string[] | undefined",
        /// Absent if redaction is off.
        secret_names = secretNames: MaybeList as "string[] | undefined",
        has_patterns = hasPatterns: bool,
        has_ignored_urls = hasIgnoredUrls: bool,
        has_allowed_urls = hasAllowedUrls: bool,
    } methods {
        fn find_matches = findMatches(text: &str, is_file: bool) -> Vec<u32>, as "(text: string, isFile: boolean): number[]";
        fn is_ignored_url = isIgnoredUrl(url: &str) -> bool, as "(url: string): boolean";
        fn is_allowed_url = isAllowedUrl(url: &str) -> bool, as "(url: string): boolean";
    }
}

js_object! {
    /// A thrown value, or one of its causes, as plain text.
    ThrownInput "ThrownInput" {
        name: Text as "string",
        message: Text,
        stack: Text,
        /// An object's own fields, or an array's items, as JSON.
        fields: Text,
        code: Text,
        status: Count,
        /// Of the HTTP call that it tells of.
        method: Text,
        url: Text,
        /// For a cause, the index among the causes of the one it belongs to.
        parent: Count,
        /// Its index in an `AggregateError`.
        member: Count,
    }
}

js_object! {
    /// A breadcrumb.
    NoteInput "NoteInput" {
        time: f64,
        category: Text as "string",
        level: Text as "Level | undefined",
        message: Text as "string",
        /// JSON.
        data: Text,
        /// For a navigation, the address before.
        previous_url = from: Text,
        has_consent = hasConsent: bool,
        /// As for an occurrence.
        typed: Text,
    }
}

js_object! {
    /// An error and its circumstances, fixed when it happened. Nothing is redacted yet.
    OccurrenceInput "OccurrenceInput" {
        /// The error, then its causes.
        chain: List as "ThrownInput[]",
        /// Whether causes were left out.
        is_truncated = isTruncated: bool,
        /// For a value with no stack, that of the call which captured it. Its first frame is ours.
        call_stack = callStack: Text,
        level: Text as "Level | undefined",
        trace_id = traceId: Text,
        is_warning = isWarning: bool,
        /// Whether `enabled` was true.
        has_consent = hasConsent: bool,
        /// Whether the person had just set off for another page.
        is_leaving = isLeaving: bool,
        /// The texts of the fields that the person had typed in, as JSON.
        typed: Text,
        source: Text as "ErrorSource",
        time: f64,
        phase: Text,
        trail: List as "string[]",
        url: Text,
        /// On a server, that of the request that is being answered, as is `userAgent`.
        method: Text,
        user_agent = userAgent: Text,
        /// A JSON object, as a report's `server`.
        server: Text,
        fingerprint: Text,
        /// The breadcrumbs since the last occurrence.
        notes: List as "readonly NoteInput[]",
        /// A JSON object, as are `user` and `tags`.
        context: Text,
        user: Text,
        tags: Text,
        /// Identical ones that followed while it waited for the core.
        repeats: f64,
        last_repeat = lastRepeat: MaybeTime as "number | undefined",
        /// Its early note, if another page has sent that meanwhile.
        note_sent = noteSent: Text,
    }
}

fn text(value: Text) -> String {
    value.unwrap_or_default()
}

/// `bounds` has each match's start and end, in UTF-16 units. A letter that is matched in part is taken whole.
fn byte_ranges(text: &str, bounds: &[u32]) -> Vec<std::ops::Range<usize>> {
    let units = text.char_indices().flat_map(|(at, letter)| vec![at..at + letter.len_utf8(); letter.len_utf16()]);
    let letters: Vec<_> = if bounds.is_empty() { Vec::new() } else { units.collect() };
    let range = |pair: &[u32]| Some(letters.get(pair[0] as usize)?.start..letters.get(pair[1] as usize - 1)?.end);
    bounds.chunks_exact(2).filter_map(range).collect()
}

impl SettingsInput {
    pub(super) fn read(&self) -> Settings {
        let mut redactor = Redactor::default();
        match self.secret_names() {
            Some(names) => names.texts().iter().for_each(|name| redactor.add_name(name)),
            None => redactor.disable(),
        }
        if self.has_patterns() {
            let host = self.clone();
            redactor.patterns =
                Some(Box::new(move |text, is_file| byte_ranges(text, &host.find_matches(text, is_file))));
        }
        redactor.kept_parameters =
            self.kept_parameters().map_or(KeptParameters::All, |it| KeptParameters::Named(it.texts()));
        let filter = |test: fn(&Self, &str) -> bool| {
            let host = self.clone();
            Box::new(move |url: &str| test(&host, url)) as _
        };
        Settings {
            release: text(self.release()),
            environment: text(self.environment()),
            user_agent: text(self.user_agent()),
            max_reports: self.max_reports().map_or(DEFAULT_MAX_REPORTS, |most| most as usize),
            has_transport: self.has_transport(),
            max_breadcrumbs: self.max_breadcrumbs().map(|most| most as usize),
            fold_after: self.fold_after(),
            url_rules: UrlRules {
                ignored: self.has_ignored_urls().then(|| filter(Self::is_ignored_url)),
                allowed: self.has_allowed_urls().then(|| filter(Self::is_allowed_url)),
            },
            redactor,
        }
    }
}

impl OccurrenceInput {
    /// How many more followed, and when the last did.
    pub(super) fn read_repeats(&self) -> Option<(u64, f64)> {
        self.last_repeat().map(|time| (self.repeats() as u64, time))
    }

    fn read_chain(&self) -> Vec<Thrown> {
        let read = |thrown: ThrownInput| Thrown {
            name: text(thrown.name()),
            message: text(thrown.message()),
            fields: text(thrown.fields()),
            stack: text(thrown.stack()),
            code: text(thrown.code()),
            status: thrown.status(),
            method: text(thrown.method()),
            url: text(thrown.url()),
            parent: thrown.parent(),
            member: thrown.member(),
        };
        self.chain().items().map(read).collect()
    }

    pub(super) fn read_notes(&self) -> impl Iterator<Item = Note> {
        self.notes().items().map(|note: NoteInput| Note {
            time: note.time(),
            category: text(note.category()),
            message: text(note.message()),
            data: text(note.data()),
            level: note.level().as_deref().map(Level::named),
            from: text(note.previous_url()),
            has_consent: note.has_consent(),
            typed: text(note.typed()),
        })
    }

    pub(super) fn read_fault(&self) -> Fault {
        Fault {
            chain: self.read_chain(),
            component: self.trail().items().next().and_then(|name: JsValue| name.as_string()).unwrap_or_default(),
            page_url: text(self.url()),
            fingerprint: text(self.fingerprint()),
            call_stack: text(self.call_stack()),
            level: Level::named(&text(self.level())),
            is_leaving: self.is_leaving(),
            typed: text(self.typed()),
        }
    }

    pub(super) fn read_sighting(&self) -> Sighting {
        Sighting {
            time: self.time(),
            is_warning: self.is_warning(),
            has_consent: self.has_consent(),
            moment: hash_of(&text(self.user()), &text(self.tags())),
        }
    }

    pub(super) fn read_circumstances(&self) -> Circumstances {
        Circumstances {
            source: ErrorSource::named(&text(self.source())),
            phase: text(self.phase()),
            trail: self.trail().texts(),
            context: text(self.context()),
            method: text(self.method()),
            user_agent: text(self.user_agent()),
            server: text(self.server()),
            trace_id: text(self.trace_id()),
            user: text(self.user()),
            tags: text(self.tags()),
            is_truncated: self.is_truncated(),
            note_sent: text(self.note_sent()),
        }
    }
}
